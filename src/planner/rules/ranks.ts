import { listOf, message } from "../../common/message";
import { type Choosing, CHOICE_WORDING, choiceColumns, chooseAmong } from "./choices";
import { columnsField, defineForm } from "./form";
import { groupsOfGrid, readGrid } from "./grid";
import type { RuleKind } from "./kind";

const byColumn = defineForm({
  kind: "ranks",
  fields: [columnsField(message("One for each group, which its header names. 1 is the first choice."))],
  flag: { name: "ranks", help: "choices as a column for each group, with 1 for the first choice" },
  describe: ({ columns }) =>
    message("Give people the groups that they ranked highest, from {columns}", { columns: listOf(columns) }),
});

export const ranks: RuleKind<typeof byColumn, Choosing> = {
  id: "ranks",
  title: message("Choices, as a grid of ranks"),
  sort: "wish",
  wish: "choices",
  hint: message("As many as possible get a group that they ranked, and as high a one as can be."),
  forms: [byColumn],

  read(rules, context) {
    const columns = choiceColumns(rules, context);
    context.needs.offered = groupsOfGrid(columns);
    const cells = readGrid(
      context.roster,
      columns,
      (cell) =>
        message("{text} in {address} is no rank. Write 1 for the first choice, 2 for the second, and so on.", cell),
      true,
    );
    return chooseAmong(
      cells.map(({ number, ...cell }) => ({ ...cell, cost: number - 1 })),
      context,
    );
  },

  ...CHOICE_WORDING,
};
