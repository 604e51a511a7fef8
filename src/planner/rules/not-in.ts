import { listed } from "../../common/words";
import { GROUP, columnField, defineForm } from "./form";
import { defineKind } from "./kind";
import { groupTitle } from "../group-names";

const byName = defineForm({
  kind: "not-in",
  way: "By name",
  fields: [{ key: "people", label: "People" }, GROUP],
  describe: ({ people, group }) => `${listed(people) || "Nobody"} not in ${groupTitle(group)}`,
});

const byColumn = defineForm({
  kind: "not-in-column",
  way: "By column",
  fields: [columnField("A cell names the groups that the person must not be in.")],
  flag: { name: "not-in", help: "a cell names groups that the person must not be in" },
  describe: ({ column }) => `Kept out of groups as ${column} says`,
});

export const notIn = defineKind({
  id: "not-in",
  title: "Keep out of a group",
  sort: "rule",
  hint: "They are not in that group. For a teacher, name the groups after their teachers.",
  forms: [byName, byColumn],
});
