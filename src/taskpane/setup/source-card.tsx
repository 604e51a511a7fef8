import { Button, Link, MessageBar, MessageBarBody } from "@fluentui/react-components";
import { ArrowClockwise16Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { areaAddress } from "../../common/cells";
import { counted } from "../../common/words";
import type { Roster } from "../../roster/roster";
import type { Setup } from "../../settings/format";
import { usePane, usePaneState } from "../context";
import { changeReading, insertSample, readSelection } from "../state/source";

export function SourceCard(): ReactElement {
  const pane = usePane();
  const source = usePaneState((state) => state.source);
  const isReading = usePaneState(({ busy }) => busy !== undefined);
  if (!source && isReading) return <p className="quiet">Looking for your list…</p>;
  if (!source?.roster) return <NoList fault={source?.cellCount === 0 ? undefined : source?.fault} />;

  const { roster, sheet } = source;
  const hidden = roster.hiddenRows.length;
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
        {hidden > 0 && `, without ${counted(hidden, "hidden row")}`}
      </span>
      <Guesses roster={roster} />
    </div>
  );
}

function Guesses({ roster: { kind, headerRow, asideCount } }: { roster: Roster }): ReactElement {
  const keepsAllRows = usePaneState(({ setup }) => setup.keepsAllRows);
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
      {asideCount > 0 && (
        <Guess
          text={
            keepsAllRows
              ? "Every row counts as a person."
              : `${counted(asideCount, "row")} left out as totals or notes.`
          }
          change={{ keepsAllRows: !keepsAllRows }}
          action={keepsAllRows ? "leave out totals and notes" : "count every row"}
        />
      )}
    </>
  );
}

function Guess({ text, change, action }: { text: string; change: Partial<Setup>; action: string }): ReactElement {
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

function NoList({ fault }: { fault?: string }): ReactElement {
  const pane = usePane();
  const isForced = usePaneState(({ setup }) => setup.kind === "distances");
  if (fault) {
    return (
      <div className="stack">
        <MessageBar intent="warning" layout="multiline">
          <MessageBarBody>{fault}</MessageBarBody>
        </MessageBar>
        {(isForced || /matrix/.test(fault)) && (
          <Button onClick={() => changeReading(pane, { kind: isForced ? undefined : "attributes" })}>
            {isForced ? "Guess again" : "Read it as a list"}
          </Button>
        )}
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
      <Button appearance="primary" onClick={() => insertSample(pane)}>
        Try a made-up class
      </Button>
      <Button onClick={() => readSelection(pane)}>Use selection</Button>
    </div>
  );
}
