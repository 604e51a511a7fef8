import { type Text, finding, inQuotes, listOf, message } from "../../common/message";
import { readCategory } from "../../roster/columns/levels";
import { findColumn } from "../../roster/names";
import { splitByLabel } from "../../solver/lists";
import { columnField, defineForm } from "./form";
import type { ConstraintOf, RuleKind } from "./kind";
import { shownName } from "./remarks";

const byColumn = defineForm({
  kind: "same",
  fields: [columnField()],
  flag: { name: "same", help: "each group holds one value; the groups are shared out among the values" },
  describe: ({ column }) => message("Give each group just one {column}", { column }),
});

/** `values` are the labels in words. */
export const same: RuleKind<typeof byColumn, ConstraintOf<"same"> & { about: Text; values: string[] }> = {
  id: "same",
  title: message("One value in each group"),
  sort: "rule",
  hint: message(
    "No group is mixed in this column, as with rooms by gender. The groups are shared out among its values.",
  ),
  forms: [byColumn],

  read: (rules, { roster, needs, notes }) =>
    rules.map(({ at, ...rule }) => {
      const column = findColumn(roster, rule.column);
      const { codes, levels } = readCategory(column.cells);
      needs.unmixed = needs.unmixed.flatMap((people) => [...splitByLabel(people, codes).values()]);
      const people = [...codes.keys()].filter((person) => levels[codes[person]].key === "");
      if (people.length > 0 && levels.length > 1) {
        const text = message(
          "{people} {count, plural, one {has} other {have}} nothing in {column}, which counts as a value of its own.",
          {
            people: listOf(people.map((person) => roster.names[person])),
            count: people.length,
            column: shownName(column),
          },
        );
        notes.push(finding("no-value", text, { people, columns: [column.name] }));
      }
      return {
        kind: "same",
        labels: codes,
        about: shownName(column),
        values: levels.map(({ label }) => label),
        stated: [at],
      };
    }),

  describe({ about }, words, shortfall) {
    const rule = message("just one {column} in each group", { column: about });
    if (!shortfall) return rule;
    return message("{rule} ({groups} {groupCount, plural, one {has} other {have}} more)", {
      rule,
      groups: words.groups(shortfall.groups),
      groupCount: shortfall.groups.length,
    });
  },

  explain(conflict, { about, labels, values }, words) {
    if (conflict.kind !== "cannot-share-out") return undefined;
    const counts = conflict.sets.map((people) =>
      message("{count, number} with {value}", { count: people.length, value: inQuotes(values[labels[people[0]]]) }),
    );
    return words.inSection(
      conflict.section,
      message(
        "With just one {column} in each group, these sizes cannot hold {counts}. Change the sizes, or the number of groups.",
        { column: about, counts: listOf(counts, 8) },
      ),
    );
  },
};
