import {
  type Area,
  type Grid,
  ROWS_WITH_FORMATS,
  areaAddress,
  cellAddress,
  columnLetters,
  formatAt,
  isBlank,
  valueAt,
} from "../common/cells";
import { InputError } from "../common/errors";
import { counted, formatNumber, listed } from "../common/words";
import { MOST_IN_MATRIX, MOST_PEOPLE } from "../solver/limits";
import { typeColumn } from "./columns/column";
import { evidentMark, readNumber } from "./columns/numbers";
import { isNameHeader } from "./columns/purpose";
import { keyOf, tidy, wordsOf } from "./columns/text";
import { Directory, describeRepeatedNames, labelColumns, shownText } from "./names";
import { type Column, type ColumnChoice, type Roster, type RosterKind, reguess } from "./roster";
import { checkMatrixSize, looksLikeMatrix, readSquare, toDistances } from "./table/matrix";
import { matrixLayouts } from "./table/matrix-layout";
import { type Region, findRegion } from "./table/region";
import { type Table, type TableHints, findTable } from "./table/table";

export interface ReadOptions extends TableHints {
  /** Overrides the guess. */
  kind?: RosterKind;
  /** By column name. */
  columns?: Record<string, ColumnChoice>;
}

/** In a list this short, a column in which no value recurs may still be a category. */
const SHORT_LIST = 15;
/** Under a header, fewer numbers than this may count up by chance. */
const FEWEST_NUMBERED_ROWS = 10;
const MILLISECONDS_BETWEEN_PAUSES = 40;

/** The one reader behind the pane, the command and the formulas. */
export function readRoster(grid: Grid, options: ReadOptions = {}): Roster {
  const steps = readInSteps(grid, options);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** As readRoster, but it pauses now and then, so that a pane stays responsive over a large list. */
export async function readRosterGently(grid: Grid, options: ReadOptions): Promise<Roster> {
  const steps = readInSteps(grid, options);
  for (let pausedAt = performance.now(); ;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() - pausedAt < MILLISECONDS_BETWEEN_PAUSES) continue;
    await new Promise((resume) => setTimeout(resume));
    pausedAt = performance.now();
  }
}

/** Work that yields wherever it may be paused. */
type Steps<T> = Generator<void, T>;

function* readInSteps(grid: Grid, options: ReadOptions): Steps<Roster> {
  const region = findRegion(grid, options.selection);
  if (region.rows.length === 0) throw new InputError("There is no list here: the cells are empty.");
  const roster =
    (options.kind !== "attributes" && (yield* readMatrix(grid, region, options))) ||
    (yield* readAttributes(grid, region, options));
  yield;
  const hidden = roster.hiddenRows.length;
  if (hidden > 0)
    roster.notes.push(`${counted(hidden, "hidden or filtered-out row")} ${hidden === 1 ? "is" : "are"} left out.`);
  if (roster.isNamed) roster.notes.push(...describeRepeatedNames(roster));
  return roster;
}

function* readAttributes(grid: Grid, region: Region, options: ReadOptions): Steps<Roster> {
  const table = findTable(grid, region, options);
  const { rows, hiddenRows } = splitHidden(grid, table.rows);
  if (rows.length > MOST_PEOPLE)
    throw new InputError(
      `This list has ${counted(rows.length, "person")}, and the limit is ${formatNumber(MOST_PEOPLE)}.`,
    );
  const typed = yield* typeColumns(grid, { ...table, rows }, options);
  const labels = labelColumns(typed);
  const names = rows.map(
    (row, person) =>
      labels
        .map((column) => shownText(column, person))
        .join(" ")
        .trim() || `Row ${row + 1}`,
  );
  const hiddenNames = hiddenRows.map((row) => keyOf(labels.map(({ index }) => valueAt(grid, row, index)).join(" ")));
  const columns = leaveOutWishes(typed, names, rows);
  const area = boundingArea({ rows: [table.headerRow ?? table.rows[0], ...table.rows], columns: table.columns });
  return {
    kind: "attributes",
    grid,
    area,
    headerRow: table.headerRow,
    rows,
    hiddenRows,
    hiddenNames,
    names,
    isNamed: labels.length > 0,
    columns,
    notes: table.notes,
  };
}

function* readMatrix(grid: Grid, region: Region, options: ReadOptions): Steps<Roster | undefined> {
  for (const layout of matrixLayouts(grid, region)) {
    yield;
    const square = readSquare(grid, layout);
    if (options.kind !== "distances" && !looksLikeMatrix(layout, square, options.literal === true)) continue;
    checkMatrixSize(square.size);
    const { rows, hiddenRows } = splitHidden(grid, layout.rows);
    const people = [...layout.rows.keys()].filter((person) => !grid.hiddenRows?.has(layout.rows[person]));
    yield;
    const { matrix, notes } = toDistances(grid, layout, square, people);

    const { headerRow, labelColumn } = layout;
    const inside = new Set(layout.columns);
    const beside = region.columns.filter(
      (column) => column > layout.columns[0] && column !== labelColumn && !inside.has(column),
    );
    const headers = beside.map((column) => (headerRow === undefined ? "" : tidy(valueAt(grid, headerRow, column))));
    const columns = (yield* typeColumns(grid, { rows, columns: beside, headers }, {})).map((column) => ({
      ...column,
      weight: 0,
    }));
    const area = boundingArea({
      rows: [headerRow ?? layout.rows[0], ...layout.rows],
      columns: [labelColumn ?? layout.columns[0], ...layout.columns, ...beside].sort((a, b) => a - b),
    });
    const names = people.map((person) => layout.names?.[person] || `Person ${person + 1}`);
    const rowless = columns.filter(({ data, leftOut }) => data.type === "number" && !leftOut).map(({ name }) => name);
    if (rowless.length > 0)
      notes.push(`Not part of the matrix, for want of a row of the same name: ${listed(rowless)}.`);
    const hiddenNames = hiddenRows.map((row) => keyOf(layout.names?.[layout.rows.indexOf(row)] ?? ""));
    return {
      kind: "distances",
      grid,
      area,
      headerRow,
      rows,
      hiddenRows,
      hiddenNames,
      names,
      isNamed: layout.names !== undefined,
      columns,
      matrix,
      notes,
    };
  }
  if (options.kind !== "distances") return undefined;
  const shape = `${counted(region.rows.length, "row")} and ${counted(region.columns.length, "column")}`;
  throw new InputError(
    `A distance matrix is square, with a row and a column for each person, but ${areaAddress(boundingArea(region))} has ${shape}.`,
  );
}

function splitHidden({ hiddenRows }: Grid, allRows: number[]): Pick<Roster, "rows" | "hiddenRows"> {
  const rows = allRows.filter((row) => !hiddenRows?.has(row));
  if (rows.length === 0)
    throw new InputError(
      allRows.length > 0 ? "Every row of the list is hidden or filtered out." : "There are no people under the header.",
    );
  return { rows, hiddenRows: allRows.filter((row) => hiddenRows?.has(row)) };
}

function* typeColumns(
  grid: Grid,
  { rows, columns, headers }: Omit<Table, "notes">,
  options: ReadOptions,
): Steps<Column[]> {
  const sample = rows.slice(0, 100).flatMap((row) => columns.map((column) => valueAt(grid, row, column)));
  const decimalMark =
    evidentMark(
      sample.map((cell) => (typeof cell === "string" && /\d/.test(cell) ? readNumber(tidy(cell)) : undefined)),
    ) ?? grid.decimalMark;
  const taken = new Set<string>();
  const typed: Column[] = [];
  for (const [position, index] of columns.entries()) {
    yield;
    const header = headers[position];
    const name =
      header === ""
        ? `Column ${columnLetters(index)}`
        : taken.has(header.toLowerCase())
          ? `${header} (${columnLetters(index)})`
          : header;
    taken.add(name.toLowerCase());
    const cells = rows.map((row) => valueAt(grid, row, index));
    const formats = rows
      .slice(0, ROWS_WITH_FORMATS)
      .map((row) => typeof valueAt(grid, row, index) === "number" && formatAt(grid, row, index));
    const format = formats.find((code) => code && code !== "General") || undefined;
    const mayGuessIds =
      !options.literal &&
      position === 0 &&
      columns.length > 1 &&
      (header === "" || rows.length >= FEWEST_NUMBERED_ROWS);
    const addressOf = (person: number): string => cellAddress(rows[person], index);
    typed.push(
      typeColumn({ name, header, index, cells, format, decimalMark, addressOf, mayGuessIds }, options.columns?.[name]),
    );
  }

  // Of the columns in which no value recurs, only the first holds names, unless a header says otherwise.
  const headed = typed.filter(
    (column, position) => column.leftOut === "name" && isNameHeader(wordsOf(headers[position])),
  );
  const first = headed[0] ?? typed.find(({ leftOut }) => leftOut === "name");
  return typed.map((column, position) => {
    const followsFirst = headers[position] === "" && column.index === first?.index + 1;
    if (column.leftOut !== "name" || column === first || headed.includes(column) || followsFirst) return column;
    return reguess(column, rows.length > SHORT_LIST ? "text" : undefined);
  });
}

/** A column that is often blank and otherwise names people of the list holds wishes, whatever its header. */
function leaveOutWishes(columns: Column[], names: string[], rows: number[]): Column[] {
  let directory: Directory | undefined;
  return columns.map((column) => {
    if (column.leftOut || "numbers" in column.data) return column;
    const filled = column.cells.filter((cell) => !isBlank(cell));
    if (filled.length > 0.8 * rows.length || rows.length > MOST_IN_MATRIX) return column;
    const known = (directory ??= new Directory({ names, rows, columns }));
    const entries = filled.slice(0, 50).flatMap((cell) => known.entriesIn(String(cell)));
    const named = entries.filter((entry) => entry.length > 2 && known.matches(entry).length > 0);
    return named.length > entries.length / 2 ? reguess(column, "people") : column;
  });
}

function boundingArea({ rows, columns }: Region): Area {
  return {
    top: rows[0],
    left: columns[0],
    height: rows[rows.length - 1] - rows[0] + 1,
    width: columns[columns.length - 1] - columns[0] + 1,
  };
}
