import { Dismiss16Regular, Pin16Filled, Pin16Regular } from "@fluentui/react-icons";
import { type ReactElement, useMemo, useState } from "react";
import { format, say } from "../../../common/language";
import { type Message, listOf, message } from "../../../common/message";
import { swapOf, swapsFor } from "../../../planner/effects";
import { groupsRunning } from "../../../planner/event/event-of";
import type { Move } from "../../../planner/gains";
import { groupTitle } from "../../../planner/group-names";
import type { Result } from "../../../planner/model";
import { relationshipsOf } from "../../../planner/relationships";
import { NO_GROUP } from "../../../solver/model";
import { usePane, usePaneState } from "../../context";
import { isPinnedByName, togglePin } from "../../state/rules";
import { MarkIcon, tiedPeople } from "./marks";
import { MoveEffect } from "./move-effect";
import { PersonRow } from "./person-row";
import type { Hand } from "./use-hand";
import { useNewPins } from "./use-new-pins";

const SUGGESTIONS = 3;
/** Each takes more lines, and three would push the moves off a laptop's screen. */
const MOST_COSTLY_SWAPS = 2;
/** With more groups than this to go to, one is chosen from a list. */
const MOST_GROUPS_LISTED = 12;
const MOST_TIES_LISTED = 6;
const TIE_TITLES = { friend: message("Friends"), with: message("Keep with"), from: message("Keep from") } as Record<
  string,
  Message
>;

interface Props {
  result: Result;
  roundIndex: number;
  person: number;
  hand: Hand;
}

function RelationshipList({ result: { plan, rounds }, roundIndex, person }: Omit<Props, "hand">): ReactElement {
  const ties = useMemo(() => relationshipsOf(plan, person), [plan, person]);
  const { assignment } = rounds[roundIndex];
  const titleOf = (group: number): string => format(groupTitle(plan.groupNames[group]));
  const place = (other: number): string =>
    assignment[other] === NO_GROUP
      ? say("{name} (away)", { name: plan.roster.names[other] })
      : assignment[other] === assignment[person]
        ? say("{name} (here)", { name: plan.roster.names[other] })
        : say("{name} ({group})", { name: plan.roster.names[other], group: titleOf(assignment[other]) });
  const choices = ties.choices.map((group, at) =>
    message("{rank, number}. {group}", { rank: at + 1, group: titleOf(group) }),
  );
  const facts: [string, string][] = [
    [say("Pinned to"), ties.pinnedTo === undefined ? "" : titleOf(ties.pinnedTo)],
    [say("Not in"), format(listOf(ties.notIn.map(titleOf)))],
    [say("Choices"), format(listOf(choices, MOST_TIES_LISTED, "semicolon"))],
  ];
  return (
    <dl className="ties">
      {tiedPeople(ties).map(
        ([mark, people]) =>
          people.length > 0 && (
            <div key={mark}>
              <dt>
                <MarkIcon mark={mark} /> {format(TIE_TITLES[mark])}
              </dt>
              <dd>{format(listOf(people.map(place), MOST_TIES_LISTED, "comma"))}</dd>
            </div>
          ),
      )}
      {facts.map(
        ([title, text]) =>
          text && (
            <div key={title}>
              <dt>{title}</dt>
              <dd>{text}</dd>
            </div>
          ),
      )}
    </dl>
  );
}

/** The picked person's ties, and their moves with what each would do. */
export function PersonPanel({ result, roundIndex, person, hand }: Props): ReactElement {
  const pane = usePane();
  const { roster, groupNames } = result.plan;
  const round = result.rounds[roundIndex];
  const own = round.assignment[person];
  const isPinned = usePaneState(({ setup }) => isPinnedByName(setup, roster, person));
  const isNewlyPinned = useNewPins(result.plan);
  const { suggested, costly } = useMemo(
    () => swapsFor(result, roundIndex, person, SUGGESTIONS, isNewlyPinned),
    [result, roundIndex, person, isNewlyPinned],
  );
  const others = groupsRunning(result.plan, round).filter((group) => group !== own);
  const [chosen, choose] = useState(others[0]);
  const { earlier } = hand;
  const isSwapMeant = earlier !== undefined && round.assignment[earlier] !== own;
  const option = (moves: Move[]): ReactElement => (
    <button
      key={`${moves[0].to} ${moves[1]?.person}`}
      type="button"
      className="option"
      onClick={() => hand.move(moves)}
    >
      <MoveEffect result={result} roundIndex={roundIndex} moves={moves} />
    </button>
  );
  const name = roster.names[person];
  return (
    <section className="person-panel" aria-label={say("Move {name}", { name })}>
      <div className="stack tight">
        <h2>
          {name} <span className="quiet">{format(groupTitle(groupNames[own]))}</span>
        </h2>
        <PersonRow roster={roster} person={person} />
        <RelationshipList result={result} roundIndex={roundIndex} person={person} />
        {isSwapMeant && <h3>{say("With the name that you picked before")}</h3>}
        {isSwapMeant && option(swapOf(round, person, earlier))}
        {suggested.length > 0 && <h3>{say("Best swaps")}</h3>}
        {suggested.map(({ partner }) => option(swapOf(round, person, partner)))}
        {costly.length > 0 && <h3>{say("Swaps that cost a wish")}</h3>}
        {costly.slice(0, MOST_COSTLY_SWAPS).map(({ partner }) => option(swapOf(round, person, partner)))}
        {others.length > 0 && (
          <p className="quiet">
            {suggested.length + costly.length > 0
              ? say("For any other swap, pick the second name.")
              : say("For a swap, pick the second name.")}
          </p>
        )}
        <h3>{others.length > 0 ? say("Moves") : say("There is no other group.")}</h3>
        {others.length > MOST_GROUPS_LISTED && (
          <select
            className="field"
            aria-label={say("Group to move to")}
            value={chosen}
            onChange={({ target }) => choose(Number(target.value))}
          >
            {others.map((group) => (
              <option key={group} value={group}>
                {format(groupTitle(groupNames[group]))}
              </option>
            ))}
          </select>
        )}
        {(others.length > MOST_GROUPS_LISTED ? [chosen] : others).map((to) => option([{ person, to }]))}
      </div>
      <div className="row corner">
        <button
          type="button"
          className="icon"
          aria-label={say("Pin {name}", { name })}
          title={say("Keep in this group when regrouping")}
          aria-pressed={isPinned}
          onClick={() => togglePin(pane, person)}
        >
          {isPinned ? <Pin16Filled /> : <Pin16Regular />}
        </button>
        <button
          type="button"
          className="icon"
          aria-label={say("Close the moves")}
          title={say("Close (Esc)")}
          onClick={hand.letGo}
        >
          <Dismiss16Regular />
        </button>
      </div>
    </section>
  );
}
