import { Button } from "@fluentui/react-components";
import { ArrowLeft16Regular } from "@fluentui/react-icons";
import { type ReactElement, useMemo } from "react";
import { say } from "../../common/language";
import { isByLots } from "../../planner/notes";
import { checksOf } from "../../report/checks";
import { summarisedColumns } from "../../roster/roster";
import { usePane } from "../context";
import { Section } from "../controls";
import { JoinButton } from "../join/add-table";
import { Missing, NewcomersOffer } from "../rounds/newcomers";
import { RoundStepper } from "../rounds/stepper";
import { ShareButton } from "../share/share-button";
import { showView } from "../state/board";
import { keepSearching, makeAnother } from "../state/make";
import type { Scenario } from "../state/model";
import { WhiteboardButton } from "../whiteboard/whiteboard-button";
import { BalanceCharts } from "./charts";
import { Checklist } from "./checklist";
import { MethodLine } from "./method";
import { NamesList } from "./names-list";
import { Cautions, NamesInDoubt, Verdict } from "./verdict";
import { Extremes, WhatIf } from "./what-if";

interface Props {
  result: Scenario;
  roundIndex: number;
  /** Whether it stands beside the board. Above it, its sections start closed, so that the first groups are in sight. */
  isWide: boolean;
}

/** Why these groups. The verdict and the buttons come before anything that grows with the list. */
export function Side({ result, roundIndex, isWide }: Props): ReactElement {
  const pane = usePane();
  const { plan, rounds } = result;
  const checks = useMemo(() => checksOf(result, roundIndex), [result, roundIndex]);
  const isOnlyLots = plan.request.rules.length === 0 && isByLots(plan.roster);
  return (
    <div className="side">
      <div className="row">
        <h1 className="grow">{say("Your groups")}</h1>
        <Button
          size="small"
          appearance="subtle"
          icon={<ArrowLeft16Regular className="forward" />}
          onClick={() => showView(pane, "setup")}
        >
          {say("Change setup")}
        </Button>
      </div>
      <RoundStepper />
      <NewcomersOffer />
      <Verdict result={result} roundIndex={roundIndex} checks={checks} />
      <div className="wrap actions">
        <Button size="small" onClick={() => makeAnother(pane)}>
          {say("Try another")}
        </Button>
        <ShareButton />
        <WhiteboardButton />
        {rounds.length === 1 && !result.isOptimal && !isOnlyLots && (
          <Button size="small" onClick={() => keepSearching(pane)}>
            {say("Search longer")}
          </Button>
        )}
        <NamesList result={result} round={roundIndex} />
      </div>
      <Missing />
      <Extremes shown={result} />
      <Checklist key={`checklist ${isWide}`} result={result} checks={checks} startsOpen={isWide} />
      <NamesInDoubt result={result} />
      <Cautions result={result} />
      {isWide && <MethodLine result={result} roundIndex={roundIndex} />}
      <WhatIf key={`what if ${isWide}`} shown={result} startsOpen={isWide} />
      {summarisedColumns(plan.roster).length > 0 && (
        <Section
          key={`balance ${isWide}`}
          title={say("Balance")}
          summary={say("each group against everyone")}
          startsOpen={isWide}
        >
          <BalanceCharts plan={plan} round={rounds[roundIndex]} />
        </Section>
      )}
      {isWide && <JoinButton />}
    </div>
  );
}
