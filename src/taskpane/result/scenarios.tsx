import "./scenarios.css";
import { type ReactElement, useMemo } from "react";
import { say } from "../../common/language";
import { formatNumber } from "../../common/words";
import { LEAST_TOLD_GAIN, percent } from "../../report/sentences";
import { usePane, usePaneState } from "../context";
import { Notes } from "../controls";
import { chooseScenario } from "../state/board";
import type { Scenario } from "../state/model";
import { breachesOf, isInSheet, shownBatch, shownPart } from "../state/selectors";
import { type ScenarioRow, aimsAtAverages, compareScenarios, isPresent } from "./compare";

function signed(gain?: number): string {
  if (gain === undefined) return "–";
  if (Math.abs(gain) < LEAST_TOLD_GAIN) return percent(0);
  return gain > 0 ? say("+{amount}", { amount: percent(gain) }) : say("−{amount}", { amount: percent(gain) });
}

function Row({ scenario, row, showsKept }: { scenario: Scenario; row: ScenarioRow; showsKept: boolean }): ReactElement {
  const pane = usePane();
  const { id } = scenario;
  const { sizes, gain, kept, asked, moved, lines } = row;
  const isCurrent = usePaneState((state) => shownBatch(state)!.currentId === id);
  const isWritten = usePaneState((state) => isInSheet(shownBatch(state), scenario));
  const breaksRules = usePaneState((state) => breachesOf(state, scenario).length > 0);
  const origin = isWritten
    ? [say("These are the groups in the sheet.")]
    : isPresent(scenario)
      ? [say("These are your present groups.")]
      : [];
  return (
    <tr className="scenario" aria-current={isCurrent}>
      <th scope="row">
        <button
          type="button"
          aria-label={say("Scenario {id}: {sizes}", { id, sizes })}
          onClick={() => chooseScenario(pane, id)}
        >
          {sizes}
        </button>
        <Notes notes={[...origin, ...lines]} />
        {breaksRules && <p className="quiet fault">{say("It does not keep your present rules.")}</p>}
      </th>
      <td>{signed(gain)}</td>
      {showsKept && (
        <td className={kept < asked ? "caution" : undefined}>
          {asked > 0 ? say("{kept, number}/{asked, number}", { kept, asked }) : "–"}
        </td>
      )}
      <td>{isCurrent || moved === undefined ? "–" : formatNumber(moved)}</td>
    </tr>
  );
}

/** Every try side by side, the oldest first. Pressing one puts it on the board. */
export function ScenarioTable({ shown }: { shown: Scenario }): ReactElement {
  const scenarios = usePaneState((state) => shownBatch(state)!.scenarios);
  const part = usePaneState(shownPart);
  const rows = useMemo(() => compareScenarios(scenarios, shown, part), [scenarios, shown, part]);
  const showsKept = rows.some(({ asked }) => asked > 0);
  return (
    <table className="scenarios">
      <caption className="quiet">
        {aimsAtAverages(shown)
          ? say("Equal: against random groups. Moves: from the groups on the board.")
          : say("Mixed: against random groups. Moves: from the groups on the board.")}
      </caption>
      <thead>
        <tr className="quiet">
          <th scope="col">{say("Groups")}</th>
          <th scope="col">{aimsAtAverages(shown) ? say("Equal") : say("Mixed")}</th>
          {showsKept && (
            <th scope="col" title={say("Rules and wishes that are kept")}>
              {say("Kept")}
            </th>
          )}
          <th scope="col" title={say("People who are placed differently than on the board")}>
            {say("Moves")}
          </th>
        </tr>
      </thead>
      <tbody>
        {scenarios.map((scenario, at) => (
          <Row key={scenario.id} scenario={scenario} row={rows[at]} showsKept={showsKept} />
        ))}
      </tbody>
    </table>
  );
}
