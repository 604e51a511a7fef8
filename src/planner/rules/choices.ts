import { cellAddress } from "../../common/cells";
import { type Message, listOf, message } from "../../common/message";
import { splitList } from "../../roster/columns/levels";
import { meansNoLabel } from "../../roster/columns/text";
import { findColumn, labelsIn } from "../../roster/names";
import type { Column } from "../../roster/roster";
import { NO_GROUP } from "../../solver/problem";
import { groupKey } from "../group-names";
import { columnsField, defineForm } from "./form";
import type { ConstraintOf, RuleKind } from "./kind";
import { type Remark, asNotes } from "./remarks";

const MOST_NAMED = 20;
const INDIFFERENT = /^(any|anything|either|no (preference|choice)|(i )?don.?t (mind|care))$/i;

const byColumn = defineForm({
  kind: "choices",
  fields: [columnsField(message("The first choice first. Their cells name the groups."))],
  flag: { name: "choices", help: "first, second … choices of group" },
  describe: ({ columns }) => message("Give people their choices, from {columns}", { columns: listOf(columns) }),
});

export const choices: RuleKind<typeof byColumn, ConstraintOf<"choices"> & { choosers: number[] }> = {
  id: "choices",
  title: message("Choices of group"),
  sort: "wish",
  wish: "choices",
  hint: message("As many as possible get one of their choices, and as high a one as can be."),
  forms: [byColumn],

  read(rules, { roster, givenNames, needs }) {
    const columns = [...new Set(rules.flatMap((rule) => rule.columns.map((name) => findColumn(roster, name))))];
    const entries = readChoices(columns, givenNames);
    needs.choices = entries.map(({ person, group, rank }) => ({ person, group, rank }));
    return ({ finder, notes }) => {
      const ranked = roster.rows.map((): number[] => []);
      const remarks = new Map(columns.map((column) => [column, new Map<string, Remark>()]));
      for (const { person, group, rank, column } of entries) {
        const found = finder.find(group, person);
        while (ranked[person].length < rank) ranked[person].push(NO_GROUP);
        ranked[person].push(found.length === 1 && !ranked[person].includes(found[0]) ? found[0] : NO_GROUP);
        if (found.length === 1 || finder.isDropped(group) || remarks.get(column)!.has(groupKey(group))) continue;
        const address = cellAddress(roster.rows[person], column.index);
        remarks
          .get(column)!
          .set(groupKey(group), () =>
            column.isHidden
              ? message("An entry in {address} is no group.", { address })
              : finder.unknown(group, person, { address }).complaint,
          );
      }
      for (const [column, byName] of remarks) notes.push(...asNotes("unknown-group", column, [...byName.values()]));
      return [{ kind: "choices", ranked, choosers: [...new Set(entries.map(({ person }) => person))] }];
    };
  },

  report({ own: [{ constraint }], assignment }, words) {
    const { ranked, choosers } = constraint;
    if (choosers.length === 0) return [{ text: message("Nobody made a choice."), isMet: true, people: [] }];
    const counts: number[] = [];
    const people: number[] = [];
    for (const person of choosers) {
      const rank = ranked[person].indexOf(assignment[person]);
      if (rank < 0) people.push(person);
      else counts[rank] = (counts[rank] ?? 0) + 1;
    }
    const tallies = counts
      .flatMap((count, rank) => [{ count, rank }])
      .map(({ count, rank }, at) =>
        at === 0
          ? message("{count, number} got {choice}", { count, choice: choiceAt(rank) })
          : message(
              "{count, number} {place, plural, =2 {their second} =3 {their third} =4 {their fourth} =5 {their fifth} other {their number #}}",
              { count, place: rank + 1 },
            ),
      );
    const sentence = (...rest: Message[]): Message => {
      const got = tallies.length > 0 ? [message("{list}", { list: listOf(tallies, Infinity) })] : [];
      return message("{text}.", { text: listOf([...got, ...rest], Infinity, "semicolon") });
    };
    if (people.length === 0) return [{ text: sentence(), isMet: true, people }];
    const text = sentence(message("{people} got none of their choices", { people: words.people(people, MOST_NAMED) }));
    const summary = sentence(message("{count, number} got none of their choices", { count: people.length }));
    return [{ text, summary, isMet: false, people }];
  },

  compare({ ranked, choosers }, before, after, words) {
    return choosers.flatMap((person) => {
      if (before.assignment[person] === after.assignment[person]) return [];
      const [was, is] = [before, after].map(({ assignment }) => ranked[person].indexOf(assignment[person]));
      const name = words.personNames[person];
      const text =
        is < 0
          ? message("{name} would get none of their choices", { name })
          : message("{name} would get {choice}", { name, choice: choiceAt(is) });
      return was === is ? [] : [{ text, isWon: is >= 0 && (was < 0 || is < was) }];
    });
  },

  personal: {
    people: ({ choosers }) => choosers,
    relate: ({ ranked }, person, own) => void own.choices.push(...ranked[person].filter((group) => group !== NO_GROUP)),
  },
};

function choiceAt(rank: number): Message {
  return message(
    "{place, plural, =1 {their first choice} =2 {their second choice} =3 {their third choice} =4 {their fourth choice} =5 {their fifth choice} other {their choice number #}}",
    { place: rank + 1 },
  );
}

/** A cell holds one choice, or several in their order, as a form's ranking question gives them. */
function readChoices(
  columns: Column[],
  givenNames?: string[],
): { person: number; group: string; rank: number; column: Column }[] {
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
      const entries = names.map((group, offset) => ({ person, group, rank: rank + offset, column }));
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
