import { type Column, type LeftOut, reguess } from "../roster";
import { type Sign, firstSign, sign } from "../signs";
import { holdsOneOf } from "../words/lexicon";
import { isJust, isTraitHeader, says } from "../words/meanings";
import { SYSTEMS } from "../words/systems";
import { varietyOf } from "./levels";
import { withoutBlanks } from "./numbers";
import { findTwins } from "./twins";

/** With fewer columns than this, each was put there on purpose, and the user can see them all. */
const WIDE_SHEET = 10;
/** In fewer rows than this, columns agree by chance. */
const FEWEST_ROWS_FOR_TWINS = 15;
/** Among fewer people than this, any category has values that only one has. */
const FEWEST_TO_SHARE = 9;
const MANY_VALUES = 100;
const MOST_COMPARED_COLUMNS = 150;

const testOf = (words = "=no such header"): ((header: string) => boolean) => holdsOneOf({ words });
const LAYOUTS = Object.values(SYSTEMS).map(({ signature, bookkeeping, twins }) => ({
  signature: signature.map((words) => testOf(words)),
  isBookkeeping: testOf(bookkeeping),
  isTwin: testOf(twins),
}));

/** Leaves out what a course system writes for its own use. */
export function leaveOutBookkeeping(columns: Column[]): Column[] {
  const layouts = LAYOUTS.filter(({ signature }) =>
    signature.every((test) => columns.some(({ words }) => test(words))),
  );
  return columns.map((column) => {
    const { leftOut, words } = column;
    if (leftOut && leftOut !== "id") return column;
    const isRecord = says.bookkeeping(words) || layouts.some(({ isBookkeeping }) => isBookkeeping(words));
    if (isRecord || isJust.password(words)) return reguess(column, "bookkeeping", "is headed as a system's record");
    return layouts.some(({ isTwin }) => isTwin(words)) ? reguess(column, "twin", "is a system's known twin") : column;
  });
}

/** Roles that were given out stand after their groups, and no group has one twice. A staff list's roles stay. */
export function leaveOutRoles(columns: Column[]): Column[] {
  return columns.map((column, at) => {
    if (!says.role(column.words)) return column;
    const posts = (groups: Column): string[] =>
      column.cells.flatMap((role, person) => (role ? `${groups.cells[person]}\t${role}` : []));
    const isGivenOut = columns
      .slice(0, at)
      .some((groups) => groups.leftOut === "groups" && new Set(posts(groups)).size === posts(groups).length);
    return isGivenOut ? reguess(column, "roles", "gives each role once in each group") : column;
  });
}

/** `rivals` is how many columns are still open to mix on, itself included. */
const SURPLUS_SIGNS: Sign<Column & { rivals: number }, LeftOut>[] = [
  sign("is filled for few", "sparse", (it) => isSparse(it, it.rivals >= WIDE_SHEET)),
  sign("has a few remarks under no header", "sparse", isMarginal),
  sign("has values that most share with nobody", "unshared", (it) => isUnshared(it, it.rivals === 1)),
];

/** Leaves out mostly empty columns, categories that few share, and columns that say again what another says. */
export function leaveOutSurplus(columns: Column[]): Column[] {
  const open = columns.filter(({ leftOut }) => !leftOut);
  const signs = new Map(open.map((column) => [column, firstSign(SURPLUS_SIGNS, { ...column, rivals: open.length })]));
  const rest = open.filter((column) => !signs.get(column)).slice(0, MOST_COMPARED_COLUMNS);
  const twins = findTwins(rest, open.length >= WIDE_SHEET && rest[0]?.cells.length >= FEWEST_ROWS_FOR_TWINS);
  return columns.map((column) => {
    const seen = signs.get(column);
    if (twins.includes(column)) return reguess(column, "twin", "says what another column says");
    // A few values are better than nothing to mix on.
    return seen && (seen.means !== "sparse" || rest.length > 0) ? reguess(column, seen.means, seen.name) : column;
  });
}

/** What most people share with nobody cannot be spread over groups: initials, a street, an answer in their own words. */
function isUnshared({ data, words }: Column, isOnlyColumn: boolean): boolean {
  if (data.type !== "category" || isTraitHeader(words)) return false;
  const { filled, alone, values } = varietyOf(data);
  const mostAlone = isOnlyColumn ? 3 / 4 : values > MANY_VALUES ? 1 / 3 : 1 / 2;
  return filled >= FEWEST_TO_SHARE && alone > mostAlone * filled;
}

/** A category that few have, such as a support need, is worth spreading, unless only one person has it. */
function isSparse({ data }: Column, isWide: boolean): boolean {
  if (data.type === "category") return data.codes.length >= FEWEST_TO_SHARE && varietyOf(data).filled === 1;
  if (data.type !== "number") return false;
  const leastShare = data.unit === "date" ? 1 / 2 : isWide ? 1 / 3 : 1 / 10;
  const { length } = withoutBlanks(data.numbers);
  // A column with no number at all was given the wrong type, and says so itself.
  return length > 0 && length < leastShare * data.numbers.length;
}

/** A few remarks or a legend beside the list, under no header. */
function isMarginal({ words, cells, data }: Column): boolean {
  if (words !== "" || "numbers" in data) return false;
  const filled = cells.filter((cell) => cell !== "");
  return filled.length < cells.length / 5 && new Set(filled).size > filled.length / 2;
}
