import { listIn } from "../common/maps";
import type { Steps } from "../common/steps";
import { NameMatcher } from "../planner/name-matcher";
import { labelColumns } from "../roster/columns/labels";
import { nameKey } from "../roster/names";
import type { Column, Roster } from "../roster/roster";
import { textsIn, timestampColumn } from "./second-table";

/** Something that both tables know people by. People and rows are positions in each side's `rows`. */
export interface MatchKey {
  kind: "email" | "id" | "name";
  ours: Column[];
  theirs: Column[];
  /** What the list has for each person. */
  known: string[];
  /** What the second table has in each row. */
  typed: string[];
  /** For each row, the people who have just that. */
  hits: number[][];
  /** The people of whom a text may be a misspelling, the nearest first. */
  near(text: string): number[];
}

export interface JoinSide {
  roster: Roster;
  rows: number[];
}

const SAMPLE = 50;
/** A column that the reader took for no identifier must show that it is one. */
const LEAST_SHARE_OF_SAMPLE = 0.5;
/** Marks and ages equal short IDs by chance. */
const SHORT_NUMBER = /^\d{1,4}$/;

/** The keys that agree on who is who. */
export function* findKeys(list: JoinSide, other: JoinSide): Steps<MatchKey[]> {
  const found: MatchKey[] = [];
  for (const column of list.roster.columns) {
    if (column.leftOut === "email" || column.leftOut === "id") found.push(...(yield* codeKey(list, other, column)));
  }
  found.push(...(yield* personNameKey(list, other)));

  // A form asks who you are before it asks for a partner, so of two keys that disagree the first is right.
  const counters = found.filter(countsRows);
  const keys: MatchKey[] = [];
  for (const key of found
    .filter((key) => !counters.includes(key))
    .sort((a, b) => a.theirs[0].index - b.theirs[0].index)) {
    if (keys.every((earlier) => disagreement(earlier, key) <= 0.5)) keys.push(key);
  }
  // A form numbers its answers, and a newer roster its lines. Such numbers are IDs only if nothing speaks against it.
  const isId = (counter: MatchKey): boolean =>
    keys.length > 0 ? keys.every((key) => disagreement(key, counter) === 0) : !timestampColumn(other.roster);
  return [...keys, ...counters.filter(isId)];
}

function* codeKey(list: JoinSide, other: JoinSide, ours: Column): Steps<MatchKey[]> {
  const known = textsIn(list.roster, [ours], list.rows);
  yield;
  const find = codeFinder(known);
  const mayHold = (column: Column): boolean =>
    column.leftOut === "email" ||
    column.leftOut === "id" ||
    nameKey(column.name) === nameKey(ours.name) ||
    isMostly(other, column, (text) => !SHORT_NUMBER.test(text) && find(text).length > 0);
  const kind = ours.leftOut === "email" ? "email" : "id";
  const keys: MatchKey[] = [];
  for (const column of other.roster.columns.filter(mayHold)) {
    yield;
    const typed = textsIn(other.roster, [column], other.rows);
    keys.push({
      kind,
      ours: [ours],
      theirs: [column],
      known,
      typed,
      hits: yield* mapInSteps(typed, find),
      near: () => [],
    });
  }
  const [key] = firstGood(keys);
  if (!key || reach(key) === 0) return [];
  // An ID that is one digit off is somebody else's.
  if (kind === "id") return [key];
  const matcher = yield* NameMatcher.inSteps(known.map((email) => [mailbox(email)]));
  const near = (text: string): number[] => {
    const same = matcher.exact(mailbox(text));
    return same.length > 0 ? same : matcher.near(mailbox(text));
  };
  return [{ ...key, near }];
}

export function* mapInSteps<Item, Mapped>(items: Item[], map: (item: Item, at: number) => Mapped): Steps<Mapped[]> {
  const mapped: Mapped[] = [];
  for (const item of items) {
    mapped.push(map(item, mapped.length));
    yield;
  }
  return mapped;
}

const mailbox = (email: string): string => email.replace(/@.*/, "");

/** A spreadsheet drops an ID's leading zeros, and a form may ask for a login where the list has the whole email. */
function codeFinder(known: string[]): (text: string) => number[] {
  const plain = (text: string): string => text.toLowerCase().replace(/\s/g, "");
  const unpadded = (text: string): string => text.replace(/^0+(?=\d+$)/, "");
  const [exact, loose] = [new Map<string, number[]>(), new Map<string, number[]>()];
  known.map(plain).forEach((code, person) => {
    if (code === "") return;
    listIn(exact, code).push(person);
    listIn(loose, unpadded(mailbox(code))).push(person);
  });
  return (text) => exact.get(plain(text)) ?? loose.get(unpadded(plain(text))) ?? [];
}

function* personNameKey(list: JoinSide, other: JoinSide): Steps<MatchKey[]> {
  const namesIn = ({ columns }: Roster): Column[] => labelColumns(columns).filter(({ leftOut }) => leftOut === "name");
  const ours = namesIn(list.roster);
  if (ours.length === 0) return [];
  const known = textsIn(list.roster, ours, list.rows);
  const matcher = yield* NameMatcher.inSteps(known.map((name) => [name]));
  const near = (text: string): number[] => [...new Set([...matcher.partial(text), ...matcher.near(text)])];
  const labels = namesIn(other.roster);
  const mayHold = (column: Column): boolean =>
    column.leftOut === "name" ||
    (labels.length === 0 &&
      column.leftOut !== "people" &&
      !column.wish &&
      isMostly(other, column, (text) => matcher.exact(text).length > 0));
  const singles = other.roster.columns.filter(
    (column) => mayHold(column) && !(labels.length === 1 && labels[0] === column),
  );
  const keys: MatchKey[] = [];
  for (const theirs of [...(labels.length > 0 ? [labels] : []), ...singles.map((column) => [column])]) {
    const typed = textsIn(other.roster, theirs, other.rows);
    const hits = yield* mapInSteps(typed, (text) => matcher.exact(text));
    keys.push({ kind: "name", ours, theirs, known, typed, hits, near });
  }
  return firstGood(keys);
}

function isMostly({ roster, rows }: JoinSide, column: Column, fits: (text: string) => boolean): boolean {
  const texts = textsIn(roster, [column], rows.slice(0, SAMPLE)).filter(Boolean);
  return texts.filter(fits).length > LEAST_SHARE_OF_SAMPLE * texts.length;
}

/** How many people a key finds. */
function reach({ hits }: MatchKey): number {
  return new Set(hits.flatMap((people) => (people.length === 1 ? people : []))).size;
}

/** The first that finds at least half as many people as the best, since a later column may name their partners. */
function firstGood(keys: MatchKey[]): MatchKey[] {
  const reaches = keys.map(reach);
  return keys.filter((_, at) => reaches[at] >= Math.max(...reaches) / 2).slice(0, 1);
}

/** Of the rows in which both keys find somebody, the share in which it is not the same person. */
function disagreement(first: MatchKey, second: MatchKey): number {
  const rows = [...first.hits.keys()].filter((row) => first.hits[row].length > 0 && second.hits[row].length > 0);
  const differing = rows.filter((row) => !first.hits[row].some((person) => second.hits[row].includes(person)));
  return differing.length / Math.max(1, rows.length);
}

/** Rising from about 1, with gaps where rows were deleted. */
function countsRows({ kind, typed }: MatchKey): boolean {
  const numbers = typed.filter(Boolean).map(Number);
  return (
    kind === "id" &&
    numbers.every((number, at) => number > (numbers[at - 1] ?? 0)) &&
    numbers[numbers.length - 1] <= 2 * numbers.length + 10
  );
}
