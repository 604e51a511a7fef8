import { type Grid, isBlank, span, valueAt } from "../../common/cells";
import { keyOf } from "../columns/text";
import { wordsOf } from "../words/lexicon";
import { isNameHeader, says } from "../words/meanings";
import { isText, kindOf } from "./profile";

const SAMPLE_ROWS = 200;
/** A header is among a column's first cells, under a title or two. */
const MOST_TITLE_CELLS = 3;
/** So many columns, such as a number and an ID, may stand before a list's names. */
const MOST_LEADING_COLUMNS = 2;

interface Lead {
  /** Keys of the first cells, and of the cells that say who is listed. */
  heads: string[];
  values: Set<string>;
  /** What its header says of its names, if it has any. */
  names?: "whole" | "part" | "unheaded";
}

/** Cuts a sheet's filled columns into lists. `endsList` tells whether a gap or earlier groups follow a column. */
export function splitLists(
  grid: Grid,
  rows: number[],
  columns: number[],
  endsList: (column: number) => boolean,
): number[][] {
  const leads = columns.map((column) => leadOf(grid, rows.slice(0, SAMPLE_ROWS), column));
  const lists: number[][] = [];
  let start = 0;
  for (let at = 1; at < columns.length; at++) {
    const followsGap = (back: number): boolean => endsList(columns[at - back - 1]);
    const back = startOfList(leads.slice(start, at), leads.slice(at, at + 2), followsGap);
    if (back === undefined) continue;
    lists.push(columns.slice(start, at - back));
    start = at - back;
  }
  return [...lists, columns.slice(start)];
}

/** If `lead` belongs to another list than the `own` columns before it, how many columns back that list starts. */
function startOfList(own: Lead[], [lead, next]: Lead[], followsGap: (back: number) => boolean): number | undefined {
  const named = own.findIndex(({ names }) => names);
  // With no names to go by, the same headers must come again.
  if (named < 0) {
    return own[1] && next && sharesHeader(own[0], lead) && sharesHeader(own[1], next) && followsGap(0) ? 0 : undefined;
  }
  if (!lead.names || !listsOthers(lead, own)) return undefined;
  const first = own[named];
  const gap = span(0, Math.min(MOST_LEADING_COLUMNS + 1, own.length - named)).find(followsGap);
  // A family name may stand some way from the given name.
  const isSecondPart = !sharesHeader(first, lead) && own.filter(({ names }) => names === "part").length < 2;
  const isSameSort = {
    whole: true,
    part: first.names === "part" && !isSecondPart,
    unheaded: first.names === "unheaded" && next !== undefined && !followsGap(-1),
  }[lead.names];
  if (gap !== undefined && isSameSort) return gap;
  const isHeadedAgain = own.length > 2 * named + 1 && sharesHeader(first, lead) && !sharesHeader(own[named + 1], lead);
  return isHeadedAgain ? named : undefined;
}

function sharesHeader(a: Lead, b: Lead): boolean {
  return a.heads.some((head) => b.heads.includes(head) && !b.values.has(head));
}

export function isHeadedAsNames(grid: Grid, rows: number[], column: number): boolean {
  const { names } = leadOf(grid, rows.slice(0, SAMPLE_ROWS), column);
  return names === "whole" || names === "part";
}

/** Names that are repeated for the eye, and friends' names, are those of the same people. */
function listsOthers({ values }: Lead, earlier: Lead[]): boolean {
  return earlier.every(
    (other) => !other.names || [...values].filter((value) => other.values.has(value)).length < 0.7 * values.size,
  );
}

function leadOf(grid: Grid, rows: number[], column: number): Lead {
  const cells = rows.map((row) => valueAt(grid, row, column)).filter((cell) => !isBlank(cell));
  const texts = cells.slice(0, MOST_TITLE_CELLS).filter(isText);
  const headers = texts.map((cell) => wordsOf(String(cell)));
  const header = headers.find(isNameHeader);
  const body = cells.slice(header ? cells.indexOf(texts[headers.indexOf(header)]) + 1 : 1);
  const sample = body.slice(0, 30);
  const holdsTexts = sample.length > 1 && sample.filter(isText).length > 0.8 * sample.length;
  const values = new Set((holdsTexts ? body : sample).map(keyOf));
  const isDistinct = holdsTexts && values.size > 0.8 * body.length;
  const isFullName = (): boolean => sample.every((cell) => /^\p{Lu}\S+( \S+){0,2} \p{Lu}\S+$/u.test(String(cell)));
  const isOfOthers = headers.some((words) => says.otherPerson(words) || says.friend(words) || says.otherName(words));
  const isShort = (): boolean => sample.every((cell) => kindOf(cell) === "word" && String(cell).length < 40);
  const isUnheaded = (): boolean => isFullName() || (isShort() && !/ /.test(String(sample[0])));
  const lead = { heads: texts.map(keyOf), values };
  if (!isDistinct || isOfOthers) return lead;
  if (header) return { ...lead, names: says.namePart(header) ? "part" : "whole" };
  return isUnheaded() ? { ...lead, names: "unheaded" } : lead;
}
