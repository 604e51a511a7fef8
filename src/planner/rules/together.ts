import { listed } from "../../common/words";
import { LINK_COLUMN, SEVERAL_PEOPLE, defineForm } from "./form";
import { defineKind } from "./kind";

const byName = defineForm({
  kind: "together",
  way: "By name",
  fields: [SEVERAL_PEOPLE],
  describe: ({ people }) => `${listed(people) || "Nobody"} together`,
});

const byColumn = defineForm({
  kind: "together-column",
  way: "By column",
  fields: [LINK_COLUMN],
  flag: { name: "together", help: "join people who share a tag, or name one another" },
  describe: ({ column }) => `Together as ${column} says`,
});

export const together = defineKind({
  id: "together",
  title: "Keep together",
  sort: "rule",
  hint: "They share a group.",
  forms: [byName, byColumn],
});
