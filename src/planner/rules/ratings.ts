import { listOf, message } from "../../common/message";
import { sum } from "../../solver/lists";
import { type Choosing, CHOICE_WORDING, choiceColumns, chooseAmong, costOf, withUnserved } from "./choices";
import { columnsField, defineForm } from "./form";
import { groupsOfGrid, readGrid } from "./grid";
import type { RuleKind } from "./kind";

/** A choice costs so many `steps` for each point that its rating is below the `top` one. */
type Rated = Choosing & { top: number; steps: number };

/** The search takes whole costs, so a rating with a fraction counts in hundredths. */
const FINE_STEPS = 100;

const byColumn = defineForm({
  kind: "ratings",
  fields: [columnsField(message("One for each group, which its header names. Higher is better, and 0 is not at all."))],
  flag: { name: "ratings", help: "choices as a column for each group, where higher is better" },
  describe: ({ columns }) =>
    message("Give people the groups that they rated highest, from {columns}", { columns: listOf(columns) }),
});

export const ratings: RuleKind<typeof byColumn, Rated> = {
  id: "ratings",
  title: message("Choices, as a grid of ratings"),
  sort: "wish",
  wish: "choices",
  hint: message("As many as possible get a group that they rated above 0, and as high a one as can be."),
  forms: [byColumn],

  read(rules, context) {
    const columns = choiceColumns(rules, context);
    context.needs.offered = groupsOfGrid(columns);
    const cells = readGrid(
      context.roster,
      columns,
      (cell) =>
        message("{text} in {address} is no rating. Write a number from 0 to 1,000, where higher is better.", cell),
      false,
    );
    const top = cells.reduce((most, { number }) => Math.max(most, number), 0);
    const steps = cells.every(({ number }) => Number.isInteger(number)) ? 1 : FINE_STEPS;
    const entries = cells.map(({ number, ...cell }) => ({ ...cell, cost: Math.round(steps * (top - number)) }));
    const constraintsFor = chooseAmong(entries, context);
    return (groups) => constraintsFor(groups).map((constraint) => ({ ...constraint, top, steps }));
  },

  report({ own: [{ constraint }], assignment }, words) {
    const given = constraint.choosers.flatMap((person) => ratingOf(constraint, person, assignment[person]) || []);
    const tally = message("{count, number} got a group that they rated, at {mean, number, ::.#} on average", {
      count: given.length,
      mean: sum(given) / given.length,
    });
    return [withUnserved(given.length > 0 ? [tally] : [], constraint, assignment, words)];
  },

  compare: (constraint, before, after, words) =>
    constraint.choosers.flatMap((person) => {
      if (before.assignment[person] === after.assignment[person]) return [];
      const [was, is] = [before, after].map(({ assignment }) => ratingOf(constraint, person, assignment[person]));
      const text = message("{name} would get a group that they rated {rating, number}", {
        name: words.personNames[person],
        rating: is,
      });
      return was === is ? [] : [{ text, isWon: is > was }];
    }),

  personal: CHOICE_WORDING.personal,
};

function ratingOf(constraint: Rated, person: number, group: number): number {
  const cost = costOf(constraint, person, group);
  return cost === undefined ? 0 : constraint.top - cost / constraint.steps;
}
