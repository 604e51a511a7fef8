import { type ReactElement, useMemo } from "react";
import { say } from "../../common/language";
import { usePane, usePaneState } from "../context";
import { Notes, Section } from "../controls";
import { chooseScenario } from "../state/board";
import { breachesOf, isInSheet, shownBatch } from "../state/selectors";
import type { Scenario } from "../state/model";
import { compareScenarios } from "./compare";

function Card({ scenario, sizes, lines }: { scenario: Scenario; sizes: string; lines: string[] }): ReactElement {
  const pane = usePane();
  const isCurrent = usePaneState((state) => shownBatch(state)!.currentId === scenario.id);
  const isWritten = usePaneState((state) => isInSheet(shownBatch(state), scenario));
  const breaksRules = usePaneState((state) => breachesOf(state, scenario).length > 0);
  return (
    <li className="scenario" aria-current={isCurrent}>
      <button type="button" onClick={() => chooseScenario(pane, scenario.id)}>
        {say("Scenario {id}: {sizes}", { id: scenario.id, sizes })}
      </button>
      <Notes notes={isWritten ? [say("These are the groups in the sheet."), ...lines] : lines} />
      {breaksRules && <p className="quiet fault">{say("It does not keep your present rules.")}</p>}
    </li>
  );
}

function Cards({ scenarios }: { scenarios: Scenario[] }): ReactElement {
  const comparisons = useMemo(() => compareScenarios(scenarios), [scenarios]);
  // The newest comes first, so that it is in sight.
  return (
    <ul className="stack tight">
      {scenarios
        .map((scenario, index) => <Card key={scenario.id} scenario={scenario} {...comparisons[index]} />)
        .reverse()}
    </ul>
  );
}

/** Nothing, until there are two to compare. */
export function Scenarios({ startsOpen }: { startsOpen: boolean }): ReactElement | null {
  const scenarios = usePaneState((state) => shownBatch(state)!.scenarios);
  if (scenarios.length < 2) return null;
  return (
    <Section
      title={say("Scenarios")}
      summary={say("{count, number} to compare", { count: scenarios.length })}
      startsOpen={startsOpen}
    >
      <Cards scenarios={scenarios} />
    </Section>
  );
}
