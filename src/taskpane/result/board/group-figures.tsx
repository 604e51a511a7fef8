import { Fragment, type ReactElement, type ReactNode } from "react";
import { say } from "../../../common/language";
import type { Column } from "../../../roster/roster";
import type { GroupFigure, Measure } from "./figures";

export interface FigureRow {
  name: string;
  /** The columns of the list that it stands for. */
  members: Column[];
  measure: Measure;
  /** Its figure names the column, as in "1 Support", and so needs no row of its own. */
  isTally: boolean;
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

/** `heading` stands under the tally, and `children` are the first terms of the list. */
export function GroupFigures({
  people,
  rows,
  heading,
  children,
}: {
  people: number[];
  rows: FigureRow[];
  heading: ReactNode;
  children: ReactNode;
}): ReactElement {
  const shown = rows
    .map((row) => ({ ...row, figures: row.measure(people) }))
    .filter(({ isAlwaysShown, figures }) => isAlwaysShown || figures.some(({ standsOut }) => standsOut));
  return (
    <div className="figures">
      <p className="tally">
        <span>{say("{count, plural, one {# person} other {# people}}", { count: people.length })}</span>
        {shown.map(({ name, isTally, figures: [figure] }) => isTally && figure && <Value key={name} {...figure} />)}
      </p>
      {heading}
      <dl>
        {children}
        {shown.map(
          ({ name, isTally, figures }) =>
            !isTally && (
              <Fragment key={name}>
                <dt title={name}>{name}</dt>
                <dd>{figures.length === 0 ? "–" : figures.map((figure, at) => <Value key={at} {...figure} />)}</dd>
              </Fragment>
            ),
        )}
      </dl>
    </div>
  );
}
