import { cellAddress, span } from "../../common/cells";
import { columnOf, rowOf } from "./addresses";
import { unshareFormulas } from "./cell-edits";
import type { ChangeOf } from "./changes";
import type { WorkbookPackage } from "./workbook-package";
import type { Worksheet } from "./worksheet";
import type { XmlElement } from "./xml";

/** The box of a comment, in the drawing that holds them all. That part is often no well-formed XML. */
const NOTE_BOX = /<(\w+:)?ClientData\s[^>]*"Note"[\s\S]*?<\/\1ClientData>/g;
const [ROW, COLUMN, ANCHOR] = ["Row", "Column", "Anchor"].map((name) => new RegExp(`(<(?:\\w+:)?${name}>)([^<]*)`));

type Move = ChangeOf<"moveRows">;

export function moveRows(book: WorkbookPackage, move: Move): void {
  const sheet = book.sheet(move.sheet);
  moveCells(sheet, move);
  moveNotesAndLinks(book, sheet, move);
  book.outdated.values = book.outdated.calculationChain = true;
}

/** A cell goes with all of its markup, such as words in bold or a picture, of which the grid knows nothing. */
function moveCells(sheet: Worksheet, { to, left, width }: Move): void {
  const places = [...to.keys()].flatMap((row) => span(left, width).map((column) => ({ row, column })));
  unshareFormulas(sheet, places);
  const taken = places.map(({ row, column }) => {
    const cell = sheet.cell(row, column);
    return cell && { attributes: { ...cell.attributes }, content: cell.inner };
  });
  places.forEach(({ row: from, column }, at) => {
    const row = to.get(from)!;
    if (!taken[at] && !sheet.cell(row, column)) return;
    const { attributes, content } = taken[at] ?? {
      attributes: { s: sheet.inheritedStyle(row, column) || undefined },
      content: "",
    };
    const cell = sheet.ensureCell(row, column);
    const cleared = Object.fromEntries(Object.keys(cell.attributes).map((key) => [key, undefined]));
    const address = cellAddress(row, column);
    cell.set({ ...cleared, ...attributes, r: address }).content = content;
    if (content.includes("array") && cell.first("f")?.get("ref")) cell.first("f")!.set({ ref: address });
  });
  sheet.noteFormulaChanged();
}

function moveNotesAndLinks({ archive }: WorkbookPackage, { root, path }: Worksheet, { to, left, width }: Move): void {
  const newRow = (row: number, column: number): number | undefined =>
    column >= left && column < left + width ? to.get(row) : undefined;
  const inParts = (kind: string, name: string): XmlElement[] =>
    archive.related(path, kind).flatMap((part) => archive.xml(part).find(name));
  const links = root.first("hyperlinks")?.all("hyperlink") ?? [];
  for (const element of [
    ...links,
    ...inParts("comments", "comment"),
    ...inParts("threadedComment", "threadedComment"),
  ]) {
    const [corner] = (element.get("ref") ?? "").split(":");
    const row = newRow(rowOf(corner), columnOf(corner));
    if (row !== undefined) element.set({ ref: cellAddress(row, columnOf(corner)) });
  }

  const movedBox = (box: string): string => {
    const from = Number(ROW.exec(box)?.[2]);
    const row = newRow(from, Number(COLUMN.exec(box)?.[2] ?? 0));
    if (row === undefined) return box;
    // Of the anchor's eight numbers, the third and the seventh are rows.
    const shift = (number: string, at: number): number => Math.max(0, +number + (at % 4 === 2 ? row - from : 0));
    return box
      .replace(ROW, (_, start: string) => start + row)
      .replace(ANCHOR, (_, start: string, numbers: string) => start + numbers.split(",").map(shift).join(", "));
  };
  for (const part of archive.related(path, "vmlDrawing")) {
    archive.setText(part, archive.text(part).replace(NOTE_BOX, movedBox));
  }
}
