import { type Grid, columnLetters, valueAt } from "../../common/cells";
import { type Message, type Text, finding, message } from "../../common/message";
import { describeLeftOutRows } from "../describe";
import type { Doubt, LeftOutRow, ReadOptions } from "../roster";
import { Body } from "./body";
import { chooseTable } from "./choose-table";
import { type Heading, nameColumns } from "./column-names";
import { doubtHeader, findHead } from "./head";
import { judgeRows, reasonIn } from "./judge";
import { type Region, filledColumns, filledRows, holdsGroups, selectsTable } from "./region";
import { settleRows } from "./row-choices";
import { checkUpright } from "./sideways";
import { CONFIRM, findStrays } from "./strays";

/** More rows above the header than this could be people, so a note tells of them. */
const MOST_ROWS_OF_A_TITLE = 3;

export interface PeopleTable extends Region {
  headerRow?: number;
  /** One for each column. */
  headings: Heading[];
  leftOutRows: LeftOutRow[];
  doubts: Doubt[];
  notes: Text[];
}

/** Finds the header and the people of an attribute table. `repeats` are rows of people who are listed again. */
export function findTable(grid: Grid, region: Region, options: ReadOptions, repeats: number[]): PeopleTable {
  const { selection, hasHeader, kind, literal = false } = options;
  // A group number that was left beside a deleted person makes no person, and a newcomer has none yet.
  const ungrouped = region.columns.filter((column) => !holdsGroups(grid, region.rows, column));
  const ownColumns = ungrouped.length > 0 ? ungrouped : region.columns;
  const { block, others, rival } = chooseTable(grid, filledRows(grid, region.rows, ownColumns), ownColumns, selection);
  const blockColumns = filledColumns(grid, block, region.columns);
  const judged = blockColumns.filter((column) => ownColumns.includes(column));
  const head = findHead(grid, { rows: block, columns: blockColumns }, judged, options);
  const { headerRow, firstWide } = head;
  const doubts =
    literal || kind ? [] : checkUpright(grid, { rows: block.slice(block.indexOf(firstWide)), columns: judged });

  const body = new Body(grid, head.body, judged, headerRow, literal);
  const verdicts = judgeRows(body);
  // Whoever says that there is no header means that the first row is a person.
  if (hasHeader === false) verdicts.delete(firstWide);
  doubts.push(...doubtHeader(head, body));

  const above = block.filter((row) => headerRow !== undefined && row < headerRow);
  const seeksMore = !literal && !selectsTable(selection);
  const people = body.rows.filter((row) => !reasonIn(verdicts.get(row)));
  const outside = seeksMore ? [...others.flat(), ...above] : [];
  const below = findStrays(
    body,
    people,
    outside.filter((row) => row > body.rows[0]),
  );
  const before = findStrays(
    body,
    people,
    outside.filter((row) => row < body.rows[0]),
  );
  if (!kind && before.length > 0) doubts.push(doubtRowsAbove(before));
  else if (!kind && seeksMore && rival && below.length === 0) doubts.push(doubtOtherTable(rival));
  for (const row of below) {
    verdicts.set(row, { sign: "is like the people", kind: "block", isDoubtful: true, isOutside: true });
  }
  for (const row of repeats) verdicts.set(row, { sign: "has a later row", kind: "repeat" });

  const { rows, leftOutRows, doubts: questions } = settleRows(body, [...body.rows, ...below], verdicts, options);
  const subheaders = leftOutRows.flatMap(({ row, reason }) => (reason === "header" && row < rows[0] ? row : []));
  const columns = filledColumns(grid, [headerRow ?? rows[0], ...rows], blockColumns);
  const headings = nameColumns(grid, columns, headerRow, subheaders);
  const unjudged = others.filter((other) => other.length > 2 && !other.some((row) => verdicts.has(row)));
  const notes = [
    ...describeLeftOutRows(leftOutRows),
    ...describeTitle(
      headerRow === undefined ? block.filter((row) => row < body.rows[0]) : above,
      headerRow,
      body.rows[0],
    ),
    ...(columns.length === 1 ? describeUnsplit(grid, rows, columns[0], headings[0]) : []),
    ...unjudged.map((other) =>
      message("Rows {first} to {last} look like another table, and are left out.", ends(other)),
    ),
  ];
  return { rows, columns, headerRow, headings, leftOutRows, doubts: [...doubts, ...questions], notes };
}

function ends(rows: number[]): { first: number; last: number } {
  return { first: rows[0] + 1, last: rows[rows.length - 1] + 1 };
}

function describeTitle(title: number[], headerRow: number | undefined, start: number): Message[] {
  if (title.length <= (headerRow === undefined ? 0 : MOST_ROWS_OF_A_TITLE)) return [];
  return headerRow === undefined
    ? [message("The list was taken to start in row {row}, under a title.", { row: start + 1 })]
    : [message("Rows {first} to {last} stand above the headings, and are left out.", ends(title))];
}

/** A csv file that was opened with the wrong delimiter has each whole row in one cell. */
function describeUnsplit(grid: Grid, rows: number[], column: number, { name }: Heading): Message[] {
  const cells = rows.slice(0, 50).map((row) => String(valueAt(grid, row, column)));
  if (cells.length < 3 || ![",", ";", "\t"].some((mark) => cells.every((cell) => cell.split(mark).length > 2))) {
    return [];
  }
  const text = message(
    "Each row seems to stand whole in column {column}. To mix on its parts, split it in Excel with Data, Text to Columns.",
    { column: columnLetters(column) },
  );
  return [finding("unsplit", text, { columns: [name] })];
}

function doubtRowsAbove(rows: number[]): Doubt {
  const text = message(
    "{count, plural, =1 {Row {first} looks like a person, but stands above the list. To group them too, move the row under it.} other {There seem to be more people in rows {first} to {last}. To group them too, move them under the list.}}",
    { count: rows.length, ...ends(rows) },
  );
  return { about: "list", text, answers: [rows.length > 1 ? CONFIRM : { ...CONFIRM, label: message("Leave it out") }] };
}

function doubtOtherTable(rows: number[]): Doubt {
  const text = message(
    "The table in rows {first} to {last} may be your list. To group it instead, select it or give it a sheet of its own.",
    ends(rows),
  );
  return { about: "list", text, answers: [{ ...CONFIRM, label: message("Leave it out") }] };
}
