import { listed } from "../../common/words";
import { LINK_COLUMN, SEVERAL_PEOPLE, defineForm } from "./form";
import type { Demand, RuleKind } from "./kind";
import { linkedSets, withoutHeldPairs } from "./links";
import { pairSentences } from "./preferred-pairs";

const byName = defineForm({
  kind: "prefer-apart",
  way: "By name",
  fields: [SEVERAL_PEOPLE],
  describe: ({ people }) => `${listed(people) || "Nobody"} preferably apart`,
});

const byColumn = defineForm({
  kind: "prefer-apart-column",
  way: "By column",
  fields: [LINK_COLUMN],
  flag: { name: "prefer-apart", help: "as --apart, but as far as possible" },
  describe: ({ column }) => `Preferably apart as ${column} says`,
});

export const preferApart: RuleKind<typeof byName | typeof byColumn, Demand<"prefer-apart">> = {
  id: "prefer-apart",
  title: "Preferably apart",
  sort: "wish",
  wish: "pairs",
  hint: "As few pairs of them as possible share a group.",
  forms: [byName, byColumn],

  read: (rules, sheet) =>
    withoutHeldPairs(linkedSets(rules, sheet, "wish")).map((people) => ({ kind: "prefer-apart", people })),

  ...pairSentences("apart"),
  tie: ({ people }, person, ties) => void ties.keepFrom.push(...people.filter((other) => other !== person)),
};
