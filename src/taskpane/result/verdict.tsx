import { Button } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { format, say } from "../../common/language";
import type { Finding, Text } from "../../common/message";
import type { Result } from "../../planner/model";
import { isByLots, rosterNotes } from "../../planner/notes";
import { describeSizes } from "../../planner/sizes";
import { evenness, gainOverLots } from "../../report/balance";
import type { Check } from "../../report/checks";
import { LEAST_TOLD_GAIN, compareWithLots, outcomeNotes } from "../../report/sentences";
import { wishAnswers } from "../../report/wish-answers";
import { activeRules } from "../../settings/format";
import { canonical } from "../../settings/merge";
import { countLost } from "../../settings/to-request";
import { sum } from "../../solver/lists";
import { usePane, usePaneState } from "../context";
import { Notes, Section } from "../controls";
import { DoubtfulNames } from "../join/doubtful-names";
import { describeLost } from "../setup/rules";
import { regroup } from "../state/make";
import type { Scenario } from "../state/model";
import { breachesOf } from "../state/selectors";
import { KeptSign } from "./checklist";
import { aimsAtAverages } from "./compare";

const MOST_NOTES_UNFOLDED = 2;

const isOfDoubtfulName = (note: Text | Finding): boolean =>
  typeof note !== "string" && "kind" in note && note.kind === "doubtful-name";

interface Props {
  result: Result;
  roundIndex: number;
  checks: Check[];
}

/** What the groups achieve, in a few lines that follow each move. It is green only where all is well. */
export function Verdict({ result, roundIndex, checks }: Props): ReactElement {
  const { plan } = result;
  const round = result.rounds[roundIndex];
  // The rules may have changed since these groups were made. The footer names those that they break.
  const breaksRules = usePaneState((state) => breachesOf(state).length > 0);
  const headline = useMemo(
    () => (isByLots(plan.roster, plan.request.rules) ? say("Random groups") : compareWithLots(plan, round)),
    [plan, round],
  );
  const notes = useMemo(
    () => [
      ...(plan.alike.length > 0 ? wishAnswers(result) : [])
        .filter((answer) => answer.wish === "alike" && (answer.round ?? roundIndex) === roundIndex)
        .map(({ text }) => text),
      ...outcomeNotes(result).filter(({ kind }) => kind === "optimal" || kind === "moved"),
    ],
    [result, plan, roundIndex],
  );
  const unkept = checks.filter(({ kept }) => !kept).length;
  const isWell = unkept === 0 && !breaksRules;
  const count = checks.length;
  const isWorse = useMemo(
    () => ((aimsAtAverages(result) ? evenness : gainOverLots)(plan, round) ?? 0) <= -LEAST_TOLD_GAIN,
    [result, plan, round],
  );
  return (
    <div className={`card verdict stack tight${isWell && !isWorse ? " headline" : ""}`} aria-live="polite">
      {headline && <strong>{headline}</strong>}
      <span>{format(describeSizes(round.members.map(({ length }) => length).filter(Boolean)))}</span>
      {(count > 0 || breaksRules) && (
        <span className="row">
          <KeptSign isKept={isWell} />
          <span className="grow">
            {unkept > 0
              ? say(
                  "{unkept, number} of {count, plural, one {# rule or wish} other {# rules and wishes}} {unkept, plural, one {falls} other {fall}} short",
                  { unkept, count },
                )
              : breaksRules
                ? say("They do not keep your present rules")
                : say("Every rule and wish is kept")}
          </span>
        </span>
      )}
      <Notes notes={notes} />
    </div>
  );
}

/** What the user should know besides. The notes on the list itself are in the setup. */
export function Cautions({ result }: { result: Result }): ReactElement | null {
  const everyone = usePaneState(({ source }) => source!.everyone!);
  const rules = usePaneState(({ setup }) => setup.rules);
  const notes = useMemo(() => {
    const { roster, request, notes: ofPlan } = result.plan;
    const ofRoster = rosterNotes(roster, request.rules).map(format);
    const lost = sum(activeRules({ rules }).map((rule) => countLost(rule, everyone)));
    return [
      ...outcomeNotes(result).filter(({ kind }) => kind === "stopped"),
      ...(lost > 0 ? [describeLost(lost)] : []),
      ...ofPlan.filter((note) => !isOfDoubtfulName(note) && !ofRoster.includes(format(note))),
    ];
  }, [result, rules, everyone]);
  if (notes.length === 0) return null;
  return (
    <Section
      title={say("Worth a look")}
      summary={say("{count, plural, one {# note} other {# notes}}", { count: notes.length })}
      startsOpen={notes.length <= MOST_NOTES_UNFOLDED}
    >
      <Notes notes={notes} />
    </Section>
  );
}

/** Names that were doubtful when the groups were made. Settling them does not change the groups by itself. */
export function NamesInDoubt({ result }: { result: Scenario }): ReactElement | null {
  const pane = usePane();
  const areNewlySettled = usePaneState(
    ({ setup }) => canonical(setup.settledNames) !== canonical(result.setup.settledNames),
  );
  if (!result.plan.notes.some(isOfDoubtfulName)) return null;
  return (
    <>
      <DoubtfulNames roster={result.plan.roster} />
      {areNewlySettled && (
        <Button size="small" onClick={() => regroup(pane)}>
          {say("Regroup with these names")}
        </Button>
      )}
    </>
  );
}
