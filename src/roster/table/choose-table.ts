import type { Area, Grid } from "../../common/cells";
import { type Profile, profileColumns } from "./profile";
import { selectsTable } from "./region";
import { type Stacked, stackedTables } from "./stacked";
import { areInstructions } from "./usual-rows";
import { isRemark } from "./writing";

/** A shorter table, with its header, is no match for a longer one. */
const FEWEST_ROWS = 5;

/** Of a sheet's tables, the one that is pointed at, or else the likeliest. A `rival` may be the list too. */
export function chooseTable(
  grid: Grid,
  rows: number[],
  columns: number[],
  selection?: Area,
): { block: number[]; others: number[][]; rival?: number[] } {
  const tables = stackedTables(grid, rows, columns, !selectsTable(selection));
  const pointed = selection && !selectsTable(selection) ? selection.top : -1;
  const pointedAt = tables.find(
    ({ rows: own }) => own.length > 2 && pointed >= own[0] && pointed <= own[own.length - 1],
  );
  const guess = likeliest(grid, tables, columns);
  const block = pointedAt ?? guess.block;
  // A sheet opens with its first cell selected, which says little of what the user means.
  const isPassedOver =
    block !== guess.block &&
    block.namesRow === undefined &&
    !mayNamePeople(grid, block, columns) &&
    mayNamePeople(grid, guess.block, columns);
  const rival = block === guess.block ? guess.rival : isPassedOver ? guess.block : undefined;
  return {
    block: block.rows,
    others: tables.filter((table) => table !== block).map((table) => table.rows),
    rival: rival?.rows,
  };
}

/** The longest table, unless it names nobody and another is headed as a list of names. */
function likeliest(grid: Grid, tables: Stacked[], columns: number[]): { block: Stacked; rival?: Stacked } {
  const byLength = tables
    .filter(({ rows, isRepeat }) => !isRepeat && !areInstructions(grid, rows, columns))
    .sort((a, b) => b.rows.length - a.rows.length);
  const [longest = tables[0], ...shorter] = byLength;
  const lists = shorter.filter(({ rows }) => rows.length >= FEWEST_ROWS);
  if (lists.length === 0 || longest.namesRow !== undefined) return { block: longest };
  const named = lists.find(({ namesRow }) => namesRow !== undefined);
  if (mayNamePeople(grid, longest, columns)) return { block: longest, rival: named };
  return named
    ? { block: named }
    : { block: longest, rival: lists.slice(0, 3).find((table) => mayNamePeople(grid, table, columns)) };
}

function mayNamePeople(grid: Grid, { rows }: Stacked, columns: number[]): boolean {
  return profileColumns(grid, rows, columns).some(holdsPeople);
}

function holdsPeople({ role, kind, cells }: Profile): boolean {
  const things = cells.filter((cell) => isRemark(cell) || /^[A-Z][-+]?$/.test(String(cell)));
  return kind === "email" || (role === "name" && things.length < cells.length / 3);
}
