import { Link } from "@fluentui/react-components";
import { type ReactElement, memo } from "react";
import { formatFixed, formatNumber } from "../../common/words";
import { type Result, meanDistance } from "../../planner/result";
import { countMoved } from "../../planner/what-if";
import { evenness } from "../../report/balance";
import { percent } from "../../report/sentences";
import { sum } from "../../solver/problem";
import { usePane, usePaneState } from "../context";
import { Section } from "../controls";
import { chooseScenario } from "../state/search";

export function Scenarios(): ReactElement {
  const scenarios = usePaneState((state) => state.scenarios);
  const current = usePaneState((state) => state.current);
  const hasSeveral = scenarios.length > 1;
  return (
    <Section
      key={String(hasSeveral)}
      title={hasSeveral ? "Scenarios" : "Scores"}
      summary={`mix ${formatFixed(meanDistance(scenarios[current].rounds[0]), 3)}`}
      startsOpen={hasSeveral}
    >
      <table className="scenarios">
        <thead>
          <tr>
            {["Groups", "Mix", "Total", "Even", "Moved"].map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {scenarios.map((result, index) => (
            <Row key={index} result={result} first={scenarios[0]} index={index} isCurrent={index === current} />
          ))}
        </tbody>
      </table>
      <p className="quiet">
        Compare by mix, the mean distance between group mates: the total grows with the size of the groups. Even is the
        gain on drawing lots. Moved counts from the first row.
      </p>
    </Section>
  );
}

const Row = memo(function Row({
  result,
  first,
  index,
  isCurrent,
}: {
  result: Result;
  first: Result;
  index: number;
  isCurrent: boolean;
}): ReactElement {
  const pane = usePane();
  const [round] = result.rounds;
  const sizes = round.members.map(({ length }) => length).sort((a, b) => a - b);
  const range = [...new Set([sizes[0], sizes[sizes.length - 1]])].join("–");
  const balance = evenness(result.plan, round);
  const total = sum(round.diversities);
  return (
    <tr aria-current={isCurrent}>
      <th scope="row">
        <Link
          inline
          aria-label={`Scenario ${index + 1}: ${sizes.length} of ${range}`}
          onClick={() => chooseScenario(pane, index)}
        >
          {sizes.length} of {range}
        </Link>
      </th>
      <td>{formatFixed(meanDistance(round), 3)}</td>
      <td>{formatFixed(total, total < 1000 ? 1 : 0)}</td>
      <td>{balance === undefined ? "–" : `${balance < 0 ? "−" : ""}${percent(balance)}`}</td>
      <td>{index === 0 ? "–" : formatNumber(countMoved(first.rounds[0].assignment, round))}</td>
    </tr>
  );
});
