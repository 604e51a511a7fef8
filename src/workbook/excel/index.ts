import type { Tables, Workbook } from "../workbook";
import { BOUNDS, EACH_ITEMS_BOUNDS, areaOf, batch, rangeAt } from "./batch";
import { readEntries, readGrid } from "./read";
import { watchSelection } from "./selection-events";
import { loadSettings, refreshSettings, saveSettings } from "./settings";
import { writeColumn } from "./write-column";
import { fillSheet } from "./write-sheet";

const tables: Tables = {
  at: (sheetId, top, left) =>
    batch(async (context) => {
      const found = rangeAt(context.workbook.worksheets.getItem(sheetId), { top, left, height: 1, width: 1 })
        .getTables(false)
        .load("items/id");
      await context.sync();
      if (found.items.length === 0) return undefined;
      const range = found.items[0].getRange().load(BOUNDS);
      await context.sync();
      return { id: found.items[0].id, area: areaOf(range) };
    }),

  appendColumn: (tableId, name) =>
    batch(async (context) => void context.workbook.tables.getItem(tableId).columns.add(undefined, undefined, name)),

  removeColumn: (tableId, name) =>
    batch(async (context) => {
      const column = context.workbook.tables.getItem(tableId).columns.getItemOrNullObject(name);
      await context.sync();
      if (!column.isNullObject) column.delete();
    }),
};

/** Needs ExcelApi 1.9, as the manifest says. */
export const excelWorkbook: Workbook = {
  tables,
  readGrid,
  readEntries,
  writeColumn,
  fillSheet,
  loadSettings,
  refreshSettings,
  saveSettings,
  onSelectionChanged: watchSelection,

  get canPrint() {
    return Office.context.platform !== Office.PlatformType.Mac;
  },

  selection: () =>
    batch(async (context) => {
      const areas = context.workbook.getSelectedRanges().areas.load(EACH_ITEMS_BOUNDS);
      const sheet = context.workbook.worksheets.getActiveWorksheet().load("id");
      await context.sync();
      const [first, ...others] = areas.items.map(areaOf);
      // Several blocks only point at a table; its columns are then ticked in the pane.
      return { sheetId: sheet.id, area: others.length > 0 ? { ...first, height: 1, width: 1 } : first };
    }),

  sheets: () =>
    batch(async (context) => {
      const sheets = context.workbook.worksheets.load("items/id,items/name,items/visibility");
      await context.sync();
      const protections = sheets.items.map((sheet) => sheet.protection.load("protected"));
      await context.sync();
      return sheets.items.map(({ id, name, visibility }, index) => ({
        id,
        name,
        isProtected: protections[index].protected,
        isHidden: visibility !== "Visible",
      }));
    }),

  addSheet: (name) =>
    batch(async (context) => {
      const sheet = context.workbook.worksheets.add(name).load("id");
      await context.sync();
      return sheet.id;
    }),

  deleteSheet: (sheetId) => batch(async (context) => context.workbook.worksheets.getItem(sheetId).delete()),

  activate: (sheetId) => batch(async (context) => context.workbook.worksheets.getItem(sheetId).activate()),
};
