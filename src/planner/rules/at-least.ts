import { quoted } from "../../common/words";
import { VALUE, columnField, defineForm } from "./form";
import { defineKind } from "./kind";

const byColumn = defineForm({
  kind: "at-least",
  way: "By column",
  fields: [columnField(), VALUE, { key: "count", label: "At least", least: 1, initial: 1 }],
  flag: { name: "at-least", help: "every group has at least K such people (default: 1)" },
  describe: ({ column, value, count }) => `At least ${count} with ${column} ${quoted(value)} in each group`,
});

export const atLeast = defineKind({
  id: "at-least",
  title: "At least so many in each group",
  sort: "rule",
  describesPeople: true,
  hint: "Every group has at least so many people with that value.",
  forms: [byColumn],
});
