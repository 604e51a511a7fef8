import "./names.css";
import "./swatches.css";
import { LockClosed16Filled, LockOpen16Regular } from "@fluentui/react-icons";
import { type ReactElement, memo, useState } from "react";
import { format, say } from "../../../common/language";
import { listOf } from "../../../common/message";
import { groupTitle } from "../../../planner/group-names";
import type { Result } from "../../../planner/model";
import { usePane, usePaneState } from "../../context";
import { toggleLock } from "../../state/board";
import { lockedGroups } from "../../state/selectors";
import type { Colouring } from "./colouring";
import { Diversity, MeetingTime } from "./group-facts";
import { type FigureRow, GroupFigures } from "./group-figures";
import { GroupTitle } from "./group-title";
import { MARKS, type Mark, MarkIcon } from "./marks";
import { pageOf } from "./paging";

/** From this many, a wide column sets its names two abreast, so that a class fits the screen. */
const LEAST_FOR_TWO_ABREAST = 13;

/** How the whole board is drawn. */
export interface BoardLook {
  result: Result;
  roundIndex: number;
  namesPerPage: number;
  figureRows: FigureRow[];
  /** The mean distance that fills a group's bar. Undefined where no diversity is shown. */
  fullBar?: number;
  /** For each group, the times that suit all of it. */
  times?: string[][];
  /** By group. */
  hosts: (number | undefined)[];
  /** By person. */
  roles?: (string | null)[];
  compare?: (first: number, second: number) => number;
  colouring?: Colouring;
  marksFor: (person: number) => Mark[];
  /** Which of their choices somebody got, from 1, or 0. */
  rankOf: (person: number) => number;
  picked?: number;
  /** Those who match what is typed, if anything is. */
  found?: Set<number>;
  /** Those who show even past the end of a page. */
  wanted: Set<number>;
  onPick: (person: number) => void;
}

function Name({
  look,
  person,
  isStop,
  isTarget,
}: {
  look: BoardLook;
  person: number;
  isStop: boolean;
  isTarget: boolean;
}): ReactElement {
  const name = look.result.plan.roster.names[person];
  const marks = look.marksFor(person);
  const swatches = look.colouring?.swatchesOf(person) ?? [];
  const rank = look.rankOf(person);
  const place =
    rank > 1 ? say("{rank, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}", { rank }) : undefined;
  const isHost = look.hosts[look.result.rounds[look.roundIndex].assignment[person]] === person;
  const duties = [...(isHost ? [say("Host")] : []), look.roles?.[person] ?? []].flat();
  const facts = [
    ...duties,
    ...swatches.map(({ label }) => label),
    ...marks.map((mark) => MARKS[mark].label),
    ...(place ? [say("{rank, selectordinal, one {#st} two {#nd} few {#rd} other {#th}} choice", { rank })] : []),
  ];
  const classes = [
    "person",
    swatches.length === 1 && `tinted ${swatches[0].className}`,
    ...marks.map((mark) => `is-${mark}`),
    look.found && (look.found.has(person) ? "found" : "passed"),
    isTarget && "target",
  ];
  return (
    <button
      type="button"
      className={classes.filter(Boolean).join(" ")}
      data-person={person}
      tabIndex={isStop ? 0 : -1}
      aria-label={name}
      aria-pressed={look.picked === person}
      title={format(listOf(facts, Infinity, "comma")) || undefined}
      onClick={() => look.onPick(person)}
    >
      {swatches.map(({ sign, className }) => (
        <i key={sign} className={`swatch ${className}`} data-sign={sign} />
      ))}
      <span className="grow">{name}</span>
      {duties.map((duty, at) => (
        <i key={at} className="duty" data-sign={duty} />
      ))}
      {place && <i className="rank" data-sign={place} />}
      {marks.map((mark) => (
        <MarkIcon key={mark} mark={mark} />
      ))}
    </button>
  );
}

interface Props {
  look: BoardLook;
  group: number;
  /** Whether a dragged name is over this group, and over whom. */
  isTarget: boolean;
  partner?: number;
}

export const GroupColumn = memo(function GroupColumn({ look, group, isTarget, partner }: Props): ReactElement {
  const pane = usePane();
  const { result, roundIndex, namesPerPage } = look;
  const isLocked = usePaneState((state) => lockedGroups(state).includes(group));
  const [pages, setPages] = useState(1);
  const [visited, setVisited] = useState<number>();
  const round = result.rounds[roundIndex];
  const members = round.members[group];
  const host = look.hosts[group];
  const sorted = [...members].sort((a, b) => +(b === host) - +(a === host) || (look.compare?.(a, b) ?? 0));
  const people = pageOf(sorted, pages * namesPerPage, look.wanted);
  const stop = people.find((person) => person === visited) ?? people[0];
  const title = format(groupTitle(result.plan.groupNames[group]));
  return (
    <li
      className={`group${isLocked ? " locked" : ""}${isTarget ? " target" : ""}`}
      aria-label={title}
      data-group={group}
    >
      <div className="row">
        <GroupTitle group={group} title={title} />
        {result.rounds.length === 1 && (
          <button
            type="button"
            className="icon"
            aria-pressed={isLocked}
            aria-label={say("Lock {group}", { group: title })}
            title={say("Keep this group when regrouping")}
            onClick={() => toggleLock(pane, group)}
          >
            {isLocked ? <LockClosed16Filled /> : <LockOpen16Regular />}
          </button>
        )}
      </div>
      <GroupFigures
        people={members}
        rows={look.figureRows}
        heading={look.times && members.length > 0 && <MeetingTime times={look.times[group]} />}
      >
        {look.fullBar !== undefined && <Diversity round={round} group={group} fullBar={look.fullBar} />}
      </GroupFigures>
      <div className="members">
        <div
          className={people.length >= LEAST_FOR_TWO_ABREAST ? "abreast" : undefined}
          onFocus={({ target }) => setVisited(Number(target.dataset.person))}
        >
          {people.map((person) => (
            <Name key={person} look={look} person={person} isStop={person === stop} isTarget={person === partner} />
          ))}
        </div>
        {people.length < members.length && (
          <button type="button" className="link" onClick={() => setPages(pages + 1)}>
            {say("Show more ({count, number} left)", { count: members.length - people.length })}
          </button>
        )}
      </div>
    </li>
  );
});
