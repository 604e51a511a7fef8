import "./moves.css";
import { type ReactElement, useMemo } from "react";
import { format, say } from "../../../common/language";
import { type Text, listOf, message } from "../../../common/message";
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
  if (Math.abs(change) < 1e-9) return say("No change in the mix");
  if (alike) return change > 0 ? say("A better fit") : say("A worse fit");
  if (objective === "even") return change > 0 ? say("Averages more equal") : say("Averages less equal");
  if (Math.abs(change) < 0.001) return change > 0 ? say("Slightly more mixed") : say("Slightly less mixed");
  const amount = { percent: percent(change) };
  return change > 0 ? say("{percent} more mixed", amount) : say("{percent} less mixed", amount);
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
  const group = groupTitle(groupNames[to]);
  const { members, assignment } = result.rounds[roundIndex];
  const newSizes = { left: members[assignment[person]].length - 1, joined: members[to].length + 1 };
  const line = (className: string, items: Text[], frame = (list: string): string => list): ReactElement | false =>
    items.length > 0 && (
      <span className={className}>{frame(format(listOf(items, MOST_CONSEQUENCES, "semicolon")))}</span>
    );
  return (
    <>
      <span className="what">
        {back
          ? say("Swap with {name}, {group}", { name: roster.names[partner], group })
          : say("Move to {group}", { group })}
      </span>
      <span className="quiet">{describeGain(result, roundIndex, moves, share)}</span>
      {sizes === "broken" && (
        <span className="quiet sizes">
          {say("Sizes become {left, number} and {joined, number}, not as you asked", newSizes)}
        </span>
      )}
      {sizes === "mended" && (
        <span className="gain">{say("Sizes become {left, number} and {joined, number}, as you asked", newSizes)}</span>
      )}
      {line("fault", breaks, (rules) => say("Breaks: {rules}", { rules }))}
      {line(
        "fault",
        pinned.map((who) => message("{name} is pinned", { name: roster.names[who] })),
      )}
      {line("fault", wishesLost)}
      {line("gain", mends, (rules) => say("Mends: {rules}", { rules }))}
      {line("gain", wishesWon)}
    </>
  );
}
