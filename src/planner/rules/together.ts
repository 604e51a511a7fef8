import { message } from "../../common/message";
import { LINK_COLUMN, SEVERAL_PEOPLE, defineForm, peopleOrNobody } from "./form";
import type { ConstraintOf, RuleKind } from "./kind";
import { linkedBy, linkedSets } from "./links";

const byName = defineForm({
  kind: "together",
  fields: [SEVERAL_PEOPLE],
  describe: ({ people }) => message("Keep {people} together", { people: peopleOrNobody(people) }),
});

const byColumn = defineForm({
  kind: "together-column",
  fields: [LINK_COLUMN],
  flag: { name: "together", help: "join people who share a tag, or name one another" },
  describe: ({ column }) => message("Keep people together as {column} says", { column }),
});

export const together: RuleKind<typeof byName | typeof byColumn, ConstraintOf<"together">> = {
  id: "together",
  title: message("Keep together"),
  sort: "rule",
  hint: message("They share a group."),
  forms: [byName, byColumn],
  cellsHold: "names or tags",

  read(rules, context) {
    const sets = linkedSets(rules, context, "rule");
    for (const { people } of sets) context.needs.bonds.push(people);
    return sets.map((set) => ({ kind: "together", ...set }));
  },

  describe: ({ people }, words) => message("{people} together", { people: words.people(people) }),
  personal: linkedBy("keepWith", "ruled"),
};
