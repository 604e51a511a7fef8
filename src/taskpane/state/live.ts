import type { Plan, Result, Session } from "../../planner/model";
import { scoreGroups } from "../../planner/result";
import type { Assignment } from "../../solver/problem";
import { Interruption } from "../../solver/runner";
import type { Pane } from "./state";

/** Drawing a longer list would take more time from the search than the early look is worth. */
const MOST_PEOPLE_SHOWN_EARLY = 2_000;
const MILLISECONDS_BETWEEN_LOOKS = 400;

/**
 * Runs a search, and shows its first groups at once and better ones now and then. A touch on the board stops it, and
 * the groups that were touched are then the result, so that no name moves under the hand.
 */
export async function watch(
  { store }: Pane,
  asked: Plan,
  session: Session,
  find: (plan: Plan, session: Session) => Promise<Result>,
  show: (result: Result) => void,
): Promise<Result> {
  if (asked.roster.rows.length > MOST_PEOPLE_SHOWN_EARLY) return find(asked, session);
  let shown: Result | undefined;
  let touched: Result | undefined;
  let isOver = false;
  let nextLook = 0;
  const touch = (): void => {
    isOver = true;
    touched = { ...shown!, interruption: new Interruption() };
    store.getState().busy?.stop?.();
  };
  const look = async (plan: Plan, assignment: Assignment): Promise<void> => {
    if (performance.now() < nextLook) return;
    nextLook = performance.now() + MILLISECONDS_BETWEEN_LOOKS;
    const result = await scoreGroups(plan, [assignment], session);
    if (isOver) return;
    show((shown = result));
    store.setState({ onTouch: touch });
  };
  try {
    const found = await find(asked, { ...session, onGroups: (plan, assignment) => void look(plan, assignment) });
    return touched ?? found;
  } finally {
    isOver = true;
    store.setState({ onTouch: undefined });
  }
}
