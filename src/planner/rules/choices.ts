import { cellAddress } from "../../common/cells";
import { InputError } from "../../common/errors";
import { tally } from "../../common/maps";
import { type Message, finding, listOf, message } from "../../common/message";
import { splitList } from "../../roster/columns/levels";
import { meansNoLabel } from "../../roster/columns/text";
import { findColumn, labelsIn } from "../../roster/names";
import type { Column } from "../../roster/roster";
import { type Assignment, NO_GROUP } from "../../solver/problem";
import { groupKey } from "../group-names";
import type { Wording } from "../wording";
import { columnsField, defineForm } from "./form";
import { isGridOfRanks } from "./grid";
import type { ConstraintOf, ConstraintWording, GroupContext, RuleContext, RuleKind, WishOutcome } from "./kind";
import { type Remark, asNotes } from "./remarks";

/** `choosers` are all who chose, be it a group that does not run. */
export type Choosing = ConstraintOf<"choices"> & { choosers: number[]; costs: number[][] };

/** One choice of one person. The first choice costs 0. */
interface ChoiceEntry {
  person: number;
  group: string;
  cost: number;
  column: Column;
}

const MOST_NAMED = 20;
const INDIFFERENT = /^(any|anything|either|no (preference|choice)|(i )?don.?t (mind|care))$/i;

const byColumn = defineForm({
  kind: "choices",
  fields: [columnsField(message("The first choice first. Their cells name the groups."))],
  flag: { name: "choices", help: "first, second … choices of group" },
  describe: ({ columns }) => message("Give people their choices, from {columns}", { columns: listOf(columns) }),
});

/** What is said of choices that have an order, however they were written. */
export const CHOICE_WORDING: ConstraintWording<Choosing> = {
  report({ own: [{ constraint }], assignment }, words) {
    const ranks = constraint.choosers.flatMap((person) => costOf(constraint, person, assignment[person]) ?? []);
    const tallies = [...tally(ranks)]
      .sort(([a], [b]) => a - b)
      .map(([rank, count], at) =>
        at === 0
          ? message("{count, number} got {choice}", { count, choice: choiceAt(rank) })
          : message(
              "{count, number} {place, plural, =2 {their second} =3 {their third} =4 {their fourth} =5 {their fifth} other {their number #}}",
              { count, place: rank + 1 },
            ),
      );
    const served = tallies.length > 0 ? [message("{list}", { list: listOf(tallies, Infinity) })] : [];
    return [withUnserved(served, constraint, assignment, words)];
  },

  compare: (constraint, before, after, words) =>
    constraint.choosers.flatMap((person) => {
      if (before.assignment[person] === after.assignment[person]) return [];
      const [was, is] = [before, after].map(
        ({ assignment }) => costOf(constraint, person, assignment[person]) ?? Infinity,
      );
      const name = words.personNames[person];
      const text =
        is === Infinity
          ? message("{name} would get none of their choices", { name })
          : message("{name} would get {choice}", { name, choice: choiceAt(is) });
      return was === is ? [] : [{ text, isWon: is < was }];
    }),

  personal: {
    people: ({ choosers }) => choosers,
    relate: ({ ranked }, person, own) => void own.choices.push(...ranked[person]),
  },
};

export const choices: RuleKind<typeof byColumn, Choosing> = {
  id: "choices",
  title: message("Choices of group"),
  sort: "wish",
  wish: "choices",
  hint: message("As many as possible get one of their choices, and as high a one as can be."),
  forms: [byColumn],

  read(rules, context) {
    const columns = choiceColumns(rules, context);
    if (isGridOfRanks(columns)) {
      throw new InputError(
        finding(
          "grid-of-ranks",
          message('These columns hold ranks, and their headers name the groups. Use "{rule}" for them.', {
            rule: message("Choices, as a grid of ranks"),
          }),
        ),
      );
    }
    return chooseAmong(readChoices(columns, context.givenNames), context);
  },

  ...CHOICE_WORDING,
};

/** The columns of the one kind of choices that a request may have. */
export function choiceColumns(rules: { columns: string[] }[], { roster, needs }: RuleContext): Column[] {
  if (needs.choices.length > 0) {
    throw new InputError(message("Give choices in just one way: as a list, as ranks or as ratings."));
  }
  return [...new Set(rules.flatMap((rule) => rule.columns.map((name) => findColumn(roster, name))))];
}

/** Notes the choices for the layout, and finds their groups once it is made. */
export function chooseAmong(
  entries: ChoiceEntry[],
  { roster, needs }: RuleContext,
): (groups: GroupContext) => Choosing[] {
  needs.choices = entries;
  return ({ finder, notes }) => {
    const [ranked, costs] = [0, 1].map(() => roster.rows.map((): number[] => []));
    const remarks = new Map<Column, Map<string, Remark>>();
    for (const { person, group, cost, column } of [...entries].sort((a, b) => a.cost - b.cost)) {
      const found = finder.find(group, person);
      if (found.length === 1 && !ranked[person].includes(found[0])) {
        ranked[person].push(found[0]);
        costs[person].push(cost);
      }
      const byName = remarks.get(column) ?? remarks.set(column, new Map()).get(column)!;
      if (found.length === 1 || finder.isDropped(group) || byName.has(groupKey(group))) continue;
      const address = cellAddress(roster.rows[person], column.index);
      byName.set(groupKey(group), () =>
        column.isHidden
          ? message("An entry in {address} is no group.", { address })
          : finder.unknown(group, person, { address }).complaint,
      );
    }
    for (const [column, byName] of remarks) notes.push(...asNotes("unknown-group", column, [...byName.values()]));
    const choosers = [...new Set(entries.map(({ person }) => person))].sort((a, b) => a - b);
    return [{ kind: "choices", ranked, costs, choosers }];
  };
}

/** Undefined for a group that is none of the person's choices. */
export function costOf({ ranked, costs }: Choosing, person: number, group: number): number | undefined {
  return costs[person][ranked[person].indexOf(group)];
}

/** The outcome of the choices, given what is to be said of those who got one. */
export function withUnserved(
  served: Message[],
  constraint: Choosing,
  assignment: Assignment,
  words: Wording,
): WishOutcome {
  const choosers = constraint.choosers.filter((person) => assignment[person] !== NO_GROUP);
  const people = choosers.filter((person) => costOf(constraint, person, assignment[person]) === undefined);
  if (choosers.length === 0) return { text: message("Nobody made a choice."), isMet: true, people };
  const sentence = (...rest: Message[]): Message =>
    message("{text}.", { text: listOf([...served, ...rest], Infinity, "semicolon") });
  if (people.length === 0) return { text: sentence(), isMet: true, people };
  return {
    text: sentence(message("{people} got none of their choices", { people: words.people(people, MOST_NAMED) })),
    summary: sentence(message("{count, number} got none of their choices", { count: people.length })),
    isMet: false,
    people,
  };
}

function choiceAt(rank: number): Message {
  return message(
    "{place, plural, =1 {their first choice} =2 {their second choice} =3 {their third choice} =4 {their fourth choice} =5 {their fifth choice} other {their choice number #}}",
    { place: rank + 1 },
  );
}

/** A cell holds one choice, or several in their order, as a form's ranking question gives them. */
function readChoices(columns: Column[], givenNames?: string[]): ChoiceEntry[] {
  const lists = columns.map((column) => {
    const cells = labelsIn(column, givenNames);
    const separator = separatorOf(cells, columns.length);
    return cells.map((cell) => splitList(cell, separator));
  });
  return columns[0].cells.flatMap((_, person) => {
    let rank = 0;
    return columns.flatMap((column, at) => {
      const names = lists[at][person].filter(
        (name) => givenNames?.includes(name) || !(meansNoLabel(name) || INDIFFERENT.test(name)),
      );
      const entries = names.map((group, offset) => ({ person, group, cost: rank + offset, column }));
      rank += Math.max(1, names.length);
      return entries;
    });
  });
}

/** A comma belongs to a name, unless a single column lists the same pieces in different company. */
function separatorOf(cells: string[], columnCount: number): RegExp {
  if (columnCount > 1 || cells.some((cell) => /[;|]/.test(cell))) return /[;|]/;
  const pieces = [...new Set(cells)].flatMap((cell) => splitList(cell, /,/).map(groupKey));
  return 3 * new Set(pieces).size <= 2 * pieces.length ? /,/ : /[;|]/;
}
