import { type CellObject, type WorkBook, type WorkSheet, read } from "@e965/xlsx";
import { Unzip, UnzipInflate, unzipSync } from "fflate";
import { type CellValue, widthOf } from "../common/cells";
import { InputError } from "../common/errors";
import type { Entry } from "../common/sheet-content";
import { type Book, SETTINGS_SHEET, type Sheet } from "./book";
import { checkCellCount, checkUnpackedSize } from "./limits";

const DAMAGED = "The file is damaged, or is not an xlsx workbook. Open it in a spreadsheet and save it again.";
/** Small, because a chunk can unpack to a thousand times its size before the limit is checked. */
const CHUNK_BYTES = 8192;
const DAYS_FROM_1900_TO_1904 = 1462;

export function readXlsx(bytes: Uint8Array): Book {
  let workbook: WorkBook;
  try {
    checkArchive(bytes);
    workbook = read(bytes, {
      type: "array",
      dense: true,
      cellNF: true,
      cellStyles: true,
      cellHTML: false,
      cellText: false,
      sheetStubs: true,
    });
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(DAMAGED);
  }
  const dateOffset = workbook.Workbook?.WBProps?.date1904 ? DAYS_FROM_1900_TO_1904 : 0;
  const sheets = workbook.SheetNames.map((name, index) => {
    if (!workbook.Sheets[name]) throw new InputError(DAMAGED);
    return {
      ...toSheet(name, workbook.Sheets[name], dateOffset),
      isHidden: Boolean(workbook.Workbook?.Sheets?.[index]?.Hidden),
    };
  });
  const settings = sheets.find(({ name, isHidden }) => name === SETTINGS_SHEET && isHidden);
  const names = workbook.Workbook?.Names?.filter(({ Name }) => !Name.startsWith("_xl")).map(({ Name, Ref }) => ({
    name: Name,
    reference: Ref,
  }));
  return {
    sheets: sheets.filter((sheet) => sheet !== settings),
    activeSheet:
      workbook.SheetNames[(workbook.Workbook as { WBView?: { activeTab?: number }[] })?.WBView?.[0]?.activeTab ?? -1],
    names,
    settings: settings?.entries.join(""),
    notes: [],
  };
}

/** The sizes that an archive declares are checked first, and then the true ones, since it may lie. */
function checkArchive(bytes: Uint8Array): void {
  let declared = 0;
  unzipSync(bytes, {
    filter({ originalSize }) {
      checkUnpackedSize((declared += originalSize));
      return false;
    },
  });
  let unpacked = 0;
  const archive = new Unzip((file) => {
    file.ondata = (error, data) => {
      if (error) throw error;
      checkUnpackedSize((unpacked += data.length));
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    archive.push(bytes.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= bytes.length);
  }
}

function toSheet(name: string, source: WorkSheet, dateOffset: number): Sheet {
  const entries: Entry[][] = [];
  const formats: (string | undefined)[][] = [];
  let cellCount = 0;
  (source["!data"] as CellObject[][] | undefined)?.forEach((cells, row) => {
    cells.forEach((cell, column) => {
      const format = typeof cell.z === "string" && cell.z !== "General" ? cell.z : undefined;
      const stored = valueOf(cell);
      const value =
        typeof stored === "number" && dateOffset > 0 && /yy|dd|d[-/ ]m|m[-/ ]d/i.test(format ?? "")
          ? stored + dateOffset
          : stored;
      if (value === "" && !cell.f) return;
      const filled = (entries[row] ??= []);
      while (filled.length < column) filled.push("");
      // Array formulas and references to tables or other files would not work in a copy, so their values stand in.
      filled[column] = cell.f && !cell.F && !cell.f.includes("[") ? { formula: `=${cell.f}`, value } : value;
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
