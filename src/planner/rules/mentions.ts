import { valueAt } from "../../common/cells";
import { fingerprint } from "../../common/fingerprint";
import { keyOf, meansNoLabel, meansNoMark, tidy } from "../../roster/columns/text";
import { shownText } from "../../roster/names";
import type { Column, Roster } from "../../roster/roster";
import type { RuleKind } from "./kind";
import { PeopleFinder } from "./people-finder";

/** A name or a tag in a column, and the people in whose cells it stands. */
interface Entry {
  text: string;
  column: Column;
  holders: number[];
}

export interface DoubtfulMention extends Entry {
  is: "doubtful";
  /** With an absent namesake it fits one person who is here, and one in a hidden or skipped row. */
  doubt: "unknown" | "ambiguous" | "absent namesake";
  key: string;
  /** The people in the roster whom it fits as it is written. */
  matches: number[];
  /** Worked out only when it is needed, since a long list may have thousands of misspellings. */
  suggest(): { likely: number[]; isClear: boolean };
}

/** An entry with what it means. A stray is nobody's name and nobody else's tag. */
export type Mention =
  | (Entry & { is: "person"; person: number })
  | (Entry & { is: "tag" })
  | (Entry & { is: "absentee" | "stray" })
  | DoubtfulMention;

const NOBODY = /^(no|false|nobody|no one|anyone|anybody|no preference)$/i;
const MOST_LIKELY = 8;

/** What the cells of columns that name people say, column by column. */
export function readMentions(roster: Roster, columns: Column[], cellsHold: RuleKind["cellsHold"]): Mention[] {
  if (columns.length === 0) return [];
  const finder = new PeopleFinder(roster, columns);
  return columns.flatMap((column) => {
    const entries = entriesOf(column, finder, cellsHold === "names" ? meansNoMark : meansNoLabel);
    const asTag = cellsHold === "names" ? () => undefined : tagReader(roster, column, entries, finder);
    return entries.flatMap((entry): Mention[] => {
      const is = asTag(entry);
      return is ? [{ ...entry, is }] : asName(roster, entry, finder);
    });
  });
}

function entriesOf(column: Column, finder: PeopleFinder, isBlank: (text: string) => boolean): Entry[] {
  const entries = new Map<string, Entry>();
  column.cells.forEach((cell, person) => {
    for (const text of finder.entriesIn(typeof cell === "string" ? cell : shownText(column, person))) {
      if ((isBlank(text) || NOBODY.test(text)) && (text.includes("/") || finder.matches(text).length === 0)) continue;
      const entry = entries.get(keyOf(text)) ?? { text, column, holders: [] };
      if (entry.holders.at(-1) !== person) entry.holders.push(person);
      entries.set(keyOf(text), entry);
    }
  });
  // Where it fills most of the column, NA is what a statistics program writes for a blank.
  const isFiller = ({ text, holders }: Entry): boolean => meansNoMark(text) && 2 * holders.length > column.cells.length;
  return [...entries.values()].filter((entry) => !isFiller(entry));
}

/** Tells tags from names. It gives undefined for a name, be it misspelt. */
function tagReader(
  { rows, hiddenRows, grid }: Roster,
  column: Column,
  entries: Entry[],
  finder: PeopleFinder,
): (entry: Entry) => "tag" | "stray" | undefined {
  const absentTags = new Set(
    hiddenRows.flatMap((row) => finder.entriesIn(tidy(valueAt(grid, row, column.index))).map(keyOf)),
  );
  const isShared = ({ text, holders }: Entry): boolean => holders.length > 1 || absentTags.has(keyOf(text));
  // 1, 2, 3 or A, B, C may be tags or IDs. Tags are what people share.
  const isShort = ({ text }: Entry): boolean => /^(\d+|.)$/.test(text);
  const short = entries.filter(isShort);
  const shortAreTags = short.filter(isShared).length >= short.length / 2;
  const isPlainTag = (entry: Entry): boolean => {
    const people = finder.matches(entry.text).filter((person) => person < rows.length);
    const isFamilyName = people.length > 1 && people.every((person) => entry.holders.includes(person));
    return isFamilyName || (isShort(entry) && shortAreTags);
  };
  const holdsNames = entries.some((entry) => !isPlainTag(entry) && finder.matches(entry.text).length > 0);
  const isName = (entry: Entry): boolean => {
    if (finder.matches(entry.text).length > 0) return true;
    const looksLikeName = holdsNames || /^\D+ \D+$/.test(entry.text);
    const isMisspelt = (): boolean => finder.near(entry.text).length > 0;
    return isShared(entry) ? looksLikeName && isMisspelt() : looksLikeName || isMisspelt();
  };
  return (entry) => (!isPlainTag(entry) && isName(entry) ? undefined : isShared(entry) ? "tag" : "stray");
}

function asName({ rows, names, hiddenNames }: Roster, entry: Entry, finder: PeopleFinder): Mention[] {
  const isHere = (person: number): boolean => person < rows.length;
  const fitting = finder.matches(entry.text);
  const matches = fitting.filter(isHere);
  if (fitting.length === 1 && matches.length === 1) return [{ ...entry, is: "person", person: matches[0] }];
  if (matches.length === 0 && (fitting.length > 0 || hiddenNames.includes(keyOf(entry.text)))) {
    return [{ ...entry, is: "absentee" }];
  }
  const doubtful = (holders: number[], doubt: DoubtfulMention["doubt"], whose = ""): DoubtfulMention => ({
    ...entry,
    is: "doubtful",
    holders,
    doubt,
    matches,
    key: fingerprint(`${keyOf(entry.text)}\n${whose}`),
    suggest() {
      const all = doubt === "unknown" ? finder.near(entry.text) : matches;
      // Nobody names themselves.
      const others = all.filter((person) => holders.length > 1 || person !== holders[0]);
      return { likely: others.filter(isHere).slice(0, MOST_LIKELY), isClear: others.length === 1 && isHere(others[0]) };
    },
  });
  if (matches.length < 2) return [doubtful(entry.holders, matches.length === 0 ? "unknown" : "absent namesake")];
  // Two people who write "Noah" may mean different ones.
  return entry.holders.map((holder) => doubtful([holder], "ambiguous", keyOf(names[holder])));
}
