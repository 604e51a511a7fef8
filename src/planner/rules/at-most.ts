import { quoted } from "../../common/words";
import { VALUE, columnField, defineForm } from "./form";
import { defineKind } from "./kind";

const byColumn = defineForm({
  kind: "at-most",
  way: "By column",
  fields: [columnField(), VALUE, { key: "count", label: "At most", least: 0, initial: 1 }],
  flag: { name: "at-most", help: "no group has more than K such people (default: 1)" },
  describe: ({ column, value, count }) => `At most ${count} with ${column} ${quoted(value)} in each group`,
});

export const atMost = defineKind({
  id: "at-most",
  title: "At most so many in each group",
  sort: "rule",
  describesPeople: true,
  hint: "No group has more people with that value.",
  forms: [byColumn],
});
