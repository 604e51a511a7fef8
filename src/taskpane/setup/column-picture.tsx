import "../result/board/swatches.css";
import { type ReactElement, useMemo } from "react";
import { format } from "../../common/language";
import { listOf, message } from "../../common/message";
import { formatNumber } from "../../common/words";
import { formatMean } from "../../report/balance";
import type { Column } from "../../roster/roster";
import { pictureOf } from "./picture";

/** What a column holds: how its numbers lie between the least and the most, or its commonest values. */
export function ColumnPicture({ columns }: { columns: Column[] }): ReactElement {
  const picture = useMemo(() => pictureOf(columns), [columns]);
  const blanks = picture.blanks > 0 ? [message("{count, number} blank", { count: picture.blanks })] : [];
  if (picture.kind === "histogram") {
    const show = (value: number): string => (picture.unit ? formatMean(columns[0], value) : formatNumber(value, 1));
    const [bottom, top] = [show(picture.least), show(picture.most)];
    const tallest = Math.max(...picture.counts);
    const words = format(listOf([message("{bottom} to {top}", { bottom, top }), ...blanks], Infinity, "comma"));
    return (
      <span className="picture histogram" role="img" aria-label={words} title={words}>
        {picture.unit !== "date" && <span>{bottom}</span>}
        <span className="bars">
          {picture.counts.map((count, at) => (
            <i key={at} style={{ height: `${(100 * count) / tallest}%` }} />
          ))}
        </span>
        {picture.unit !== "date" && <span>{top}</span>}
      </span>
    );
  }
  const { values, others } = picture;
  const counts = [
    ...values.map(({ label, count }) => message("{value} ({count, number})", { value: label, count })),
    ...(others > 0 ? [message("{count, number} other", { count: others })] : []),
    ...blanks,
  ];
  const words = format(listOf(counts, Infinity, "comma"));
  return (
    <span className="picture" role="img" aria-label={words} title={words}>
      <span className="block one-line">
        {format(
          listOf(
            values.map(({ label }) => label),
            Infinity,
            "comma",
          ),
        )}
      </span>
      <span className="parts">
        {values.map(({ count }, at) => (
          <i key={at} className={`hue-${at}`} style={{ flexGrow: count }} />
        ))}
        {others + picture.blanks > 0 && <i style={{ flexGrow: others + picture.blanks }} />}
      </span>
    </span>
  );
}
