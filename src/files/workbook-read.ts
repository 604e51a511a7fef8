import { type CellObject, type WorkBook, type WorkSheet, read } from "@e965/xlsx";
import { type CellValue, span, widthOf } from "../common/cells";
import { InputError } from "../common/errors";
import { type Message, message } from "../common/message";
import type { Entry } from "../common/sheet-content";
import { readAddInSetting } from "./add-in-setting";
import { checkArchive } from "./archive-check";
import {
  type Book,
  DAYS_FROM_1900_TO_1904,
  type FileFormat,
  SETTINGS_SHEET,
  type Sheet,
  isShiftedIn1904,
} from "./book";
import { checkCellCount } from "./limits";
import { typedFormula } from "./package/formulas";
import { unescapeXml } from "./package/xml";
import { newerCopy } from "./settings-copies";
import { readOdsView, readXlsActiveTab } from "./view-state";

const DAMAGED = message("The file is damaged, or is not an xlsx workbook. Open it in a spreadsheet and save it again.");
const LOCKED = message("This workbook has a password, or is damaged. Save it as xlsx, with no password.");
const PARSING = { dense: true, cellNF: true, cellStyles: true, cellHTML: false, cellText: false, sheetStubs: true };

type ReadBook = Book & { format: FileFormat };

/** A workbook that is a zip archive: xlsx, xlsm, xlsb or ods. */
export function readZipped(bytes: Uint8Array): ReadBook {
  return refusing(DAMAGED, () => {
    const parts = checkArchive(bytes);
    const isOds = parts.includes("content.xml");
    const isXlsx = !isOds && !parts.some((name) => /workbook\.bin$|\.iwa$/.test(name));
    const workbook = read(bytes, { type: "array", ...PARSING, cellText: isOds });
    if (isOds) Object.values(workbook.Sheets).forEach(restoreOdsFormats);
    const book = toBook(workbook, isXlsx ? "xlsx" : "other workbook");
    return isOds ? withOdsView(book, bytes) : { ...book, settings: newerCopy(book.settings, readAddInSetting(bytes)) };
  });
}

/** Excel 97 to 2003. A workbook with a password comes in the same container. */
export function readXls(bytes: Uint8Array): ReadBook {
  return refusing(LOCKED, () => {
    const workbook = read(bytes, { type: "array", ...PARSING });
    return { ...toBook(workbook, "other workbook"), activeSheet: workbook.SheetNames[readXlsActiveTab(bytes) ?? 0] };
  });
}

/** A web page's tables, or Excel 2003's XML: school systems export both under the name xls. */
export function readMarkup(text: string): ReadBook {
  // A page's cells stay text, to be read as those of a csv file are.
  return refusing(DAMAGED, () => toBook(read(text, { type: "string", ...PARSING, raw: true }), "other workbook"));
}

function refusing(reason: Message, open: () => ReadBook): ReadBook {
  // SheetJS complains to the console of each number format in an ods file that it does not know.
  const { error: log } = console;
  console.error = () => undefined;
  try {
    return open();
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(reason);
  } finally {
    console.error = log;
  }
}

function toBook({ SheetNames, Sheets, Workbook }: WorkBook, format: FileFormat): ReadBook {
  const dateOffset = Workbook?.WBProps?.date1904 ? DAYS_FROM_1900_TO_1904 : 0;
  // Formulas that were translated from another format may not work, so there the values stand in.
  const keepsFormulas = format === "xlsx";
  const sheets = SheetNames.map((name, index) => {
    if (!Sheets[name]) throw new InputError(DAMAGED);
    return {
      ...toSheet(name, Sheets[name], dateOffset, keepsFormulas),
      isHidden: Boolean(Workbook?.Sheets?.[index]?.Hidden),
    };
  });
  const settings = sheets.find(({ name, isHidden }) => name === SETTINGS_SHEET && isHidden);
  const names = Workbook?.Names?.filter(({ Name }) => keepsFormulas && !Name.startsWith("_xl"));
  const views = (Workbook as { WBView?: { activeTab?: number }[] } | undefined)?.WBView;
  return {
    format,
    sheets: sheets.filter((sheet) => sheet !== settings),
    activeSheet: SheetNames[views?.[0]?.activeTab ?? -1],
    names: names?.map(({ Name, Ref }) => ({ name: Name, reference: Ref })),
    settings: settings?.entries.join(""),
    notes: [],
  };
}

/** SheetJS misses a format that a whole column has, so the text that the cell showed stands in for it. */
function restoreOdsFormats(sheet: WorkSheet): void {
  for (const cell of ((sheet["!data"] ?? []) as CellObject[][]).flat()) {
    if (typeof cell?.v !== "number") continue;
    const { w: shown = "", z: format = "General" } = cell;
    const decimals = /[.,](\d+) ?%$/.exec(shown)?.[1].replace(/\d/g, "0");
    if (format === "m/d/yy") cell.z = cell.v % 1 === 0 ? "yyyy-mm-dd" : "yyyy-mm-dd hh:mm:ss";
    else if (format === "General" && shown.endsWith("%")) cell.z = decimals ? `0.${decimals}%` : "0%";
    else if (format === "General" && /^0\d+$/.test(shown)) cell.z = "0".repeat(shown.length);
  }
}

function withOdsView(book: ReadBook, bytes: Uint8Array): ReadBook {
  const view = readOdsView(bytes);
  const linesIn = (runs: [number, number][], limit: number): Set<number> =>
    new Set(runs.flatMap(([first, end]) => span(first, Math.min(end, limit) - first)));
  const sheets = book.sheets.map((sheet) => {
    // SheetJS leaves a name such as "R&D" as the XML spells it.
    const name = view.sheets.has(sheet.name) ? sheet.name : unescapeXml(sheet.name);
    const { isHidden = false, rows = [], columns = [] } = view.sheets.get(name) ?? {};
    return {
      ...sheet,
      name,
      isHidden,
      hiddenRows: linesIn(rows, sheet.entries.length),
      hiddenColumns: linesIn(columns, widthOf(sheet.entries)),
    };
  });
  return { ...book, sheets, activeSheet: view.activeSheet };
}

function toSheet(name: string, source: WorkSheet, dateOffset: number, keepsFormulas: boolean): Sheet {
  const entries: Entry[][] = [];
  const formats: (string | undefined)[][] = [];
  let cellCount = 0;
  (source["!data"] as CellObject[][] | undefined)?.forEach((cells, row) => {
    cells.forEach((cell, column) => {
      const format = typeof cell.z === "string" && cell.z !== "General" ? cell.z : undefined;
      const stored = valueOf(cell);
      const value =
        typeof stored === "number" && dateOffset > 0 && isShiftedIn1904(format) ? stored + dateOffset : stored;
      if (value === "" && !(cell.f && keepsFormulas)) return;
      const filled = (entries[row] ??= []);
      while (filled.length < column) filled.push("");
      filled[column] = cell.f && keepsFormulas ? { formula: typedFormula(cell.f), value } : value;
      if (format) (formats[row] ??= [])[column] = format;
    });
    checkCellCount((cellCount += entries[row]?.length ?? 0));
  });
  const rows = Array.from(entries, (row) => row ?? []);
  checkCellCount(cellCount, rows.length * widthOf(rows));
  return {
    name,
    entries: rows,
    formats,
    hiddenRows: new Set(source["!rows"]?.flatMap((row, index) => (row?.hidden ? [index] : []))),
    hiddenColumns: new Set(source["!cols"]?.flatMap((column, index) => (column?.hidden ? [index] : []))),
    merges: source["!merges"]?.map(({ s, e }) => ({
      top: s.r,
      left: s.c,
      height: e.r - s.r + 1,
      width: e.c - s.c + 1,
    })),
    layout: {
      styles: [],
      columnWidths: Array.from(source["!cols"]?.slice(0, widthOf(rows)) ?? [], (column) => column?.width ?? 0),
    },
  };
}

const ERROR_TEXTS: Record<number, string> = {
  0: "#NULL!",
  7: "#DIV/0!",
  15: "#VALUE!",
  23: "#REF!",
  29: "#NAME?",
  36: "#NUM!",
};

function valueOf({ t: type, v: value }: CellObject): CellValue {
  if (type === "e") return ERROR_TEXTS[Number(value)] ?? "#N/A";
  if (type === "z" || value === undefined || Number.isNaN(value)) return "";
  return value instanceof Date ? value.toISOString() : value;
}
