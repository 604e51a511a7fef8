import { type Text, message } from "../../common/message";
import { findColumn, labelsIn } from "../../roster/names";
import { sequence } from "../../solver/lists";
import { groupTitle } from "../group-names";
import type { UnknownGroup } from "../layout/finder";
import { GROUP, PEOPLE, columnField, defineForm, peopleOrNobody } from "./form";
import type { ConstraintOf, RuleKind } from "./kind";
import { describeEmpty, refuseUnknownGroups } from "./remarks";

/** Every group that there is breaks a pin to one that there is not. */
type Pinning = ConstraintOf<"pin"> | (ConstraintOf<"not-in"> & { about: Text });

const byName = defineForm({
  kind: "pin",
  fields: [PEOPLE, GROUP],
  describe: ({ people, group }) =>
    message("Put {people} in {group}", { people: peopleOrNobody(people), group: groupTitle(group) }),
});

const byColumn = defineForm({
  kind: "pin-column",
  fields: [columnField(message("A filled cell names the person's group."))],
  flag: { name: "pin", help: "a filled cell names the person's group" },
  describe: ({ column }) => message("Put people in groups as {column} says", { column }),
});

export const pin: RuleKind<typeof byName | typeof byColumn, Pinning> = {
  id: "pin",
  title: message("Pin to a group"),
  sort: "rule",
  hint: message("They are in that group."),
  forms: [byName, byColumn],

  read(rules, { roster, givenNames, needs, notes }) {
    const pins = rules.flatMap(({ at, ...rule }) => {
      if ("people" in rule) return rule.people.map((person) => ({ person, group: rule.group, at }));
      const column = findColumn(roster, rule.column);
      const filled = labelsIn(column, givenNames).flatMap((group, person) =>
        group === "" ? [] : [{ person, group, at }],
      );
      if (filled.length === 0) notes.push(describeEmpty(column));
      return filled;
    });
    needs.pins = pins;
    return ({ finder, count, areGiven }) => {
      const unknown: (() => UnknownGroup)[] = [];
      const constraints = pins.map(({ person, group, at }): Pinning => {
        const found = finder.find(group, person);
        const own = { people: [person], stated: [at] };
        if (found.length === 1) return { kind: "pin", ...own, group: found[0] };
        unknown.push(() => finder.unknown(group, person, { name: roster.names[person] }));
        return { kind: "not-in", ...own, groups: sequence(count), about: groupTitle(group) };
      });
      if (!areGiven) refuseUnknownGroups(unknown);
      return constraints;
    };
  },

  describe: (constraint, words, shortfall) =>
    message("{people} in {group}", {
      people: words.people(shortfall?.people ?? constraint.people),
      group: constraint.kind === "pin" ? words.group(constraint.group) : constraint.about,
    }),

  explain(conflict, constraint, words) {
    const people = words.people(conflict.people, 8);
    if (constraint.kind === "not-in") {
      return message("{people} is pinned to {group}, which is no group.", { people, group: constraint.about });
    }
    if (conflict.kind !== "pinned-twice") return undefined;
    const [first, second] = conflict.groups.map((group) => words.group(group));
    return message(
      "{people} {count, plural, =1 {is} other {must be together, but are}} pinned both to {first} and to {second}.",
      { people, count: conflict.people.length, first, second },
    );
  },

  personal: {
    mark: "pinned",
    people: ({ people }) => people,
    relate(constraint, _person, own) {
      if (constraint.kind === "pin") own.pinnedTo = constraint.group;
    },
  },
};
