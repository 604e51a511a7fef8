import { columnField, defineForm } from "./form";
import { defineKind } from "./kind";

const byColumn = defineForm({
  kind: "spread",
  way: "By column",
  fields: [columnField()],
  flag: { name: "spread", help: "give each group its share of each value, or of each band of numbers" },
  describe: ({ column }) => `Spread ${column} evenly`,
});

export const spread = defineKind({
  id: "spread",
  title: "Spread evenly",
  sort: "rule",
  wish: "shares",
  describesPeople: true,
  hint: "Each group gets its share of each value, or of the high, middle and low numbers.",
  forms: [byColumn],
});
