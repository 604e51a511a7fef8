import type { CellValue } from "../../common/cells";
import { say } from "../../common/language";
import { naturalOrder } from "../../common/words";
import type { ColumnData, Level } from "../roster";
import * as words from "../words/cells";
import { entriesOf } from "../words/lexicon";
import { keyOf, mapDistinct, tidy } from "./text";

export type Category = Extract<ColumnData, { type: "category" }>;
export type Multi = Extract<ColumnData, { type: "multi" }>;

/** Stored rules name a blank by this, so it is the same in every language. */
const BLANK_LABEL = "(blank)";
const [YES, NO] = [words.YES, words.NO].map((list) => new Set(entriesOf(list).map(keyOf)));

/** Levels are in order of first appearance, so that a respelling does not renumber them. */
export function readCategory(cells: CellValue[]): Category {
  const isYesNo = (key: string): boolean => key === "" || YES.has(key) || NO.has(key);
  const category = categoryBy(cells, keyOf);
  if (!category.levels.every(({ key }) => isYesNo(key))) return category;
  return categoryBy(cells, (cell) => (keyOf(cell) === "" ? "" : YES.has(keyOf(cell)) ? "yes" : "no"));
}

function categoryBy(cells: CellValue[], keyFor: (cell: CellValue) => string): Category {
  const levels: Level[] = [];
  const codeOf = new Map<string, number>();
  const codes = mapDistinct(cells, (cell) => {
    const key = keyFor(cell);
    const known = codeOf.get(key);
    if (known !== undefined) return known;
    codeOf.set(key, levels.length);
    return levels.push({ key, label: key === "" ? BLANK_LABEL : tidy(cell) }) - 1;
  });
  return { type: "category", codes: new Int32Array(codes), levels };
}

/** Those of the values that are no blank. */
export function keysOf({ levels }: { levels: Level[] }): string[] {
  return levels.map(({ key }) => key).filter(Boolean);
}

export interface Variety {
  /** People with a value, and those of them whose value nobody else has. */
  filled: number;
  alone: number;
  values: number;
}

export function varietyOf({ codes, levels }: Category): Variety {
  const counts = new Int32Array(levels.length);
  for (const code of codes) counts[code]++;
  const variety = { filled: 0, alone: 0, values: 0 };
  counts.forEach((count, code) => {
    if (levels[code].key === "") return;
    variety.filled += count;
    variety.alone += +(count === 1);
    variety.values++;
  });
  return variety;
}

export function splitList(cell: CellValue, separator: RegExp = /[;,|\n]/): string[] {
  return keyOf(cell) === "" ? [] : String(cell).split(separator).map(tidy).filter(Boolean);
}

export function readMulti(cells: CellValue[]): Multi {
  // Where semicolons separate the options, a comma belongs to an option.
  const separator = cells.some((cell) => /[;|]/.test(String(cell))) ? /[;|\n]/ : /[,\n]/;
  const levels: Level[] = [];
  const codeOf = new Map<string, number>();
  const choices = mapDistinct(cells, (cell) => {
    const codes = splitList(cell, separator).map((label) => {
      const key = keyOf(label);
      if (!codeOf.has(key)) codeOf.set(key, levels.push({ key, label }) - 1);
      return codeOf.get(key)!;
    });
    return [...new Set(codes)];
  });
  return { type: "multi", choices, levels };
}

/** For each option, how many of the choices hold it. */
export function countUses(levels: Level[], choices: number[][]): number[] {
  const uses = levels.map(() => 0);
  for (const codes of choices) for (const code of codes) uses[code]++;
  return uses;
}

/** Whether cells list options that recur in other combinations, as the ticks of a survey do. */
export function asMultiSelect(cells: CellValue[], category: Category): Multi | undefined {
  if (!cells.some((cell) => typeof cell === "string" && /[;,|\n]/.test(cell))) return undefined;
  const multi = readMulti(cells);
  const combinations = [...new Map(multi.choices.map((codes, person) => [category.codes[person], codes])).values()];
  const uses = countUses(multi.levels, combinations);
  const mentions = combinations.flat();
  const recurring = mentions.filter((code) => uses[code] > 1).length / mentions.length;
  const isShortList =
    cells.some((cell) => /\S[;|]/.test(String(cell))) && multi.levels.every(({ label }) => label.length <= 25);
  return combinations.some(({ length }) => length > 1) &&
    (recurring >= 0.5 || (isShortList && multi.levels.length <= 12))
    ? multi
    : undefined;
}

export function inNaturalOrder(levels: Level[]): Level[] {
  return [...levels].sort((a, b) => naturalOrder(a.label, b.label));
}

export function shownLabel(label: string): string {
  return label === BLANK_LABEL ? say("(blank)") : label;
}
