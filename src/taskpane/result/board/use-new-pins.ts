import { useCallback } from "react";
import type { Plan } from "../../../planner/model";
import { relationshipsOf } from "../../../planner/relationships";
import { usePaneState } from "../../context";
import { isPinnedByName } from "../../state/rules";

/** Whether somebody was pinned on the board, which is no part of the plan until the groups are made again. */
export function useNewPins(plan: Plan): (person: number) => boolean {
  const setup = usePaneState((state) => state.setup);
  return useCallback(
    (person) => isPinnedByName(setup, plan.roster, person) && relationshipsOf(plan, person).pinnedTo === undefined,
    [setup, plan],
  );
}
