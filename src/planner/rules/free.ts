import { listed } from "../../common/words";
import { defineForm } from "./form";
import { defineKind } from "./kind";

const byColumn = defineForm({
  kind: "free",
  way: "By column",
  fields: [{ key: "columns", label: "Columns", hint: "Their cells list the times that suit." }],
  flag: { name: "free", help: "give each group a time that suits all" },
  describe: ({ columns }) => `A time to meet, from ${listed(columns)}`,
});

export const free = defineKind({
  id: "free",
  title: "A time to meet",
  sort: "wish",
  wish: "free",
  hint: "As many groups as possible have a time that suits all.",
  forms: [byColumn],
});
