import { listed } from "../../common/words";
import { LINK_COLUMN, SEVERAL_PEOPLE, defineForm } from "./form";
import { defineKind } from "./kind";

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

export const preferApart = defineKind({
  id: "prefer-apart",
  title: "Preferably apart",
  sort: "wish",
  wish: "pairs",
  hint: "As few pairs of them as possible share a group.",
  forms: [byName, byColumn],
});
