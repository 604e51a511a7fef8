import { cellAddress } from "../../common/cells";
import { counted, listed, quoted } from "../../common/words";
import { splitList } from "../../roster/columns/levels";
import { meansNoMark } from "../../roster/columns/text";
import { findColumn } from "../../roster/names";
import { groupTitle } from "../group-names";
import type { GroupFinder } from "../layout/finder";
import { agreeing } from "../wording";
import { GROUP, columnField, defineForm } from "./form";
import type { Demand, RuleKind } from "./kind";
import { type Remark, describeEmpty, refuseIfAny } from "./remarks";
import { groupNamesIn } from "./values";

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

export const notIn: RuleKind<typeof byName | typeof byColumn, Demand<"not-in">> = {
  id: "not-in",
  title: "Keep out of a group",
  sort: "rule",
  hint: "They are not in that group. For a teacher, name the groups after their teachers.",
  forms: [byName, byColumn],

  read(rules, { roster, notes }) {
    const entries = rules.flatMap((rule) => {
      if ("people" in rule) {
        return rule.people.map((person) => ({ person, cell: rule.group, place: `for ${roster.names[person]}` }));
      }
      const column = findColumn(roster, rule.column);
      const filled = groupNamesIn(column).flatMap((cell, person) =>
        cell === "" ? [] : [{ person, cell, place: `in ${cellAddress(roster.rows[person], column.index)}` }],
      );
      if (filled.length === 0) notes.push(describeEmpty(column));
      return filled;
    });
    return ({ finder, areGiven }) => {
      const complaints: Remark[] = [];
      const demands = entries.map(({ person, cell, place }): Demand<"not-in"> => {
        const groups = namesIn(cell, person, finder).flatMap((name) => {
          const found = finder.find(name, person);
          if (found.length === 0 && !finder.isKnown(name)) {
            complaints.push(() => `${quoted(name)} ${place} ${finder.complaint(name, person)}`);
          }
          return found;
        });
        return { kind: "not-in", people: [person], groups: [...new Set(groups)] };
      });
      if (!areGiven) refuseIfAny(complaints);
      return demands.filter(({ groups }) => groups.length > 0);
    };
  },

  describe: ({ people, groups }, words) =>
    `${words.people(people)} not in ${words.groups(groups).replace(/ and (?!.* and )/, groups.length > 1 ? " or " : " and ")}`,

  explain(conflict, _demand, words) {
    const { people } = conflict;
    const names = words.people(people, 8);
    switch (conflict.kind) {
      case "pinned-but-barred":
        return `${names} must be both in ${words.group(conflict.group)} and out of it.`;
      case "barred-from-all":
        return `${names} ${agreeing(people.length, "is", "must be together, but between them are")} kept out of every group${words.hasSections ? " of their section" : ""}.`;
      case "too-many-barred":
        return `${counted(people.length, "person")} must not be in ${words.group(conflict.group)}, but the other groups hold at most ${conflict.limit}: ${names}.`;
    }
  },

  tie: ({ groups }, _person, ties) => void ties.notIn.push(...groups),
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
