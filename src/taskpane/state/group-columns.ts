import { isBlank } from "../../common/cells";
import { listIn } from "../../common/maps";
import { columnsOf } from "../../planner/rules";
import { locateColumns } from "../../publish/locate";
import { meansNoLabel } from "../../roster/columns/text";
import { columnNamed } from "../../roster/names";
import type { Column, Roster } from "../../roster/roster";
import type { Setup } from "../../settings/format";
import type { OutputRecord } from "../../settings/records";
import { plainName } from "../../settings/rows";
import type { Written } from "./model";
import { seatsIn } from "./seats";

/** The words that number rounds in the main school languages, as in "Week 1". */
const ROUND_HEADER =
  /^(week|wk|round|day|session|lesson|rotation|woche|runde|tag|semaine|tour|séance|semana|ronda|rodada|sesión|settimana|turno|ronde|vecka|uke|uge|viikko|tydzień|týden|hét|hafta|неделя|раунд)\W*\d+\b|^第?\d+\s*(週|周|回|주차?)$/u;
/** The headers of earlier releases, which kept a record of the last write only, and the name of a column with none. */
const OWN_HEADER = /^(group( \d+)?|round \d+|column [a-z]+)$/;
/** Groups may differ this much in size, for absentees and an uneven split. Marks and ticks differ by more. */
const SIZE_SLACK = 2;

/** How many people each group of a column has. */
export function sizesIn({ cells }: Column): number[] {
  const groups = new Map<string, unknown[]>();
  for (const cell of cells) if (!isBlank(cell) && !meansNoLabel(cell)) listIn(groups, plainName(cell)).push(cell);
  return [...groups.values()].map(({ length }) => length);
}

/** Whether a column splits most of the list into groups of about one size, as marks and attendance do not. */
function splitsEvenly(column: Column): boolean {
  const sizes = sizesIn(column).sort((a, b) => a - b);
  const grouped = sizes.reduce((total, size) => total + size, 0);
  const usual = sizes[sizes.length >> 1];
  const numbers = [...new Set(column.cells.filter((cell) => typeof cell === "number"))];
  return (
    sizes.length > 1 &&
    usual > 1 &&
    grouped > column.cells.length / 2 &&
    sizes[sizes.length - 1] - sizes[0] <= Math.max(SIZE_SLACK, usual / 4) &&
    // Groups are numbered from 1.
    numbers.every((number) => Number.isInteger(number) && number >= 1 && number <= 2 * sizes.length)
  );
}

export function isOfSeries({ name }: Pick<Column, "name">): boolean {
  return ROUND_HEADER.test(plainName(name)) || OWN_HEADER.test(plainName(name));
}

function ownColumns(roster: Roster, output?: OutputRecord): Column[] {
  const own = locateColumns(roster, output).map(({ column }) => column);
  return roster.columns.filter(({ index, cells }) => own.includes(index) && !cells.every(isBlank));
}

/** The columns that hold earlier rounds: those that were written or avoided, and any that plainly are rounds. */
export function roundColumns(roster: Roster, setup: Setup, output?: OutputRecord): Column[] {
  const named = (isWanted: (kind: string) => boolean): (Column | undefined)[] =>
    setup.rules
      .flatMap((rule) => (isWanted(rule.kind) ? columnsOf(rule) : []))
      .map((name) => columnNamed(roster, name));
  const known = [...ownColumns(roster, output), ...named((kind) => kind === "avoid")];
  const instructing = named((kind) => kind !== "avoid");
  return roster.columns.filter((column) => {
    if (known.includes(column)) return sizesIn(column).length > 0;
    if (instructing.includes(column) || column.isHidden) return false;
    // Teams of all sizes are how a company is organised, and no round.
    if (column.leftOut === "groups") return isOfSeries(column) ? sizesIn(column).length > 1 : splitsEvenly(column);
    return ROUND_HEADER.test(plainName(column.name)) && splitsEvenly(column);
  });
}

/** The rounds that the sheet holds, from left to right. Those that were written together are one entry. */
export function writtenRounds(roster: Roster, setup: Setup, output?: OutputRecord, groupNames?: string[]): Written[] {
  const located = new Map(locateColumns(roster, output).map((found) => [found.column, found]));
  const rolesIn = ({ index }: Column): Written["roles"][number] => {
    const column = roster.columns.find((other) => other.index === located.get(index)?.roles);
    return column && { column: column.name, held: seatsIn(roster, column) };
  };
  const rounds = roundColumns(roster, setup, output);
  const from = setup.from === "" ? undefined : columnNamed(roster, setup.from);
  const batches = new Map<number | Column, Column[]>();
  for (const column of roster.columns.filter((other) => other === from || rounds.includes(other))) {
    const record = located.get(column.index)?.record;
    listIn(batches, record ? (record.batch ?? 0) : column).push(column);
  }
  return [...batches].map(([key, columns]) => ({
    number: typeof key === "number" ? key : undefined,
    columns: columns.map(({ name }) => name),
    records: columns.map(({ index }) => located.get(index)?.record),
    roles: columns.map(rolesIn),
    seats: columns.map((column) => seatsIn(roster, column, groupNames)),
  }));
}
