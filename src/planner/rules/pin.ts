import { listed, quoted } from "../../common/words";
import { findColumn } from "../../roster/names";
import { sequence } from "../../solver/lists";
import { groupTitle } from "../group-names";
import { GROUP, columnField, defineForm } from "./form";
import type { Demand, RuleKind } from "./kind";
import { type Remark, describeEmpty, refuseIfAny } from "./remarks";
import { groupNamesIn } from "./values";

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

export const pin: RuleKind<typeof byName | typeof byColumn, Demand<"pin" | "not-in">> = {
  id: "pin",
  title: "Pin to a group",
  sort: "rule",
  hint: "They are in that group.",
  forms: [byName, byColumn],

  read(rules, { roster, frame, notes }) {
    const pins = rules.flatMap((rule) => {
      if ("people" in rule) return rule.people.map((person) => ({ person, group: rule.group }));
      const column = findColumn(roster, rule.column);
      const filled = groupNamesIn(column).flatMap((group, person) => (group === "" ? [] : [{ person, group }]));
      if (filled.length === 0) notes.push(describeEmpty(column));
      return filled;
    });
    frame.pins = pins;
    return ({ finder, count, areGiven }) => {
      const complaints: Remark[] = [];
      const demands = pins.map(({ person, group }): Demand<"pin" | "not-in"> => {
        const found = finder.find(group, person);
        if (found.length === 1) return { kind: "pin", people: [person], group: found[0] };
        complaints.push(
          () => `${roster.names[person]} is pinned to ${quoted(group)}, which ${finder.complaint(group, person)}`,
        );
        // Every group that there is breaks a pin to one that there is not.
        return { kind: "not-in", people: [person], groups: sequence(count), about: groupTitle(group) };
      });
      if (!areGiven) refuseIfAny(complaints);
      return demands;
    };
  },

  describe(demand, words, shortfall) {
    const group = demand.kind === "pin" ? words.group(demand.group) : demand.about;
    return `${words.people(shortfall?.people ?? demand.people)} in ${group}`;
  },

  explain(conflict, demand, words) {
    const { people } = conflict;
    if (demand.kind === "not-in") return `${words.people(people)} is pinned to ${demand.about}, which is no group.`;
    if (conflict.kind !== "pinned-twice") return undefined;
    const [first, second] = conflict.groups.map((group) => words.group(group));
    return `${words.people(people, 8)} ${people.length > 1 ? "must be together, but are" : "is"} pinned both to ${first} and to ${second}.`;
  },

  tie(demand, _person, ties) {
    if (demand.kind === "pin") ties.pinnedTo = demand.group;
  },
};
