import "./board.css";
import {
  type CSSProperties,
  type ReactElement,
  type ReactNode,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from "react";
import { say } from "../../../common/language";
import { swapOf } from "../../../planner/effects";
import { groupsRunning } from "../../../planner/event/event-of";
import type { Move } from "../../../planner/gains";
import type { Result } from "../../../planner/model";
import { EvenOut } from "./even-out";
import { GroupColumn } from "./group-column";
import { followArrows, useUndoKeys } from "./keys";
import { MoveEffect } from "./move-effect";
import { pageOf } from "./paging";
import { type Display, Legend, Tools } from "./tools";
import { type Drag, useDrag } from "./use-drag";
import type { Hand } from "./use-hand";
import { MAIN_FIGURES, colourableColumns, useLook } from "./use-look";

/** A page of groups holds about this many people, within these bounds. */
const PEOPLE_PER_PAGE = 400;
const GROUPS_PER_PAGE = { least: 12, most: 48 };

interface Props {
  result: Result;
  roundIndex: number;
  hand: Hand;
  /** More tools, which stay in sight while the names scroll. */
  children: ReactNode;
}

export function Board({ result, roundIndex, hand, children }: Props): ReactElement {
  const { roster } = result.plan;
  const round = result.rounds[roundIndex];
  const [display, setDisplay] = useState<Display>({ query: "", colourBy: "", figures: "main", order: "list" });
  const [pages, setPages] = useState(1);
  const look = useLook(result, roundIndex, display, hand);
  const list = useRef<HTMLUListElement>(null);
  useUndoKeys(list);

  const movesOf = ({ person, group, partner }: Drag): Move[] | undefined =>
    group === undefined || group === round.assignment[person]
      ? undefined
      : partner === undefined
        ? [{ person, to: group }]
        : swapOf(round, person, partner);
  const { drag, label, onPointerDown } = useDrag((dropped) => {
    const moves = movesOf(dropped);
    if (moves) hand.move(moves);
  });
  const dragMoves = drag && movesOf(drag);

  const [firstFound] = look.found ?? [];
  const nameOf = (person?: number): HTMLElement | null | undefined =>
    list.current?.querySelector(`[data-person="${person}"]`);
  useLayoutEffect(() => nameOf(hand.followed?.person)?.focus(), [hand.followed]);
  useLayoutEffect(() => void nameOf(firstFound)?.scrollIntoView({ block: "nearest" }), [firstFound]);
  // Undo makes a name anew in another group, and the focus goes with it.
  const focused = useRef<HTMLElement>(undefined);
  useLayoutEffect(() => {
    const lost = focused.current;
    if (lost?.isConnected === false && document.activeElement === document.body) {
      nameOf(Number(lost.dataset.person))?.focus();
    }
  }, [round]);
  // The panel of moves may have opened over the picked name.
  useLayoutEffect(() => void nameOf(hand.picked)?.scrollIntoView({ block: "nearest" }), [hand.picked]);

  const running = useMemo(() => groupsRunning(result.plan, round), [result.plan, round]);
  const count = running.length;
  const groups = useMemo(() => {
    const fitting = Math.floor((PEOPLE_PER_PAGE * count) / round.assignment.length);
    const perPage = Math.min(Math.max(fitting, GROUPS_PER_PAGE.least), GROUPS_PER_PAGE.most);
    const wanted = new Set([...look.wanted].map((person) => round.assignment[person]));
    return pageOf(running, pages * perPage, wanted);
  }, [round, running, count, pages, look.wanted]);
  const { figureCount } = look;
  return (
    <section className={`board${drag ? " dragging" : ""}`} aria-label={say("Groups")}>
      <div className="board-head">
        <h2 className="unseen">{say("Groups")}</h2>
        <Tools
          display={display}
          onChange={(change) => setDisplay({ ...display, ...change })}
          onFind={() => {
            if (firstFound === undefined) return;
            setDisplay({ ...display, query: "" });
            hand.goTo(firstFound);
          }}
          colourable={colourableColumns(result)}
          figureChoices={figureCount > MAIN_FIGURES ? ["main", "all", "none"] : figureCount > 0 ? ["main", "none"] : []}
        >
          {children}
        </Tools>
      </div>
      <div className="board-key">
        <p className="quiet" aria-live="polite">
          {!look.found
            ? say("Pick a name, or drag it, to move somebody.")
            : look.found.size === 0
              ? say("Nobody in these groups has that name.")
              : say("{count, plural, one {# person} other {# people}} found. Enter picks {name}.", {
                  count: look.found.size,
                  name: roster.names[firstFound!],
                })}
        </p>
        <Legend colouring={look.colouring} marks={look.marksUsed} />
        <EvenOut rows={look.figureRows} round={round} groups={groups} />
      </div>
      <ul
        ref={list}
        className="groups"
        style={{ "--count": count } as CSSProperties}
        onPointerDown={onPointerDown}
        onKeyDown={followArrows}
        onFocus={({ target }) => (focused.current = target)}
      >
        {groups.map((group) => {
          const isTarget = dragMoves !== undefined && drag?.group === group;
          return (
            <GroupColumn
              key={group}
              look={look}
              group={group}
              isTarget={isTarget}
              partner={isTarget ? drag.partner : undefined}
            />
          );
        })}
      </ul>
      {groups.length < count && (
        <button type="button" className="link" onClick={() => setPages(pages + 1)}>
          {say("Show more groups ({count, number} left)", { count: count - groups.length })}
        </button>
      )}
      {drag && (
        <div ref={label} className="dragged">
          {dragMoves ? (
            <MoveEffect result={result} roundIndex={roundIndex} moves={dragMoves} />
          ) : (
            <strong>{roster.names[drag.person]}</strong>
          )}
        </div>
      )}
      <p className="unseen" aria-live="polite">
        {hand.announcement}
      </p>
    </section>
  );
}
