import { say } from "../../common/language";
import { type TextList, inQuotes, listOf } from "../../common/message";
import { makeGroups, regroup } from "./make";
import { earlierRounds } from "./requests";
import {
  aimOf,
  columnsToReplace,
  isSummaryStale,
  isWritten,
  shownBatch,
  shownPart,
  shownScenario,
  summarisedBatch,
} from "./selectors";
import { showResultSheet } from "./sheets";
import type { Pane, PaneState } from "./state";
import { undoWrite, writeGroups } from "./write";

export interface NextStep {
  label: string;
  title?: string;
  run: () => unknown;
}

type Offered = { note?: string; steps: (NextStep | false | undefined)[] };

const named = (columns: string[]): TextList => listOf(columns.map(inQuotes), 3);

/** The footer's buttons, the likeliest first, and a word on where that one leads. */
export function nextSteps(
  pane: Pane,
  state: PaneState,
  openRegister: () => void,
): { note?: string; steps: NextStep[] } {
  const next = earlierRounds(state).length > 0 && {
    label: say("Next round"),
    title: say("New partners, in the next column"),
    run: openRegister,
  };
  const undo = state.undo && {
    label: say("Undo write"),
    title: say("Take the last write out of the workbook"),
    run: () => undoWrite(pane),
  };
  const offer = state.view === "setup" ? whileSettingUp : isWritten(state) ? onceWritten : beforeWriting;
  const { note, steps } = offer(pane, state, next);
  return { note, steps: [...steps, undo].filter((step) => !!step) };
}

function whileSettingUp(pane: Pane, state: PaneState, next: NextStep | false): Offered {
  const make = { label: say("Make groups"), run: () => makeGroups(pane) };
  const [aimed, shown] = [aimOf(state)?.written, shownBatch(state)?.written];
  if (aimed) {
    const note = say("For {columns}. Nothing is replaced until you say so.", { columns: named(aimed.columns) });
    return { note, steps: [make, next] };
  }
  if (!shown || !shownScenario(state)) return { steps: [make, next] };
  const again = {
    label: say("Regroup {column}", { column: inQuotes(shown.columns[shownPart(state)] ?? "") }),
    run: () => regroup(pane),
  };
  return { note: say("For a new round. What is written stays."), steps: [make, again, next] };
}

function beforeWriting(pane: Pane, state: PaneState, next: NextStep | false): Offered {
  const batch = shownBatch(state)!;
  const run = (): Promise<void> => writeGroups(pane);
  if (!batch.written) return { steps: [{ label: say("Write to sheet"), run }, next] };
  const replaced = columnsToReplace(batch);
  const values = { count: replaced.length, columns: named(replaced) };
  const note = replaced.length > 1 ? say("This changes {columns}.", values) : undefined;
  if (batch.currentId === batch.writtenId) {
    const label = say("{count, plural, =1 {Write changes to {columns}} other {Write changes to # rounds}}", values);
    return { note, steps: [{ label, run }, next] };
  }
  const label = say("{count, plural, =1 {Replace {columns}} other {Replace # rounds}}", values);
  const add = replaced.length === batch.written.columns.length && {
    label: say("Keep both"),
    title: say("Write these groups beside the earlier ones"),
    run: () => writeGroups(pane, true),
  };
  return { note, steps: [{ label, run }, add, next] };
}

function onceWritten(pane: Pane, state: PaneState, next: NextStep | false): Offered {
  const summary = { label: say("See summary"), run: () => showResultSheet(pane) };
  if (summarisedBatch(state) === shownBatch(state) && isSummaryStale(state)) {
    const update = { label: say("Update summary"), run: () => writeGroups(pane) };
    return { note: say("The list has changed since its summary was written."), steps: [update, next] };
  }
  return { steps: state.notice?.isOfWrite ? [summary, next] : [next, summary] };
}
