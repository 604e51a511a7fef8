import { counted, listed } from "../../common/words";
import { agreeing } from "../wording";
import { LINK_COLUMN, SEVERAL_PEOPLE, defineForm } from "./form";
import type { Demand, RuleKind } from "./kind";
import { linkedSets } from "./links";

const byName = defineForm({
  kind: "apart",
  way: "By name",
  fields: [SEVERAL_PEOPLE],
  describe: ({ people }) => `${listed(people) || "Nobody"} apart`,
});

const byColumn = defineForm({
  kind: "apart-column",
  way: "By column",
  fields: [LINK_COLUMN],
  flag: { name: "apart", help: "separate people who share a tag, or name one another" },
  describe: ({ column }) => `Apart as ${column} says`,
});

export const apart: RuleKind<typeof byName | typeof byColumn, Demand<"apart">> = {
  id: "apart",
  title: "Keep apart",
  sort: "rule",
  hint: "No two of them share a group.",
  forms: [byName, byColumn],

  read(rules, sheet) {
    const sets = linkedSets(rules, sheet, "rule");
    for (const people of sets) sheet.frame.quotas.push({ people, most: 1 });
    return sets.map((people) => ({ kind: "apart", people }));
  },

  describe({ people }, words, shortfall) {
    const where = shortfall && people.length > 2 ? ` (not ${words.people(shortfall.people)})` : "";
    return `${words.people(people)} apart${where}`;
  },

  explain(conflict, _demand, words) {
    const names = words.people(conflict.people, 8);
    switch (conflict.kind) {
      case "together-and-apart":
        return `${names} must be both together and apart.`;
      case "apart-but-pinned":
        return `${names} must be apart, but are pinned to ${words.group(conflict.group)}.`;
      case "too-many-apart":
        return `${counted(conflict.people.length, "person")} must be apart, but there ${agreeing(conflict.limit, "is", "are")} ${counted(conflict.limit, "group")}: ${names}.`;
    }
  },

  tie: ({ people }, person, ties) => void ties.keepFrom.push(...people.filter((other) => other !== person)),
};
