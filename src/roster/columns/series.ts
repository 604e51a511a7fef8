import type { Column, ColumnData } from "../roster";
import { summarise } from "../scale";
import { says } from "../words/meanings";
import { keysOf } from "./levels";

const FEWEST_NUMBERED = 3;
/** Fewer columns than this, with headers of their own, are subjects or skills that each count. */
const FEWEST_UNNUMBERED = 8;

/** Finds the runs of like columns, such as 25 assignments or 14 days, and lets each run count as one column. */
export function foldSeries(columns: Column[]): Column[] {
  const open = columns.filter(({ leftOut }) => !leftOut);
  const numbered = stretches(open, (column, before) => placeOf(column) !== "" && placeOf(before) !== "")
    .flatMap(likeColumns)
    .filter((series) => new Set(series.map(placeOf)).size >= FEWEST_NUMBERED);
  const taken = new Set(numbered.flat());
  const unnumbered = stretches(
    open,
    (column, before) => !taken.has(column) && !taken.has(before) && shareScale(column.data, before.data),
  ).filter(({ length }) => length >= FEWEST_UNNUMBERED);

  const folded = new Map<Column, Column>();
  for (const series of [...numbered, ...unnumbered]) {
    const used = series.filter(({ weight }) => weight > 0).length || 1;
    for (const column of series) {
      folded.set(column, { ...column, series: series[0].name, weight: column.weight / used });
    }
  }
  return columns.map((column) => folded.get(column) ?? column);
}

/** The numbers or the day in a header, which tell the columns of a series apart; "" if it has none. */
function placeOf({ words }: Column): string {
  return words.match(/\d+/g)?.join() ?? (says.timeOfWeek(words) ? words : "");
}

function stretches(columns: Column[], goesOn: (column: Column, before: Column) => boolean): Column[][] {
  const found: Column[][] = [];
  columns.forEach((column, at) => {
    if (at > 0 && goesOn(column, columns[at - 1])) found[found.length - 1].push(column);
    else found.push([column]);
  });
  return found;
}

/** Tasks may each have their own full marks, but a register of ones and noughts is another series than they. */
function likeColumns(stretch: Column[]): Column[][] {
  const ticks = stretch.filter(
    ({ data }) => data.type === "number" && summarise(data.numbers).most === 1 && !data.unit,
  );
  const register = ticks.length >= FEWEST_NUMBERED ? ticks : [];
  const kinds: Column[][] = [];
  for (const column of stretch.filter((other) => !register.includes(other))) {
    const kind = kinds.find(([first]) => areOfAKind(first.data, column.data));
    if (kind) kind.push(column);
    else kinds.push([column]);
  }
  return [register, ...kinds];
}

function areOfAKind(one: ColumnData, other: ColumnData): boolean {
  if (one.type === "number") return other.type === "number" && (one.unit === "date") === (other.unit === "date");
  if (other.type === "number") return false;
  const [keys, otherKeys] = [one, other].map((data) => new Set(keysOf(data)));
  return [...keys].filter((key) => otherKeys.has(key)).length > Math.min(keys.size, otherKeys.size) / 2;
}

function shareScale(one: ColumnData, other: ColumnData): boolean {
  if (one.type !== "number" || other.type !== "number") return areOfAKind(one, other);
  return areOfAKind(one, other) && Math.abs(Math.log2(summarise(one.numbers).most / summarise(other.numbers).most)) < 1;
}
