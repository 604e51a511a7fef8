import { listed } from "../../common/words";
import { LINK_COLUMN, SEVERAL_PEOPLE, defineForm } from "./form";
import type { Demand, RuleKind } from "./kind";
import { linkedSets, withoutHeldPairs } from "./links";
import { pairSentences } from "./preferred-pairs";

const byName = defineForm({
  kind: "prefer-together",
  way: "By name",
  fields: [SEVERAL_PEOPLE],
  describe: ({ people }) => `${listed(people) || "Nobody"} preferably together`,
});

const byColumn = defineForm({
  kind: "prefer-together-column",
  way: "By column",
  fields: [LINK_COLUMN],
  flag: { name: "prefer-together", help: "as --together, but as far as possible" },
  describe: ({ column }) => `Preferably together as ${column} says`,
});

export const preferTogether: RuleKind<typeof byName | typeof byColumn, Demand<"prefer-together">> = {
  id: "prefer-together",
  title: "Preferably together",
  sort: "wish",
  wish: "pairs",
  hint: "As few pairs of them as possible are split.",
  forms: [byName, byColumn],

  read: (rules, sheet) =>
    withoutHeldPairs(linkedSets(rules, sheet, "wish")).map((people) => ({ kind: "prefer-together", people })),

  ...pairSentences("together"),
  tie: ({ people }, person, ties) => void ties.keepWith.push(...people.filter((other) => other !== person)),
};
