import { counted, formatNumber, quoted } from "../../common/words";
import { findColumn } from "../../roster/names";
import { agreeing } from "../wording";
import { VALUE, columnField, defineForm } from "./form";
import type { Demand, RuleKind } from "./kind";
import { describeValue, findValue } from "./values";

const byColumn = defineForm({
  kind: "at-most",
  way: "By column",
  fields: [columnField(), VALUE, { key: "count", label: "At most", least: 0, initial: 1 }],
  flag: { name: "at-most", help: "no group has more than K such people (default: 1)" },
  describe: ({ column, value, count }) => `At most ${count} with ${column} ${quoted(value)} in each group`,
});

export const atMost: RuleKind<typeof byColumn, Demand<"at-most">> = {
  id: "at-most",
  title: "At most so many in each group",
  sort: "rule",
  describesPeople: true,
  hint: "No group has more people with that value.",
  forms: [byColumn],

  read: (rules, { roster, frame }) =>
    rules.map(({ count, ...rule }) => {
      const column = findColumn(roster, rule.column);
      const { people, label } = findValue(roster, column, rule.value);
      frame.quotas.push({ people, most: count });
      return { kind: "at-most", people, count, about: describeValue(column, { label }) };
    }),

  describe({ count, about }, words, shortfall) {
    const groups = shortfall?.groups ?? [];
    const excess = ` (${words.groups(groups)} ${agreeing(groups.length, "has", "have")} more)`;
    return `at most ${count} with ${about} in each group${shortfall ? excess : ""}`;
  },

  explain(conflict, { count, about }, words) {
    const { people } = conflict;
    if (conflict.kind === "too-many-of-kind-together") {
      return `${words.people(people, 8)} must share a group, but it may hold at most ${count} with ${about}.`;
    }
    if (conflict.kind !== "too-many-of-kind") return undefined;
    const { groupCount, section, limit } = conflict;
    return `${counted(people.length, "person")}${words.inSection(section)} ${agreeing(people.length, "has", "have")} ${about}, but at ${count} each, ${counted(groupCount, "group")} ${agreeing(groupCount, "has", "have")} room for ${formatNumber(limit)}.`;
  },
};
