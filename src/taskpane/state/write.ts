import { InputError } from "../../common/errors";
import { format, say } from "../../common/language";
import { type Text, inQuotes, listOf, message } from "../../common/message";
import { cellsOf } from "../../publish/locate";
import { judgeOf } from "../../publish/ownership";
import type { Result } from "../../planner/model";
import type { Destination, Published } from "../../publish/publish";
import { LIST_HAS_CHANGED } from "../../publish/realign";
import { HalfWritten } from "../../publish/transaction";
import { brokenRules } from "../../report/sentences";
import { findColumn } from "../../roster/names";
import { rowsOfPeople } from "./interpret";
import { type Batch, type Scenario, currentOf, newBatch, shapeOf } from "./model";
import { changeBatch, showBatch } from "./scenarios";
import { seatsOf } from "./seats";
import { breachesOf, columnsToReplace, shownBatch, shownPart, shownScenario } from "./selectors";
import { refresh, reread } from "./source";
import { type Notice, type Pane, type Source, ask, perform } from "./state";

const MOST_BREACHES_TO_NAME = 3;

/** Its code comes with the board's, after the first screen. */
const publishLater = async (result: Result, destination: Destination): Promise<Published> =>
  (await import(/* webpackChunkName: "result" */ "../../publish/publish")).publish(result, destination);

export function notKept(breaches: string[]): string {
  return say("Not kept: {rules}.", { rules: listOf(breaches, MOST_BREACHES_TO_NAME, "semicolon") });
}

export function writeNotice(sentences: Text[], warnings: Text[], breaches: string[]): Notice {
  const all = [...warnings, ...(breaches.length > 0 ? [notKept(breaches)] : [])];
  const text = [...sentences, ...all].map(format).join(" ");
  return { intent: all.length > 0 ? "warning" : "success", text, isOfWrite: true };
}

/** A write that could not be taken back leaves its own undo. */
export function keepingUndo<T>({ store }: Pane, work: Promise<T>): Promise<T> {
  return work.catch((error: unknown) => {
    if (error instanceof HalfWritten) store.setState({ undo: error.undo });
    throw error;
  });
}

/** Takes in the sheet as it is now, if it can be read. Any action that depends on it reads it again and reports. */
export const catchUp = (pane: Pane): Promise<void> => reread(pane).catch(() => undefined);

/** Whether a round's column holds anything that a search did not put there. */
function holdsHandwork({ whole, output }: Source, { written }: Batch, part: number): boolean {
  const record = written?.records[part];
  if (!record) return written !== undefined;
  const cells = cellsOf(whole!, findColumn(whole!, written.columns[part]).index);
  return judgeOf(whole!, output!.rows)(record, cells) !== "untouched";
}

/** What a write of the batch would take out of the sheet, beyond groups that a search made. */
function lossesOf(source: Source, batch: Batch): Text[] {
  const scenario = currentOf(batch)!;
  return columnsToReplace(batch).flatMap((name) => {
    const part = batch.written!.columns.indexOf(name);
    const away = new Set(rowsOfPeople(source, batch.absent[part] ?? []));
    const { length: count } = [...batch.written!.seats[part].keys()].filter(
      (row) => !seatsOf(scenario)[part].has(row) && !away.has(row),
    );
    const column = inQuotes(name);
    return [
      scenario.id !== batch.writtenId &&
        holdsHandwork(source, batch, part) &&
        message("{column} has changes that were made by hand.", { column }),
      count > 0 &&
        message("{count, plural, one {# person} other {# people}} would lose their group in {column}.", {
          count,
          column,
        }),
    ].filter((loss) => loss !== false);
  });
}

/** Writes a batch's current scenario to its own columns, or to new ones, and tells of it on the Groups sheet. */
export function publishBatch(pane: Pane, batch: Batch): Promise<Published> {
  const { store, workbook, settings } = pane;
  const state = store.getState();
  const [source, scenario] = [state.source!, currentOf(batch)!];
  const said = brokenRules(scenario).map(format);
  const notes = breachesOf(state, scenario)
    .filter((rule) => !said.includes(rule))
    .map((rule) => say("A present rule is not kept: {rule}.", { rule }));
  const changed = columnsToReplace(batch);
  const facts = seatsOf(scenario).map((seats, part) => {
    const stays = batch.written !== undefined && !changed.includes(batch.written.columns[part]);
    const absent = (batch.absent[part] ?? batch.absent[0] ?? []).filter(
      (ref) => !seats.has(rowsOfPeople(source, [ref])[0]),
    );
    return {
      absent: absent.length > 0 ? absent : undefined,
      shape: stays
        ? batch.written!.records[part]?.shape
        : { ...shapeOf(scenario.setup, part), ...(batch.jigsaw && { jigsaw: batch.jigsaw }) },
      isEdited:
        (!stays && scenario.isHandmade) ||
        ((stays || scenario.id === batch.writtenId) && holdsHandwork(source, batch, part)),
    };
  });
  const result = { ...scenario, plan: { ...scenario.plan, notes: [...notes, ...scenario.plan.notes] } };
  return pane.withPool((pool) =>
    keepingUndo(
      pane,
      publishLater(result, {
        ...{ workbook, settings, facts, roster: scenario.people, sheetId: source.sheet.id, listId: source.listId },
        into: batch.written?.columns ?? "new",
        mayReplace: true,
        liveRunner: state.setup.liveFormulas ? pool : undefined,
      }),
    ),
  );
}

/** Writes the groups on the board to the list as it is now. Gives false where the user cancels. */
export async function writeShown(
  pane: Pane,
  { asNew = false, preface = [] }: { asNew?: boolean; preface?: Text[] } = {},
): Promise<boolean> {
  const { store, settings } = pane;
  store.setState({ busy: { label: say("Writing…") } });
  const id = shownScenario(store.getState())?.id;
  await refresh(pane);
  const state = store.getState();
  const [own, shown] = [shownBatch(state)!, shownScenario(state)];
  if (!shown || shown.id !== id) throw new InputError(LIST_HAS_CHANGED);
  const { listId } = state.source!;
  const losses = asNew ? [] : lossesOf(state.source!, own);
  if (losses.length > 0) {
    const title = message("Replace {columns}?", { columns: listOf(columnsToReplace(own).map(inQuotes)) });
    const answer = await ask(pane, { title, lines: losses, answers: [message("Keep both"), message("Replace")] });
    if (answer === undefined) return false;
    asNew = answer === 0;
  }

  const batch = asNew ? { ...newBatch(own.absent), scenarios: [shown], currentId: id, isOpen: true } : own;
  const published = await publishBatch(pane, batch);
  if (asNew) {
    changeBatch(pane, own.id, ({ scenarios }) => ({ scenarios: scenarios.filter((other) => other !== shown) }));
    showBatch(pane, batch, shownPart(state));
  }
  const marked = (scenarios: Scenario[], isHandmade: boolean): Scenario[] =>
    scenarios.map((other) => (other.id === id ? { ...other, isHandmade } : other));
  // The next reading fills in the columns.
  const written = { number: published.batch, columns: [], records: [], roles: [], seats: seatsOf(shown) };
  changeBatch(pane, batch.id, ({ scenarios }) => ({ written, writtenId: id, scenarios: marked(scenarios, false) }));
  const undo = async (): Promise<void> => {
    await published.undo();
    const back = ({ scenarios }: Batch): Partial<Batch> => ({
      written: batch.written,
      writtenId: batch.writtenId,
      scenarios: shown.isHandmade ? marked(scenarios, true) : scenarios,
    });
    changeBatch(pane, batch.id, back, listId);
  };
  await catchUp(pane);
  const warnings = [...published.warnings, ...settings.get(listId).warnings];
  store.setState({ undo, notice: writeNotice([...preface, ...published.sentences], warnings, breachesOf(state)) });
  return true;
}

export function writeGroups(pane: Pane, asNew = false): Promise<void> {
  return perform(pane, say("Writing…"), async () => void (await writeShown(pane, { asNew })));
}

export function undoWrite(pane: Pane): Promise<void> {
  const { store } = pane;
  return perform(pane, say("Undoing…"), async () => {
    await store.getState().undo!();
    store.setState({ undo: undefined });
    await catchUp(pane);
    store.setState({ notice: { intent: "success", text: say("The last write was undone.") } });
  });
}
