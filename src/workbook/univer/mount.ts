import "@univerjs/preset-sheets-core/lib/index.css";
import {
  CellAlertManagerService,
  IRegisterFunctionService,
  UniverSheetsCorePreset,
} from "@univerjs/preset-sheets-core";
import {
  type FUniver,
  IUniverInstanceService,
  LocaleType,
  createUniver,
  defaultTheme,
  greenTheme,
} from "@univerjs/presets";
import type { Message } from "../../common/message";
import { pause } from "../memory/pause";
import type { MemoryWorkbook } from "../memory";
import { keepStyleOnTyping, roundNumbersToFit } from "./cells";
import { GRID_EDITS, type GridEdit } from "./edits";
import { focusOnlyWhenEntered } from "./focus";
import { checkFormulas, guardEdits, keepStoredResults } from "./guards";
import { mendMarkup, whenUncovered } from "./markup";
import { scrollBySwiping } from "./touch";
import { UniverView } from "./view";
import { univerWords } from "./words";

export interface SheetFunction {
  name: string;
  evaluate: (...values: unknown[]) => Promise<unknown>;
}

export interface MountOptions {
  onRefusal: (reason: Message) => void;
  functions: SheetFunction[];
  isDark: boolean;
}

export interface Spreadsheet {
  api: FUniver;
  /** Settles when the cells are drawn. */
  drawn: Promise<void>;
  isEditing(): boolean;
  edit(edit: GridEdit): void;
  /** Gives the cells the keyboard. */
  focus(): void;
  unmount(): void;
}

/** Each file gets a spreadsheet of its own: one whose workbook was replaced no longer takes typing. */
export async function mountSpreadsheet(
  container: HTMLElement,
  workbook: MemoryWorkbook,
  { functions, isDark, onRefusal }: MountOptions,
): Promise<Spreadsheet> {
  const frame = container.appendChild(document.createElement("div"));
  frame.style.height = "100%";
  const stopMending = mendMarkup(frame);
  const core = UniverSheetsCorePreset({
    container: frame,
    toolbar: false,
    disableAutoFocus: true,
    // Its menus offer much that a download could not carry. The page has its own.
    contextMenu: false,
    footer: { menus: false, zoomSlider: false, statisticBar: false },
    formula: { functionScreenTips: false },
    sheets: { disableForceStringMark: true, enableFillHandle: false, clipboardConfig: { hidePasteOptions: true } },
  });
  const { univer, univerAPI: api } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: univerWords() },
    theme: { ...defaultTheme, primary: greenTheme.primary },
    darkMode: isDark,
    presets: [core],
  });
  const drawn = new Promise<void>((resolve) =>
    api.addEvent(api.Event.LifeCycleChanged, ({ stage }) => stage >= api.Enum.LifecycleStages.Rendered && resolve()),
  );
  await pause();

  const view = workbook.attach((book, onChange) => new UniverView(api, book, onChange));
  const active = (): ReturnType<typeof view.workbook.getActiveSheet> => view.workbook.getActiveSheet();
  const { injector } = view;
  injector.get(IUniverInstanceService).focusUnit(view.workbook.getId());
  const stopWatching = focusOnlyWhenEntered(injector, frame);
  roundNumbersToFit(active(), view.styles.pixelsPerCharacter);
  keepStyleOnTyping(active());
  keepStoredResults(api, view);
  guardEdits(api, view, workbook, onRefusal);
  checkFormulas(api, view, workbook, onRefusal);
  scrollBySwiping(frame);
  // Its notes on errors and on numbers stored as text lead to dialogs of its own.
  injector.get(CellAlertManagerService).showAlert = () => undefined;
  // The facade's way would recalculate every formula, and put errors where the file has results that Univer cannot get.
  for (const { name, evaluate } of functions) {
    injector
      .get(IRegisterFunctionService)
      .registerAsyncFunction({ name, description: name, func: evaluate as () => Promise<string> });
  }
  return {
    api,
    drawn: drawn.then(() => whenUncovered(frame)),
    isEditing: () => view.workbook.isCellEditing(),
    edit: (edit) => void GRID_EDITS[edit](view.workbook, view.selection().area),
    focus: () => document.querySelector<HTMLElement>("[data-u-comp=editor][id$=DOCS_NORMAL]")?.focus(),
    unmount() {
      stopWatching();
      stopMending();
      workbook.detach(view);
      frame.remove();
      // Univer has a React root of its own, which may not be unmounted during the page's render.
      setTimeout(() => univer.dispose());
    },
  };
}
