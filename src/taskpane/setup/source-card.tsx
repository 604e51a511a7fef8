import { Button, Link } from "@fluentui/react-components";
import { ArrowClockwise16Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { areaAddress } from "../../common/cells";
import { format, say } from "../../common/language";
import { type Text, inQuotes, listOf, message } from "../../common/message";
import { ROW_REASONS, describeEnds } from "../../roster/describe";
import { type Answer, type Reading, type Roster, countEveryRow } from "../../roster/roster";
import { usePane, usePaneState } from "../context";
import { Banner, usePaged } from "../controls";
import { JoinButton } from "../join/add-table";
import { SAMPLES } from "../samples";
import { absentees } from "../state/selectors";
import { changeReading, insertSample, readSelection, setAbsent } from "../state/source";
import { Sketch } from "./sketch";

const ROWS_AT_FIRST = 4;

export function SourceCard(): ReactElement {
  const pane = usePane();
  const source = usePaneState((state) => state.source);
  const absent = usePaneState((state) => absentees(state).length);
  const isReading = usePaneState(({ busy }) => busy !== undefined);
  if (!source && isReading) return <p className="quiet">{say("Looking for your list…")}</p>;
  if (!source?.roster) {
    return <NoList fault={source?.cellCount === 0 ? undefined : source?.fault} answer={source?.answer} />;
  }

  const { roster, everyone = roster, sheet } = source;
  const hidden = everyone.hiddenRows.length;
  const leftOut = everyone.rows.length - roster.rows.length;
  const without = [
    ...(hidden > 0 ? [message("{hidden, plural, one {# hidden row} other {# hidden rows}}", { hidden })] : []),
    ...(leftOut > 0 ? [message("{leftOut, number} whom you left out", { leftOut })] : []),
  ];
  const place = { sheet: sheet.name, cells: areaAddress(roster.area), without: listOf(without) };
  return (
    <div className="card stack tight">
      <div className="row">
        <strong className="grow large">
          {say("{count, plural, one {# person} other {# people}}", { count: roster.rows.length })}
        </strong>
        <Button size="small" appearance="subtle" icon={<ArrowClockwise16Regular />} onClick={() => readSelection(pane)}>
          {say("Use selection")}{" "}
        </Button>
      </div>
      <span className="quiet">
        {without.length > 0 ? say("{sheet}, {cells}, without {without}.", place) : say("{sheet}, {cells}.", place)}{" "}
        {format(describeEnds(roster))}
      </span>
      {absent > 0 && (
        <div className="row quiet guess">
          <span className="grow">
            {say("{absent, plural, one {# person} other {# people}} ticked off as absent.", { absent })}
          </span>
          <Link inline onClick={() => setAbsent(pane, [])}>
            {say("All are here")}{" "}
          </Link>
        </div>
      )}
      <Guesses roster={roster} />
      <JoinButton />
    </div>
  );
}

function Guesses({ roster: { kind, headerRow, leftOutRows } }: { roster: Roster }): ReactElement {
  const [rows, more] = usePaged(leftOutRows, ROWS_AT_FIRST);
  const keepsAllRows = usePaneState(({ setup }) => setup.keepsAllRows);
  const countsOnce = usePaneState(({ setup }) => setup.countsOnce);
  const settled = usePaneState(({ setup }) => Object.keys(setup.rows ?? {}).length);
  if (kind === "distances") {
    return <Guess text={say("Read as distances.")} change={{ kind: "attributes" }} action={say("read as a list")} />;
  }
  return (
    <>
      {headerRow === undefined ? (
        <Guess text={say("No headings found.")} change={{ hasHeader: true }} action={say("there are headings")} />
      ) : (
        <Guess
          text={say("Headings in row {row}.", { row: headerRow + 1 })}
          change={{ hasHeader: false }}
          action={say("there are no headings")}
        />
      )}
      {rows.map(({ row, reason, label, change }) => (
        <Guess
          key={row}
          text={
            label
              ? say("Row {row}, {label}, is left out as {reason}.", {
                  row: row + 1,
                  label: inQuotes(label),
                  reason: ROW_REASONS[reason],
                })
              : say("Row {row} is left out as {reason}.", { row: row + 1, reason: ROW_REASONS[reason] })
          }
          change={change}
          action={say("count row {row} as a person", { row: row + 1 })}
        />
      ))}
      {more}
      {settled > 0 && (
        <Guess
          text={say("You settled {settled, plural, one {# row} other {# rows}}.", { settled })}
          change={{ rows: undefined }}
          action={say("guess again which rows are people")}
        />
      )}
      {keepsAllRows && (
        <Guess
          text={say("Every row of the list counts as a person.")}
          change={{ keepsAllRows: false }}
          action={say("leave out totals and notes")}
        />
      )}
      {countsOnce !== undefined && !keepsAllRows && (
        <Guess
          text={
            countsOnce
              ? say("Somebody in several rows counts only in the last.")
              : say("Somebody in several rows counts in each.")
          }
          change={{ countsOnce: !countsOnce }}
          action={countsOnce ? say("count them in each row") : say("count only their last row")}
        />
      )}
      {leftOutRows.length > ROWS_AT_FIRST && (
        <Guess
          text={say("{count, plural, one {# row} other {# rows}} left out in all.", { count: leftOutRows.length })}
          change={countEveryRow(leftOutRows)}
          action={say("count every row")}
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
      <Link inline aria-label={say("Change: {action}", { action })} onClick={() => changeReading(pane, change)}>
        {say("Change")}{" "}
      </Link>
    </div>
  );
}

function NoList({ fault, answer }: { fault?: Text; answer?: Answer }): ReactElement {
  const pane = usePane();
  const isForced = usePaneState(({ setup }) => setup.kind === "distances");
  const wayOut = isForced ? { label: message("Guess again"), change: { kind: undefined } } : answer;
  if (fault) {
    return (
      <div className="stack">
        <Banner intent="warning">{format(fault)}</Banner>
        {wayOut && <Button onClick={() => changeReading(pane, wayOut.change)}>{format(wayOut.label)}</Button>}
        <Button onClick={() => readSelection(pane)}>{say("Use selection")}</Button>
      </div>
    );
  }
  return (
    <div className="card stack">
      <Sketch />
      <strong className="large">{say("Click a cell in your list")}</strong>
      <span>
        {say(
          "One row for each person, and a column for anything you want mixed: marks, gender, skills. Your data stays on this computer.",
        )}
      </span>
      <Button appearance="primary" onClick={() => insertSample(pane, SAMPLES.class)}>
        {say("Try a made-up class")}{" "}
      </Button>
      <p className="wrap ends quiet">
        <Link inline onClick={() => insertSample(pane, SAMPLES.yearGroup)}>
          {say("A made-up year group with friends")}
        </Link>
        <Link inline onClick={() => insertSample(pane, SAMPLES.projects)}>
          {say("Made-up staff with project choices")}
        </Link>
      </p>
      <Button onClick={() => readSelection(pane)}>{say("Use selection")}</Button>
    </div>
  );
}
