import { type Text, inQuotes, message } from "../../common/message";
import { findColumn } from "../../roster/names";
import { paragraph } from "../wording";
import { VALUE, columnField, defineForm } from "./form";
import type { ConstraintOf, RuleKind } from "./kind";
import { describeValue, findValue } from "./values";

const byColumn = defineForm({
  kind: "at-least",
  fields: [columnField(), VALUE, { key: "count", label: message("At least"), least: 1, initial: 1 }],
  flag: { name: "at-least", help: "every group has at least K such people (default: 1)" },
  describe: ({ column, value, count }) =>
    message("Give each group at least {count, number} with {column} {value}", {
      count,
      column,
      value: inQuotes(value),
    }),
});

export const atLeast: RuleKind<typeof byColumn, ConstraintOf<"at-least"> & { about: Text }> = {
  id: "at-least",
  title: message("At least so many in each group"),
  sort: "rule",
  describesPeople: true,
  hint: message("Every group has at least so many people with that value."),
  forms: [byColumn],

  read: (rules, { roster, needs }) =>
    rules.map(({ count, at, ...rule }) => {
      const column = findColumn(roster, rule.column);
      const { people, label } = findValue(roster, column, rule.value);
      needs.quotas.push({ people, least: count });
      return { kind: "at-least", people, count, about: describeValue(column, { label }), stated: [at] };
    }),

  describe({ count, about }, words, shortfall) {
    const rule = message("at least {count, number} with {about} in each group", { count, about });
    if (!shortfall) return rule;
    const values = { rule, groups: words.groups(shortfall.groups), groupCount: shortfall.groups.length };
    return count === 1
      ? message("{rule} ({groups} {groupCount, plural, one {has} other {have}} none)", values)
      : message("{rule} ({groups} {groupCount, plural, one {has} other {have}} fewer)", values);
  },

  explain(conflict, { count, about }, words) {
    if (conflict.kind === "group-too-small") {
      return message("Each group needs {count, number} with {about}, but {group} holds at most {limit, number}.", {
        count,
        about,
        group: words.group(conflict.group),
        limit: conflict.limit,
      });
    }
    if (conflict.kind !== "too-few-of-kind") return undefined;
    const { people, groupCount, section, needed } = conflict;
    const most = Math.floor(people.length / count);
    const lack = message(
      "{groupCount, plural, one {# group needs} other {# groups need}} {needed, plural, one {# person} other {# people}} with {about}, but {have, plural, =0 {nobody has it} one {only # has it: {people}} other {only # have it: {people}}}.",
      { groupCount, needed, about, have: people.length, people: words.people(people, 8) },
    );
    const advice = message("That is enough for {most, plural, one {# group} other {# groups}}.", { most });
    return words.inSection(section, most > 1 ? paragraph(lack, advice) : lack);
  },
};
