import { columnField, defineForm } from "./form";
import { defineKind } from "./kind";

const byColumn = defineForm({
  kind: "alike",
  way: "By column",
  fields: [
    columnField(),
    { key: "weight", label: "Weight", hint: "Higher makes it count for more than the mix.", least: 0, initial: 1 },
  ],
  flag: { name: "alike", help: "group mates are close in this column, and mixed in the others" },
  describe: ({ column, weight }) => `Alike in ${column}${weight === 1 ? "" : ` × ${weight}`}`,
});

export const alike = defineKind({
  id: "alike",
  title: "Alike in a column",
  sort: "objective",
  hint: "Group mates are close in this column, and still mixed in the others.",
  forms: [byColumn],
});
