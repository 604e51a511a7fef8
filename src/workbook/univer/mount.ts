import "@univerjs/preset-sheets-core/lib/index.css";
import { UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import { type FUniver, LocaleType, createUniver } from "@univerjs/presets";

export interface SheetFunction {
  name: string;
  description: string;
  evaluate: (...values: unknown[]) => Promise<unknown>;
}

export function mountSpreadsheet(container: HTMLElement, functions: SheetFunction[], isDark: boolean): FUniver {
  const sheets = UniverSheetsCorePreset({
    container,
    toolbar: false,
    disableAutoFocus: true,
    sheets: { disableForceStringAlert: true, disableForceStringMark: true },
  });
  const { univerAPI } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: english },
    darkMode: isDark,
    presets: [sheets],
  });
  // The formula service only starts once there is a workbook.
  const starter = univerAPI.createWorkbook({});
  for (const { name, description, evaluate } of functions)
    univerAPI.getFormula().registerAsyncFunction(name, evaluate as () => Promise<string>, description);
  univerAPI.disposeUnit(starter.getId());
  return univerAPI;
}
