import { type CellValue, type Grid, formatAt, isBlank, valueAt } from "../../common/cells";
import { commonest } from "../../common/commonest";
import { isDateFormat, readDate } from "../columns/dates";
import { looksNumeric } from "../columns/numeric";
import { isEmail, isFullName, keyOf, meansNoMark, tidy } from "../columns/text";
import { wordsOf } from "../words/lexicon";
import { isIdHeader, isNameHeader, isPlainNameHeader, isQuestion } from "../words/meanings";
import { usualRows } from "./usual-rows";
import { isUnlike, wordCount } from "./writing";

export const SAMPLE_ROWS = 300;
/** Excel's formats are read for the first rows only. */
const ROWS_FOR_DATES = 40;
/** So many rows at each end may be headers or totals, and do not show what everybody has. */
const EDGE_ROWS = 3;
const MOST_ROWS_BELOW = 8;
const FEWEST_FOR_AN_EXCEPTION = 5;
/** Further to the right, a long header is a question, and no title that stands over the names. */
const MOST_COLUMNS_BEFORE_QUESTIONS = 2;

/** A date is a number, a "code" mixes letters and digits, and a "sign" has neither. */
export type CellKind = "blank" | "no mark" | "number" | "email" | "code" | "word" | "sign";

/** What a column usually holds, against which a row is compared. */
export interface Profile {
  column: number;
  kind: CellKind;
  isDate: boolean;
  /** The cells that are neither blank nor a word for "no mark". */
  cells: CellValue[];
  /** How often each value occurs. */
  counts: Map<string, number>;
  /** Whether most cells share their value with another. */
  recurs: boolean;
  /** How it tells people apart: by name, by an ID or email, or by numbering the lines. */
  role?: "name" | "key" | "serial";
  /** Whether everybody has a value here. */
  isExpected: boolean;
  /** Whether only rows with no name have one, as page numbers do. */
  isOfNobody: boolean;
}

export function kindOf(cell: CellValue): CellKind {
  if (typeof cell !== "string") return typeof cell === "number" ? "number" : "sign";
  if (isBlank(cell)) return "blank";
  if (looksNumeric(cell)) return "number";
  if (meansNoMark(cell)) return "no mark";
  if (isEmail(cell)) return "email";
  return /\d/.test(cell) ? "code" : /\p{L}/u.test(cell) ? "word" : "sign";
}

/** A word or a code, as a name or a heading is. */
export function isText(cell: CellValue): boolean {
  return ["word", "code"].includes(kindOf(cell));
}

export function isDateCell(grid: Grid, row: number, column: number): boolean {
  const cell = valueAt(grid, row, column);
  return typeof cell === "number" ? isDateFormat(formatAt(grid, row, column)) : readDate(tidy(cell)) !== undefined;
}

export function profileColumns(grid: Grid, allRows: number[], columns: number[], headers?: string[]): Profile[] {
  const rows = usualRows(grid, allRows.slice(0, SAMPLE_ROWS), columns);
  const profiles = columns.map((column) => profileColumn(grid, rows, column));
  assignRoles(profiles, rows.length, headers?.map(wordsOf) ?? []);

  const names = profiles.filter(({ role }) => role === "name");
  const has = (row: number, { column }: Profile): boolean => !isBlank(valueAt(grid, row, column));
  const named = rows.filter((row) => names.length === 0 || names.some((name) => has(row, name)));
  const edge = Math.min(EDGE_ROWS, Math.floor(named.length / 4));
  const core = named.slice(edge, Math.min(named.length - edge, surelyPeople(named.length)));
  for (const profile of profiles) {
    // The one row that lacks it may be the very row that is no person.
    const mostLacking = Math.max(0.05 * core.length, +(core.length >= FEWEST_FOR_AN_EXCEPTION));
    profile.isExpected = core.length > 1 && core.filter((row) => !has(row, profile)).length <= mostLacking;
    profile.isOfNobody = !named.some((row) => has(row, profile));
  }
  return profiles;
}

/** How far down a list is surely still people: under a short one, sums and remarks may take a third of the rows. */
function surelyPeople(rowCount: number): number {
  return Math.max(MOST_ROWS_BELOW, rowCount - MOST_ROWS_BELOW, Math.ceil(0.6 * rowCount));
}

function profileColumn(grid: Grid, rows: number[], column: number): Profile {
  const cells: CellValue[] = [];
  const counts = new Map<string, number>();
  const kinds: CellKind[] = [];
  for (const row of rows) {
    const cell = valueAt(grid, row, column);
    const kind = kindOf(cell);
    if (kind === "blank" || kind === "no mark") continue;
    const key = keyOf(cell);
    cells.push(cell);
    counts.set(key, (counts.get(key) ?? 0) + 1);
    kinds.push(kind);
  }
  const numberCount = kinds.filter((kind) => kind === "number").length;
  const kind = numberCount >= Math.max(1, cells.length / 2) ? "number" : (commonest(kinds) ?? "blank");
  const numbered =
    kind === "number" ? rows.slice(0, ROWS_FOR_DATES).filter((row) => looksNumeric(valueAt(grid, row, column))) : [];
  const lonely = [...counts.values()].filter((count) => count === 1).length;
  return {
    column,
    kind,
    cells,
    counts,
    isDate: numbered.filter((row) => isDateCell(grid, row, column)).length > numbered.length / 2,
    recurs: lonely <= cells.length / 3 + 1 && counts.size < cells.length,
    isExpected: false,
    isOfNobody: false,
  };
}

function assignRoles(profiles: Profile[], rowCount: number, headers: string[]): void {
  const names = findNames(profiles, rowCount, headers);
  const lastLeading = Math.max(0, profiles.indexOf(names[0]));
  profiles.forEach((profile, at) => {
    profile.role = names.includes(profile) ? "name" : keyRole(profile, rowCount, headers[at] ?? "", at <= lastLeading);
  });
}

/** The columns that are headed as names, or else the first one or two that look like them. */
function findNames(profiles: Profile[], rowCount: number, headers: string[]): Profile[] {
  const isHeaded = (profile: Profile, at: number): boolean =>
    isNameHeader(headers[at] ?? "") &&
    ["word", "code"].includes(profile.kind) &&
    isDistinct(profile, isPlainNameHeader(headers[at]) ? 0 : 0.3) &&
    profile.cells.length >= 0.15 * rowCount;
  const headed = profiles.filter(isHeaded);
  if (headed.length > 0) return headed;

  const first = profiles.findIndex(looksLikeNames);
  return first < 0
    ? []
    : profiles.filter((profile, at) => at === first || (at === first + 1 && looksLikeNames(profile, at)));

  function looksLikeNames(profile: Profile, at: number): boolean {
    const { kind, cells } = profile;
    if (kind !== "word" || !isDistinct(profile, 0.65)) return false;
    const isAsked = at > MOST_COLUMNS_BEFORE_QUESTIONS && isQuestion(headers[at] ?? "");
    if (isAsked && cells.map(tidy).filter(isFullName).length < cells.length / 2) return false;
    // Numbered lines may be waiting for their names.
    const leastFill = at === 1 && countsUp(profiles[0]) ? 0.25 : 0.6;
    return (
      cells.length >= leastFill * rowCount && cells.filter((cell) => wordCount(cell) <= 6).length > 0.7 * cells.length
    );
  }
}

/** Whether a column holds IDs or line numbers. It `leads` if it is the first, or stands before the names. */
function keyRole(profile: Profile, rowCount: number, header: string, leads: boolean): Profile["role"] {
  const { kind, cells, isDate } = profile;
  if (!isDistinct(profile, 0.8)) return undefined;
  if (kind === "email" || (kind === "code" && cells.length >= 0.7 * rowCount)) return "key";
  if (kind !== "number" || isDate) return undefined;
  if (!leads && !isIdHeader(header) && !cells.every((cell) => /^\d{8,}$/.test(String(cell)))) return undefined;
  const numbers = wholeNumbersIn(profile);
  if (countsUp(profile) && numbers[0] < 100) return "serial";
  const isId = isIdHeader(header) || numbers.every((number) => number >= 1000);
  return isId && numbers.length >= 0.7 * cells.length ? "key" : undefined;
}

function isDistinct({ counts, cells }: Profile, share: number): boolean {
  return counts.size > 1 && counts.size >= share * cells.length;
}

function wholeNumbersIn({ cells }: Profile): number[] {
  return cells.map((cell) => Number(String(cell).replace(/\.$/, ""))).filter(Number.isInteger);
}

function countsUp(profile: Profile): boolean {
  const numbers = wholeNumbersIn(profile);
  const steps = numbers.filter((number, index) => number === numbers[index - 1] + 1).length;
  return steps >= Math.max(2, 0.6 * profile.cells.length);
}

/** Whether a cell of a column of names is written in a way that hardly any other is. */
export function isUnlikeNames(cell: CellValue, { cells }: Profile): boolean {
  return isUnlike(cell, cells.slice(0, Math.min(60, surelyPeople(cells.length))));
}
