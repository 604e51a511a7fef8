import "./rounds.css";
import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { say } from "../../common/language";
import { inQuotes, listOf } from "../../common/message";
import type { Roster } from "../../roster/roster";
import { indexOf } from "../../settings/people";
import { usePane, usePaneState } from "../context";
import { Banner, usePaged } from "../controls";
import { seatedLeavers, unseatLeavers } from "../state/mend";
import { missingIn, newcomersIn, placeLateArrival, placeNewcomers } from "../state/newcomers";
import { shownScenario } from "../state/selectors";

const MOST_NAMED = 2;
const MISSING_PER_PAGE = 6;

const nameAt = (roster: Roster, row: number): string => indexOf(roster).label(roster.rows.indexOf(row));

/** Nothing, unless some people of a grouped list have no group. */
export function NewcomersOffer(): ReactElement | null {
  const pane = usePane();
  const newcomers = usePaneState(newcomersIn);
  const everyone = usePaneState(({ source }) => source?.everyone);
  if (!newcomers || !everyone) return null;
  const { rows, batch } = newcomers;
  const count = rows.length;
  const who =
    everyone.isNamed && count <= MOST_NAMED
      ? listOf(rows.map((row) => nameAt(everyone, row)))
      : say("{count, plural, one {# person} other {# people}}", { count });
  const columns = batch.written?.columns ?? [];
  return (
    <Banner
      intent="info"
      action={
        <Button size="small" onClick={() => placeNewcomers(pane)}>
          {say("Place them, and move nobody")}
        </Button>
      }
    >
      {columns.length === 1
        ? say("{count, plural, one {{who} has} other {{who} have}} no group in the column {column}.", {
            ...{ count, who },
            column: inQuotes(columns[0]),
          })
        : say("{count, plural, one {{who} has} other {{who} have}} no group yet.", { count, who })}
    </Banner>
  );
}

/** Who is not in the round on the board, each with a way in, and who has left the list since it was made. */
export function Missing(): ReactElement {
  const pane = usePane();
  const missing = usePaneState(missingIn);
  const everyone = usePaneState(({ source }) => source!.everyone!);
  const leavers = usePaneState((state) => shownScenario(state)!.fuller?.leavers);
  const seated = usePaneState(seatedLeavers);
  const whole = usePaneState(({ source }) => source!.whole!);
  const [rows, more] = usePaged(missing, MISSING_PER_PAGE);
  return (
    <>
      {leavers && <p className="quiet">{say("No longer in the list: {names}.", { names: listOf(leavers) })}</p>}
      {seated.length > 0 && seated.length < everyone.rows.length - 1 && (
        <Banner
          intent="info"
          action={
            <Button size="small" onClick={() => unseatLeavers(pane)}>
              {say("Take them out of these groups")}
            </Button>
          }
        >
          {say("Left out, but still in a group: {names}.", { names: listOf(seated.map((row) => nameAt(whole, row))) })}
        </Banner>
      )}
      {rows.length > 0 && (
        <div className="wrap missing">
          <span className="quiet">{say("Not in this round:")}</span>
          {rows.map((row) => (
            <Button key={row} size="small" title={say("Nobody else moves")} onClick={() => placeLateArrival(pane, row)}>
              {say("Place {name}", { name: nameAt(everyone, row) })}
            </Button>
          ))}
          {more}
        </div>
      )}
    </>
  );
}
