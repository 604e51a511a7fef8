import { InputError } from "../../common/errors";
import { listOf, message } from "../../common/message";
import { jigsawSizes } from "../../planner/rules/jigsaw";
import { findColumn } from "../../roster/names";
import type { Column } from "../../roster/roster";
import type { Setup } from "../../settings/format";
import { indexOf } from "../../settings/people";
import { sizesIn } from "./group-columns";
import { rowsOfPeople } from "./interpret";
import { makeBatch, unwrittenBatch } from "./make";
import { attending, avoidEarlierRounds, earlierRounds } from "./requests";
import { search } from "./search";
import { shownBatch, shownPart } from "./selectors";
import { reinterpret, storeSetup } from "./source";
import type { Pane, PaneState } from "./state";
import { guard } from "./unwritten";
import { writeShown } from "./write";

export interface Register {
  /** Positions in the source's `everyone`. */
  away?: number[];
  /** Those who were left out by name, and are back. */
  back?: number[];
  /** The heading of its column. */
  name?: string;
  /** Whether each new group is to have one member of each group on the board. */
  isJigsaw?: boolean;
}

/** The groups that a jigsaw would take apart: those on the board, or else the latest. */
export function jigsawColumn(state: PaneState): string | undefined {
  return shownBatch(state)?.written?.columns[shownPart(state)] ?? earlierRounds(state).at(-1);
}

/** Makes and writes one more round, with as few of the earlier pairs as possible. */
export function nextRound(pane: Pane, { away = [], back = [], name, isJigsaw }: Register = {}): Promise<void> {
  const { store, settings } = pane;
  const { everyone, whole } = store.getState().source!;
  const [absent, returned] = [away, back].map((people) =>
    people.map((person) => indexOf(whole!).referRow(everyone!.rows[person])),
  );
  return search(pane, async (session) => {
    if (!(await guard(pane))) return;
    const state = store.getState();
    const { setup } = state;
    const source = state.source!;
    const last = earlierRounds(state).at(-1);
    if (last === undefined) {
      throw new InputError(message("This list has no earlier round yet. Make groups, and write them first."));
    }
    const jigsaw = isJigsaw ? jigsawColumn(state) : undefined;
    const isSizeOpen =
      setup.sizeMode === "present" ? setup.from !== "" : !settings.get(source.listId).hasSizes && !source.output;
    const backRows = rowsOfPeople(source, returned);
    const leftOutPeople = setup.leftOutPeople.filter((ref) => !backRows.includes(rowsOfPeople(source, [ref])[0]));
    avoidEarlierRounds(pane);
    storeSetup(pane, {
      rounds: "1",
      from: "",
      leftOutPeople,
      ...(isSizeOpen && sizesLike(findColumn(source.whole!, last))),
    });
    if (backRows.length > 0) await reinterpret(pane);
    if (jigsaw !== undefined) {
      const { groups } = jigsawSizes(await attending(store.getState(), absent), jigsaw);
      storeSetup(pane, { sizeMode: "groups", groups: String(groups), names: "" });
    }
    await makeBatch(pane, { ...unwrittenBatch(pane), absent: [absent], name: name?.trim(), jigsaw }, session);
    const names = listOf(away.map((person) => everyone!.names[person]));
    await writeShown(pane, { preface: away.length > 0 ? [message("This round is without {names}.", { names })] : [] });
  });
}

/** Where the user never gave a size, the next round is like the last. */
function sizesLike(column: Column): Partial<Setup> {
  const sizes = sizesIn(column).sort((a, b) => a - b);
  const usual = sizes[sizes.length >> 1];
  return usual < sizes.length || usual <= 2
    ? { sizeMode: "size", size: String(Math.max(2, usual)) }
    : { sizeMode: "groups", groups: String(sizes.length) };
}
