import { columnField, defineForm } from "./form";
import { defineKind } from "./kind";

const byColumn = defineForm({
  kind: "within",
  way: "By column",
  fields: [columnField()],
  flag: { name: "within", help: "group each section by itself" },
  describe: ({ column }) => `Group within each ${column}`,
});

export const within = defineKind({
  id: "within",
  title: "Group within each section",
  sort: "rule",
  hint: "Sections never mix. The sizes apply to each section.",
  forms: [byColumn],
});
