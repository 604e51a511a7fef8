import { Button, Link } from "@fluentui/react-components";
import { ArrowClockwise16Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { areaAddress } from "../../common/cells";
import { format } from "../../common/language";
import type { Text } from "../../common/message";
import { counted, quoted } from "../../common/words";
import { ROW_REASONS, describeEnds } from "../../roster/describe";
import { type Answer, type Reading, type Roster, countEveryRow } from "../../roster/roster";
import { usePane, usePaneState } from "../context";
import { Banner, usePaged } from "../controls";
import { SAMPLES } from "../samples";
import { setAbsent } from "../state/rules";
import { changeReading, insertSample, readSelection } from "../state/source";

const ROWS_AT_FIRST = 4;

export function SourceCard(): ReactElement {
  const pane = usePane();
  const source = usePaneState((state) => state.source);
  const absent = usePaneState((state) => state.absent.length);
  const isReading = usePaneState(({ busy }) => busy !== undefined);
  if (!source && isReading) return <p className="quiet">Looking for your list…</p>;
  if (!source?.roster) {
    return <NoList fault={source?.cellCount === 0 ? undefined : source?.fault} answer={source?.answer} />;
  }

  const { roster, everyone = roster, sheet } = source;
  const hidden = everyone.hiddenRows.length;
  const leftOut = everyone.rows.length - roster.rows.length;
  const without = [hidden > 0 && counted(hidden, "hidden row"), leftOut > 0 && `${leftOut} whom you left out`].filter(
    Boolean,
  );
  return (
    <div className="card stack tight">
      <div className="row">
        <strong className="grow large">{counted(roster.rows.length, "person")}</strong>
        <Button size="small" appearance="subtle" icon={<ArrowClockwise16Regular />} onClick={() => readSelection(pane)}>
          Use selection
        </Button>
      </div>
      <span className="quiet">
        {sheet.name}, {areaAddress(roster.area)}
        {without.length > 0 && `, without ${without.join(" and ")}`}. {format(describeEnds(roster))}
      </span>
      {absent > 0 && (
        <div className="row quiet guess">
          <span className="grow">{counted(absent, "person")} ticked off as absent.</span>
          <Link inline onClick={() => setAbsent(pane, [])}>
            All are here
          </Link>
        </div>
      )}
      <Guesses roster={roster} />
    </div>
  );
}

function Guesses({ roster: { kind, headerRow, leftOutRows } }: { roster: Roster }): ReactElement {
  const [rows, more] = usePaged(leftOutRows, ROWS_AT_FIRST);
  const keepsAllRows = usePaneState(({ setup }) => setup.keepsAllRows);
  const countsOnce = usePaneState(({ setup }) => setup.countsOnce);
  const settled = usePaneState(({ setup }) => Object.keys(setup.rows ?? {}).length);
  if (kind === "distances") {
    return <Guess text="Read as distances." change={{ kind: "attributes" }} action="read as a list" />;
  }
  return (
    <>
      <Guess text="Read as a list of attributes." change={{ kind: "distances" }} action="read as distances" />
      {headerRow === undefined ? (
        <Guess text="No headings found." change={{ hasHeader: true }} action="there are headings" />
      ) : (
        <Guess
          text={`Headings in row ${headerRow + 1}.`}
          change={{ hasHeader: false }}
          action="there are no headings"
        />
      )}
      {rows.map(({ row, reason, label, change }) => (
        <Guess
          key={row}
          text={`Row ${row + 1}${label && `, ${quoted(label)},`} is left out as ${format(ROW_REASONS[reason])}.`}
          change={change}
          action={`count row ${row + 1} as a person`}
        />
      ))}
      {more}
      {settled > 0 && (
        <Guess
          text={`You settled ${counted(settled, "row")}.`}
          change={{ rows: undefined }}
          action="guess again which rows are people"
        />
      )}
      {keepsAllRows && (
        <Guess
          text="Every row of the list counts as a person."
          change={{ keepsAllRows: false }}
          action="leave out totals and notes"
        />
      )}
      {countsOnce !== undefined && !keepsAllRows && (
        <Guess
          text={`Somebody in several rows counts ${countsOnce ? "only in the last" : "in each"}.`}
          change={{ countsOnce: !countsOnce }}
          action={countsOnce ? "count them in each row" : "count only their last row"}
        />
      )}
      {leftOutRows.length > ROWS_AT_FIRST && (
        <Guess
          text={`${counted(leftOutRows.length, "row")} left out in all.`}
          change={countEveryRow(leftOutRows)}
          action="count every row"
        />
      )}
    </>
  );
}

function Guess({ text, change, action }: { text: string; change: Reading; action: string }): ReactElement {
  const pane = usePane();
  return (
    <div className="row quiet guess">
      <span className="grow">{text}</span>
      <Link inline aria-label={`Change: ${action}`} onClick={() => changeReading(pane, change)}>
        Change
      </Link>
    </div>
  );
}

function NoList({ fault, answer }: { fault?: Text; answer?: Answer }): ReactElement {
  const pane = usePane();
  const isForced = usePaneState(({ setup }) => setup.kind === "distances");
  const wayOut = isForced ? { label: "Guess again", change: { kind: undefined } } : answer;
  if (fault) {
    return (
      <div className="stack">
        <Banner intent="warning">{format(fault)}</Banner>
        {wayOut && <Button onClick={() => changeReading(pane, wayOut.change)}>{format(wayOut.label)}</Button>}
        <Button onClick={() => readSelection(pane)}>Use selection</Button>
      </div>
    );
  }
  return (
    <div className="card stack">
      <strong className="large">Click a cell in your list</strong>
      <span>
        One row for each person, and a column for anything you want mixed: marks, gender, skills. Your data stays on
        this computer.
      </span>
      <Button appearance="primary" onClick={() => insertSample(pane, SAMPLES.class)}>
        Try a made-up class
      </Button>
      <p className="quiet">
        Or a made-up{" "}
        <Link inline onClick={() => insertSample(pane, SAMPLES.yearGroup)}>
          year group with friends
        </Link>
        , or{" "}
        <Link inline onClick={() => insertSample(pane, SAMPLES.projects)}>
          staff with project choices
        </Link>
        .
      </p>
      <Button onClick={() => readSelection(pane)}>Use selection</Button>
    </div>
  );
}
