import "./result.css";
import { Button, MessageBar, MessageBarBody } from "@fluentui/react-components";
import { ArrowLeft16Regular } from "@fluentui/react-icons";
import { type ReactElement, useMemo } from "react";
import { semicolonList } from "../../common/words";
import { rosterNotes } from "../../planner/notes";
import { describeSizes } from "../../planner/sizes";
import { brokenRules, compareWithLots, outcomeNotes } from "../../report/sentences";
import { usedColumns } from "../../roster/roster";
import { countLost } from "../../settings/to-request";
import { sum } from "../../solver/problem";
import { usePane, usePaneState } from "../context";
import { Choice, Notes, Section } from "../controls";
import { describeLost } from "../setup/rules";
import { SizesForm } from "../setup/sizes";
import { keepSearching, makeAnother, makeGroups } from "../state/search";
import { BalanceCharts } from "./charts";
import { GroupCards } from "./group-cards";
import { NamesList } from "./names-list";
import { Scenarios } from "./scenarios";

export function ResultView(): ReactElement {
  const pane = usePane();
  const result = usePaneState(({ scenarios, current }) => scenarios[current]);
  const roundIndex = usePaneState((state) => state.round);
  const roster = usePaneState(({ source }) => source!.roster!);
  const hasLocks = usePaneState(({ locked }) => locked.length > 0);
  const rules = usePaneState(({ setup }) => setup.rules);
  const { plan, rounds } = result;
  const round = rounds[roundIndex];
  const headline = useMemo(() => compareWithLots(plan, round), [plan, round]);
  const broken = useMemo(() => brokenRules(result), [result]);
  const lost = sum(rules.map((rule) => countLost(rule, roster)));
  const ruleNotes = plan.notes.filter((note) => !rosterNotes(plan.roster).includes(note));
  return (
    <>
      <div className="row title">
        <h1 className="grow">Your groups</h1>
        <Button
          size="small"
          appearance="subtle"
          icon={<ArrowLeft16Regular />}
          onClick={() => pane.store.setState({ view: "setup" })}
        >
          Change setup
        </Button>
      </div>
      <div className="card headline stack tight" aria-live="polite">
        {headline && <strong>{headline}</strong>}
        <span>{describeSizes(round.members.map(({ length }) => length))}.</span>
        <Notes notes={[...outcomeNotes(result), ...ruleNotes, ...(lost > 0 ? [describeLost(lost)] : [])]} />
      </div>
      <div className="wrap actions">
        <Button size="small" onClick={() => makeAnother(pane)}>
          Try another
        </Button>
        {rounds.length === 1 && !result.isOptimal && (
          <Button size="small" onClick={() => keepSearching(pane)}>
            Search longer
          </Button>
        )}
        <NamesList result={result} round={roundIndex} />
      </div>
      <Scenarios />
      <Section title="What if the sizes change?">
        <SizesForm roster={roster} />
        <Button onClick={() => makeGroups(pane, true)}>Compare these sizes</Button>
      </Section>
      {rounds.length > 1 && (
        <Choice
          hidesLabel
          label="Round shown"
          value={String(roundIndex)}
          options={rounds.map((_, index) => [String(index), `Round ${index + 1}`])}
          onChange={(value) => pane.store.setState({ round: Number(value) })}
        />
      )}
      <Section title="Groups" summary="drag or pick a name to move it" startsOpen>
        {(broken.length > 0 || hasLocks) && (
          <div className="stack tight pinned">
            {broken.length > 0 && (
              <MessageBar intent="warning" layout="multiline" role="alert">
                <MessageBarBody>Not kept: {semicolonList(broken, 3)}.</MessageBarBody>
              </MessageBar>
            )}
            {hasLocks && <Button onClick={() => makeAnother(pane)}>Regroup the unlocked</Button>}
          </div>
        )}
        <GroupCards result={result} roundIndex={roundIndex} />
      </Section>
      {usedColumns(plan.roster).length > 0 && (
        <Section title="Balance" summary="each group against everyone" startsOpen>
          <BalanceCharts plan={plan} round={round} />
        </Section>
      )}
    </>
  );
}
