import { Button } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { say } from "../../../common/language";
import type { Round } from "../../../planner/model";
import { usePane, usePaneState } from "../../context";
import { canSpread, evenOut, isGathered } from "../../state/even-out";
import type { FigureRow } from "./group-figures";

const MOST_BUTTONS = 4;

/** A button for each column that stands out in one of `groups`, the worst first. */
export function EvenOut({
  rows,
  round,
  groups,
}: {
  rows: FigureRow[];
  round: Round;
  groups: number[];
}): ReactElement | null {
  const pane = usePane();
  const setup = usePaneState((state) => state.setup);
  const uneven = useMemo(
    () =>
      rows
        .map((row) => ({
          ...row,
          count: groups.filter((group) => row.measure(round.members[group]).some(({ standsOut }) => standsOut)).length,
        }))
        .filter(({ count }) => count > 0)
        .sort((a, b) => b.count - a.count),
    [rows, round, groups],
  );
  if (uneven.length === 0) return null;
  return (
    <div className="wrap uneven quiet" role="group" aria-label={say("Stands out from the whole list")}>
      <mark>
        <i className="above" />
        <i className="below" />
      </mark>
      {say("Stands out from the whole list")}
      {uneven
        .filter(({ members }) => !isGathered(setup, members))
        .slice(0, MOST_BUTTONS)
        .map(({ name: column, members }) => (
          <Button
            key={column}
            size="small"
            shape="circular"
            title={
              canSpread(setup, members)
                ? say("Regroups with {column} spread evenly", { column })
                : say("Regroups with more weight on {column}", { column })
            }
            onClick={() => evenOut(pane, members)}
          >
            <span className="one-line">{say("Even out {column}", { column })}</span>
          </Button>
        ))}
    </div>
  );
}
