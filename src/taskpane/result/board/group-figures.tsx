import { Fragment, type ReactElement, memo } from "react";
import { say } from "../../../common/language";
import { formatNumber } from "../../../common/words";
import type { GroupFigure, Measure } from "./figures";

export interface FigureRow {
  name: string;
  measure: Measure;
  /** Else it shows only in a group where it stands out. */
  isAlwaysShown: boolean;
}

function Value({ text, standsOut }: GroupFigure): ReactElement {
  if (!standsOut) return <span title={text}>{text}</span>;
  const meaning = say(
    "{side, select, above {Well above} other {Well below}} the {usual} that would match the whole list",
    standsOut,
  );
  return (
    <mark title={say("{figure}. {meaning}", { figure: text, meaning })}>
      <span>{text}</span>
      <i role="img" aria-label={meaning} className={standsOut.side} />
    </mark>
  );
}

export const GroupFigures = memo(function GroupFigures({
  people,
  rows,
}: {
  people: number[];
  rows: FigureRow[];
}): ReactElement {
  return (
    <dl className="figures">
      <dt>{say("People")}</dt>
      <dd>{formatNumber(people.length)}</dd>
      {rows.map(({ name, measure, isAlwaysShown }) => {
        const figures = measure(people);
        return (
          (isAlwaysShown || figures.some(({ standsOut }) => standsOut)) && (
            <Fragment key={name}>
              <dt title={name}>{name}</dt>
              <dd>{figures.length === 0 ? "–" : figures.map((figure, at) => <Value key={at} {...figure} />)}</dd>
            </Fragment>
          )
        );
      })}
    </dl>
  );
});
