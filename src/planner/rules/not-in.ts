import { cellAddress } from "../../common/cells";
import { message } from "../../common/message";
import { splitList } from "../../roster/columns/levels";
import { meansNoMark } from "../../roster/columns/text";
import { findColumn, labelsIn } from "../../roster/names";
import { groupTitle } from "../group-names";
import type { EntryPlace, GroupFinder, UnknownGroup } from "../layout/finder";
import { GROUP, PEOPLE, columnField, defineForm, peopleOrNobody } from "./form";
import type { ConstraintOf, RuleKind } from "./kind";
import { describeEmpty, refuseUnknownGroups } from "./remarks";

const byName = defineForm({
  kind: "not-in",
  fields: [PEOPLE, GROUP],
  describe: ({ people, group }) =>
    message("Keep {people} out of {group}", { people: peopleOrNobody(people), group: groupTitle(group) }),
});

const byColumn = defineForm({
  kind: "not-in-column",
  fields: [columnField(message("A cell names the groups that the person must not be in."))],
  flag: { name: "not-in", help: "a cell names groups that the person must not be in" },
  describe: ({ column }) => message("Keep people out of groups as {column} says", { column }),
});

export const notIn: RuleKind<typeof byName | typeof byColumn, ConstraintOf<"not-in">> = {
  id: "not-in",
  title: message("Keep out of a group"),
  sort: "rule",
  hint: message("They are not in that group. For a teacher, name the groups after their teachers."),
  forms: [byName, byColumn],

  read(rules, { roster, givenNames, notes }) {
    const entries = rules.flatMap(
      ({ at, ...rule }): { person: number; cell: string; at: number; place: EntryPlace }[] => {
        if ("people" in rule) {
          return rule.people.map((person) => ({ person, cell: rule.group, at, place: { name: roster.names[person] } }));
        }
        const column = findColumn(roster, rule.column);
        const filled = labelsIn(column, givenNames).flatMap((cell, person) =>
          cell === "" ? [] : [{ person, cell, at, place: { address: cellAddress(roster.rows[person], column.index) } }],
        );
        if (filled.length === 0) notes.push(describeEmpty(column));
        return filled;
      },
    );
    return ({ finder, areGiven }) => {
      const unknown: (() => UnknownGroup)[] = [];
      const constraints = entries.map(({ person, cell, at, place }): ConstraintOf<"not-in"> => {
        const groups = namesIn(cell, person, finder).flatMap((name) => {
          const found = finder.find(name, person);
          if (found.length === 0 && !finder.isKnown(name)) unknown.push(() => finder.unknown(name, person, place));
          return found;
        });
        return { kind: "not-in", people: [person], groups: [...new Set(groups)], stated: [at] };
      });
      if (!areGiven) refuseUnknownGroups(unknown);
      return constraints.filter(({ groups }) => groups.length > 0);
    };
  },

  describe: ({ people, groups }, words) =>
    message("{people} not in {groups}", { people: words.people(people), groups: words.groups(groups, "or") }),

  explain(conflict, _constraint, words) {
    const who = { people: words.people(conflict.people, 8), count: conflict.people.length };
    switch (conflict.kind) {
      case "pinned-but-barred":
        return message("{people} must be both in {group} and out of it.", {
          ...who,
          group: words.group(conflict.group),
        });
      case "barred-from-all":
        return message(
          "{people} {count, plural, =1 {is} other {must be together, but between them are}} kept out of {where, select, section {every group of their section} other {every group}}.",
          { ...who, where: words.hasSections ? "section" : "list" },
        );
      case "too-many-barred":
        return message(
          "{count, plural, one {# person} other {# people}} must not be in {group}, but the other groups hold at most {limit, number}: {people}.",
          { ...who, group: words.group(conflict.group), limit: conflict.limit },
        );
    }
  },

  personal: {
    mark: "ruled",
    people: ({ people }) => people,
    relate: ({ groups }, _person, own) => void own.notIn.push(...groups),
  },
};

/** Commas and "and" separate groups, unless they are part of a group's own name. */
function namesIn(cell: string, person: number, finder: GroupFinder): string[] {
  const split = (text: string, [separator, ...finer]: RegExp[]): string[] =>
    !separator || finder.isName(text, person)
      ? [text]
      : splitList(text, separator).flatMap((part) => split(part, finer));
  return split(cell, [/[;|]/, /,/, / and | or | & |\//]).filter(
    (name) => finder.isName(name, person) || !(meansNoMark(name) || /^(no|false)$/i.test(name)),
  );
}
