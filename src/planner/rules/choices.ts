import { cellAddress } from "../../common/cells";
import { formatNumber, listed, quoted } from "../../common/words";
import { splitList } from "../../roster/columns/levels";
import { meansNoMark } from "../../roster/columns/text";
import { findColumn } from "../../roster/names";
import type { Column } from "../../roster/roster";
import { NO_GROUP } from "../../solver/problem";
import { groupKey } from "../group-names";
import { defineForm } from "./form";
import type { Demand, RuleKind } from "./kind";
import { type Remark, asNotes } from "./remarks";
import { groupNamesIn } from "./values";

const MOST_NAMED = 20;
const ORDINALS = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"];
const INDIFFERENT = /^(any|anything|either|no (preference|choice)|(i )?don.?t (mind|care))$/i;

const byColumn = defineForm({
  kind: "choices",
  way: "By column",
  fields: [{ key: "columns", label: "Columns", hint: "The first choice first. Their cells name the groups." }],
  flag: { name: "choices", help: "first, second … choices of group" },
  describe: ({ columns }) => `Choices of group, from ${listed(columns)}`,
});

export const choices: RuleKind<typeof byColumn, Demand<"choices"> & { choosers: number[] }> = {
  id: "choices",
  title: "Choices of group",
  sort: "wish",
  wish: "choices",
  hint: "As many as possible get one of their choices, and as high a one as can be.",
  forms: [byColumn],

  read(rules, { roster, frame }) {
    const columns = [...new Set(rules.flatMap((rule) => rule.columns.map((name) => findColumn(roster, name))))];
    const entries = readChoices(columns);
    frame.choices = entries.map(({ person, group, rank }) => ({ person, group, rank }));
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
              ? `An entry in ${address} is no group.`
              : `${quoted(group)} in ${address} ${finder.complaint(group, person)}`,
          );
      }
      for (const [column, byName] of remarks) notes.push(...asNotes(column, [...byName.values()]));
      return [{ kind: "choices", ranked, choosers: [...new Set(entries.map(({ person }) => person))] }];
    };
  },

  answer({ own: [{ demand }], assignment }, words) {
    const { ranked, choosers } = demand;
    if (choosers.length === 0) return [{ text: "Nobody made a choice.", isMet: true, people: [] }];
    const counts: number[] = [];
    const people: number[] = [];
    for (const person of choosers) {
      const rank = ranked[person].indexOf(assignment[person]);
      if (rank < 0) people.push(person);
      else counts[rank] = (counts[rank] ?? 0) + 1;
    }
    const tallies = counts
      .flatMap((count, rank) => [{ count: formatNumber(count), rank }])
      .map(({ count, rank }, at) => (at === 0 ? `${count} got ${choiceAt(rank)}` : `${count} their ${ordinal(rank)}`));
    const parts = [
      listed(tallies, Infinity),
      people.length > 0 && `${words.people(people, MOST_NAMED)} got none of their choices`,
    ];
    return [{ text: `${parts.filter(Boolean).join("; ")}.`, isMet: people.length === 0, people }];
  },

  compare({ ranked, choosers }, before, after, words) {
    return choosers.flatMap((person) => {
      if (before.assignment[person] === after.assignment[person]) return [];
      const [was, is] = [before, after].map(({ assignment }) => ranked[person].indexOf(assignment[person]));
      const text = `${words.people([person])} would get ${is < 0 ? "none of their choices" : choiceAt(is)}`;
      return was === is ? [] : [{ text, isWon: is >= 0 && (was < 0 || is < was) }];
    });
  },

  tie: ({ ranked }, person, ties) => void ties.choices.push(...ranked[person].filter((group) => group !== NO_GROUP)),
};

function ordinal(rank: number): string {
  return ORDINALS[rank] ?? `number ${rank + 1}`;
}

function choiceAt(rank: number): string {
  return `their ${ordinal(rank)} choice`;
}

/** A cell holds one choice, or several in their order, as a form's ranking question gives them. */
function readChoices(columns: Column[]): { person: number; group: string; rank: number; column: Column }[] {
  const lists = columns.map((column) => {
    const cells = groupNamesIn(column);
    const separator = separatorOf(cells, columns.length);
    return cells.map((cell) => splitList(cell, separator));
  });
  return columns[0].cells.flatMap((_, person) => {
    let rank = 0;
    return columns.flatMap((column, at) => {
      const names = lists[at][person].filter((name) => !meansNoMark(name) && !INDIFFERENT.test(name));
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
