import { listed } from "../../common/words";
import { LINK_COLUMN, SEVERAL_PEOPLE, defineForm } from "./form";
import { defineKind } from "./kind";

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

export const preferTogether = defineKind({
  id: "prefer-together",
  title: "Preferably together",
  sort: "wish",
  wish: "pairs",
  hint: "As few pairs of them as possible are split.",
  forms: [byName, byColumn],
});
