import { listed } from "../../common/words";
import { defineForm } from "./form";
import { defineKind } from "./kind";

const byName = defineForm({
  kind: "friends",
  way: "By name",
  fields: [{ key: "people", label: "People", hint: "First the person, then their friends.", least: 2 }],
  describe: ({ people: [person = "Nobody", ...named] }) =>
    `${person} with ${named.length > 1 ? "one of " : ""}${listed(named) || "nobody"}`,
});

const byColumn = defineForm({
  kind: "friends-columns",
  way: "By column",
  fields: [{ key: "columns", label: "Columns", hint: "Their cells hold names, emails or IDs." }],
  flag: { name: "friends", help: "give everybody one of those whom they named" },
  describe: ({ columns }) => `A friend each, from ${listed(columns)}`,
});

export const friends = defineKind({
  id: "friends",
  title: "A friend each",
  sort: "wish",
  wish: "friends",
  hint: "As many as possible are with one of those whom they named.",
  forms: [byName, byColumn],
});
