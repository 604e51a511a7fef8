import { message } from "../../common/message";
import { LINK_COLUMN, SEVERAL_PEOPLE, defineForm, peopleOrNobody } from "./form";
import type { ConstraintOf, RuleKind } from "./kind";
import { linkedBy, linkedSets, withoutHeldPairs } from "./links";
import { pairWording } from "./preferred-pairs";

const byName = defineForm({
  kind: "prefer-apart",
  fields: [SEVERAL_PEOPLE],
  describe: ({ people }) => message("Try to keep {people} apart", { people: peopleOrNobody(people) }),
});

const byColumn = defineForm({
  kind: "prefer-apart-column",
  fields: [LINK_COLUMN],
  flag: { name: "prefer-apart", help: "as --apart, but as far as possible" },
  describe: ({ column }) => message("Try to keep people apart as {column} says", { column }),
});

export const preferApart: RuleKind<typeof byName | typeof byColumn, ConstraintOf<"prefer-apart">> = {
  id: "prefer-apart",
  title: message("Preferably apart"),
  sort: "wish",
  wish: "pairs",
  hint: message("As few pairs of them as possible share a group."),
  forms: [byName, byColumn],
  cellsHold: "names or tags",

  read: (rules, context) =>
    withoutHeldPairs(linkedSets(rules, context, "wish")).map((set) => ({ kind: "prefer-apart", ...set })),

  ...pairWording("apart"),
  personal: linkedBy("keepFrom"),
};
