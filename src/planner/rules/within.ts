import { listed, naturalOrder } from "../../common/words";
import { findColumn } from "../../roster/names";
import type { Column } from "../../roster/roster";
import { splitByLabel } from "../../solver/lists";
import { readCategory } from "../../roster/columns/levels";
import type { Section } from "../layout/frame";
import { agreeing } from "../wording";
import { columnField, defineForm } from "./form";
import type { RuleKind } from "./kind";
import { shownName } from "./remarks";
import { valuesOf } from "./values";

const byColumn = defineForm({
  kind: "within",
  way: "By column",
  fields: [columnField()],
  flag: { name: "within", help: "group each section by itself" },
  describe: ({ column }) => `Group within each ${column}`,
});

export const within: RuleKind<typeof byColumn, never> = {
  id: "within",
  title: "Group within each section",
  sort: "rule",
  hint: "Sections never mix. The sizes apply to each section.",
  forms: [byColumn],

  read(rules, { roster, frame, notes }) {
    const names = (people: number[]): string => listed(people.map((person) => roster.names[person]));
    for (const column of new Set(rules.map((rule) => findColumn(roster, rule.column)))) {
      frame.sections = splitSections(frame.sections, column);
      const blank = valuesOf(column.cells).find(({ key }) => key === "")?.people ?? [];
      if (blank.length > 0 && blank.length < roster.rows.length) {
        notes.push(
          `${names(blank)} ${agreeing(blank.length, "has", "have")} nothing in ${shownName(column)}, and so ${agreeing(blank.length, "makes", "make")} a section of their own.`,
        );
      }
    }
    const alone = frame.sections.flatMap(({ people }) => (people.length === 1 ? people : []));
    if (alone.length > 0) {
      notes.push(
        `${names(alone)} ${agreeing(alone.length, "is", "are each")} alone in a section, and so in a group of one.`,
      );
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
