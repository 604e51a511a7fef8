import { type CellValue, type Grid, isBlank, valueAt } from "../../common/cells";
import { readNumber, valueWith } from "../columns/numbers";
import { looksNumeric } from "../columns/numeric";
import { isSheetError, keyOf, meansNoMark, tidy } from "../columns/text";
import { type Profile, profileColumns } from "./header";

const SUMMARY_LABEL =
  /^((grand|sub|class|overall|team|group|column)[- ]?)?(totals?|sum|averages?|avg\.?|mean|median|count|std\.? ?dev\.?|standard deviation|maximum|minimum|highest|lowest|summe|gesamt|mittelwert|durchschnitt|moyenne|promedio|totale?)( ?[:(].*| \p{L}+( \p{L}+)?:?)?$|^(points possible|out of|max(imum)? (marks?|points|score))$/iu;
/** These are also people's names, so the numbers must bear them out. */
const EXTREME_LABEL = /^(max|min)\.?:?$/i;
const NOTE =
  /^[^\p{L}]*$|^[*#†(-]|:|^(notes?|source|end of|generated|exported|printed|updated|confidential|page \d)\b|\S+( \S+){4}|\d/iu;

export type AsideKind = "totals" | "a note" | "a header" | "a filler";

/** The rows under a header that are no people. */
export function findAsides(
  grid: Grid,
  rows: number[],
  columns: number[],
  headerRow: number | undefined,
  mayGuessTotals: boolean,
): Map<number, AsideKind> {
  const profiles = profileColumns(grid, rows, columns);
  const asides = new Map<number, AsideKind>();
  const cellsOf = (row: number): CellValue[] => columns.map((column) => valueAt(grid, row, column));
  const header = headerRow === undefined ? undefined : cellsOf(headerRow);
  // Where nobody has a name, a row without marks may well be a person.
  const hasLabels = profiles.some(({ isNumeric, recurs, counts }) => !isNumeric && !recurs && counts.size > 1);
  let usualFill = 0;
  for (const row of rows.slice(0, 50)) {
    usualFill = Math.max(usualFill, cellsOf(row).filter((cell) => !isBlank(cell)).length);
  }

  const kindOf = (row: number, index: number): AsideKind | undefined => {
    const cells = cellsOf(row);
    if (header?.every((cell, position) => cell === cells[position])) return "a header";
    if (header && index === 0 && holdsUnits(cells, profiles)) return "a header";
    if (hasLabels && cells.every(isFiller)) return "a filler";
    const peopleAbove = (): number[] => rows.slice(0, index).filter((other) => !asides.has(other));
    if (isLabelledSummary(cells, profiles, () => sumsUp(grid, row, peopleAbove(), profiles, true))) return "totals";

    const first = cells.findIndex((cell) => !isBlank(cell));
    const isAlone = usualFill > 1 && cells.every((cell, position) => position === first || isBlank(cell));
    const isSetOffAtEnd = index > 0 && index >= rows.length - 5 && (rows[index - 1] !== row - 1 || asides.has(row - 1));
    return isAlone && isNote(cells[first], profiles[first], isSetOffAtEnd) ? "a note" : undefined;
  };
  rows.forEach((row, index) => {
    const kind = kindOf(row, index);
    if (kind) asides.set(row, kind);
  });

  const people = rows.filter((row) => !asides.has(row));
  const last = people.pop();
  if (mayGuessTotals && last !== undefined && people.length >= 3) {
    const texts = profiles.filter(({ isNumeric }) => !isNumeric);
    const isUnnamed = texts.every(({ column }) => isBlank(valueAt(grid, last, column)));
    if (
      isUnnamed &&
      (texts.length > 0 || columns.length > 1) &&
      sumsUp(grid, last, people, profiles, texts.length > 0)
    ) {
      asides.set(last, "totals");
    }
  }
  return asides;
}

/** Spare rows hold dashes, or formulas that were filled down past the last person. */
function isFiller(cell: CellValue): boolean {
  return isBlank(cell) || isSheetError(cell) || /^[-–—]+$/.test(tidy(cell));
}

/** Words or signs over the numbers, such as "(points)" or "%", and no name or other value beside them. */
function holdsUnits(cells: CellValue[], profiles: Profile[]): boolean {
  const isUnit = (cell: CellValue, position: number): boolean =>
    isBlank(cell) ||
    (profiles[position].isNumeric ? !looksNumeric(cell) : /^([([].*[)\]]|units?|-)$/i.test(tidy(cell)));
  return cells.every(isUnit) && cells.some((cell) => !isBlank(cell) && !meansNoMark(cell));
}

export function isSummaryLabel(cell: CellValue): boolean {
  return SUMMARY_LABEL.test(tidy(cell));
}

function isLabelledSummary(cells: CellValue[], profiles: Profile[], isBorneOut: () => boolean): boolean {
  const at = cells.findIndex((cell) => !isBlank(cell));
  const label = cells[at];
  if (typeof label !== "string" || label.length > 40) return false;
  const hasOtherText = (): boolean =>
    cells.some((cell, position) => position !== at && !profiles[position].isNumeric && /\p{L}/u.test(String(cell)));
  if (EXTREME_LABEL.test(label.trim())) {
    return (
      profiles.some(({ isNumeric }, position) => position !== at && !isNumeric && isBlank(cells[position])) &&
      !hasOtherText() &&
      isBorneOut()
    );
  }
  if (!SUMMARY_LABEL.test(label.trim())) return false;
  // "Average" may be a step of a scale, and "Sum Lee" a name.
  const isPlain = /^((grand|sub)[- ]?)?totals?:?$/i.test(label.trim());
  const isScaleStep = profiles[at].recurs && (profiles[at].counts.get(keyOf(label)) ?? 0) > 1;
  return (
    isPlain ||
    (!isScaleStep &&
      !hasOtherText() &&
      !/^(sum|count) \p{Lu}/u.test(label.replace(/^./, (letter) => letter.toLowerCase()))) ||
    (!isScaleStep && isBorneOut())
  );
}

function isNote(cell: CellValue, { isNumeric, counts }: Profile, isSetOffAtEnd: boolean): boolean {
  if (typeof cell !== "string" || readNumber(tidy(cell))) return false;
  const isLikeTheOthers = [...counts.keys()].filter((key) => NOTE.test(key)).length > counts.size / 2;
  return isNumeric
    ? /\p{L}{3}.* /u.test(cell) || isSetOffAtEnd
    : isSetOffAtEnd || (NOTE.test(tidy(cell)) && (!isLikeTheOthers || tidy(cell).split(" ").length > 4));
}

function amountOf(cell: CellValue): number {
  const reading = typeof cell === "string" ? readNumber(tidy(cell)) : undefined;
  return typeof cell === "number" ? cell : reading ? valueWith(reading, ".") : NaN;
}

/** Whether every number in the row is its column's sum or, if `loosely`, its mean or an extreme. */
function sumsUp(grid: Grid, row: number, people: number[], profiles: Profile[], loosely: boolean): boolean {
  const claims = profiles.filter(
    ({ column, isNumeric }) => isNumeric && !Number.isNaN(amountOf(valueAt(grid, row, column))),
  );
  return (
    claims.length > 0 &&
    claims.every(({ column }) => {
      const claim = amountOf(valueAt(grid, row, column));
      const amounts = people
        .map((person) => amountOf(valueAt(grid, person, column)))
        .filter((amount) => !Number.isNaN(amount));
      const total = amounts.reduce((all, amount) => all + amount, 0);
      if (total !== 0 && Math.abs(claim - total) <= 1e-6 * Math.abs(total)) return true;
      const isExtreme =
        amounts.includes(claim) &&
        (amounts.every((amount) => amount <= claim) || amounts.every((amount) => amount >= claim));
      return loosely && (Math.abs(claim - total / amounts.length) <= 0.051 || isExtreme);
    })
  );
}
