import { basename } from "node:path";
import { columnLetters } from "../common/cells";
import { InputError } from "../common/errors";
import { format } from "../common/language";
import { type Text, listOf } from "../common/message";
import { isFormula } from "../common/sheet-content";
import { finish } from "../common/steps";
import { type Book, type Sheet, gridOf } from "../files/book";
import { type JoinRecord, type JoinedColumn, noRoom, planAnswers, recordOf, sourceOf, withRecord } from "../join/cells";
import { type Matching, type RowMatch, matchTable } from "../join/match";
import { type Choose, type Pairing, acceptClear, pairUp } from "../join/settle";
import { stepsToAdd } from "../publish/added-cells";
import { transact } from "../publish/transaction";
import { type SheetChoice, chooseSheet } from "../roster/choose-sheet";
import { readRoster } from "../roster/read";
import type { Roster } from "../roster/roster";
import type { Setup } from "../settings/format";
import { settledRow } from "../settings/settled-names";
import type { SettingsStore } from "../settings/store";
import type { Workbook } from "../workbook/workbook";
import { quote, quoteAll } from "./quote";

/** What one --join did. */
export interface Joined {
  file: string;
  pairing: Pairing;
  columns: JoinedColumn[];
  record: JoinRecord;
}

/** A list with its sheet, and the joins that they hold so far. */
export interface JoinedList {
  sheet: Sheet;
  roster: Roster;
  joins: Joined[];
  notes: Text[];
}

const MOST_LISTED = 20;

export function joinFile(
  list: JoinedList,
  file: string,
  book: Book,
  acceptsNames: boolean,
  stored?: Setup,
): JoinedList {
  const { sheets } = book;
  const { index, roster } = readTable(file, book);
  const table = { name: basename(file), roster };
  const matching = finish(matchTable(list.roster, table));
  const accepted: RowMatch[] = [];
  const choose: Choose = (match) => {
    const settled = stored && settledRow(stored, list.roster, match.key);
    if (settled !== undefined) return settled;
    if (acceptsNames && match.certainty === "clear") accepted.push(match);
    return acceptsNames ? acceptClear(match) : undefined;
  };
  const pairing = pairUp(matching, choose);
  // Two files of one name in one run are two tables.
  const isSource = ({ source }: JoinRecord): boolean => source === sourceOf(table);
  const earlier = list.joins.some(({ record }) => isSource(record)) ? undefined : stored?.joins.find(isSource);
  const columns = planAnswers(matching, pairing, earlier);
  const sheet = withCells(list.sheet, columns);
  const { area, options } = list.roster;
  const grid = gridOf(sheet);
  const width = area.width + columns.filter(({ isNew }) => isNew).length;
  const reread = readRoster(grid, options);
  const isSameList = reread.area.width === width && reread.rows.join() === list.roster.rows.join();
  return {
    sheet,
    roster: isSameList ? reread : readRoster(grid, { ...options, selection: { ...area, width } }),
    joins: [...list.joins, { file, pairing, columns, record: recordOf(table, columns) }],
    notes: [
      ...list.notes,
      ...book.notes.map((note) => `${table.name}: ${format(note)}`),
      ...(sheets.length > 1 ? [`Of ${table.name}, the sheet ${quote(sheets[index].name)} was joined.`] : []),
      ...describeJoin(matching, pairing, columns, accepted),
    ],
  };
}

/** With two files, a refusal must say which it is about. */
export function blame(file: string): (error: unknown) => never {
  return (error) => {
    throw error instanceof InputError ? new InputError(`--join ${file}: ${error.message}`) : error;
  };
}

function readTable(file: string, { sheets, activeSheet }: Book): SheetChoice {
  try {
    if (sheets.length === 0) throw new InputError("It has no sheet but the list's own.");
    const active = sheets.findIndex(({ name }) => name === activeSheet);
    return chooseSheet(sheets.map(gridOf), { kind: "attributes" }, active);
  } catch (error) {
    return blame(file)(error);
  }
}

function withCells(sheet: Sheet, columns: JoinedColumn[]): Sheet {
  const entries = sheet.entries.map((row) => [...row]);
  const fields = sheet.csv?.fields.map((row) => [...row]);
  const put = <Cell>(row: (Cell | "")[], column: number, cell: Cell): void => {
    while (row.length < column) row.push("");
    row[column] = cell;
  };
  for (const { column, top, values } of columns) {
    values.forEach((value, offset) => {
      if (value === null) return;
      if (isFormula(entries[top + offset][column] ?? "")) throw noRoom(column, columns.length);
      put(entries[top + offset], column, value);
      const text =
        typeof value === "number" && sheet.decimalMark === "," ? String(value).replace(".", ",") : String(value);
      if (fields) put(fields[top + offset], column, text);
    });
  }
  return { ...sheet, entries, csv: sheet.csv && { ...sheet.csv, fields: fields! } };
}

function describeJoin(matching: Matching, pairing: Pairing, columns: JoinedColumn[], accepted: RowMatch[]): string[] {
  const { list, table, keys, labels } = matching;
  const { replaced, silent, strangers, open } = pairing;
  const some = (items: string[]): string => format(listOf(items, MOST_LISTED, "semicolon"));
  const cite = ({ text, row }: RowMatch): string => `${quote(text)} in row ${row + 1}`;
  const person = (row: number): string => `${labels.get(row)} (row ${row + 1})`;
  const by = quoteAll(keys.flatMap(({ theirs }) => theirs.map(({ name }) => name)));
  const hint = open.some(({ certainty }) => certainty === "clear");
  return [
    `${table.name} was matched by ${by}, and has a row for ${list.rows.length - silent.length} of ${list.rows.length} people.`,
    ...columns.flatMap(({ from, header, isNew, column }) => {
      if (!isNew) return [`${quote(header)} in column ${columnLetters(column)} was refreshed from ${table.name}.`];
      return from === header
        ? []
        : [`The list has a column ${quote(from)} already, so that of ${table.name} is ${quote(header)}.`];
    }),
    replaced > 0 && `Rows of ${table.name} that a later one of the same person replaces: ${replaced}.`,
    table.roster.hiddenRows.length > 0 &&
      `Hidden rows of ${table.name} are left out: ${table.roster.hiddenRows.length}.`,
    ...accepted.map((match) => `${cite(match)} of ${table.name} was taken for ${person(match.likely[0])}.`),
    ...open.map(
      (match) =>
        `${cite(match)} of ${table.name} was not used. Did you mean ${format(listOf(match.likely.map(person), 6, "or"))}?`,
    ),
    hint && "--accept-names takes each near name that has exactly one likely match.",
    silent.length > 0 && `No row in ${table.name}: ${some(silent.map((row) => labels.get(row) || `row ${row + 1}`))}.`,
    strangers.length > 0 && `In ${table.name}, but not in the list: ${some(strangers.map(cite))}.`,
  ].filter((note) => note !== false);
}

/** The JSON key `joined`, for the people who are grouped. */
export function joinedJson(joins: Joined[], { rows }: Roster): object[] {
  return joins.map(({ file, pairing: { rowOf, strangers, open } }) => {
    const silent = rows.flatMap((row, person) => (rowOf.has(row) ? [] : [person + 1]));
    const unused = [...strangers, ...open].map(({ row }) => row + 1).sort((a, b) => a - b);
    return { file, matched: rows.length - silent.length, silent, strangers: unused };
  });
}

/** Puts the joined columns into the copy that --out writes, and records them, so that joining again refreshes them. */
export async function writeJoined(
  { sheet, roster, joins }: Omit<JoinedList, "notes">,
  workbook: Workbook,
  settings: SettingsStore,
): Promise<void> {
  if (joins.length === 0) return;
  for (const { columns } of joins) await transact(await stepsToAdd(workbook, sheet.name, columns, roster.area.left));
  const sheets = await workbook.sheets();
  settings.follow(sheets);
  const source = sheets.find(({ id }) => id === sheet.name)!;
  const id = settings.identify(source, roster);
  settings.locate(id, source, roster);
  const records = joins.map(({ record }) => record).reduce(withRecord, settings.get(id).setup.joins);
  settings.update(id, { setup: { joins: records } });
}
