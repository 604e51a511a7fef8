import "@univerjs/preset-sheets-core/lib/index.css";
import "@univerjs/preset-sheets-filter/lib/index.css";
import "@univerjs/preset-sheets-sort/lib/index.css";
import { IRegisterFunctionService, UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import coreWords from "@univerjs/preset-sheets-core/locales/en-US";
import { UniverSheetsFilterPreset } from "@univerjs/preset-sheets-filter";
import filterWords from "@univerjs/preset-sheets-filter/locales/en-US";
import { UniverSheetsSortPreset } from "@univerjs/preset-sheets-sort";
import sortWords from "@univerjs/preset-sheets-sort/locales/en-US";
import {
  type FUniver,
  IUniverInstanceService,
  LocaleType,
  createUniver,
  defaultTheme,
  greenTheme,
  mergeLocales,
} from "@univerjs/presets";
import type { Area } from "../../common/cells";
import { pause } from "../memory/pause";
import type { MemoryWorkbook } from "../memory";
import { keepStyleOnTyping, roundNumbersToFit } from "./cells";
import { toRange } from "./convert";
import { focusOnlyWhenEntered } from "./focus";
import { type GuardContext, guardEdits, keepStoredResults } from "./guards";
import { mendMarkup, whenUncovered } from "./markup";
import { UniverView } from "./view";

export interface SheetFunction {
  name: string;
  description: string;
  evaluate: (...values: unknown[]) => Promise<unknown>;
}

export interface MountOptions extends Omit<GuardContext, "sheet"> {
  functions: SheetFunction[];
  isDark: boolean;
}

export interface Spreadsheet {
  api: FUniver;
  /** Settles when the cells are drawn. */
  drawn: Promise<void>;
  isEditing(): boolean;
  /** Puts filter buttons on the first row of the area. */
  addFilter(area: Area): void;
  /** False where the active sheet has none. */
  removeFilter(): boolean;
  sort(area: Area, column: number, ascending: boolean): void;
  unmount(): void;
}

/** Protection cannot be downloaded, and a sort of the selected cells alone would scramble the list. */
const HIDDEN_MENUS = [
  "sheet.menu.sheets-sort-ctx",
  "sheet.contextMenu.permission",
  "sheet.command.add-range-protection-from-sheet-bar",
  "sheet.command.delete-worksheet-protection-from-sheet-bar",
  "sheet.command.change-sheet-protection-from-sheet-bar",
  "sheet.command.view-sheet-permission-from-sheet-bar",
];

/** Each file gets a spreadsheet of its own: one whose workbook was replaced no longer takes typing. */
export async function mountSpreadsheet(
  container: HTMLElement,
  workbook: MemoryWorkbook,
  { functions, isDark, ...guards }: MountOptions,
): Promise<Spreadsheet> {
  const frame = container.appendChild(document.createElement("div"));
  frame.style.height = "100%";
  const stopMending = mendMarkup(frame);
  const core = UniverSheetsCorePreset({
    container: frame,
    toolbar: false,
    disableAutoFocus: true,
    menu: Object.fromEntries(HIDDEN_MENUS.map((id) => [id, { hidden: true }])),
    footer: { menus: false, zoomSlider: false },
    sheets: { disableForceStringAlert: true, disableForceStringMark: true },
  });
  const { univer, univerAPI: api } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: mergeLocales(coreWords, filterWords, sortWords) },
    theme: { ...defaultTheme, primary: greenTheme.primary },
    darkMode: isDark,
    presets: [core, UniverSheetsFilterPreset(), UniverSheetsSortPreset()],
  });
  const drawn = new Promise<void>((resolve) =>
    api.addEvent(api.Event.LifeCycleChanged, ({ stage }) => stage >= api.Enum.LifecycleStages.Rendered && resolve()),
  );
  await pause();

  const view = workbook.attach((book, onChange) => new UniverView(api, book, onChange));
  const active = (): ReturnType<typeof view.workbook.getActiveSheet> => view.workbook.getActiveSheet();
  const injector = active().getInject();
  injector.get(IUniverInstanceService).focusUnit(view.workbook.getId());
  const stopWatching = focusOnlyWhenEntered(injector, frame);
  roundNumbersToFit(active(), view.styles.pixelsPerCharacter);
  keepStyleOnTyping(active());
  keepStoredResults(api, view);
  guardEdits(api, view, { ...guards, sheet: (sheetId) => workbook.opened.sheets.find(({ id }) => id === sheetId) });
  // The facade's way would recalculate every formula, and put errors where the file has results that Univer cannot get.
  for (const { name, description, evaluate } of functions) {
    injector
      .get(IRegisterFunctionService)
      .registerAsyncFunction({ name, description, func: evaluate as () => Promise<string> });
  }
  return {
    api,
    drawn: drawn.then(() => whenUncovered(frame)),
    isEditing: () => view.workbook.isCellEditing(),
    addFilter: (area) => active().getRange(toRange(area)).createFilter(),
    removeFilter: () => active().getFilter()?.remove() ?? false,
    sort(area, column, ascending) {
      active()
        .getRange(toRange(area))
        .sort({ column: column - area.left, ascending });
    },
    unmount() {
      stopWatching();
      stopMending();
      univer.dispose();
      frame.remove();
    },
  };
}
