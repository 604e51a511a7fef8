import { message } from "../../common/message";
import { naturalOrder } from "../../common/words";
import { readCategory } from "../../roster/columns/levels";
import { findColumn, labelsIn } from "../../roster/names";
import type { Column } from "../../roster/roster";
import { NO_GROUP } from "../../solver/problem";
import { groupKey } from "../group-names";
import { columnField, defineForm } from "./form";
import type { RuleKind } from "./kind";

const byColumn = defineForm({
  kind: "avoid",
  fields: [columnField(message("The earlier groups."))],
  flag: { name: "avoid", help: "repeat as few pairs of these earlier rounds as possible, oldest first" },
  describe: ({ column }) => message("Avoid the pairs in {column}", { column }),
});

export const avoid: RuleKind<typeof byColumn, never> = {
  id: "avoid",
  title: message("Avoid an earlier round's pairs"),
  sort: "wish",
  wish: "repeats",
  hint: message("As few pairs as possible meet again."),
  forms: [byColumn],

  read(rules, { roster, earlierRounds }) {
    for (const column of oldestFirst([...new Set(rules.map((rule) => findColumn(roster, rule.column)))])) {
      const { codes, levels } = readCategory(labelsIn(column).map(groupKey));
      const assignment = codes.map((code) => (levels[code].key === "" ? NO_GROUP : code));
      earlierRounds.push({ name: column.name, assignment });
    }
    return [];
  },
};

/** As they were given, unless they are numbered like "Week 1" and "Week 2". */
function oldestFirst(columns: Column[]): Column[] {
  const stems = new Set(columns.map(({ name }) => name.replace(/ ?\d+$/, "")));
  return stems.size === 1 ? columns.sort((a, b) => naturalOrder(a.name, b.name)) : columns;
}
