import { InputError } from "../../common/errors";
import { listed } from "../../common/words";
import type { Session } from "../../planner/model";
import { makePlan } from "../../planner/plan";
import { findGroups } from "../../planner/result";
import { findColumn } from "../../roster/names";
import type { Column, Roster } from "../../roster/roster";
import type { Setup, StoredRule } from "../../settings/format";
import { indexOf } from "../../settings/people";
import type { OutputRecord, PersonRef } from "../../settings/records";
import { toRequest } from "../../settings/to-request";
import { roundColumns, sizesIn } from "./group-columns";
import { search } from "./make";
import { takeDraft } from "./rules";
import { addScenarios } from "./scenarios";
import { hasUnwrittenGroups, remembering } from "./selectors";
import { refresh, storeSetup } from "./source";
import { NO_WORK, type Pane, type PaneState, type Scenario } from "./state";
import { writeShown } from "./write";

const NO_ROUNDS: string[] = [];

const roundNames = remembering((roster: Roster, setup: Setup, output?: OutputRecord) =>
  roundColumns(roster, setup, output).map(({ name }) => name),
);

type Attendees = Pick<Roster, "names" | "rows">;
const expected = remembering(({ names, rows }: Roster, leftOut?: Set<number>): Attendees => ({
  names: names.filter((_, person) => !leftOut?.has(rows[person])),
  rows: rows.filter((row) => !leftOut?.has(row)),
}));

/** The columns that a next round would keep and avoid. */
export function earlierRounds({ source, setup }: PaneState): string[] {
  return source?.everyone ? roundNames(source.everyone, setup, source.output) : NO_ROUNDS;
}

/** Everybody who could come, last time's absentees too. */
export function attendees({ source }: PaneState): Attendees {
  return expected(source!.everyone!, source!.leftOutRows);
}

/** Makes and writes one more round, which avoids the pairs in `columns`. `absent` are positions in `attendees`. */
export function nextRound(pane: Pane, absent: number[] = [], columns?: string[]): Promise<void> {
  const state = pane.store.getState();
  const refs = absent.map((person) => indexOf(state.source!.everyone!).referRow(attendees(state).rows[person]));
  return makeNextRound(pane, refs, columns);
}

function makeNextRound(pane: Pane, absent: PersonRef[], chosen?: string[]): Promise<void> {
  const { store, settings } = pane;
  const work = async (session: Session): Promise<void> => {
    takeDraft(pane);
    const before = store.getState();
    const unwritten = hasUnwrittenGroups(before) ? before.scenarios[before.current].id : undefined;
    store.setState({ absent });
    await refresh(pane);
    const { setup, source } = store.getState();
    const all = earlierRounds(store.getState());
    const columns = chosen ?? all;
    if (all.length === 0) {
      throw new InputError("This list has no earlier round yet. Make groups, and write them first.");
    }
    const isSizeOpen =
      setup.sizeMode === "present" ? setup.from !== "" : !settings.get(source!.listId).hasSizes && !source!.output;
    storeSetup(pane, {
      rules: [
        ...setup.rules.filter(({ kind }) => kind !== "avoid"),
        ...columns.map((column): StoredRule => ({ kind: "avoid", column })),
      ],
      rounds: "1",
      from: "",
      ...(isSizeOpen && sizesLike(findColumn(source!.everyone!, all[all.length - 1]))),
    });
    const { roster } = source!;
    const result = await findGroups(makePlan(roster!, toRequest(store.getState().setup, roster!)), session);
    // The tries for the last round are done with, and would only be written over this one by mistake.
    const isOpen = ({ id, isHandmade }: Scenario): boolean => isHandmade || id === unwritten;
    store.setState(({ scenarios, setAside }) => ({
      ...NO_WORK,
      view: "setup",
      scenarios: scenarios.filter(isOpen),
      setAside: setAside.filter((other) => other.listId !== source!.listId || other.scenarios.some(isOpen)),
    }));
    addScenarios(pane, [result]);
    const without = absent.flatMap((ref) => source!.everyone!.names[indexOf(source!.everyone!).find(ref) ?? -1] ?? []);
    await writeShown(pane, { inputs: all }, without.length > 0 ? `This round is without ${listed(without)}. ` : "");
  };
  return search(pane, work, () => makeNextRound(pane, absent, chosen));
}

/** Where the user never gave a size, the next round is like the last. */
function sizesLike(column: Column): Partial<Setup> {
  const sizes = sizesIn(column).sort((a, b) => a - b);
  const usual = sizes[sizes.length >> 1];
  return usual < sizes.length || usual <= 2
    ? { sizeMode: "size", size: String(Math.max(2, usual)) }
    : { sizeMode: "groups", groups: String(sizes.length) };
}
