import { columnField, defineForm } from "./form";
import { defineKind } from "./kind";

const byColumn = defineForm({
  kind: "avoid",
  way: "By column",
  fields: [columnField("The earlier groups.")],
  flag: { name: "avoid", help: "repeat as few pairs of these earlier rounds as possible, oldest first" },
  describe: ({ column }) => `Avoid the pairs in ${column}`,
});

export const avoid = defineKind({
  id: "avoid",
  title: "Avoid an earlier round's pairs",
  sort: "wish",
  wish: "repeats",
  hint: "As few pairs as possible meet again.",
  forms: [byColumn],
});
