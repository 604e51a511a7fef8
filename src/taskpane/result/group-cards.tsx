import { ToggleButton } from "@fluentui/react-components";
import { LockClosed16Filled, LockOpen16Regular } from "@fluentui/react-icons";
import { type DragEvent, type ReactElement, useEffect, useRef, useState } from "react";
import { counted, formatFixed } from "../../common/words";
import { groupTitle } from "../../planner/groups";
import { type Result, meanDistanceIn } from "../../planner/result";
import { type Move, swapOf } from "../../planner/what-if";
import { usePane, usePaneState } from "../context";
import { usePaged } from "../controls";
import { movePeople, toggleLock } from "../state/search";
import { MovePanel } from "./move-panel";

/** What a card needs in order to move people. */
interface Hand {
  picked?: number;
  pick: (person?: number) => void;
  move: (moves: Move[]) => void;
  startDrag: (person: number) => void;
  takeDragged: () => number | undefined;
}

export function GroupCards({ result, roundIndex }: { result: Result; roundIndex: number }): ReactElement {
  const pane = usePane();
  const round = result.rounds[roundIndex];
  const [groups, more] = usePaged([...round.members.keys()], 24);
  const [picked, pick] = useState<number>();
  const dragged = useRef<number>(undefined);
  const list = useRef<HTMLUListElement>(null);
  const followed = useRef<number>(undefined);

  // A moved person's button is made anew in another card, and the focus goes with it.
  useEffect(() => {
    list.current?.querySelector<HTMLElement>(`[data-person="${followed.current}"]`)?.focus();
    followed.current = undefined;
  });
  const letGo = (person?: number): void => {
    followed.current = person;
    pick(undefined);
  };
  const move = (moves: Move[]): void => {
    movePeople(pane, moves);
    letGo(moves[0].person);
  };
  const startDrag = (person: number): void => void (dragged.current = person);
  const takeDragged = (): number | undefined => dragged.current;
  return (
    <>
      <ul
        className="stack"
        onDragEnd={() => (dragged.current = undefined)}
        ref={list}
        onKeyDown={(event) => event.key === "Escape" && letGo(picked)}
      >
        {groups.map((group) => (
          <GroupCard
            key={group}
            result={result}
            roundIndex={roundIndex}
            group={group}
            hand={{ picked, pick, move, startDrag, takeDragged }}
          />
        ))}
      </ul>
      {more}
    </>
  );
}

function GroupCard({
  result,
  roundIndex,
  group,
  hand,
}: {
  result: Result;
  roundIndex: number;
  group: number;
  hand: Hand;
}): ReactElement {
  const pane = usePane();
  const isLocked = usePaneState(({ locked }) => locked.includes(group));
  const round = result.rounds[roundIndex];
  const members = round.members[group];
  const [people, more] = usePaged(members, 40);
  const title = groupTitle(result.plan.groupNames[group]);
  const { picked, pick, move } = hand;
  const isFromElsewhere = (person?: number): person is number =>
    person !== undefined && round.assignment[person] !== group;
  const drop = (event: DragEvent, partner?: number): void => {
    event.preventDefault();
    event.stopPropagation();
    const person = hand.takeDragged();
    if (isFromElsewhere(person)) move(partner === undefined ? [{ person, to: group }] : swapOf(round, person, partner));
  };
  return (
    <li
      className={`card group stack tight${isLocked ? " locked" : ""}`}
      aria-label={title}
      onDragOver={(event) => event.preventDefault()}
      onDrop={drop}
    >
      <div className="row">
        <h3 className="grow">{title}</h3>
        <span className="quiet" title="The mean distance between two members">
          {counted(members.length, "person")} · mix {formatFixed(meanDistanceIn(round, group), 2)}
        </span>
        {result.rounds.length === 1 && (
          <ToggleButton
            size="small"
            appearance="subtle"
            checked={isLocked}
            icon={isLocked ? <LockClosed16Filled /> : <LockOpen16Regular />}
            aria-label={`Lock ${title}`}
            title="Keep this group when regrouping"
            onClick={() => toggleLock(pane, group)}
          />
        )}
      </div>
      <div className="wrap">
        {people.map((person) => (
          <button
            key={person}
            type="button"
            className="person"
            data-person={person}
            aria-pressed={picked === person}
            draggable
            onDragStart={(event) => {
              // Safari and Firefox start no drag without data. It is no name, so that a drop on the sheet leaks none.
              event.dataTransfer.setData("application/x-mdgp", "person");
              hand.startDrag(person);
            }}
            onDrop={(event) => drop(event, person)}
            onClick={() =>
              isFromElsewhere(picked)
                ? move(swapOf(round, picked, person))
                : pick(picked === person ? undefined : person)
            }
          >
            {result.plan.roster.names[person]}
          </button>
        ))}
        {more}
      </div>
      {picked !== undefined && round.assignment[picked] === group && (
        <MovePanel key={picked} result={result} roundIndex={roundIndex} person={picked} onMove={move} />
      )}
    </li>
  );
}
