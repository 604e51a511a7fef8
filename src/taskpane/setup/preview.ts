import { InputError } from "../../common/errors";
import { type TextList, listOf } from "../../common/message";
import type { Plan } from "../../planner/model";
import { makePlan } from "../../planner/plan";
import type { Request } from "../../planner/request";
import { describeBounds, leavesSizesFree } from "../../planner/sizes";
import type { Roster } from "../../roster/roster";
import type { Setup } from "../../settings/format";
import { canonical } from "../../settings/merge";
import { toRequest } from "../../settings/to-request";
import { usePaneState } from "../context";
import { lockedRequest, remembering } from "../state/selectors";

const MOST_ROUNDS_TOLD = 4;

/** What Make groups would come to, as far as is known without a search. */
export interface Preview {
  /** Of each round that differs. */
  sizes?: TextList;
  groupCount?: number;
  leavesSizesFree?: boolean;
  fault?: InputError;
  /** Whether the fault goes with the rules, and so is shown beside them. */
  isAboutRules?: boolean;
}

function tryPlan(roster: Roster, setup: Setup, locked?: Request["locked"]): Plan | InputError {
  // Sizes and rules do not depend on the distances, which take long to prepare for a large list.
  const columns = roster.columns.map((column) => ({ ...column, weight: 0, isChosen: true }));
  try {
    return makePlan({ ...roster, columns }, { ...toRequest(setup, roster), locked });
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

const previewOf = remembering((roster: Roster, setup: Setup, locked: Request["locked"]): Preview => {
  const plan = tryPlan(roster, setup, locked);
  if (plan instanceof InputError) return { fault: plan, isAboutRules: plan.kind === "name" || plan.kind === "rules" };
  const rounds = plan.frames?.map(({ bounds, people }) => ({
    bounds: bounds.filter(({ max }) => max > 0),
    count: people.length,
  })) ?? [{ bounds: plan.problem.bounds, count: roster.rows.length }];
  const sizes = new Map(
    rounds.map(({ bounds, count }) => describeBounds(bounds, count)).map((text) => [canonical(text), text]),
  );
  return {
    sizes: listOf([...sizes.values()], MOST_ROUNDS_TOLD, "semicolon"),
    groupCount: rounds[0].bounds.length,
    leavesSizesFree: rounds.some(({ bounds, count }) => leavesSizesFree(bounds, count)),
  };
});

export function usePreview(roster: Roster): Preview {
  const setup = usePaneState((state) => state.setup);
  return previewOf(roster, setup, usePaneState(lockedRequest));
}

export function isPossible(roster: Roster, setup: Setup): boolean {
  return !(tryPlan(roster, setup) instanceof InputError);
}
