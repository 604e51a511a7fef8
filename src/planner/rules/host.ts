import { type Text, inQuotes, listOf, message } from "../../common/message";
import { findColumn } from "../../roster/names";
import { VALUE, columnField, defineForm } from "./form";
import type { ConstraintOf, RuleKind } from "./kind";
import { describeValue, findValue } from "./values";

const byColumn = defineForm({
  kind: "host",
  fields: [columnField(), VALUE],
  flag: { name: "host", help: "each group has one of these people, who stays with it through the rounds" },
  describe: ({ column, value }) =>
    message("Give each group a host who stays, with {column} {value}", { column, value: inQuotes(value) }),
});

/** Within a round it only asks for one in each group. That they stay is seen to in ../event. */
export const host: RuleKind<typeof byColumn, ConstraintOf<"at-least"> & { about: Text }> = {
  id: "host",
  title: message("A host who stays"),
  sort: "rule",
  describesPeople: true,
  hint: message("Each group has one of these people in every round. Spare hosts take part like anybody."),
  forms: [byColumn],

  read(rules, { roster }) {
    const values = rules.map((rule) => {
      const column = findColumn(roster, rule.column);
      const value = findValue(roster, column, rule.value);
      return { people: value.people, about: describeValue(column, value) };
    });
    const people = [...new Set(values.flatMap((value) => value.people))];
    const about = message("{list}", {
      list: listOf(
        values.map((value) => value.about),
        6,
        "or",
      ),
    });
    return [{ kind: "at-least", people, count: 1, about }];
  },

  describe: (_constraint, words, shortfall) =>
    shortfall
      ? message("a host in each group ({groups} {count, plural, one {has} other {have}} none)", {
          groups: words.groups(shortfall.groups),
          count: shortfall.groups.length,
        })
      : message("a host in each group"),

  explain(conflict, { about }, words) {
    if (conflict.kind !== "too-few-of-kind") return undefined;
    return words.inSection(
      conflict.section,
      message(
        "{groupCount, plural, one {# group needs a host} other {# groups each need a host}}, but {have, plural, =0 {nobody taking part has} one {only # person taking part has} other {only # people taking part have}} {about}. Add hosts, or make fewer groups.",
        { groupCount: conflict.groupCount, have: conflict.people.length, about },
      ),
    );
  },
};
