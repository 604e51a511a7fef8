import { counted, formatNumber, quoted } from "../../common/words";
import { findColumn } from "../../roster/names";
import { agreeing } from "../wording";
import { VALUE, columnField, defineForm } from "./form";
import type { Demand, RuleKind } from "./kind";
import { describeValue, findValue } from "./values";

const byColumn = defineForm({
  kind: "at-least",
  way: "By column",
  fields: [columnField(), VALUE, { key: "count", label: "At least", least: 1, initial: 1 }],
  flag: { name: "at-least", help: "every group has at least K such people (default: 1)" },
  describe: ({ column, value, count }) => `At least ${count} with ${column} ${quoted(value)} in each group`,
});

export const atLeast: RuleKind<typeof byColumn, Demand<"at-least">> = {
  id: "at-least",
  title: "At least so many in each group",
  sort: "rule",
  describesPeople: true,
  hint: "Every group has at least so many people with that value.",
  forms: [byColumn],

  read: (rules, { roster, frame }) =>
    rules.map(({ count, ...rule }) => {
      const column = findColumn(roster, rule.column);
      const { people, label } = findValue(roster, column, rule.value);
      frame.quotas.push({ people, least: count });
      return { kind: "at-least", people, count, about: describeValue(column, { label }) };
    }),

  describe({ count, about }, words, shortfall) {
    const groups = shortfall?.groups ?? [];
    const lack = `${words.groups(groups)} ${agreeing(groups.length, "has", "have")} ${count === 1 ? "none" : "fewer"}`;
    return `at least ${count} with ${about} in each group${shortfall ? ` (${lack})` : ""}`;
  },

  explain(conflict, { count, about }, words) {
    if (conflict.kind === "group-too-small") {
      return `Each group needs ${count} with ${about}, but ${words.group(conflict.group)} holds at most ${conflict.limit}.`;
    }
    if (conflict.kind !== "too-few-of-kind") return undefined;
    const { people, groupCount, section, needed } = conflict;
    const have =
      people.length === 0
        ? "nobody has it"
        : `only ${formatNumber(people.length)} ${agreeing(people.length, "has", "have")} it: ${words.people(people, 8)}`;
    const most = Math.floor(people.length / count);
    const advice = most > 1 ? ` That is enough for ${counted(most, "group")}.` : "";
    return `${counted(groupCount, "group")}${words.inSection(section)} ${agreeing(groupCount, "needs", "need")} ${counted(needed, "person")} with ${about}, but ${have}.${advice}`;
  },
};
