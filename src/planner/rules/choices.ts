import { listed } from "../../common/words";
import { defineForm } from "./form";
import { defineKind } from "./kind";

const byColumn = defineForm({
  kind: "choices",
  way: "By column",
  fields: [{ key: "columns", label: "Columns", hint: "The first choice first. Their cells name the groups." }],
  flag: { name: "choices", help: "first, second … choices of group" },
  describe: ({ columns }) => `Choices of group, from ${listed(columns)}`,
});

export const choices = defineKind({
  id: "choices",
  title: "Choices of group",
  sort: "wish",
  wish: "choices",
  hint: "As many as possible get one of their choices, and as high a one as can be.",
  forms: [byColumn],
});
