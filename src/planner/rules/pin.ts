import { listed } from "../../common/words";
import { GROUP, columnField, defineForm } from "./form";
import { defineKind } from "./kind";
import { groupTitle } from "../group-names";

const byName = defineForm({
  kind: "pin",
  way: "By name",
  fields: [{ key: "people", label: "People" }, GROUP],
  describe: ({ people, group }) => `${listed(people) || "Nobody"} in ${groupTitle(group)}`,
});

const byColumn = defineForm({
  kind: "pin-column",
  way: "By column",
  fields: [columnField("A filled cell names the person's group.")],
  flag: { name: "pin", help: "a filled cell names the person's group" },
  describe: ({ column }) => `Pinned as ${column} says`,
});

export const pin = defineKind({
  id: "pin",
  title: "Pin to a group",
  sort: "rule",
  hint: "They are in that group.",
  forms: [byName, byColumn],
});
