import type { Grid } from "../common/cells";
import { naturalOrder } from "../common/words";
import { isGroupLabel } from "./columns/text";
import { wordsOf } from "./words/lexicon";
import { isKnownHeader } from "./words/meanings";

/** A label that only the product's own Groups sheets carry. */
export const RESULT_SHEET_MARK = "MDGP sheet format";

/** Fewer names than this may stand in alphabetical order by chance. */
const FEWEST_SORTED_NAMES = 8;

/** Whether the product wrote this sheet, as a summary of groups or as a list of names. */
export function isResultSheet(grid: Grid): boolean {
  return grid.values.some((row) => row[0] === RESULT_SHEET_MARK) || isNamesSheet(grid);
}

/** It has no mark, since it is handed out. Groups stand side by side, each a title over names in alphabetical order. */
function isNamesSheet({ values }: Grid): boolean {
  const titles = values[0]?.filter((cell) => cell !== "") ?? [];
  if (titles.length < 2 || titles.some((title) => isKnownHeader(wordsOf(String(title))))) return false;
  const end = values.findIndex((row) => row.every((cell) => cell === ""));
  const band = values.slice(1, end < 0 ? undefined : end);
  if (band.some((row) => row.some((cell) => typeof cell !== "string"))) return false;
  const groups = values[0].flatMap((title, at) =>
    title === "" ? [] : [band.map((row) => String(row[at] ?? "")).filter(Boolean)],
  );
  if (
    !groups.every(
      (names) => names.length > 0 && names.every((name, at) => at === 0 || naturalOrder(names[at - 1], name) <= 0),
    )
  ) {
    return false;
  }
  const names = groups.flat();
  if (new Set(names).size < 0.8 * names.length) return false;
  return (
    titles.every(isGroupLabel) ||
    (names.length >= FEWEST_SORTED_NAMES &&
      !names.some((name) => name.includes("@")) &&
      new Set(groups.map((group) => group[0].includes(" "))).size === 1)
  );
}
