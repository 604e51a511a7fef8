import { type Area, type Grid, areaAddress, columnLetters, valueAt } from "../common/cells";
import { InputError } from "../common/errors";
import { type Steps, finish, finishGently } from "../common/steps";
import { counted, formatNumber, listed } from "../common/words";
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
import { checkMatrixSize, looksLikeMatrix, readSquare, toDistances } from "./table/matrix";
import { matrixLayouts } from "./table/matrix-layout";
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
  if (region.rows.length === 0) throw new EmptyListError("There is no list here: the cells are empty.");
  const roster =
    (options.kind !== "attributes" && (yield* readMatrix(grid, region, options))) ||
    (yield* readAttributes(grid, region, options, yield* repeatedRows(grid, region, options)));
  yield;
  for (const list of region.otherLists) {
    const [first, last] = [list[0], list[list.length - 1]].map(columnLetters);
    const subject = first === last ? `Column ${first} looks` : `Columns ${first} to ${last} look`;
    roster.notes.push(`${subject} like another list, which is left out.`);
  }
  const isGuess = roster.kind === "attributes" && !options.kind && !options.literal && !selectsTable(options.selection);
  if (isGuess && !roster.doubts.some(({ about }) => about === "list")) {
    roster.doubts.push(...doubtEmptyForm(roster), ...doubtMoreNames(roster, region.otherLists));
  }
  const skipped = roster.hiddenRows.filter((row) => !grid.hiddenRows?.has(row)).length;
  if (skipped > 0) {
    roster.notes.push(`${counted(skipped, "person")} ${skipped === 1 ? "is" : "are"} left out, as asked.`);
  }
  const hidden = roster.hiddenRows.length - skipped;
  if (hidden > 0) {
    roster.notes.push(`${counted(hidden, "hidden or filtered-out row")} ${hidden === 1 ? "is" : "are"} left out.`);
  }
  const namesakes = findNamesakes(roster);
  const isSettled = options.countsOnce !== undefined || options.keepsAllRows || options.literal;
  const repeats = isSettled || roster.kind === "distances" ? [] : findRepeats(roster, namesakes);
  if (repeats.length > 0) roster.doubts.push(doubtRepeats(roster, repeats));
  else if (namesakes.length > 0) roster.notes.push(describeNamesakes(roster, namesakes));
  return roster;
}

/** Skipped rows are read too, so that leaving somebody out does not bring back an earlier row of theirs. */
function* repeatedRows(grid: Grid, region: Region, options: ReadOptions): Steps<number[]> {
  return options.countsOnce ? earlierRows(yield* readAttributes(grid, region, { ...options, skippedRows: [] })) : [];
}

function* readAttributes(grid: Grid, region: Region, options: ReadOptions, repeats: number[] = []): Steps<Roster> {
  const table = findTable(grid, region, options, repeats);
  const { rows, hiddenRows } = splitHidden(grid, table.rows, options);
  if (rows.length > MOST_PEOPLE) {
    throw new InputError(
      `This list has ${counted(rows.length, "person")}, and the limit is ${formatNumber(MOST_PEOPLE)}.`,
    );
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
  return {
    kind: "attributes",
    grid,
    options,
    leftOutRows: table.leftOutRows,
    doubts: [...table.doubts, ...doubts],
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
    const { rows, hiddenRows } = splitHidden(grid, layout.rows, options);
    const people = [...layout.rows.keys()].filter((person) => !hiddenRows.includes(layout.rows[person]));
    yield;
    const { matrix, notes } = toDistances(grid, layout, square, people);

    const { headerRow, labelColumn } = layout;
    const inside = new Set(layout.columns);
    const beside = region.columns.filter(
      (column) => column > layout.columns[0] && column !== labelColumn && !inside.has(column),
    );
    const headings = nameColumns(grid, beside, headerRow);
    const columns = (yield* typeColumns(grid, { rows, columns: beside, headings, headerRow }, {})).map((column) => ({
      ...column,
      weight: 0,
    }));
    const area = boundingArea({
      rows: [headerRow ?? layout.rows[0], ...layout.rows],
      columns: [labelColumn ?? layout.columns[0], ...layout.columns, ...beside].sort((a, b) => a - b),
    });
    const names = people.map((person) => layout.names?.[person] || `Person ${person + 1}`);
    const rowless = columns.filter(({ data, leftOut }) => data.type === "number" && !leftOut).map(({ name }) => name);
    if (rowless.length > 0) {
      notes.push(`Not part of the matrix, for want of a row of the same name: ${listed(rowless)}.`);
    }
    const hiddenNames = hiddenRows.map((row) => keyOf(layout.names?.[layout.rows.indexOf(row)] ?? ""));
    return {
      kind: "distances",
      grid,
      options,
      leftOutRows: [],
      doubts: [],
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
  throw new GuessError(
    `A distance matrix is square, with a row and a column for each person, but ${areaAddress(boundingArea(region))} has ${shape}.`,
    { label: "Guess again", change: { kind: undefined } },
  );
}

function splitHidden(
  grid: Grid,
  allRows: number[],
  { skippedRows = [] }: ReadOptions,
): Pick<Roster, "rows" | "hiddenRows"> {
  const hiddenRows = new Set([...(grid.hiddenRows ?? []), ...skippedRows]);
  const rows = allRows.filter((row) => !hiddenRows?.has(row));
  if (rows.length === 0) {
    if (allRows.length === 0) throw new EmptyListError("There are no people under the header.");
    throw new InputError(
      skippedRows.length > 0
        ? "Everybody in the list is left out."
        : "Every row of the list is hidden or filtered out.",
    );
  }
  return { rows, hiddenRows: allRows.filter((row) => hiddenRows?.has(row)) };
}

function boundingArea({ rows, columns }: Region): Area {
  return {
    top: rows[0],
    left: columns[0],
    height: rows[rows.length - 1] - rows[0] + 1,
    width: columns[columns.length - 1] - columns[0] + 1,
  };
}
