import { type Text, inQuotes, message } from "../../common/message";
import { findColumn } from "../../roster/names";
import { VALUE, columnField, defineForm } from "./form";
import type { ConstraintOf, RuleKind } from "./kind";
import { describeValue, findValue } from "./values";

const byColumn = defineForm({
  kind: "no-lone",
  fields: [columnField(), VALUE],
  flag: { name: "no-lone", help: "no group has exactly one such person" },
  describe: ({ column, value }) =>
    message("Leave nobody alone with {column} {value}", { column, value: inQuotes(value) }),
});

export const noLone: RuleKind<typeof byColumn, ConstraintOf<"no-lone"> & { about: Text; isPrivate: boolean }> = {
  id: "no-lone",
  title: message("Leave nobody the only one"),
  sort: "rule",
  describesPeople: true,
  hint: message("No group has exactly one person with that value."),
  forms: [byColumn],

  read: (rules, { roster }) =>
    rules.map((rule) => {
      const column = findColumn(roster, rule.column);
      const value = findValue(roster, column, rule.value);
      const about = describeValue(column, value);
      return { kind: "no-lone", people: value.people, about, isPrivate: column.isHidden, stated: [rule.at] };
    }),

  // To say who is alone would be to say who has the value.
  describe: ({ about, isPrivate }, words, shortfall) =>
    shortfall && !isPrivate
      ? message("nobody alone with {about} ({people} {count, plural, one {is} other {are}})", {
          about,
          people: words.people(shortfall.people),
          count: shortfall.people.length,
        })
      : message("nobody alone with {about}", { about }),

  explain(conflict, { about }, words) {
    const count = conflict.people.length;
    const where = words.hasSections ? "section" : "list";
    switch (conflict.kind) {
      case "only-one":
        return message(
          "{name} is the only one of their kind{where, select, section { in their section} other {}}, so this rule cannot hold: nobody alone with {about}.",
          { name: words.people(conflict.people), where, about },
        );
      case "odd-one-out":
        return message(
          "{count, plural, one {# person} other {# people}}{where, select, section { in one section} other {}} have {about}. That is an odd number, so in pairs one of them is alone.",
          { count, where, about },
        );
      case "too-few-to-spread":
        return message(
          "Only {count, plural, one {# person} other {# people}}{where, select, section { in one section} other {}} have {about}. Spread evenly they reach {groupCount, plural, one {# group} other {# groups}}, and leaving none of them alone there takes {needed, number}. Drop one of the two rules, or make fewer groups.",
          { count, where, about, groupCount: conflict.groupCount, needed: conflict.needed },
        );
    }
  },
};
