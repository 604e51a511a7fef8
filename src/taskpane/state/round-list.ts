import { say } from "../../common/language";
import { type Batch, type ListWork, currentOf } from "./model";
import { columnsToReplace, remembering, workOf } from "./selectors";
import type { PaneState } from "./state";

export interface ListedRound {
  batchId: symbol;
  part: number;
  name: string;
  isShown: boolean;
  /** Whether it is written, and the board has it otherwise. */
  hasChanges: boolean;
}

const rounds = remembering(({ batches, shownId, part: shownPart }: ListWork): ListedRound[] => {
  // The user's own columns of groups are listed once a round of ours follows them.
  const hasOwn = batches.some(({ written }) => written?.number !== undefined);
  const listed = batches.filter((batch) => currentOf(batch) !== undefined || (hasOwn && batch.written));
  const usualName = (part: number, count: number): string => {
    if (count === 1) return say("New round");
    return listed.length > 1
      ? say("New round {n, number}", { n: part + 1 })
      : say("Round {n, number}", { n: part + 1 });
  };
  const namesOf = (batch: Batch): string[] => {
    if (batch.written) return batch.written.columns;
    const { rounds, plan } = currentOf(batch)!;
    return rounds.map((_, part) => plan.request.roundPlans?.[part]?.name || usualName(part, rounds.length));
  };
  return listed.flatMap((batch) =>
    namesOf(batch).map((name, part) => ({
      ...{ batchId: batch.id, part, name },
      isShown: batch.id === shownId && part === shownPart,
      hasChanges: columnsToReplace(batch).includes(name),
    })),
  );
});

/** The list's rounds, one by one. */
export const roundsOf = (state: PaneState): ListedRound[] => rounds(workOf(state));

/** What a round is called, where the list has others to tell it from. */
export function roundName(
  state: PaneState,
  batchId = workOf(state).shownId,
  part = workOf(state).part,
): string | undefined {
  const all = roundsOf(state);
  return all.length > 1 ? all.find((round) => round.batchId === batchId && round.part === part)?.name : undefined;
}
