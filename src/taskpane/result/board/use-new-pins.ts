import { useCallback } from "react";
import type { Plan } from "../../../planner/model";
import { tiesOf } from "../../../planner/ties";
import { usePaneState } from "../../context";
import { isPinnedByName } from "../../state/rules";

/** Whether somebody was pinned on the board, which is no part of the plan until the groups are made again. */
export function useNewPins(plan: Plan): (person: number) => boolean {
  const source = usePaneState((state) => state.source);
  const setup = usePaneState((state) => state.setup);
  return useCallback(
    (person) => isPinnedByName({ source, setup }, person) && tiesOf(plan, person).pinnedTo === undefined,
    [source, setup, plan],
  );
}
