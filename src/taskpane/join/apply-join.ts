import { InputError } from "../../common/errors";
import { format, say } from "../../common/language";
import { listOf, message } from "../../common/message";
import { type JoinedColumn, planAnswers, recordOf, withRecord } from "../../join/cells";
import { type RosterUpdate, planRoster } from "../../join/newer-roster";
import { stepsToAdd } from "../../publish/added-cells";
import { type Undo, transact } from "../../publish/transaction";
import type { Setup } from "../../settings/format";
import { indexOf } from "../../settings/people";
import { withSettled } from "../../settings/settled-names";
import { reread, storeSetup } from "../state/source";
import { type Pane, perform } from "../state/state";
import { type JoinDraft, draftFor, inDialog, joinStore, pairingOf } from "./join-state";

export function answersOf({ matching, choices, earlier, refreshes }: JoinDraft): JoinedColumn[] {
  return planAnswers(matching, pairingOf(matching, choices), refreshes ? earlier : undefined);
}

/** Whoever is left out already does not leave again. */
export function updateOf({ matching, choices, updatesCells }: JoinDraft, { leftOutPeople }: Setup): RosterUpdate {
  const update = planRoster(matching, pairingOf(matching, choices), updatesCells);
  const gone = new Set(leftOutPeople.map((ref) => indexOf(matching.list).findRow(ref)));
  return { ...update, leavers: update.leavers.filter((row) => !gone.has(row)) };
}

/** Writes the draft into the sheet, and stores the choices that made it. */
export function applyJoin(pane: Pane): Promise<void> {
  return inDialog(pane, async () => {
    const draft = joinStore(pane).getState().draft!;
    const { list, table } = draft.matching;
    // In Excel the sheet can be sorted or edited while the dialog is open.
    await reread(pane);
    const { source, setup } = pane.store.getState();
    const cellsOf = ({ top, left, values } = list.grid): string => JSON.stringify([top, left, values]);
    if (!source?.everyone || cellsOf(source.everyone.grid) !== cellsOf()) {
      return {
        draft: { ...(await draftFor(pane, table)), use: draft.use },
        fault: message("The list has changed, so it was matched again. Check the result, then try again."),
      };
    }
    if (source.sheet.isProtected) {
      throw new InputError(message("The list's sheet is protected. Unprotect it, then try again."));
    }
    const { columns, change, text, newRows } =
      draft.use === "answers" ? answering(draft, setup) : updating(draft, setup);
    const undoCells = await transact(await stepsToAdd(pane.workbook, source.sheet.id, columns, list.area.left));
    const { joins, leftOutPeople } = setup;
    const undo: Undo = async () => {
      await undoCells();
      storeSetup(pane, { joins, leftOutPeople });
      await reread(pane);
    };
    storeSetup(pane, { ...change, ...withSettled(setup, list, draft.choices) });
    // A list that is a selected range grows by what was added to it.
    const { selection } = source;
    const height = Math.max(selection.height, ...newRows.map((row) => row + 1 - selection.top));
    const width = Math.max(selection.width, ...columns.map(({ column }) => column + 1 - selection.left));
    if (selection.height > 1) {
      pane.store.setState({ source: { ...source, selection: { ...selection, height, width } } });
    }
    await reread(pane);

    const rows = new Set(pane.store.getState().source?.everyone?.rows);
    if (!newRows.every((row) => rows.has(row))) {
      await undo();
      throw new InputError(
        message(
          "The newcomers would not be read as part of the list. Insert empty rows right under it, then try again.",
        ),
      );
    }
    const action = { label: say("Undo"), run: () => perform(pane, say("Undoing…"), undo) };
    pane.store.setState({ notice: { intent: "success", text, action } });
    return { isOpen: false };
  });
}

interface JoinOutcome {
  columns: JoinedColumn[];
  change: Partial<Setup>;
  text: string;
  /** The sheet rows of the people who are added. */
  newRows: number[];
}

function answering(draft: JoinDraft, { joins }: Setup): JoinOutcome {
  const { list, table } = draft.matching;
  const columns = answersOf(draft);
  const text = say("Answers of {count, number} of {total, number} people are in {headers}.", {
    count: list.rows.length - pairingOf(draft.matching, draft.choices).silent.length,
    total: list.rows.length,
    headers: format(
      listOf(
        columns.map(({ header }) => header),
        4,
      ),
    ),
  });
  return { columns, change: { joins: withRecord(joins, recordOf(table, columns)) }, text, newRows: [] };
}

function updating(draft: JoinDraft, setup: Setup): JoinOutcome {
  const { columns, leavers, joiners, firstRow } = updateOf(draft, setup);
  const refs = leavers.map((row) => indexOf(draft.matching.list).referRow(row));
  return {
    columns,
    change: { leftOutPeople: [...setup.leftOutPeople, ...refs] },
    text: say("{left, number} left, {joined, number} joined.", { left: leavers.length, joined: joiners.length }),
    newRows: joiners.map((_, at) => firstRow + at),
  };
}
