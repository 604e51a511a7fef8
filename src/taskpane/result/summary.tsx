import { format } from "../../common/language";
import { CheckmarkCircle16Filled, Warning16Filled } from "@fluentui/react-icons";
import { type ReactElement, useMemo } from "react";
import type { Result } from "../../planner/model";
import { isByLots, rosterNotes } from "../../planner/notes";
import { describeSizes } from "../../planner/sizes";
import { compareWithLots, outcomeNotes } from "../../report/sentences";
import { type WishAnswer, wishAnswers } from "../../report/wish-answers";
import { countLost } from "../../settings/to-request";
import { sum } from "../../solver/lists";
import { usePaneState } from "../context";
import { Notes } from "../controls";
import { describeLost } from "../setup/rules";

/** What falls short is read first, and fair shares, which the figures also show, last. */
const urgency = ({ isMet, wish }: WishAnswer): number => 2 * +!isMet + +(wish !== "spread");

/** What the groups achieve, in sentences that follow each move. */
export function Summary({ result, roundIndex }: { result: Result; roundIndex: number }): ReactElement {
  const roster = usePaneState(({ source }) => source!.everyone!);
  const rules = usePaneState(({ setup }) => setup.rules);
  const { plan } = result;
  const round = result.rounds[roundIndex];
  const headline = useMemo(
    () =>
      isByLots(plan.roster, plan.request.rules)
        ? `No column is mixed, so lots decide${plan.request.rules.length > 0 ? " what the rules and wishes leave open" : ""}.`
        : compareWithLots(plan, round),
    [plan, round],
  );
  const answers = useMemo(
    () =>
      wishAnswers(result)
        .filter((answer) => (answer.round ?? roundIndex) === roundIndex)
        .sort((a, b) => urgency(b) - urgency(a)),
    [result, roundIndex],
  );
  const notes = useMemo(() => {
    const ofRoster = rosterNotes(plan.roster, plan.request.rules).map(format);
    const lost = sum(rules.map((rule) => countLost(rule, roster)));
    return [
      ...outcomeNotes(result),
      ...plan.notes.map(format).filter((note) => !ofRoster.includes(note)),
      ...(lost > 0 ? [describeLost(lost)] : []),
    ];
  }, [result, plan, rules, roster]);
  return (
    <div className="card headline stack tight" aria-live="polite">
      {/* Wishes outrank the mix, so they come first. */}
      {answers.length > 0 && (
        <ul className="wishes">
          {answers.map(({ text, isMet }, at) => (
            <li key={at}>
              {isMet ? <CheckmarkCircle16Filled className="gain" /> : <Warning16Filled className="caution" />}
              {text}
            </li>
          ))}
        </ul>
      )}
      {headline && (answers.length > 0 ? <span>{headline}</span> : <strong>{headline}</strong>)}
      <span>{format(describeSizes(round.members.map(({ length }) => length)))}.</span>
      <Notes notes={notes} />
    </div>
  );
}
