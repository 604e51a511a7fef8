import "./moves.css";
import { type ReactElement, useMemo } from "react";
import { semicolonList } from "../../../common/words";
import { effectOf } from "../../../planner/effects";
import type { Move } from "../../../planner/gains";
import { groupTitle } from "../../../planner/group-names";
import type { Result } from "../../../planner/model";
import { isByLots } from "../../../planner/notes";
import { percent } from "../../../report/sentences";
import { pairCount, sum } from "../../../solver/lists";
import { useNewPins } from "./use-new-pins";

const MOST_CONSEQUENCES = 3;

function describeGain({ plan, rounds }: Result, roundIndex: number, moves: Move[], share: number): string {
  const { objective, alike } = plan.problem;
  if (isByLots(plan.roster, plan.request.rules)) return "";
  const { members, assignment } = rounds[roundIndex];
  const [{ person, to }] = moves;
  // A total grows when a move only adds pairs, so it is taken by the pair.
  const pairs = sum(members.map(({ length }) => pairCount(length)));
  const added = moves.length === 1 ? members[to].length - members[assignment[person]].length + 1 : 0;
  const change =
    objective === "total" && !alike && added !== 0 ? ((1 + share) * pairs) / (pairs + added || 1) - 1 : share;
  if (Math.abs(change) < 1e-9) return "No change in the mix";
  if (alike) return change > 0 ? "A better fit" : "A worse fit";
  if (objective === "even") return `Averages ${change > 0 ? "more" : "less"} equal`;
  return `${Math.abs(change) < 0.001 ? "Slightly" : percent(change)} ${change > 0 ? "more" : "less"} mixed`;
}

/** A move or a swap, and what it would do. */
export function MoveEffect({
  result,
  roundIndex,
  moves,
}: {
  result: Result;
  roundIndex: number;
  moves: Move[];
}): ReactElement {
  const { roster, groupNames } = result.plan;
  const [{ person, to }, back] = moves;
  const [partner, from] = [back?.person, back?.to];
  const { share, sizes, breaks, mends, wishesLost, wishesWon } = useMemo(
    () =>
      effectOf(result, roundIndex, [{ person, to }, ...(partner === undefined ? [] : [{ person: partner, to: from }])]),
    [result, roundIndex, person, to, partner, from],
  );
  const pinned = moves.map((move) => move.person).filter(useNewPins(result.plan));
  const title = groupTitle(groupNames[to]);
  const { members, assignment } = result.rounds[roundIndex];
  const describeSizes = (): string => `${members[assignment[person]].length - 1} and ${members[to].length + 1}`;
  const line = (className: string, start: string, items: string[]): ReactElement | false =>
    items.length > 0 && <span className={className}>{start + semicolonList(items, MOST_CONSEQUENCES)}</span>;
  return (
    <>
      <span className="what">{back ? `Swap with ${roster.names[partner]}, ${title}` : `Move to ${title}`}</span>
      <span className="quiet">{describeGain(result, roundIndex, moves, share)}</span>
      {sizes === "broken" && <span className="quiet sizes">Sizes become {describeSizes()}, not as you asked</span>}
      {sizes === "mended" && <span className="gain">Sizes become {describeSizes()}, as you asked</span>}
      {line("fault", "Breaks: ", breaks)}
      {line(
        "fault",
        "",
        pinned.map((who) => `${roster.names[who]} is pinned`),
      )}
      {line("fault", "", wishesLost)}
      {line("gain", "Mends: ", mends)}
      {line("gain", "", wishesWon)}
    </>
  );
}
