import "./board/swatches.css";
import "./charts.css";
import { type ReactElement, memo, useMemo } from "react";
import { format, say } from "../../common/language";
import { listOf, message } from "../../common/message";
import { groupsRunning } from "../../planner/event/event-of";
import { groupTitle } from "../../planner/group-names";
import type { Plan } from "../../planner/model";
import type { Round } from "../../planner/model";
import { type ColumnProfile, formatMean, profileOf } from "../../report/balance";
import type { Column } from "../../roster/roster";
import { sum } from "../../solver/lists";
import { usePaged } from "../controls";
import { colouringOf } from "./board/colouring";
import { shownColumns } from "./board/shown-columns";

const MOST_COLOURS = 6;
const MOST_BARS = 30;
const WIDTH = 280;
const HEIGHT = 44;
const LABEL_HEIGHT = 13;
const LETTER_WIDTH = 6;
/** Where fewer letters of a name fit under its bar, the bars are numbered. */
const LEAST_LETTERS = 5;

export function BalanceCharts({ plan, round }: { plan: Plan; round: Round }): ReactElement {
  const [columns, more] = usePaged(
    useMemo(() => shownColumns(plan.roster), [plan.roster]),
    8,
  );
  const groups = useMemo(
    () => groupsRunning(plan, round).map((group) => ({ name: plan.groupNames[group], people: round.members[group] })),
    [plan, round],
  );
  return (
    <>
      {groups.length > MOST_BARS && (
        <p className="quiet">
          {say("The first {count, number} groups are drawn. The summary sheet has them all.", { count: MOST_BARS })}
        </p>
      )}
      {columns.map(({ column }) => (
        <Chart key={column.name} column={column} groups={groups} />
      ))}
      {more}
    </>
  );
}

interface Bar {
  title: string;
  /** Each part's share of the full height, from the bottom up. */
  parts: number[];
}

function toBars(profile: ColumnProfile): Bar[] {
  if ("means" in profile) {
    const { column, means, least, most } = profile;
    // The lowest value keeps a stub, so that its bar does not look missing.
    return means.map((mean) => ({
      title: format(formatMean(column, mean)),
      parts: [Number.isNaN(mean) ? 0 : 0.1 + (0.9 * (mean - least)) / (most - least || 1)],
    }));
  }
  return profile.counts.map((counts) => ({
    title: format(
      listOf(
        counts.map((count, at) => message("{count, number} {label}", { count, label: profile.labels[at] })),
        Infinity,
        "comma",
      ),
    ),
    parts: counts.map((count) => count / (sum(counts) || 1)),
  }));
}

const Chart = memo(function Chart({
  column,
  groups,
}: {
  column: Column;
  groups: { name: string; people: number[] }[];
}): ReactElement {
  const groupNames = groups.map(({ name }) => name);
  const profile = profileOf(
    column,
    groups.slice(0, MOST_BARS).map(({ people }) => people),
    MOST_COLOURS,
  );
  const bars = toBars(profile);
  const whole = bars.length - 1;
  // A value has the same colour here as on the board.
  const hues = useMemo(() => ("numbers" in column.data ? [] : colouringOf(column).legend), [column]);
  const colourOf = (part: number): string =>
    "means" in profile
      ? "mean"
      : (hues.find(({ label }) => label === format(profile.labels[part]))?.className ?? "hue-other");
  const step = (WIDTH - 16) / Math.max(bars.length, 4);
  const nameOf = (bar: number): string => (bar === whole ? say("Everyone") : format(groupTitle(groupNames[bar])));
  const captions = bars.map(({ title }, bar) => say("{group}: {figures}", { group: nameOf(bar), figures: title }));
  const letters = Math.floor(step / LETTER_WIDTH);
  const isNumbered = letters < LEAST_LETTERS && groupNames.slice(0, whole).some(({ length }) => length > letters);
  const labelOf = (bar: number): string => {
    const name = groupNames[bar];
    return isNumbered ? String(bar + 1) : name.length > letters ? `${name.slice(0, letters - 1)}…` : name;
  };
  const lineAt = HEIGHT * (1 - bars[whole].parts[0]);
  return (
    <figure className="chart">
      <figcaption className="row">
        <span className="grow one-line" title={column.name}>
          {column.name}
        </span>
        {"means" in profile && <span className="quiet">{say("average {mean}", { mean: bars[whole].title })}</span>}
      </figcaption>
      <svg
        viewBox={`0 0 ${WIDTH} ${HEIGHT + LABEL_HEIGHT}`}
        role="img"
        aria-label={say("{column}. {figures}", {
          column: column.name,
          figures: listOf(captions, Infinity, "semicolon"),
        })}
      >
        {bars.map(({ parts }, bar) => {
          const x = bar * step + (bar === whole ? 10 : 0);
          const width = 0.8 * step;
          return (
            <g key={bar}>
              <title>{captions[bar]}</title>
              <rect className="track" x={x} width={width} height={HEIGHT} />
              {parts.map((part, at) => (
                <rect
                  key={at}
                  className={"means" in profile && bar === whole ? "whole" : colourOf(at)}
                  x={x}
                  width={width}
                  y={HEIGHT * (1 - sum(parts.slice(0, at + 1)))}
                  height={HEIGHT * part}
                />
              ))}
              {(bar === whole || bars.length <= 16 || bar % 5 === 0) && (
                <text x={x + width / 2} y={HEIGHT + LABEL_HEIGHT - 2}>
                  {bar === whole ? say("All") : labelOf(bar)}
                </text>
              )}
            </g>
          );
        })}
        {"means" in profile && <line x2={bars.length * step + 10 - 0.2 * step} y1={lineAt} y2={lineAt} />}
      </svg>
      {"labels" in profile && (
        <ul className="wrap legend quiet">
          {profile.labels.map((label, at) => (
            <li key={at}>
              <i className={colourOf(at)} />
              {format(label)}
            </li>
          ))}
        </ul>
      )}
    </figure>
  );
});
