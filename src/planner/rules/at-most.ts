import { type Text, inQuotes, message } from "../../common/message";
import { findColumn } from "../../roster/names";
import { VALUE, columnField, defineForm } from "./form";
import type { ConstraintOf, RuleKind } from "./kind";
import { describeValue, findValue } from "./values";

const byColumn = defineForm({
  kind: "at-most",
  fields: [columnField(), VALUE, { key: "count", label: message("At most"), least: 0, initial: 1 }],
  flag: { name: "at-most", help: "no group has more than K such people (default: 1)" },
  describe: ({ column, value, count }) =>
    message("Give each group at most {count, number} with {column} {value}", { count, column, value: inQuotes(value) }),
});

export const atMost: RuleKind<typeof byColumn, ConstraintOf<"at-most"> & { about: Text }> = {
  id: "at-most",
  title: message("At most so many in each group"),
  sort: "rule",
  describesPeople: true,
  hint: message("No group has more people with that value."),
  forms: [byColumn],

  read: (rules, { roster, needs }) =>
    rules.map(({ count, at, ...rule }) => {
      const column = findColumn(roster, rule.column);
      const { people, label } = findValue(roster, column, rule.value);
      needs.quotas.push({ people, most: count });
      return { kind: "at-most", people, count, about: describeValue(column, { label }), stated: [at] };
    }),

  describe({ count, about }, words, shortfall) {
    const rule = message("at most {count, number} with {about} in each group", { count, about });
    if (!shortfall) return rule;
    return message("{rule} ({groups} {groupCount, plural, one {has} other {have}} more)", {
      rule,
      groups: words.groups(shortfall.groups),
      groupCount: shortfall.groups.length,
    });
  },

  explain(conflict, { count, about }, words) {
    const { people } = conflict;
    if (conflict.kind === "too-many-of-kind-together") {
      return message("{people} must share a group, but it may hold at most {count, number} with {about}.", {
        people: words.people(people, 8),
        count,
        about,
      });
    }
    if (conflict.kind !== "too-many-of-kind") return undefined;
    const { groupCount, section, limit } = conflict;
    return words.inSection(
      section,
      message(
        "{have, plural, one {# person has} other {# people have}} {about}, but at {count, number} each, {groupCount, plural, one {# group has} other {# groups have}} room for {limit, number}.",
        { have: people.length, about, count, groupCount, limit },
      ),
    );
  },
};
