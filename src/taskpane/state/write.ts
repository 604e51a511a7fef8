import { quoted } from "../../common/words";
import { publish } from "../../publish/publish";
import { planSheet } from "../../publish/sheet-steps";
import { HalfWritten, transact } from "../../publish/transaction";
import { namesSheet } from "../../report/names-sheet";
import { withWebPool } from "../../worker/web-pool";
import { reread } from "./source";
import { type Pane, perform } from "./state";

function write(pane: Pane, work: () => Promise<void>): Promise<void> {
  return perform(pane, "Writing…", () =>
    work().catch((error: unknown) => {
      if (error instanceof HalfWritten) pane.store.setState({ undo: error.undo, written: undefined });
      throw error;
    }),
  );
}

export function writeGroups(pane: Pane): Promise<void> {
  const { store, workbook, settings } = pane;
  return write(pane, async () => {
    const { scenarios, current, setup } = store.getState();
    const result = scenarios[current];
    const { sheet, roster } = await reread(pane);
    const { message, resultSheetId, undo } = await withWebPool((pool) =>
      publish(result, {
        workbook,
        settings,
        sheetId: sheet.id,
        roster,
        liveRunner: setup.liveFormulas ? pool : undefined,
      }),
    );
    store.setState({ undo, written: { result, sheetId: resultSheetId }, notice: { intent: "success", text: message } });
  });
}

export function writeNames(pane: Pane): Promise<void> {
  const { store, workbook } = pane;
  return write(pane, async () => {
    const { scenarios, current, round } = store.getState();
    const { step, record } = await planSheet(
      workbook,
      await workbook.sheets(),
      "Names",
      namesSheet(scenarios[current], round),
    );
    store.setState({
      undo: await transact([step]),
      notice: { intent: "success", text: `The names are on the sheet ${quoted(record.name)}.` },
    });
    await workbook.activate(record.id);
  });
}

export function undoWrite(pane: Pane): Promise<void> {
  const { store } = pane;
  return perform(pane, "Undoing…", async () => {
    await store.getState().undo!();
    store.setState({
      undo: undefined,
      written: undefined,
      notice: { intent: "success", text: "The last write was undone." },
    });
  });
}

export function showResultSheet(pane: Pane): Promise<void> {
  return perform(pane, "Opening the sheet…", () => pane.workbook.activate(pane.store.getState().written!.sheetId));
}
