import { quoted } from "../../common/words";
import { VALUE, columnField, defineForm } from "./form";
import { defineKind } from "./kind";

const byColumn = defineForm({
  kind: "no-lone",
  way: "By column",
  fields: [columnField(), VALUE],
  flag: { name: "no-lone", help: "no group has exactly one such person" },
  describe: ({ column, value }) => `Nobody alone with ${column} ${quoted(value)}`,
});

export const noLone = defineKind({
  id: "no-lone",
  title: "Leave nobody the only one",
  sort: "rule",
  describesPeople: true,
  hint: "No group has exactly one person with that value.",
  forms: [byColumn],
});
