import { type CellValue, span, valueAt } from "../common/cells";
import { checksum, fingerprint, shortPrint } from "../common/fingerprint";
import { listIn, tally } from "../common/maps";
import { type Entry, isFormula } from "../common/sheet-content";
import type { Roster } from "../roster/roster";
import { possibleLabels, recordedName } from "../settings/format-1";
import type { ColumnRecord, Format1Column, OutputRecord, WrittenColumn, WrittenRows } from "../settings/records";
import { allFound, plainName, rowsOf } from "../settings/rows";

const KEY_LENGTH = 6;
const CELL_LENGTH = 4;
const BLANK = shortPrint("", CELL_LENGTH);

/** Only an untouched column may be replaced. "unsure" is where its rows have changed too much to tell. */
export type Ownership = "untouched" | "edited" | "unsure";

/** A column of the list, from the top of its area to the bottom. */
export interface ColumnCells {
  column: number;
  cells: Entry[];
}

/** What stands for a row: its name, and its other cells too where the name is missing or shared. */
interface RowKey {
  key: string;
  /** What its key was if a namesake has come or gone since. */
  otherwise: string;
}

/** How many rows of the list's area lie above its people. */
export function headHeight({ area, headerRow }: Roster): number {
  return headerRow === undefined ? 0 : headerRow - area.top + 1;
}

function bodyRows(roster: Roster): number[] {
  return span(roster.area.top, roster.area.height).slice(headHeight(roster));
}

function rowKeys(roster: Roster, labels: number[], others: number[]): RowKey[] {
  const list = rowsOf(roster);
  const rows = bodyRows(roster);
  const names = rows.map((row) => plainName(list.cellsAt(row, labels).join(" ")));
  const counts = tally(names);
  return names.map((name, at) => {
    const [short, full] = [name, `${name}\t${list.cellsAt(rows[at], others).join("\t")}`].map((text) =>
      shortPrint(text, KEY_LENGTH),
    );
    if (name === "") return { key: full, otherwise: full };
    return counts.get(name) === 1 ? { key: short, otherwise: full } : { key: full, otherwise: short };
  });
}

const cellPrints = (roster: Roster, cells: Entry[]): string[] =>
  cells.slice(headHeight(roster)).map((cell) => shortPrint(String(cell), CELL_LENGTH));
const pairSum = (keys: string[], cells: string[]): string =>
  checksum(keys.flatMap((key, at) => (cells[at] === BLANK ? [] : [key + cells[at]])));
const unpack = (packed: string, length: number): string[] =>
  span(0, packed.length / length).map((at) => packed.slice(at * length, (at + 1) * length));

/** The record of columns as they are now. */
export function recordColumns(
  roster: Roster,
  columns: (ColumnCells & Pick<ColumnRecord, "roles">)[],
): Pick<OutputRecord, "rows" | "columns"> {
  const list = rowsOf(roster);
  const others = list.others.filter(
    (other) => !columns.some(({ column, roles }) => column === other || roles?.column === other),
  );
  const keys = rowKeys(roster, list.labels, others).map(({ key }) => key);
  return {
    rows: {
      left: roster.area.left,
      labels: list.labels.map((column) => list.mark(column)),
      others: others.map((column) => list.mark(column)),
      sequence: fingerprint(keys.join("")),
      keys: keys.join(""),
    },
    columns: columns.map(({ column, cells }) => {
      const prints = cellPrints(roster, cells);
      return {
        header: roster.headerRow === undefined ? "" : String(cells[headHeight(roster) - 1]),
        column,
        checksum: pairSum(keys, prints),
        sequence: fingerprint(prints.join("")),
        cells: prints.join(""),
      };
    }),
  };
}

/** Judges recorded columns by their cells. Sorting, and rows that come or go, leave a column untouched. */
export function judgeOf(roster: Roster, rows?: WrittenRows): (record: ColumnRecord, cells: Entry[]) => Ownership {
  let keys: RowKey[] | undefined;
  return (record, cells) => {
    const body = cells.slice(headHeight(roster));
    if (cells.some(isFormula)) return "edited";
    if (body.every((cell) => cell === "")) return "untouched";
    const isRenamed = roster.headerRow !== undefined && String(cells[headHeight(roster) - 1]) !== record.header;
    if (record.isEdited || isRenamed) return "edited";
    if ("counts" in record) return judgeFormat1(roster, record, body as CellValue[]);
    if (!rows) return "unsure";
    if (!keys) {
      const found = rowsOf(roster).findColumns([...rows.labels, ...rows.others]);
      const [labels, others] = [found.slice(0, rows.labels.length), found.slice(rows.labels.length)];
      if (!allFound(labels)) return "unsure";
      keys = rowKeys(roster, labels, allFound(others) ? others : []);
    }
    const prints = cellPrints(roster, cells);
    return rows.keys === undefined || record.cells === undefined
      ? judgeWhole(rows, record, keys, prints)
      : judgeRows(unpack(rows.keys, KEY_LENGTH), unpack(record.cells, CELL_LENGTH), keys, prints);
  };
}

function judgeWhole(rows: WrittenRows, record: WrittenColumn, rowsNow: RowKey[], cells: string[]): Ownership {
  const keys = rowsNow.map(({ key }) => key);
  if (fingerprint(keys.join("")) === rows.sequence) {
    return fingerprint(cells.join("")) === record.sequence ? "untouched" : "edited";
  }
  return pairSum(keys, cells) === record.checksum ? "untouched" : "unsure";
}

function judgeRows(oldKeys: string[], oldCells: string[], rowsNow: RowKey[], cells: string[]): Ownership {
  const oldCounts = tally(oldKeys);
  const keys = rowsNow.map(({ key, otherwise }) => (oldCounts.has(key) || !oldCounts.has(otherwise) ? key : otherwise));
  const counts = tally(keys);
  const surplus = (key: string): number => (counts.get(key) ?? 0) - (oldCounts.get(key) ?? 0);

  // Where nothing was sorted, even identical rows must each have their own group still.
  const [was, now] = [oldKeys, keys].map((side) => [...side.keys()].filter((at) => surplus(side[at]) === 0));
  const isInOrder = now.every((at, nth) => keys[at] === oldKeys[was[nth]]);
  if (isInOrder && now.some((at, nth) => cells[at] !== BLANK && cells[at] !== oldCells[was[nth]])) return "edited";

  const written = new Map<string, number[]>();
  oldKeys.forEach((key, at) => listIn(written, key + oldCells[at]).push(at));
  const strangers: [at: number, expected: number][] = [];
  let drift = 0;
  for (const [at, key] of keys.entries()) {
    const old = written.get(key + cells[at])?.pop();
    if (old !== undefined && oldCounts.get(key) === 1 && surplus(key) === 0) drift = old - at;
    if (old !== undefined || cells[at] === BLANK) continue;
    if (surplus(key) <= 0) return "edited";
    strangers.push([at, at + drift]);
  }
  // A corrected name or mark makes a row a stranger. It stands where a missing row stood, with that row's group.
  const isCorrected = ([at, old]: [number, number]): boolean =>
    oldCells[old] === cells[at] && surplus(oldKeys[old]) < 0;
  return strangers.every(isCorrected) ? "untouched" : "unsure";
}

/** Format 1 knew counts, and the groups of up to 2,000 people by name. With no names, a swap would not show. */
function judgeFormat1(roster: Roster, { counts, people }: Format1Column, cells: CellValue[]): Ownership {
  const allowed = new Map(counts);
  const filled = tally(cells.filter((cell) => cell !== "").map(String));
  if ([...filled].some(([group, count]) => count > (allowed.get(group) ?? 0))) return "edited";
  const written = new Map(people.map(([name, position]) => [name, counts[position]?.[0]]));
  const known = (groups: (string | undefined)[]): number => groups.filter((group) => group !== undefined).length;
  const [groups = []] = possibleLabels(roster)
    .map((labels) =>
      bodyRows(roster).map((row) => written.get(recordedName(labels.map((at) => valueAt(roster.grid, row, at))))),
    )
    .sort((a, b) => known(b) - known(a));
  if (groups.some((group, at) => group !== undefined && cells[at] !== "" && String(cells[at]) !== group)) {
    return "edited";
  }
  return known(groups) > cells.filter((cell) => cell !== "").length / 2 ? "untouched" : "unsure";
}

/** Whether any of these cells is one that the record knows, or the record cannot say. */
export function mayHold(record: ColumnRecord, cells: CellValue[]): boolean {
  const filled = cells.filter((cell) => cell !== "").map(String);
  if ("counts" in record) return record.counts.some(([group]) => filled.includes(group));
  const known = record.cells === undefined ? undefined : new Set(unpack(record.cells, CELL_LENGTH));
  return filled.filter((cell) => known?.has(shortPrint(cell, CELL_LENGTH)) ?? true).length > filled.length / 2;
}
