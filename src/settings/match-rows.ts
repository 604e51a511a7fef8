import { distance as editDistance } from "fastest-levenshtein";
import { listIn } from "../common/maps";
import type { Roster } from "../roster/roster";
import { rowsOf } from "./rows";

/** Comparing rows that changed takes time in the square of their number. */
const MOST_ROWS_TO_COMPARE = 200;
/** A name that differs in at most this share of its letters was corrected. Past it, somebody else took the row. */
const SLIP_SHARE = 0.2;
/** In fewer columns than this, any two rows differ in about one cell. */
const FEWEST_TELLING_COLUMNS = 3;
const MOST_EDITS_IN_NARROW_LIST = 3;

/** One reading of a list, in the columns that it shares with another. */
interface Side {
  names: string[];
  cells: string[];
  /** With the earlier groups too, which tell identical rows apart. */
  everything: () => string[];
  cellsAt: (at: number) => unknown[];
}

/**
 * Each sheet row of an earlier reading, to the row where that person is now. It follows sorting, inserted rows and
 * columns, and corrected cells. Somebody who left, or cannot be told, has no entry.
 */
export function matchRows(before: Roster, after: Roster): Map<number, number> {
  const [from, to] = [rowsOf(before).rows, rowsOf(after).rows];
  const [old, now] = sides(before, after);
  const isNamed = old.names.some(Boolean);
  const found = isInPlace(old, now, isNamed) ? [...from.keys()] : matchMoved(old, now, isNamed);
  return new Map(found.flatMap((at, was): [number, number][] => (at === undefined ? [] : [[from[was], to[at]]])));
}

function sides(before: Roster, after: Roster): Side[] {
  const [old, now] = [rowsOf(before), rowsOf(after)];
  const groups = before.columns.filter(({ leftOut }) => leftOut === "groups").map(({ index }) => index);
  const columns = [...old.labels, ...old.others, ...groups];
  const found = now.findColumns(columns.map((column) => old.mark(column)));
  const shared = (some: number[]): number[][] => {
    const kept = some.filter((column) => found[columns.indexOf(column)] !== undefined);
    return [kept, kept.map((column) => found[columns.indexOf(column)]!)];
  };
  const [labels, others, all] = [old.labels, old.others, columns].map(shared);
  return [old, now].map((list, side) => ({
    names: list.namesIn(labels[side]),
    cells: list.cellsIn(others[side]),
    everything: () => list.cellsIn(all[side]),
    cellsAt: (at) => list.cellsAt(list.rows[at], others[side]),
  }));
}

function countChanges(old: Side, now: Side, was: number, at: number): number {
  if (old.cells[was] === now.cells[at]) return 0;
  const cells = now.cellsAt(at);
  return old.cellsAt(was).filter((cell, column) => cell !== cells[column]).length;
}

/** Whether nobody moved, although cells may have been corrected. */
function isInPlace(old: Side, now: Side, isNamed: boolean): boolean {
  if (old.names.length !== now.names.length || old.names.some((name, at) => name !== now.names[at])) return false;
  const changed = [...old.cells.keys()].filter((at) => old.cells[at] !== now.cells[at]);
  if (changed.length === 0) return true;
  const rowsIn = ({ names, cells }: Side): string[] => changed.map((at) => `${names[at]}\t${cells[at]}`).sort();
  if (rowsIn(old).join("\n") === rowsIn(now).join("\n")) return false;
  const couldBeSorted = old.cellsAt(0).length < FEWEST_TELLING_COLUMNS && changed.length > MOST_EDITS_IN_NARROW_LIST;
  return (
    isNamed || changed.length === 1 || (!couldBeSorted && changed.every((at) => countChanges(old, now, at, at) < 2))
  );
}

function matchMoved(old: Side, now: Side, isNamed: boolean): (number | undefined)[] {
  const found = old.names.map((): number | undefined => undefined);
  const free = new Set(now.names.keys());
  const open = (): number[] => [...found.keys()].filter((was) => found[was] === undefined);
  const pair = (was: number, at: number): void => {
    found[was] = at;
    free.delete(at);
  };
  const pairEqual = (keysOf: (side: Side) => string[], needsOneEach = false): void => {
    if (free.size === 0) return;
    const [oldKeys, newKeys] = [keysOf(old), keysOf(now)];
    const [waiting, offered] = [new Map<string, number[]>(), new Map<string, number[]>()];
    for (const was of open()) listIn(waiting, oldKeys[was]).push(was);
    for (const at of free) listIn(offered, newKeys[at]).push(at);
    for (const [key, people] of waiting) {
      const places = offered.get(key) ?? [];
      if (needsOneEach && (key === "" || people.length > 1 || places.length > 1)) continue;
      people.slice(0, places.length).forEach((was, nth) => pair(was, places[nth]));
    }
  };
  pairEqual((side) => side.everything());
  pairEqual(({ names, cells }) => names.map((name, at) => `${name}\t${cells[at]}`));
  pairEqual(({ names }) => names, true);

  const isCorrection = (was: number, at: number): boolean =>
    isNamed
      ? old.cells[was] === now.cells[at] &&
        editDistance(old.names[was], now.names[at]) <= SLIP_SHARE * old.names[was].length
      : old.cellsAt(was).length > 1 && countChanges(old, now, was, at) === 1;
  const rest = open();
  if (Math.max(rest.length, free.size) > MOST_ROWS_TO_COMPARE) return found;
  const candidates = rest.map((was) => [...free].filter((at) => isCorrection(was, at)));
  candidates.forEach(([at, ...more], nth) => {
    const isSole = more.length === 0 && candidates.filter((places) => places.includes(at)).length === 1;
    if (isSole) pair(rest[nth], at);
  });
  return found;
}

/** Each person of an earlier reading, at their position in a later one; undefined for those who are not in it. */
export function matchPeople(before: Roster, after: Roster, rows = matchRows(before, after)): (number | undefined)[] {
  const personAt = new Map(after.rows.map((row, person) => [row, person]));
  return before.rows.map((row) => personAt.get(rows.get(row) ?? NaN));
}
