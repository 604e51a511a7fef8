import { type Area, type CellValue, areaAddress, span } from "../../common/cells";
import { type CellStyle, type Entry, type Formula, isFormula } from "../../common/sheet-content";
import { DAYS_FROM_1900_TO_1904, isShiftedIn1904 } from "../../files/book";
import { cellArea } from "../../files/package/addresses";
import type { CellEdit, Change } from "../../files/package/changes";
import type { CellLook } from "../../files/package/look-types";
import { type BookModel, type Look, type SheetModel, lookAt, widthAt } from "./model";
import { withCellsMoved } from "./row-move";
import { worksOnArrays } from "./typed-formula";

interface Context {
  book: BookModel;
  /** False where the download is a new file, in which the opened file's styles have no numbers. */
  hasFileStyles: boolean;
}

/** Widths and heights come back from the grid in whole pixels. */
const LEAST_RESIZE = { characters: 0.2, points: 1 };

export function sheetChanges(opened: SheetModel, now: SheetModel, context: Context): Change[] {
  if (opened === now) return [];
  const moves = context.hasFileStyles ? now.moves : [];
  const before = moves.reduce(withCellsMoved, opened);
  const sheet = now.name;
  const tables = now.tables.flatMap((table): Change[] => {
    const old = before.tables.find(({ name }) => name === table.name);
    if (!old) return [];
    const { height } = table.area;
    return [
      ...(height > old.area.height ? [{ kind: "tableRows" as const, sheet, table: table.name, height }] : []),
      ...table.added.map((header) => ({ kind: "tableColumn" as const, sheet, table: table.name, header })),
    ];
  });
  const addresses = ({ merges }: SheetModel): string => merges.map(areaAddress).sort().join();
  const [cells, rows, columns] = [cellEdits(before, now, context), rowEdits(before, now), columnEdits(before, now)];
  return [
    ...moves.map((move) => ({ kind: "moveRows" as const, sheet, ...move })),
    ...tables,
    ...(addresses(before) === addresses(now) ? [] : [{ kind: "merges" as const, sheet, merges: now.merges }]),
    ...(cells.length > 0 ? [{ kind: "cells" as const, sheet, cells }] : []),
    ...(rows.length > 0 ? [{ kind: "rows" as const, sheet, rows }] : []),
    ...(columns.length > 0 ? [{ kind: "columns" as const, sheet, columns }] : []),
    ...writtenColumns(now).map((place) => ({ kind: "styleLikeNeighbour" as const, sheet, ...place })),
  ];
}

function writtenColumns({ looks }: SheetModel): { column: number; top: number; height: number }[] {
  const places = new Map<number, { column: number; top: number; height: number }>();
  looks.forEach((cells, row) =>
    cells.forEach((look, column) => {
      if (!look?.isWritten) return;
      const top = places.get(column)?.top ?? row;
      places.set(column, { column, top, height: row - top + 1 });
    }),
  );
  return [...places.values()].sort((a, b) => a.column - b.column);
}

function cellEdits(before: SheetModel, now: SheetModel, context: Context): CellEdit[] {
  const edits: CellEdit[] = [];
  const lists = [before.entries, now.entries, before.looks, now.looks];
  const spills = new Map([...before.arrays.filter(isOneCell), ...now.arrays].map((area) => [cornerOf(area), area]));
  for (const row of span(0, Math.max(...lists.map(({ length }) => length)))) {
    const width = Math.max(...lists.map((list) => list[row]?.length ?? 0));
    for (let column = 0; column < width; column++) {
      const entry = now.entries[row]?.[column] ?? "";
      const look = lookAt(now, row, column);
      const old = before.entries[row]?.[column] ?? "";
      const content = contentEdit(old, entry, context.book);
      const isRestyled = !look?.isWritten && !isSameLook(lookAt(before, row, column), look);
      if (!content && !isRestyled) continue;
      const edit: CellEdit = { row, column, ...content, ...(isRestyled && styling(look, context)) };
      const toStored = (value: CellValue): CellValue => stored(value, now.formats?.[row]?.[column], context);
      if (edit.result !== undefined) edit.result = toStored(edit.result);
      else if (content && !isFormula(entry)) edit.entry = toStored(entry);
      else if (content && isFormula(entry)) {
        const place = { book: context.book, sheet: now, row, column };
        const isArray = !isSameButForRows(old, entry) && worksOnArrays(entry.formula, place);
        edit.spill = spills.get(cornerOf({ top: row, left: column })) ?? (isArray ? cellArea(row, column) : undefined);
      }
      edits.push(edit);
    }
  }
  return edits;
}

const isOneCell = ({ height, width }: Area): boolean => height * width === 1;
const cornerOf = ({ top, left }: Pick<Area, "top" | "left">): string => `${top},${left}`;

/** A formula whose references have only followed their cells is still the file's, and of the kind that it was. */
function isSameButForRows(before: Entry, now: Formula): boolean {
  return isFormula(before) && before.formula.replace(/\d+/g, "") === now.formula.replace(/\d+/g, "");
}

function contentEdit(
  before: Entry,
  now: Entry,
  { isEdited }: BookModel,
): Pick<CellEdit, "entry" | "result"> | undefined {
  if (before === now) return undefined;
  if (!isFormula(before) || !isFormula(now) || before.formula !== now.formula) return { entry: now };
  // The grid's own result replaces the file's only after an edit.
  return isEdited && !isAlike(before.value, now.value) ? { result: now.value } : undefined;
}

/** Two spreadsheets may differ in the last digits of one sum. */
function isAlike(first: CellValue, second: CellValue): boolean {
  if (typeof first !== "number" || typeof second !== "number") return first === second;
  return Math.abs(first - second) <= 1e-12 * Math.abs(first);
}

function isSameLook(first: Look | undefined, second: Look | undefined): boolean {
  if (first === second) return true;
  return (first?.base ?? 0) === (second?.base ?? 0) && JSON.stringify(first?.extra) === JSON.stringify(second?.extra);
}

/** Dates are held as from 1900, whatever the file counts from. */
function stored(entry: CellValue, format: string | undefined, context: Context): CellValue {
  const isShifted = context.book.is1904 && context.hasFileStyles && isShiftedIn1904(format);
  return isShifted && typeof entry === "number" && entry >= DAYS_FROM_1900_TO_1904
    ? entry - DAYS_FROM_1900_TO_1904
    : entry;
}

function styling(look: Look | undefined, { book, hasFileStyles }: Context): Pick<CellEdit, "styleIndex" | "style"> {
  if (hasFileStyles || look?.base === undefined) return { styleIndex: look?.base ?? 0, style: look?.extra };
  return { styleIndex: 0, style: { ...portable(book.styles[look.base]), ...look.extra } };
}

function portable({ bold, fontSize, fontColor, fill, numberFormat, wrap }: CellLook): CellStyle {
  return { bold, fontSize, fontColor, fill, numberFormat, wrap };
}

function rowEdits(before: SheetModel, now: SheetModel): Extract<Change, { kind: "rows" }>["rows"] {
  const rows = new Set([...before.hiddenRows, ...now.hiddenRows, ...now.heights.keys()]);
  return [...rows].flatMap((row) => {
    const [isHidden, points] = [now.hiddenRows.has(row), now.heights.get(row)];
    const isResized = points !== undefined && Math.abs(points - (before.heights.get(row) ?? 0)) > LEAST_RESIZE.points;
    const isToggled = isHidden !== before.hiddenRows.has(row);
    return isToggled || isResized ? [{ row, ...(isToggled && { isHidden }), ...(isResized && { points }) }] : [];
  });
}

function columnEdits(before: SheetModel, now: SheetModel): Extract<Change, { kind: "columns" }>["columns"] {
  const columns = new Set([before, now].flatMap((sheet) => [...sheet.hiddenColumns, ...sheet.widths.keys()]));
  return [...columns].flatMap((column) => {
    const [isHidden, width] = [now.hiddenColumns.has(column), widthAt(now, column)];
    const isResized = Math.abs(width - widthAt(before, column)) > LEAST_RESIZE.characters;
    const isToggled = isHidden !== before.hiddenColumns.has(column);
    return isToggled || isResized ? [{ column, ...(isToggled && { isHidden }), ...(isResized && { width }) }] : [];
  });
}
