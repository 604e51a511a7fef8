import { InputError } from "../../common/errors";
import { quoted, semicolonList } from "../../common/words";
import { columnsOf } from "../../planner/rules";
import { type Destination, publish } from "../../publish/publish";
import { planSheet } from "../../publish/sheet-steps";
import { HalfWritten, transact } from "../../publish/transaction";
import { namesSheet } from "../../report/names-sheet";
import { brokenRules } from "../../report/sentences";
import { setAsideNotice } from "./adopt";
import { replaceShown, versionOf } from "./scenarios";
import { breachesOf } from "./selectors";
import { refresh, reread } from "./source";
import { type Notice, type Pane, perform } from "./state";

const WRITING = "Writing…";
const MOST_BREACHES_TO_NAME = 3;

/** A write that could not be taken back leaves its own undo. */
async function guarded<T>({ store }: Pane, work: Promise<T>): Promise<T> {
  return work.catch((error: unknown) => {
    if (error instanceof HalfWritten) store.setState({ undo: error.undo, written: undefined });
    throw error;
  });
}

function report(text: string, breaches: string[], hasWarnings: boolean): Notice {
  return breaches.length > 0
    ? { intent: "warning", text: `${text} Not kept: ${semicolonList(breaches, MOST_BREACHES_TO_NAME)}.` }
    : { intent: hasWarnings ? "warning" : "success", text };
}

/** Takes in the sheet as it is now, if it can be read. Any action that depends on it reads it again and reports. */
export const catchUp = (pane: Pane): Promise<void> => reread(pane).catch(() => undefined);

/** Writes the shown groups to the list as it is now. `preface` opens the notice. */
export async function writeShown(
  pane: Pane,
  { inputs = [], fills }: Pick<Destination, "inputs" | "fills"> = {},
  preface = "",
): Promise<void> {
  const { store, workbook, settings } = pane;
  store.setState({ busy: { label: WRITING } });
  const shownId = store.getState().scenarios[store.getState().current]?.id;
  const roster = await refresh(pane);
  const state = store.getState();
  const { scenarios, current, setup, absent, source } = state;
  const shown = scenarios[current];
  if (!shown || shown.id !== shownId) {
    throw new InputError("The list was edited or filtered after these groups were made, so nothing was written.");
  }
  const breaches = breachesOf(state);
  const unused = settings.get(source!.listId).warnings;
  const said = brokenRules(shown);
  const notes = breaches.filter((text) => !said.includes(text)).map((text) => `A present rule is not kept: ${text}.`);
  const published = await pane.withPool((pool) =>
    guarded(
      pane,
      publish(
        { ...shown, plan: { ...shown.plan, notes: [...notes, ...shown.plan.notes] } },
        {
          ...{ workbook, settings, roster, fills, absent },
          sheetId: source!.sheet.id,
          listId: source!.listId,
          inputs: [...inputs, ...setup.rules.flatMap(columnsOf), ...setup.leftOutValues.map(({ column }) => column)],
          liveRunner: setup.liveFormulas ? pool : undefined,
        },
      ),
    ),
  );
  replaceShown(pane, { ...shown, isHandmade: false });
  const undo = async (): Promise<void> => {
    await published.undo();
    store.setState((now) => ({
      scenarios: now.scenarios.map((other) =>
        other.id === shown.id && shown.isHandmade ? { ...other, isHandmade: true } : other,
      ),
    }));
  };
  store.setState(({ setAside }) => ({
    undo,
    written: undefined,
    setAside: setAside.map((work) =>
      work.listId === source!.listId ? { ...work, written: undefined, isSuperseded: true } : work,
    ),
  }));
  await catchUp(pane);
  const after = store.getState();
  const now = after.scenarios.find(({ id }) => id === shown.id);
  const columns = published.columns.map(
    (at) => after.source?.roster?.columns.find(({ index }) => index === at)?.name ?? "",
  );
  store.setState({
    written: now && { result: versionOf(now), columns, sheetId: published.resultSheetId },
    notice: report(
      [preface + published.message, ...unused].join(" "),
      breaches,
      published.warnings.length + unused.length > 0,
    ),
  });
}

export function writeGroups(pane: Pane): Promise<void> {
  const remedy = (): Notice["action"] =>
    pane.store.getState().scenarios.length === 0 ? setAsideNotice(pane)?.action : undefined;
  return perform(pane, WRITING, () => writeShown(pane), remedy);
}

export function writeNames(pane: Pane): Promise<void> {
  const { store, workbook } = pane;
  return perform(pane, WRITING, async () => {
    const state = store.getState();
    const content = namesSheet(state.scenarios[state.current], state.round);
    const { step, record, warnings } = await planSheet(workbook, await workbook.sheets(), "Names", content);
    const undo = await guarded(pane, transact([step]));
    const text = [`The names are on the sheet ${quoted(record.name)}.`, ...warnings].join(" ");
    store.setState({ undo, notice: report(text, breachesOf(state), warnings.length > 0) });
    await workbook.activate(record.id);
  });
}

export function undoWrite(pane: Pane): Promise<void> {
  const { store } = pane;
  return perform(pane, "Undoing…", async () => {
    await store.getState().undo!();
    store.setState({ undo: undefined, written: undefined });
    await catchUp(pane);
    store.setState({ notice: { intent: "success", text: "The last write was undone." } });
  });
}

export function showResultSheet(pane: Pane): Promise<void> {
  return perform(pane, "Opening the sheet…", () => pane.workbook.activate(pane.store.getState().written!.sheetId));
}
