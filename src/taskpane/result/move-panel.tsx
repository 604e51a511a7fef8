import { Button } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { formatFixed } from "../../common/words";
import { groupTitle } from "../../planner/groups";
import type { Result } from "../../planner/result";
import { type Move, suggestSwaps, swapOf } from "../../planner/what-if";
import { Choice } from "../controls";

const SUGGESTIONS = 3;

interface Props {
  result: Result;
  roundIndex: number;
  person: number;
  onMove: (moves: Move[]) => void;
}

export function MovePanel({ result, roundIndex, person, onMove }: Props): ReactElement {
  const { roster, groupNames } = result.plan;
  const round = result.rounds[roundIndex];
  const swaps = useMemo(() => suggestSwaps(result, roundIndex, person, SUGGESTIONS), [result, roundIndex, person]);
  const others = [...groupNames.keys()].filter((group) => group !== round.assignment[person]);
  const [to, setTo] = useState(others[0]);
  if (others.length === 0) return <p className="quiet">There is no other group.</p>;
  return (
    <div className="move stack tight" role="group" aria-label={`Move ${roster.names[person]}`}>
      <div className="row">
        <Choice
          hidesLabel
          size="small"
          label="Group to move to"
          value={String(to)}
          options={others.map((group) => [String(group), groupTitle(groupNames[group])])}
          onChange={(value) => setTo(Number(value))}
        />
        <Button size="small" onClick={() => onMove([{ person, to }])}>
          Move there
        </Button>
      </div>
      <span className="quiet">
        {swaps.length > 0
          ? "Or pick any name to swap. The best swaps, and what they do to the diversity:"
          : "Or pick any name to swap."}
      </span>
      {swaps.map(({ partner, gain }) => (
        <Button key={partner} size="small" className="swap" onClick={() => onMove(swapOf(round, person, partner))}>
          <span className="grow">
            Swap with {roster.names[partner]}, {groupTitle(groupNames[round.assignment[partner]])}
          </span>
          <span>{`${gain < 0 ? "−" : "+"}${formatFixed(Math.abs(gain), 2)}`}</span>
        </Button>
      ))}
    </div>
  );
}
