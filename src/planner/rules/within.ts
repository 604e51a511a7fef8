import { type TextList, finding, listOf, message } from "../../common/message";
import { naturalOrder } from "../../common/words";
import { findColumn } from "../../roster/names";
import type { Column } from "../../roster/roster";
import { splitByLabel } from "../../solver/lists";
import { readCategory } from "../../roster/columns/levels";
import type { Section } from "../layout/needs";
import { columnField, defineForm } from "./form";
import type { RuleKind } from "./kind";
import { shownName } from "./remarks";
import { valuesOf } from "./values";

const byColumn = defineForm({
  kind: "within",
  fields: [columnField()],
  flag: { name: "within", help: "group each section by itself" },
  describe: ({ column }) => message("Group within each {column}", { column }),
});

export const within: RuleKind<typeof byColumn, never> = {
  id: "within",
  title: message("Group within each section"),
  sort: "rule",
  hint: message("Sections never mix. The sizes apply to each section."),
  forms: [byColumn],

  read(rules, { roster, needs, notes }) {
    const named = (people: number[]): { people: TextList; count: number } => ({
      people: listOf(people.map((person) => roster.names[person])),
      count: people.length,
    });
    const columns = [...new Set(rules.map((rule) => findColumn(roster, rule.column)))];
    for (const column of columns) {
      needs.sections = splitSections(needs.sections, column);
      const blank = valuesOf(column.cells).find(({ key }) => key === "")?.people ?? [];
      if (blank.length === 0 || blank.length === roster.rows.length) continue;
      const text = message(
        "{people} {count, plural, one {has nothing in {column}, and so makes} other {have nothing in {column}, and so make}} a section of their own.",
        { ...named(blank), column: shownName(column) },
      );
      notes.push(finding("no-section", text, { people: blank, columns: [column.name] }));
    }
    const alone = needs.sections.flatMap(({ people }) => (people.length === 1 ? people : []));
    if (alone.length > 0) {
      const text = message(
        "{people} {count, plural, one {is} other {are each}} alone in a section, and so in a group of one.",
        named(alone),
      );
      notes.push(finding("alone-in-section", text, { people: alone, columns: columns.map(({ name }) => name) }));
    }
    return [];
  },
};

function splitSections(sections: Section[], column: Column): Section[] {
  const { codes, levels } = readCategory(column.cells);
  return sections.flatMap(({ label, people }) =>
    [...splitByLabel(people, codes)]
      .map(([code, inside]) => ({ label: [label, levels[code].label].filter(Boolean).join(" "), people: inside }))
      .sort((a, b) => naturalOrder(a.label, b.label)),
  );
}
