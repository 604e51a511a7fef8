import { type CellValue, columnLetters, isBlank, mergeAt, span, valueAt } from "../common/cells";
import { InputError } from "../common/errors";
import { message } from "../common/message";
import { freeName } from "../common/words";
import { nameKey } from "../roster/names";
import type { Column, Roster } from "../roster/roster";
import type { Matching } from "./match";
import { type SecondTable, textsIn, timestampColumn } from "./second-table";
import type { Pairing } from "./settle";

/** Cells for one column of the list's sheet, from `top` down. Null leaves a cell alone. */
export interface JoinedColumn {
  /** Its header in the second table, and in the list. */
  from: string;
  header: string;
  isNew: boolean;
  column: number;
  top: number;
  values: (CellValue | null)[];
}

/** What an earlier join added: the list's header for each of the second table's. */
export interface JoinRecord {
  source: string;
  columns: Record<string, string>;
}

/** A name without what a second download adds to it. */
export function sourceOf({ name }: SecondTable): string {
  return name.replace(/\.(csv|tsv|txt|xls[xmb]?|ods)$/i, "").replace(/ ?\(\d+\)$/, "");
}

export function recordOf(table: SecondTable, columns: JoinedColumn[]): JoinRecord {
  return { source: sourceOf(table), columns: Object.fromEntries(columns.map(({ from, header }) => [from, header])) };
}

/** A record takes the place of those of the same source, and of those whose columns it took over. */
export function withRecord(records: JoinRecord[], record: JoinRecord): JoinRecord[] {
  const headers = Object.values(record.columns);
  const isReplaced = ({ source, columns }: JoinRecord): boolean =>
    source === record.source || Object.values(columns).some((header) => headers.includes(header));
  return [...records.filter((other) => !isReplaced(other)), record];
}

/** The join of the same source, or else of the same questions, whose columns the list still has. */
export function earlierJoin(matching: Matching, records: JoinRecord[]): JoinRecord | undefined {
  const held = records.filter(({ columns }) => Object.values(columns).some((own) => columnHeaded(matching.list, own)));
  const asked = answerColumns(matching).map(({ name }) => name);
  return (
    held.find(({ source }) => source === sourceOf(matching.table)) ??
    held.find(({ columns }) => Object.keys(columns).every((from) => asked.includes(from)))
  );
}

/** The second table's columns, but for those that say who answered and when. */
export function answerColumns({ table: { roster }, keys }: Matching): Column[] {
  const spent = [timestampColumn(roster), ...keys.flatMap(({ theirs }) => theirs)];
  return roster.columns.filter(
    (column) => !spent.includes(column) && !column.isHidden && (column.words !== "" || column.leftOut !== "empty"),
  );
}

export function columnHeaded({ columns }: Roster, header: string | undefined): Column | undefined {
  return columns.find(({ name }) => header !== undefined && nameKey(name) === nameKey(header));
}

/**
 * The answers, in empty columns beside the list, or in those that `earlier` added. Whoever has no row keeps what
 * their cells hold, which the teacher may have typed in for them.
 */
export function planAnswers(matching: Matching, { rowOf }: Pairing, earlier?: JoinRecord): JoinedColumn[] {
  const { list, table } = matching;
  const { area, headerRow } = list;
  if (headerRow === undefined) {
    throw new InputError(message("The list has no row of headers, which the new columns need. Add one above it."));
  }
  const taken = list.columns.map(({ name }) => name);
  let next = area.left + area.width;
  const columns = answerColumns(matching).map((theirs): JoinedColumn => {
    const own = columnHeaded(list, earlier?.columns[theirs.name]);
    const isFree = freeName(theirs.name, taken) === theirs.name;
    const header = own?.name ?? freeName(isFree ? theirs.name : `${theirs.name} (${sourceOf(table)})`, taken);
    taken.push(header);
    const values = span(headerRow, area.top + area.height - headerRow).map((row) => {
      const match = rowOf.get(row);
      return match ? cellFor(list, table, theirs, match.row) : null;
    });
    if (!own) values[0] = header;
    return { from: theirs.name, header, isNew: !own, column: own?.index ?? next++, top: headerRow, values };
  });
  checkRoom(list, columns.filter(({ isNew }) => isNew).length);
  return columns;
}

/** A cell of the second table, as it must be written to mean the same without its format. */
export function cellFor(list: Roster, { roster }: SecondTable, column: Column, row: number): CellValue {
  const cell = valueAt(roster.grid, row, column.index);
  if (typeof cell === "number" && column.format !== undefined) {
    const [shown] = textsIn(roster, [column], [row]);
    return shown === String(cell) ? cell : shown;
  }
  const changesMark = roster.grid.decimalMark === "," && list.grid.decimalMark !== "," && column.data.type === "number";
  return changesMark && /^-?\d+,\d+$/.test(String(cell)) ? Number(String(cell).replace(",", ".")) : cell;
}

/** The new columns must touch the list to be part of it, and must not touch whatever stands beyond. */
function checkRoom({ grid, area }: Roster, count: number): void {
  const first = area.left + area.width;
  const isInTheWay = (column: number): boolean =>
    (column < first + count && grid.hiddenColumns?.has(column)) ||
    span(area.top, area.height).some((row) => !isBlank(valueAt(grid, row, column)) || mergeAt(grid, row, column));
  const blocked = span(first, count > 0 ? count + 1 : 0).find(isInTheWay);
  if (blocked !== undefined) throw noRoom(blocked, first + count + 1 - blocked);
}

export function noRoom(column: number, count: number): InputError {
  return new InputError(
    message(
      "Column {column} is in the way of the answers, so nothing was added. Insert {count, plural, one {an empty column} other {# empty columns}} before it, then try again.",
      { column: columnLetters(column), count },
    ),
  );
}
