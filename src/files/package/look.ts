import { cellArea, columnOf, parseArea } from "./addresses";
import { cellLooks, tableColours } from "./cell-looks";
import { Palette } from "./colours";
import { drawingAreas } from "./drawings";
import type { Attachment, PackageLook, SheetLook } from "./look-types";
import { isSameName, readOutsideCells } from "./references";
import { tablesOf } from "./tables";
import { WorkbookPackage } from "./workbook-package";
import type { Worksheet } from "./worksheet";
import type { XmlElement } from "./xml";

/** A start tag, or a comment that could hide one. Parsing every cell of a long list would take longer than grouping it. */
const CELL_OR_FORMULA = /<!--.*?-->|<!\[CDATA\[.*?\]\]>|<(?:\w+:)?([cf])(?=[\s/>])([^>]*)>/gs;

/** All of a workbook that is not its values. */
export function readLook(bytes: Uint8Array): PackageLook {
  const book = new WorkbookPackage(bytes);
  const palette = new Palette(book);
  const read = readOutsideCells(book);
  return {
    styles: cellLooks(book.styles, palette),
    sheets: book.worksheetParts.map(({ name }) => ({
      ...sheetLook(book, book.sheet(name), palette),
      readAreas: read.filter(({ sheet }) => isSameName(sheet, name)).map(({ area }) => area),
    })),
    is1904: book.root.first("workbookPr")?.flag("date1904") ?? false,
  };
}

function sheetLook(book: WorkbookPackage, sheet: Worksheet, palette: Palette): Omit<SheetLook, "readAreas"> {
  const { root } = sheet;
  const view = root.first("sheetViews")?.first("sheetView");
  const pane = view?.all("pane").find((other) => other.get("state")?.startsWith("frozen"));
  return {
    name: sheet.name,
    arrays: sheet.arrays,
    ...cellsOf(sheet),
    columns: root
      .all("cols")
      .flatMap((list) => list.all("col"))
      .map((run) => ({
        left: run.number("min")! - 1,
        count: run.number("max")! - run.number("min")! + 1,
        width: run.number("width") || undefined,
        isHidden: run.flag("hidden") || run.number("width") === 0,
        style: run.number("style") || undefined,
      })),
    rows: [...sheet.rows]
      .map(([row, element]) => ({
        row,
        points: element.number("ht") || undefined,
        isHidden: element.flag("hidden") || element.number("ht") === 0,
        style: element.flag("customFormat") ? element.number("s") : undefined,
      }))
      .filter(({ points, isHidden, style }) => points || isHidden || style !== undefined),
    defaultWidth: root.first("sheetFormatPr")?.number("defaultColWidth"),
    merges: sheet.merges,
    frozen: { rows: pane?.number("ySplit") ?? 0, columns: pane?.number("xSplit") ?? 0 },
    tables: tablesOf(book, sheet).map(({ name, area, hasHeader, hasTotals, root: table }) => ({
      name,
      area,
      hasHeader,
      hasTotals,
      ...tableColours(table, palette),
    })),
    attachments: attachmentsOf(book, sheet),
    tabColor: palette.resolve(root.first("sheetPr")?.first("tabColor")),
    hidesGridlines: view?.flag("showGridLines", true) === false,
    isRightToLeft: view?.flag("rightToLeft") ?? false,
    isProtected: sheet.isProtected,
  };
}

function cellsOf(sheet: Worksheet): Pick<SheetLook, "cellStyles" | "formulaCells"> {
  const cellStyles: SheetLook["cellStyles"] = [];
  const formulaCells: SheetLook["formulaCells"] = [];
  for (const [row, { inner }] of sheet.rows) {
    let column = -1;
    for (const [, name, attributes] of inner.matchAll(CELL_OR_FORMULA)) {
      if (name === "f") formulaCells.push([row, column]);
      if (name !== "c") continue;
      const letters = /\sr\s*=\s*.(\w+)/.exec(attributes)?.[1];
      column = letters === undefined ? column + 1 : columnOf(letters);
      (cellStyles[row] ??= [])[column] = Number(/\ss\s*=\s*.(\d+)/.exec(attributes)?.[1] ?? 0);
    }
  }
  return { cellStyles, formulaCells };
}

function attachmentsOf(book: WorkbookPackage, sheet: Worksheet): Attachment[] {
  const { archive } = book;
  const { root, path } = sheet;
  const placed = (kind: Attachment["kind"], elements: XmlElement[]): Attachment[] =>
    elements
      .flatMap(
        (element) => (element.get("sqref") ?? element.get("ref") ?? element.first("sqref")?.text)?.split(" ") ?? [],
      )
      .map((address) => ({ kind, area: parseArea(address) }));
  const inParts = (kind: string): XmlElement[] => archive.related(path, kind).map((part) => archive.xml(part));
  const besideCells = (name: string): XmlElement[] =>
    root.all().flatMap((child) => (child.name === name ? [child] : child.name === "sheetData" ? [] : child.find(name)));
  return [
    ...placed(
      "note",
      inParts("comments").flatMap((part) => part.find("comment")),
    ),
    ...placed("link", besideCells("hyperlink")),
    ...placed("validation", besideCells("dataValidation")),
    ...placed("conditionalFormat", besideCells("conditionalFormatting")),
    ...placed("sparkline", besideCells("sparkline")),
    ...placed(
      "pivotTable",
      inParts("pivotTable").flatMap((part) => part.all("location")),
    ),
    ...drawingAreas(book, sheet).map(({ top, left }): Attachment => ({ kind: "drawing", area: cellArea(top, left) })),
  ];
}
