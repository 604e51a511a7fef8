import { contains, span, valueAt, widthOf } from "../common/cells";
import { fingerprint } from "../common/fingerprint";
import type { Roster } from "../roster/roster";
import type { SheetInfo } from "../workbook/workbook";
import type { StoredList } from "./document";
import { possibleLabels, recordedName } from "./format-1";
import { type ListLikeness, isAlike, likenessHere } from "./list-marks";
import { type ListSettings, readList } from "./list-settings";
import { indexOf } from "./people";
import type { PersonRef } from "./records";
import { plainName, rowsOf } from "./rows";

/** The stored list that this one is, or is a copy of. */
export function findList(
  lists: StoredList[],
  sheets: SheetInfo[],
  sheetId: string,
  roster: Roster,
): { list: StoredList; isCopy: boolean } | undefined {
  const likenessOf = (list: StoredList): ListLikeness | undefined => {
    const settings = readList(list);
    const { mark } = settings;
    if (list.sheet.id === sheetId) {
      if (mark) return likenessHere(mark, roster);
      return knowsPeople(settings, roster) || !liesElsewhere(settings, roster)
        ? { isCopy: false, score: 1 }
        : undefined;
    }
    // A sheet that is gone by both id and name may have been renamed in a copy of the file.
    const isCopy = sheets.some(({ id }) => id === list.sheet.id);
    return (mark ? isAlike(mark, roster) : !isCopy && knowsPeople(settings, roster)) ? { isCopy, score: 0 } : undefined;
  };
  const best = (some: StoredList[]): (ListLikeness & { list: StoredList }) | undefined =>
    some
      .flatMap((list) => {
        const likeness = likenessOf(list);
        return likeness ? [{ list, ...likeness }] : [];
      })
      .reverse()
      .sort((a, b) => +a.isCopy - +b.isCopy || b.score - a.score)[0];
  return (
    best(lists.filter(({ sheet }) => sheet.id === sheetId)) ?? best(lists.filter(({ sheet }) => sheet.id !== sheetId))
  );
}

const recordedNames = ({ output }: ListSettings): string[] =>
  output?.columns.flatMap((column) => ("people" in column ? column.people.map(([name]) => name) : [])) ?? [];
const ruledPeople = ({ setup }: ListSettings): PersonRef[] =>
  setup.rules.flatMap((rule) => ("people" in rule ? rule.people : []));

/** For settings with no mark, as format 1's: whether most of the people whom they know are in this list. */
function knowsPeople(settings: ListSettings, roster: Roster): boolean {
  const list = rowsOf(roster);
  const recorded = new Set(recordedNames(settings));
  const ruled = ruledPeople(settings);
  const isRecorded = (labels: number[]): boolean =>
    list.rows.filter((row) => recorded.has(recordedName(list.cellsAt(row, labels)))).length > recorded.size / 2;
  return recorded.size > 0
    ? possibleLabels(roster).some(isRecorded)
    : ruled.filter((ref) => indexOf(roster).findRow(ref) !== undefined).length > ruled.length / 2;
}

/** Whether the people or the column that they know are on the sheet, but outside this list. */
function liesElsewhere(settings: ListSettings, { grid, area }: Roster): boolean {
  const recorded = new Set(recordedNames(settings));
  const ruled = new Set(ruledPeople(settings).map(({ name }) => name));
  const headers = settings.output?.columns.map(({ header }) => header) ?? [];
  const isKnown = (cell: string): boolean =>
    (recorded.size > 0 && recorded.has(recordedName([cell]))) ||
    (ruled.size > 0 && ruled.has(fingerprint(plainName(cell))));
  const isBeside = (column: number): boolean => column >= area.left && column <= area.left + area.width;
  return span(grid.top, grid.values.length).some((row) =>
    span(grid.left, widthOf([grid.values[row - grid.top]])).some((column) => {
      const cell = valueAt(grid, row, column);
      if (typeof cell !== "string" || cell === "" || contains(area, row, column)) return false;
      return isKnown(cell) || (headers.includes(cell) && !isBeside(column));
    }),
  );
}
