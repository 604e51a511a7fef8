import { type Area, type Grid, areaAddress, columnLetters, valueAt } from "../common/cells";
import { say } from "../common/language";
import { InputError } from "../common/errors";
import { type Message, finding, listOf, message } from "../common/message";
import { type Steps, finish, finishGently } from "../common/steps";
import { MOST_PEOPLE } from "../solver/limits";
import { readColumns, typeColumns } from "./columns/all-columns";
import { labelColumns } from "./columns/labels";
import { keyOf } from "./columns/text";
import { doubtEmptyForm } from "./empty-form";
import { EmptyListError, GuessError } from "./errors";
import { doubtMoreNames } from "./more-names";
import { describeNamesakes, doubtRepeats, earlierRows, findNamesakes, findRepeats } from "./repeats";
import type { ReadOptions, Roster } from "./roster";
import { nameColumns } from "./table/column-names";
import { type Square, checkMatrixSize, looksLikeMatrix, readSquare, toDistances } from "./table/matrix";
import { type MatrixLayout, matrixLayouts } from "./table/matrix-layout";
import { type Region, findRegion, selectsTable } from "./table/region";
import { findTable } from "./table/table";

/** The one reader behind the pane, the command and the formulas. */
export function readRoster(grid: Grid, options: ReadOptions = {}): Roster {
  return finish(readInSteps(grid, options));
}

/** As readRoster, but a pane stays responsive over a large list. */
export function readRosterGently(grid: Grid, options: ReadOptions): Promise<Roster> {
  return finishGently(readInSteps(grid, options));
}

function* readInSteps(grid: Grid, options: ReadOptions): Steps<Roster> {
  const region = findRegion(grid, options.selection);
  if (region.rows.length === 0) throw new EmptyListError(message("There is no list here: the cells are empty."));
  const roster =
    (options.kind !== "attributes" && (yield* readMatrix(grid, region, options))) ||
    (yield* readAttributes(grid, region, options, yield* repeatedRows(grid, region, options)));
  yield;
  roster.notes.push(...region.otherLists.map(describeOtherList), ...describeHidden(roster));
  const isGuess = roster.kind === "attributes" && !options.kind && !options.literal && !selectsTable(options.selection);
  if (isGuess && !roster.doubts.some(({ about }) => about === "list")) {
    roster.doubts.push(...doubtEmptyForm(roster), ...doubtMoreNames(roster, region.otherLists));
  }
  const namesakes = findNamesakes(roster);
  const isSettled = options.countsOnce !== undefined || options.keepsAllRows || options.literal;
  const repeats = isSettled || roster.kind === "distances" ? [] : findRepeats(roster, namesakes);
  if (repeats.length > 0) roster.doubts.push(doubtRepeats(roster, repeats));
  else if (namesakes.length > 0) roster.notes.push(describeNamesakes(roster, namesakes));
  return roster;
}

function describeOtherList(columns: number[]): Message {
  return message(
    "{count, plural, =1 {Column {first} looks} other {Columns {first} to {last} look}} like another list, which is left out.",
    { count: columns.length, first: columnLetters(columns[0]), last: columnLetters(columns[columns.length - 1]) },
  );
}

function* describeHidden({ grid, hiddenRows }: Roster): Iterable<Message> {
  const hidden = hiddenRows.filter((row) => grid.hiddenRows?.has(row)).length;
  const skipped = hiddenRows.length - hidden;
  if (skipped > 0) {
    yield message("{skipped, plural, one {# person is} other {# people are}} left out, as asked.", { skipped });
  }
  if (hidden === 0) return;
  yield message(
    "{hidden, plural, one {# hidden or filtered-out row is} other {# hidden or filtered-out rows are}} left out.",
    { hidden },
  );
}

/** Skipped rows are read too, so that leaving somebody out does not bring back an earlier row of theirs. */
function* repeatedRows(grid: Grid, region: Region, options: ReadOptions): Steps<number[]> {
  return options.countsOnce ? earlierRows(yield* readAttributes(grid, region, { ...options, skippedRows: [] })) : [];
}

function* readAttributes(grid: Grid, region: Region, options: ReadOptions, repeats: number[] = []): Steps<Roster> {
  const table = findTable(grid, region, options, repeats);
  const { rows, hiddenRows } = splitHidden(grid, table.rows, options);
  if (rows.length > MOST_PEOPLE) {
    const values = { count: rows.length, limit: MOST_PEOPLE };
    throw new InputError(message("This list has {count, number} people, and the limit is {limit, number}.", values));
  }
  const { columns, names, doubts } = yield* readColumns(grid, { ...table, rows }, options);
  const labels = labelColumns(columns);
  const keys = columns.filter(({ leftOut }) => leftOut === "email" || leftOut === "id");
  const hiddenNames = hiddenRows.flatMap((row) =>
    [labels, ...keys.map((key) => [key])].map((parts) =>
      keyOf(parts.map(({ index }) => valueAt(grid, row, index)).join(" ")),
    ),
  );
  const area = boundingArea({ rows: [table.headerRow ?? table.rows[0], ...table.rows], columns: table.columns });
  const { headerRow, leftOutRows, notes } = table;
  const people = { rows, hiddenRows, hiddenNames, leftOutRows, names, isNamed: labels.length > 0 };
  return {
    kind: "attributes",
    grid,
    options,
    area,
    headerRow,
    columns,
    notes,
    doubts: [...table.doubts, ...doubts],
    ...people,
  };
}

function* readMatrix(grid: Grid, region: Region, options: ReadOptions): Steps<Roster | undefined> {
  for (const layout of matrixLayouts(grid, region)) {
    yield;
    const square = readSquare(grid, layout);
    if (options.kind !== "distances" && !looksLikeMatrix(layout, square, options.literal === true)) continue;
    return yield* readDistances(grid, region, layout, square, options);
  }
  if (options.kind !== "distances") return undefined;
  const text = message(
    "A distance matrix is square, with a row and a column for each person, but {area} has {rows, plural, one {# row} other {# rows}} and {columns, plural, one {# column} other {# columns}}.",
    { area: areaAddress(boundingArea(region)), rows: region.rows.length, columns: region.columns.length },
  );
  throw new GuessError(text, { label: message("Guess again"), change: { kind: undefined } });
}

function* readDistances(
  grid: Grid,
  region: Region,
  layout: MatrixLayout,
  square: Square,
  options: ReadOptions,
): Steps<Roster> {
  checkMatrixSize(square.size);
  const { headerRow, labelColumn } = layout;
  const { rows, hiddenRows } = splitHidden(grid, layout.rows, options);
  const shown = rows.map((row) => layout.rows.indexOf(row));
  yield;
  const { matrix, notes } = toDistances(grid, layout, square, shown);

  const inside = new Set([labelColumn, ...layout.columns]);
  const beside = region.columns.filter((column) => column > layout.columns[0] && !inside.has(column));
  const headings = nameColumns(grid, beside, headerRow);
  const typed = yield* typeColumns(grid, { rows, columns: beside, headings, headerRow }, {});
  const columns = typed.map((column) => ({ ...column, weight: 0 }));
  const rowless = columns.filter(({ data, leftOut }) => data.type === "number" && !leftOut).map(({ name }) => name);
  if (rowless.length > 0) {
    const text = message("Not part of the matrix, for want of a row of the same name: {names}.", {
      names: listOf(rowless),
    });
    notes.push(finding("beside-matrix", text, { columns: rowless }));
  }
  const area = boundingArea({
    rows: [headerRow ?? layout.rows[0], ...layout.rows],
    columns: [labelColumn ?? layout.columns[0], ...layout.columns, ...beside].sort((a, b) => a - b),
  });
  const names = shown.map((person) => layout.names?.[person] || say("Person {number}", { number: person + 1 }));
  const hiddenNames = hiddenRows.map((row) => keyOf(layout.names?.[layout.rows.indexOf(row)] ?? ""));
  const people = { rows, hiddenRows, hiddenNames, leftOutRows: [], names, isNamed: layout.names !== undefined };
  return { kind: "distances", grid, options, area, headerRow, columns, matrix, notes, doubts: [], ...people };
}

function splitHidden(grid: Grid, allRows: number[], options: ReadOptions): Pick<Roster, "rows" | "hiddenRows"> {
  const hidden = new Set([...(grid.hiddenRows ?? []), ...(options.skippedRows ?? [])]);
  const rows = allRows.filter((row) => !hidden.has(row));
  if (rows.length > 0) return { rows, hiddenRows: allRows.filter((row) => hidden.has(row)) };
  if (allRows.length === 0) throw new EmptyListError(message("There are no people under the header."));
  if (options.skippedRows?.length) throw new InputError(message("Everybody in the list is left out."));
  throw new InputError(message("Every row of the list is hidden or filtered out."));
}

function boundingArea({ rows, columns }: Region): Area {
  return {
    top: rows[0],
    left: columns[0],
    height: rows[rows.length - 1] - rows[0] + 1,
    width: columns[columns.length - 1] - columns[0] + 1,
  };
}
