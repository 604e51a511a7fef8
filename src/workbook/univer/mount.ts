import "@univerjs/preset-sheets-core/lib/index.css";
import { UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import { type FUniver, LocaleType, createUniver } from "@univerjs/presets";
import type { Book } from "../../files/book";
import { toSheetData } from "./convert";

export interface SheetFunction {
  name: string;
  description: string;
  evaluate: (...values: unknown[]) => Promise<unknown>;
}

export interface Spreadsheet {
  api: FUniver;
  unmount(): void;
}

/** Each file gets a spreadsheet of its own: one whose workbook was replaced no longer takes typing. */
export function mountSpreadsheet(
  container: HTMLElement,
  { sheets, names = [] }: Book,
  functions: SheetFunction[],
  isDark: boolean,
): Spreadsheet {
  const frame = container.appendChild(document.createElement("div"));
  frame.style.height = "100%";
  const preset = UniverSheetsCorePreset({
    container: frame,
    toolbar: false,
    sheets: { disableForceStringAlert: true, disableForceStringMark: true },
  });
  const { univer, univerAPI: api } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: english },
    darkMode: isDark,
    presets: [preset],
  });

  // Ids are new for each opening, so that stored ones never point at another sheet.
  const id = `book-${Date.now().toString(36)}`;
  const data = sheets.map((sheet, index) => toSheetData(sheet, `${id}-${index}`));
  const book = api.createWorkbook({
    id,
    sheetOrder: data.map((sheet) => sheet.id!),
    sheets: Object.fromEntries(data.map((sheet) => [sheet.id, sheet])),
  });
  for (const { name, reference } of names) book.insertDefinedName(name, reference);
  for (const { name, description, evaluate } of functions) {
    api.getFormula().registerAsyncFunction(name, evaluate as () => Promise<string>, description);
  }
  return {
    api,
    unmount() {
      univer.dispose();
      frame.remove();
    },
  };
}
