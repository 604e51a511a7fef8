import { type CellValue, type Grid, mergeAt, span, valueAt } from "../../common/cells";
import { commonest } from "../../common/commonest";
import { isSurelyName } from "../words/known-names";
import { wordsOf } from "../words/lexicon";
import { isOwnNameHeader } from "../words/meanings";
import { filledCount, repeatsHeader } from "./header";
import { judge } from "./judge";
import {
  hasFewNumbers,
  hasMarkedName,
  hasOddName,
  holdsHeadings,
  isComplete,
  likenessOf,
  numbersColumns,
} from "./likeness";
import { breaksNameOrder } from "./name-order";
import { type Profile, SAMPLE_ROWS, isText, profileColumns } from "./profile";
import { withoutRemarks } from "./remarks";
import { spareLines } from "./spare-lines";
import { StandIns } from "./stand-ins";
import { Arithmetic } from "./totals";
import { SURPRISE_ALONE, type Setting, type Verdict } from "./verdict";

/** In a longer list, a row in the middle that lacks nothing is a person without a closer look. */
const MOST_ROWS_LOOKED_AT = 2000;
/** So many rows at each end may be headers or totals even if they lack nothing. */
const TOP_ROWS = 3;
const BOTTOM_ROWS = 8;
const MOST_ROWS_UNDER_A_LIST = 40;
const MOST_ROWS_OF_TOTALS = 4;
const MOST_REPEATED_TITLES = 4;
/** A row is judged against so many rows at most, but for the last ones, which may sum up all. */
const MOST_ROWS_SUMMED = 2000;
/** A class or a department, which may have its own subtotal. */
const MOST_ROWS_OF_A_PART = 100;

export interface Body {
  rows: number[];
  columns: number[];
  headerRow?: number;
  headers: string[];
}

/** The rows under a header that are no people, or may be none. Where `literal`, the numbers prove nothing. */
export function findAsides(
  grid: Grid,
  { rows, columns, headerRow, headers }: Body,
  literal: boolean,
): Map<number, Verdict> {
  const listed = withoutRemarks(grid, rows, columns);
  const profiles = profileColumns(grid, listed, columns, headers);
  const arithmetic = new Arithmetic(grid, profiles);
  const has = (role: Profile["role"]): boolean =>
    profiles.some((profile) => profile.role === role && (role === "name" || profile.isExpected));
  const labels = has("name") ? "names" : has("key") ? "keys" : "none";
  const isNumbered = profiles.some(
    ({ role, cells }) => role === "serial" && cells.length > 0.6 * Math.min(listed.length, SAMPLE_ROWS),
  );
  const fills = listed.slice(0, 50).map((row) => filledCount(grid, row, columns));
  const isWide = fills.filter((fill) => fill > 1).length > fills.length / 2;
  const usualFill = commonest(fills) ?? 0;
  const isTypical = (row: number): boolean => {
    const likeness = likenessOf(grid, row, profiles);
    const { name, hasKey, lacks, odd, figures, numbers, shared } = likeness;
    if (shared === 0 && hasFewNumbers(likeness)) return false;
    return (labels === "none" || name !== "" || hasKey) && lacks === 0 && odd + figures <= numbers + shared;
  };
  const first = Math.max(0, rows.findIndex(isTypical));
  let last = rows.length - 1;
  while (last > first && !isTypical(rows[last])) last--;

  const verdicts = new Map<number, Verdict>();
  const standIns = new StandIns(grid, profiles);
  const people: number[] = [];
  const isAside = (row: number): boolean => verdicts.get(row)?.reason !== undefined;
  const heads = new Set(headerRow === undefined ? [] : repeatedHeads(grid, rows, headerRow, columns));
  const spacing = commonest(rows.slice(1, SAMPLE_ROWS).map((row, at) => row - rows[at])) ?? 1;
  let spare: Set<number> | undefined;
  let setOffFrom = Infinity;
  let partStart = 0;
  rows.forEach((row, index) => {
    const isNearEnd = index > last || index >= rows.length - BOTTOM_ROWS;
    if (heads.has(row)) return void verdicts.set(row, { reason: "header" });
    const isInside = !isNearEnd && people.length >= TOP_ROWS;
    if (isInside && rows.length > MOST_ROWS_LOOKED_AT && isComplete(grid, row, profiles)) return void people.push(row);

    const previous = rows[index - 1];
    if ((people.length === 0 || isAside(previous)) && numbersColumns(grid, row, profiles)) {
      heads.add(row);
      return void verdicts.set(row, { reason: "header" });
    }
    const likeness = likenessOf(grid, row, profiles);
    if (isAside(previous)) partStart = people.length;
    if (heads.has(previous)) setOffFrom = Infinity;
    else if (isNearEnd && people.length > listed.length - index && (row - previous > spacing || isAside(previous))) {
      setOffFrom = Math.min(setOffFrom, index);
    }
    const isLast = index === rows.length - 1;
    // Hundreds of people at the end may all lack an email.
    const isFarFromEnd = likeness.name !== "" && likeness.shared > 0 && index < rows.length - MOST_ROWS_UNDER_A_LIST;
    const place =
      (index < first && people.length < TOP_ROWS) || people.length === 0
        ? "top"
        : (index > last || isLast || index >= setOffFrom) && !isFarFromEnd
          ? "bottom"
          : "middle";
    const others = (): number[] =>
      place === "top" ? rows.slice(index + 1, MOST_ROWS_SUMMED).filter(isTypical) : people;
    const maySum = (): boolean =>
      !literal && people.length >= 3 && (index >= rows.length - BOTTOM_ROWS || people.length <= MOST_ROWS_SUMMED);
    const setting: Setting = {
      place,
      labels,
      isWide,
      isSetOff: index >= setOffFrom,
      followsTotals: verdicts.get(previous)?.reason === "totals",
      followsHeader: place !== "top" && previous === row - 1 && verdicts.get(previous)?.reason === "header",
      lacksNumber: isNumbered && !likeness.hasSerial,
      isMergedAcross: () =>
        (mergeAt(grid, row, likeness.labelProfile!.column)?.width ?? 1) > Math.max(2, columns.length / 2),
      sharesNameAbove: () =>
        profiles.some(({ role, column }) => role === "name" && (mergeAt(grid, row, column)?.top ?? row) < row),
      isSpareLine: () => index > last && (spare ??= spareLines(grid, rows.slice(last + 1), columns)).has(row),
      isThin: () => likeness.filled + 1 < usualFill,
      // Under the list, the teacher has a common name too, but no marks.
      hasOddName: () =>
        hasOddName(grid, row, profiles) &&
        !((likeness.filled >= usualFill || likeness.numbers > 1) && isSurelyName(likeness.name)),
      // A formula cannot ask, and would count a starred footnote.
      hasMarkedName: () => !literal && hasMarkedName(grid, row, profiles),
      holdsHeadings: () => holdsHeadings(grid, row, profiles),
      breaksOrder: () => breaksNameOrder(grid, rows, index, profiles),
      subtotalSurprise: () =>
        literal || people.length - partStart < 3 || people.length - partStart > MOST_ROWS_OF_A_PART
          ? 0
          : arithmetic.surprise(row, people.slice(partStart)),
      surprise: () => (maySum() ? arithmetic.surprise(row, people) : 0),
      isRound: () => arithmetic.isRound(row),
      isExtreme: () => arithmetic.isExtreme(row, others()),
    };
    const verdict = judge(likeness, setting);
    if (verdict.reason || verdict.isDoubtful) verdicts.set(row, verdict);
    if (!verdict.reason) standIns.check(row, likeness);

    const above =
      !verdict.reason &&
      isNearEnd &&
      likeness.shared === 0 &&
      !likeness.hasSerial &&
      maySum() &&
      rows.length <= MOST_ROWS_SUMMED
        ? totalsAbove(row, people, arithmetic)
        : undefined;
    if (above !== undefined) {
      // In marks that were made up in even steps, the middle person has the means.
      const isDoubtful = above > 0 && !setting.hasOddName() && likeness.lacks === 0;
      for (const total of [...people.splice(people.length - above), row]) {
        verdicts.set(total, { reason: "totals", isDoubtful });
      }
    } else if (!verdict.reason) people.push(row);
  });
  for (const [row, verdict] of standIns.verdicts(people.length)) verdicts.set(row, verdict);
  return new Map([...verdicts].sort(([a], [b]) => a - b));
}

/** Where a row sums up all but the last few people, how many those are: they are a maximum, a count or the like. */
function totalsAbove(row: number, people: number[], arithmetic: Arithmetic): number | undefined {
  for (let count = 0; count <= MOST_ROWS_OF_TOTALS && people.length - count >= 4; count++) {
    if (arithmetic.surprise(row, people.slice(0, people.length - count)) >= SURPRISE_ALONE + Math.sign(count)) {
      return count;
    }
  }
  return undefined;
}

/** The rows at which the header comes again, and with it the titles that stand above it. */
function repeatedHeads(grid: Grid, rows: number[], headerRow: number, columns: number[]): number[] {
  const headOf = (column: number): CellValue => valueAt(grid, headerRow, column);
  const names = columns.find((column) => isOwnNameHeader(wordsOf(String(headOf(column)))));
  // Each class may have other subjects.
  const headsNames = (row: number): boolean =>
    names !== undefined &&
    valueAt(grid, row, names) === headOf(names) &&
    columns.some(
      (column) => column !== names && isText(headOf(column)) && valueAt(grid, row, column) === headOf(column),
    );
  return rows
    .filter((row) => headsNames(row) || repeatsHeader(grid, row, headerRow, columns))
    .flatMap((row) =>
      span(0, MOST_REPEATED_TITLES + 1)
        .filter((above) => above === 0 || repeatsHeader(grid, row - above, headerRow - above, columns))
        .map((above) => row - above),
    );
}
