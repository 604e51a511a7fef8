import { listed } from "../../common/words";
import { LINK_COLUMN, SEVERAL_PEOPLE, defineForm } from "./form";
import { defineKind } from "./kind";

const byName = defineForm({
  kind: "apart",
  way: "By name",
  fields: [SEVERAL_PEOPLE],
  describe: ({ people }) => `${listed(people) || "Nobody"} apart`,
});

const byColumn = defineForm({
  kind: "apart-column",
  way: "By column",
  fields: [LINK_COLUMN],
  flag: { name: "apart", help: "separate people who share a tag, or name one another" },
  describe: ({ column }) => `Apart as ${column} says`,
});

export const apart = defineKind({
  id: "apart",
  title: "Keep apart",
  sort: "rule",
  hint: "No two of them share a group.",
  forms: [byName, byColumn],
});
