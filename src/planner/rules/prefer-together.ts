import { message } from "../../common/message";
import { LINK_COLUMN, SEVERAL_PEOPLE, defineForm, peopleOrNobody } from "./form";
import type { ConstraintOf, RuleKind } from "./kind";
import { linkedBy, linkedSets, withoutHeldPairs } from "./links";
import { pairWording } from "./preferred-pairs";

const byName = defineForm({
  kind: "prefer-together",
  fields: [SEVERAL_PEOPLE],
  describe: ({ people }) => message("Try to keep {people} together", { people: peopleOrNobody(people) }),
});

const byColumn = defineForm({
  kind: "prefer-together-column",
  fields: [LINK_COLUMN],
  flag: { name: "prefer-together", help: "as --together, but as far as possible" },
  describe: ({ column }) => message("Try to keep people together as {column} says", { column }),
});

export const preferTogether: RuleKind<typeof byName | typeof byColumn, ConstraintOf<"prefer-together">> = {
  id: "prefer-together",
  title: message("Preferably together"),
  sort: "wish",
  wish: "pairs",
  hint: message("As few pairs of them as possible are split."),
  forms: [byName, byColumn],
  cellsHold: "names or tags",

  read: (rules, context) =>
    withoutHeldPairs(linkedSets(rules, context, "wish")).map((set) => ({ kind: "prefer-together", ...set })),

  ...pairWording("together"),
  personal: linkedBy("keepWith"),
};
