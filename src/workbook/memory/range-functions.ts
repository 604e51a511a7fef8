import type { Call } from "./formula-syntax";

/** These take a whole range, and give the same in whatever order its rows are. */
const IGNORE_ORDER = new Set(
  `AVEDEV AVERAGE AVERAGEA AVERAGEIF AVERAGEIFS CORREL COUNT COUNTA COUNTBLANK COUNTIF COUNTIFS GEOMEAN LARGE MAX
  MAXA MAXIFS MEDIAN MIN MINA MINIFS PERCENTILE PERCENTILE.EXC PERCENTILE.INC PERCENTRANK PERCENTRANK.EXC
  PERCENTRANK.INC PRODUCT QUARTILE QUARTILE.EXC QUARTILE.INC RANK RANK.AVG RANK.EQ ROWS SMALL STDEV STDEV.P
  STDEV.S STDEVP SUBTOTAL SUM SUMIF SUMIFS SUMPRODUCT SUMSQ TRIMMEAN VAR VAR.P VAR.S VARP MDGP.DIVERSITY`.split(/\s+/),
);

/** These take a whole range too, and pick from it. */
const LOOK_UP = new Set(["VLOOKUP", "HLOOKUP", "XLOOKUP", "LOOKUP", "MATCH", "XMATCH", "INDEX"]);

/** These go by where a cell is, in a way that no reference shows. */
const GO_BY_PLACE = new Set(["ROW", "OFFSET", "INDIRECT", "CELL"]);

/** Whether the function takes a range as a whole. Others take it cell by cell, or only its cell in the formula's row. */
export function takesRanges({ name }: Call): boolean {
  return IGNORE_ORDER.has(name) || LOOK_UP.has(name) || name.startsWith("MDGP.");
}

export function goesByPlace({ name }: Call): boolean {
  return GO_BY_PLACE.has(name);
}

/** Whether a range inside these calls, the innermost last, may have its rows in any order. `all` are the formula's calls. */
export function ignoresOrder(around: Call[], all: Call[]): boolean {
  const has = (...names: string[]): boolean => all.some(({ name }) => names.includes(name));
  const { name, args } = around.filter((call) => IGNORE_ORDER.has(call.name) || LOOK_UP.has(call.name)).at(-1) ?? {};
  const isExact = (position: number): boolean => /^(0|FALSE|\(|)$/i.test(args![position]?.join("") ?? "1");
  if (name === "VLOOKUP") return isExact(3);
  if (name === "MATCH") return isExact(2) && has("INDEX", "ISNUMBER", "ISNA", "ISERROR");
  if (name === "INDEX") return has("MATCH", "XMATCH");
  return name !== undefined && (IGNORE_ORDER.has(name) || name === "XLOOKUP");
}
