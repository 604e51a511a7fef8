import { type Grid, ROWS_WITH_FORMATS, cellAddress, formatAt, valueAt } from "../../common/cells";
import type { Steps } from "../../common/steps";
import { listed } from "../../common/words";
import { shownText } from "../names";
import { type Answer, type Column, type Doubt, type ReadOptions, reguess } from "../roster";
import type { Table } from "../table/table";
import { wordsOf } from "../words/lexicon";
import { carriedDown, cellsIn } from "./blocks";
import { readCodes } from "./codes";
import { typeColumn } from "./column";
import { type NumberFacts, hasIdHeader, judgeAsId, standsBeforeNames } from "./identifiers";
import { labelColumns, settleNames } from "./labels";
import { evidentMark, readNumber } from "./number-text";
import { withoutBlanks } from "./numeric";
import { leaveOutReferences } from "./references";
import { leaveOutBookkeeping, leaveOutSurplus } from "./surplus";
import { foldSeries } from "./series";
import { leaveOutDerived } from "./totals";
import { tidy } from "./text";
import { leaveOutWishes } from "./wishes";

const LEAST_WHOLE = 0.95;

type Cells = Pick<Table, "rows" | "columns" | "headings" | "headerRow">;

/** Types each column by itself. */
export function* typeColumns(
  grid: Grid,
  { rows, columns, headings, headerRow }: Cells,
  options: ReadOptions,
): Steps<Column[]> {
  const sample = rows.slice(0, 100).flatMap((row) => columns.map((column) => valueAt(grid, row, column)));
  const decimalMark =
    evidentMark(
      sample.map((cell) => (typeof cell === "string" && /\d/.test(cell) ? readNumber(tidy(cell)) : undefined)),
    ) ?? grid.decimalMark;
  const typed: Column[] = [];
  for (const [position, index] of columns.entries()) {
    yield;
    const { text, name, plainName } = headings[position];
    const formats = rows
      .slice(0, ROWS_WITH_FORMATS)
      .map((row) => typeof valueAt(grid, row, index) === "number" && formatAt(grid, row, index));
    const words = wordsOf(text);
    const isBeforeNames = !options.literal && !typed.some(({ leftOut }) => leftOut === "name");
    const carried =
      isBeforeNames && headerRow !== undefined ? carriedDown(grid, rows, index, headerRow, words) : undefined;
    const source = {
      name,
      plainName,
      words,
      index,
      cells: carried ?? cellsIn(grid, rows, index, headerRow),
      format: formats.find((code) => code && code !== "General") || undefined,
      decimalMark,
      addressOf: (person: number): string => cellAddress(rows[person], index),
      isHidden: grid.hiddenColumns?.has(index) === true,
      literal: options.literal === true,
      followsNumbers: typed.at(-1)?.data.type === "number",
    };
    const column = typeColumn(source, options.columns?.[name] ?? options.columns?.[plainName]);
    if (carried) column.notes.push(`${name}: each empty cell was read as the filled one above it.`);
    typed.push(column);
  }
  return settleNames(typed, options.literal === true);
}

/** Types the columns, names the people, and settles the guesses that depend on other columns. */
export function* readColumns(
  grid: Grid,
  cells: Cells,
  options: ReadOptions,
): Steps<{ columns: Column[]; names: string[]; doubts: Doubt[] }> {
  const { rows } = cells;
  const typed = yield* typeColumns(grid, cells, options);
  const doubts: Doubt[] = [];
  const identified = leaveOutIds(
    options.literal ? typed : leaveOutBookkeeping(typed),
    options.literal === true,
    doubts,
  );
  const labels = labelColumns(identified);
  const names = rows.map(
    (row, person) =>
      labels
        .map((column) => shownText(column, person))
        .join(" ")
        .trim() || `Row ${row + 1}`,
  );
  yield;
  const referenced = leaveOutReferences({ names, rows, columns: identified });
  // A formula cannot show what it left out, so it takes the columns that it is given.
  if (options.literal) return { columns: referenced, names, doubts: [] };

  const { columns, guessed } = leaveOutWishes(referenced);
  if (guessed.length > 0 && !guessed.some(({ isChosen }) => isChosen)) {
    const text = `${listed(guessed.map(({ name }) => name))} look like ranked choices, and are not mixed on.`;
    doubts.push({
      about: "column",
      text,
      answers: [weigh("Leave them out", guessed, 0), weigh("Mix on them", guessed, 1)],
    });
  }
  const coded = readCodes(leaveOutSurplus(columns), options);
  const folded = options.foldsColumns ? foldSeries(leaveOutDerived(coded.columns)) : coded.columns;
  return { columns: folded.map((column) => withZeros(column, options)), names, doubts: [...doubts, ...coded.doubts] };
}

function withZeros(column: Column, options: ReadOptions): Column {
  const { data, name, notes } = column;
  if (data.type !== "number" || !options.columns?.[name]?.blanksAreZero) return column;
  return { ...column, data: { ...data, numbers: data.numbers.map((number) => number || 0) }, notes };
}

function leaveOutIds(columns: Column[], literal: boolean, doubts: Doubt[]): Column[] {
  const names = columns.flatMap(({ leftOut }, at) => (leftOut === "name" ? [at] : []));
  return columns.map((column, at) => {
    const { name, data, words, cells, format = "", leftOut, isChosen, isHidden } = column;
    if (data.type !== "number" || data.unit || (leftOut && leftOut !== "hidden")) return column;
    const numbers = withoutBlanks(data.numbers);
    // Row numbers that were dragged down from an uneven start are fractions, shown as whole numbers.
    const looksWhole = areMostlyWhole(numbers) || (format === "0" && at === 0);
    if (!looksWhole || (literal && !hasIdHeader(words))) return column;
    const texts = cells.slice(0, 200).filter((cell) => typeof cell === "string");
    const place: NumberFacts["place"] = standsBeforeNames(at, names[0] ?? -1)
      ? "before names"
      : at === 0 && columns.length > 1
        ? "first"
        : names.includes(at - 1)
          ? "beside names"
          : "elsewhere";
    // Marks are padded to three digits too, but come with other marks.
    const isAmongNumbers = [at - 1, at + 1].some(
      (other) => columns[other]?.data.type === "number" && !columns[other].leftOut,
    );
    const padding = isAmongNumbers ? /^0\d{3,}$/ : /^0\d{2,}$/;
    const verdict = judgeAsId({
      words,
      numbers,
      place,
      isComplete: numbers.length >= 0.8 * cells.length,
      isPadded: /^00+$/.test(format) || texts.some((text) => padding.test(text)),
      isAmount:
        /[\p{Sc},]|\.0/u.test(format) ||
        texts.filter((text) => /\p{Sc}|\d[,. ]\d{3}\b|\d \p{L}/u.test(text)).length > cells.slice(0, 200).length / 2,
    });
    const [asId, asAmount] = [weigh("Leave it out", [column], 0), weigh("Mix on it", [column], 1)];
    if (verdict === "likely" && !isChosen && !isHidden) {
      doubts.push({
        about: "column",
        text: `${name} was taken for IDs, but may hold amounts.`,
        answers: [asId, asAmount],
      });
    } else if (verdict === "unlikely" && !isChosen && !isHidden) {
      doubts.push({ about: "column", text: `${name} is mixed on, but may hold IDs.`, answers: [asAmount, asId] });
    }
    return verdict === "yes" || verdict === "likely" ? reguess(column, "id") : column;
  });
}

/** A phone number may have been typed with a point, or an ID twice with one between. */
function areMostlyWhole(numbers: Float64Array): boolean {
  return numbers.reduce((count, number) => count + +Number.isInteger(number), 0) >= LEAST_WHOLE * numbers.length;
}

function weigh(label: string, columns: Column[], weight: number): Answer {
  return { label, change: { columns: Object.fromEntries(columns.map(({ name }) => [name, { weight }])) } };
}
