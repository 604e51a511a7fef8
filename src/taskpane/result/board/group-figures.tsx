import { Fragment, type ReactElement, memo } from "react";
import { formatNumber } from "../../../common/words";
import type { Figure, Measure } from "./figures";

export interface FigureRow {
  name: string;
  measure: Measure;
  /** Else it shows only in a group where it stands out. */
  isAlwaysShown: boolean;
}

function Value({ text, standsOut }: Figure): ReactElement {
  if (!standsOut) return <span title={text}>{text}</span>;
  const meaning = `Well ${standsOut.side} the ${standsOut.usual} that would match the whole list`;
  return (
    <mark title={`${text}. ${meaning}`}>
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
      <dt>People</dt>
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
