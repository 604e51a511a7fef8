import { listed } from "../../common/words";
import { LINK_COLUMN, SEVERAL_PEOPLE, defineForm } from "./form";
import type { Demand, RuleKind } from "./kind";
import { linkedSets } from "./links";

const byName = defineForm({
  kind: "together",
  way: "By name",
  fields: [SEVERAL_PEOPLE],
  describe: ({ people }) => `${listed(people) || "Nobody"} together`,
});

const byColumn = defineForm({
  kind: "together-column",
  way: "By column",
  fields: [LINK_COLUMN],
  flag: { name: "together", help: "join people who share a tag, or name one another" },
  describe: ({ column }) => `Together as ${column} says`,
});

export const together: RuleKind<typeof byName | typeof byColumn, Demand<"together">> = {
  id: "together",
  title: "Keep together",
  sort: "rule",
  hint: "They share a group.",
  forms: [byName, byColumn],

  read(rules, sheet) {
    const sets = linkedSets(rules, sheet, "rule");
    for (const people of sets) sheet.frame.bonds.push(people);
    return sets.map((people) => ({ kind: "together", people }));
  },

  describe: ({ people }, words) => `${words.people(people)} together`,
  tie: ({ people }, person, ties) => void ties.keepWith.push(...people.filter((other) => other !== person)),
};
