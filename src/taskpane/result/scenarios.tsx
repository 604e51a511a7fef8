import { type ReactElement, useMemo } from "react";
import { usePane, usePaneState } from "../context";
import { Notes, Section } from "../controls";
import { chooseScenario } from "../state/board";
import { breachesOf } from "../state/selectors";
import type { Scenario } from "../state/state";
import { compareScenarios } from "./compare";

function Card({
  scenario,
  index,
  sizes,
  lines,
}: {
  scenario: Scenario;
  index: number;
  sizes: string;
  lines: string[];
}): ReactElement {
  const pane = usePane();
  const isCurrent = usePaneState(({ current }) => current === index);
  const breaksRules = usePaneState((state) => breachesOf(state, scenario).length > 0);
  return (
    <li className="scenario" aria-current={isCurrent}>
      <button type="button" onClick={() => chooseScenario(pane, index)}>
        Scenario {scenario.id}: {sizes}
      </button>
      <Notes notes={lines} />
      {breaksRules && <p className="quiet fault">It does not keep your present rules.</p>}
    </li>
  );
}

function Cards({ scenarios }: { scenarios: Scenario[] }): ReactElement {
  const comparisons = useMemo(() => compareScenarios(scenarios), [scenarios]);
  // The newest comes first, so that it is in sight.
  return (
    <ul className="stack tight">
      {scenarios
        .map((scenario, index) => <Card key={scenario.id} scenario={scenario} index={index} {...comparisons[index]} />)
        .reverse()}
    </ul>
  );
}

/** Nothing, until there are two to compare. */
export function Scenarios({ startsOpen }: { startsOpen: boolean }): ReactElement | null {
  const scenarios = usePaneState((state) => state.scenarios);
  if (scenarios.length < 2) return null;
  return (
    <Section title="Scenarios" summary={`${scenarios.length} to compare`} startsOpen={startsOpen}>
      <Cards scenarios={scenarios} />
    </Section>
  );
}
