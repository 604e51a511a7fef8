import { counted, quoted } from "../../common/words";
import { findColumn } from "../../roster/names";
import { agreeing } from "../wording";
import { VALUE, columnField, defineForm } from "./form";
import type { Demand, RuleKind } from "./kind";
import { describeValue, findValue } from "./values";

const byColumn = defineForm({
  kind: "no-lone",
  way: "By column",
  fields: [columnField(), VALUE],
  flag: { name: "no-lone", help: "no group has exactly one such person" },
  describe: ({ column, value }) => `Nobody alone with ${column} ${quoted(value)}`,
});

export const noLone: RuleKind<typeof byColumn, Demand<"no-lone"> & { isPrivate: boolean }> = {
  id: "no-lone",
  title: "Leave nobody the only one",
  sort: "rule",
  describesPeople: true,
  hint: "No group has exactly one person with that value.",
  forms: [byColumn],

  read: (rules, { roster }) =>
    rules.map((rule) => {
      const column = findColumn(roster, rule.column);
      const value = findValue(roster, column, rule.value);
      return { kind: "no-lone", people: value.people, about: describeValue(column, value), isPrivate: column.isHidden };
    }),

  describe({ about, isPrivate }, words, shortfall) {
    // To say who is alone would be to say who has the value.
    const who =
      shortfall && !isPrivate
        ? ` (${words.people(shortfall.people)} ${agreeing(shortfall.people.length, "is", "are")})`
        : "";
    return `nobody alone with ${about}${who}`;
  },

  explain(conflict, { about }, words) {
    const where = words.hasSections ? " in one section" : "";
    const have = `${counted(conflict.people.length, "person")}${where} have ${about}`;
    switch (conflict.kind) {
      case "only-one":
        return `${words.people(conflict.people)} is the only one of their kind${words.hasSections ? " in their section" : ""}, so this rule cannot hold: nobody alone with ${about}.`;
      case "odd-one-out":
        return `${have}. That is an odd number, so in pairs one of them is alone.`;
      case "too-few-to-spread":
        return `Only ${have}. Spread evenly they reach ${counted(conflict.groupCount, "group")}, and leaving none of them alone there takes ${conflict.needed}. Drop one of the two rules, or make fewer groups.`;
    }
  },
};
