import { type ReactElement, useMemo } from "react";
import { format } from "../../../common/language";
import { listOf } from "../../../common/message";
import { formatNumber } from "../../../common/words";
import { formatMean } from "../../../report/balance";
import { columnLines } from "../../../roster/columns/lines";
import { shownText } from "../../../roster/names";
import type { Column, Roster } from "../../../roster/roster";
import { usePaged } from "../../controls";

const CELLS_AT_FIRST = 8;

function cellText(column: Column, person: number): string {
  const { cells, data } = column;
  const cell = cells[person];
  if (typeof cell !== "number" || data.type !== "number") return shownText(column, person);
  return data.unit
    ? format(formatMean(column, data.numbers[person]))
    : Number.isInteger(cell)
      ? shownText(column, person)
      : formatNumber(cell, 2);
}

/** Somebody's filled cells: first what is mixed on, then notes, then the rest. Hidden columns stay hidden. */
export function PersonRow({ roster, person }: { roster: Roster; person: number }): ReactElement {
  const cells = useMemo(() => {
    const columns = roster.columns.filter(({ isHidden, leftOut }) => !isHidden && leftOut !== "name");
    const rank = ({ weight, leftOut }: Column): number =>
      weight > 0 ? 0 : leftOut === "text" || leftOut === "sparse" ? 1 : 2;
    return columnLines({ ...roster, columns })
      .sort((a, b) => rank(a.columns[0]) - rank(b.columns[0]))
      .map(({ title, columns: members }) => ({
        title: format(title),
        texts: members.map((column) => cellText(column, person)),
      }))
      .filter(({ texts }) => texts.some(Boolean));
  }, [roster, person]);
  const [shown, more] = usePaged(cells, CELLS_AT_FIRST);
  return (
    <>
      <dl className="own-row">
        {shown.map(({ title, texts }) => (
          <div key={title}>
            <dt>{title}</dt>
            <dd>
              <bdi>
                {format(
                  listOf(
                    texts.map((text) => text || "–"),
                    Infinity,
                    "semicolon",
                  ),
                )}
              </bdi>
            </dd>
          </div>
        ))}
      </dl>
      {more}
    </>
  );
}
