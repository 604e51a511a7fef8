import { type CellValue, type Grid, isBlank, valueAt } from "../../common/cells";
import { isFullName, keyOf, tidy } from "../columns/text";
import { isKnownName } from "../words/known-names";
import { wordsOf } from "../words/lexicon";
import { isJust, isKnownHeader, isNameHeader, isPlainNameHeader } from "../words/meanings";
import { type Profile, isDateCell, isUnlikeNames, kindOf, profileColumns } from "./profile";

export const MOST_TITLE_ROWS = 25;
/** Lines of a title can pass for people, but not more than this many. */
const MOST_FALSE_PEOPLE = 2;
const FEWEST_REPEATED_HEADINGS = 3;
/** One cell that could not stand in its column is this much evidence of a header. */
export const SURE_HEADER = 1;

export function filledCount(grid: Grid, row: number, columns: number[]): number {
  return columns.filter((column) => !isBlank(valueAt(grid, row, column))).length;
}

function namesTheNames(grid: Grid, row: number, profiles: Profile[]): boolean {
  return profiles.some((profile) => {
    const text = String(valueAt(grid, row, profile.column));
    return !profile.recurs && text.length < 30 && isNameHeader(wordsOf(text)) && !holdsPlaceholders(profile);
  });
}

/** A name may hold its language's word for "name", as Asma does in Arabic and Shem Tov in Hebrew. */
function holdsName(grid: Grid, row: number, names: Profile[]): boolean {
  const isLike = (profile: Profile): boolean => cellEvidence(grid, row, profile) <= 0;
  const mayBeName = (profile: Profile): boolean => {
    const cell = valueAt(grid, row, profile.column);
    const words = wordsOf(String(cell));
    if (kindOf(cell) !== "word" || isPlainNameHeader(words) || isJust.person(words)) return false;
    return isLike(profile) || (isNameHeader(words) && (names.some(isLike) || !isUnlikeNames(cell, profile)));
  };
  return names.every(mayBeName);
}

/** In a list of "Name 1", "Name 2" and so on, the word shows no header. */
function holdsPlaceholders({ cells }: Profile): boolean {
  const first = cells.slice(1, 7).map(String);
  return first.length > 2 && first.every((text) => /\d/.test(text) && isKnownHeader(wordsOf(text)));
}

/** Above 0, the row looks more like a header than like a person. */
export function headerEvidence(grid: Grid, row: number, profiles: Profile[]): number {
  // Under "Name", headers such as 2023 and 2024 are no sign of a person.
  const least = namesTheNames(grid, row, profiles) ? 0 : -1;
  const numbersWeeks = numbersItsColumns(grid, row, profiles) && !numbersItsColumns(grid, row + 1, profiles);
  return profiles.reduce((evidence, profile) => {
    const isWeek = numbersWeeks && typeof valueAt(grid, row, profile.column) === "number";
    return evidence + (isWeek ? 0.2 : Math.max(cellEvidence(grid, row, profile), least));
  }, 0);
}

/** 1, 2, 3, 4 beside a label: weeks or questions. */
function numbersItsColumns(grid: Grid, row: number, profiles: Profile[]): boolean {
  const numbers = profiles.map(({ column }) => valueAt(grid, row, column)).filter((cell) => typeof cell === "number");
  return (
    (profiles.some(({ role }) => role === "name") || kindOf(valueAt(grid, row, profiles[0].column)) === "word") &&
    numbers.length >= 4 &&
    numbers.every((number, at) => number === numbers[0] + at)
  );
}

function cellEvidence(grid: Grid, row: number, profile: Profile): number {
  const { column, kind: usual, counts, cells, recurs, role, isDate } = profile;
  const cell = valueAt(grid, row, column);
  const kind = kindOf(cell);
  if (kind === "blank") return 0;
  if (kind === "no mark" || kind === "email" || typeof cell === "boolean") return -1;
  const count = counts.get(keyOf(cell)) ?? 0;
  const isAlone = count === cells.length && count <= 1;
  if (kind === "number") {
    if (isDateCell(grid, row, column)) return isAlone ? 0.5 : isDate ? -1 : 1;
    if (usual === "number" && !role && isFarAbove(cell, cells)) return 0.5;
    return isAlone ? 0 : usual === "number" || count > 1 || usual === "code" ? -1 : 0.25;
  }
  // A survey system puts its own keys under the questions.
  if (/^\{".*\}$/.test(String(cell))) return 0;
  // "No" and "Student" are answers too.
  const isAnswer = usual === "word" && count > Math.max(2, cells.length / 3);
  if (isKnownHeader(wordsOf(String(cell))) && !holdsPlaceholders(profile) && !isAnswer) return 1.5;
  // A word that comes again and again among numbers stands for a missing mark.
  if (usual === "number") return count > 2 ? -1 : count === 2 ? 0.5 : 1;
  if (count > 1) return -1;
  if (isAlone) return 0.25;
  if (usual === "email" || (usual === "code" && kind === "word" && role === "key")) return 1;
  if (role === "name") {
    if (isUnlikeNames(cell, profile) && !isOneOfFewInCapitals(cell, cells)) return 0.5;
    return tidy(cell).includes(" ") || isKnownName(tidy(cell)) ? -0.25 : 0;
  }
  return recurs ? 0.5 : kind === "code" && usual === "code" ? -0.25 : 0;
}

/** Where people typed their own names, some used capitals. */
function isOneOfFewInCapitals(cell: CellValue, cells: CellValue[]): boolean {
  const isSuch = (text: CellValue): boolean => isFullName(tidy(text)) && !/\p{Ll}/u.test(String(text));
  return isSuch(cell) && cells.some((other) => other !== cell && isSuch(other));
}

/** A year or a day such as 1203, over marks. */
function isFarAbove(cell: CellValue, cells: CellValue[]): boolean {
  const others = cells.filter((other) => typeof other === "number" && other !== cell) as number[];
  return typeof cell === "number" && cell > 1000 && others.length > 3 && others.every((other) => other < cell / 10);
}

export interface HeaderGuess {
  row?: number;
  /** Of that row, or else of the first wide one. It is 0 at least where a word of that one stands over numbers. */
  evidence: number;
}

/** A formula cannot show its guess, so where it is `strict`, weak evidence makes no header. */
export function findHeader(grid: Grid, rows: number[], columns: number[], strict = false): HeaderGuess {
  const profiles = profileColumns(grid, rows, columns);
  const names = profiles.filter(({ role }) => role === "name");
  const texts = profiles.filter(({ kind }) => kind === "word");
  const leading = rows.slice(0, MOST_TITLE_ROWS + 1);
  const fills = leading.map((row) => filledCount(grid, row, columns));
  const widest = Math.max(...fills);
  let best: HeaderGuess | undefined;
  let firstEvidence: number | undefined;
  let people = 0;
  for (const [index, row] of leading.entries()) {
    const evidence = headerEvidence(grid, row, profiles);
    const isWide = fills[index] >= Math.min(widest, 2) && fills[index] >= widest / 3;
    const headsNumbers = (): boolean =>
      profiles.some((profile) => profile.kind === "number" && cellEvidence(grid, row, profile) >= SURE_HEADER);
    if (isWide) firstEvidence ??= evidence < 0 && headsNumbers() ? 0 : evidence;
    // In a header of several rows, the one that says "Name" is the last that can be.
    const closesHeader =
      (people === 0 || best === undefined || !namesTheNames(grid, best.row!, texts)) &&
      namesTheNames(grid, row, texts) &&
      profiles.every((profile) => profile.cells.length < rows.length / 5 || cellEvidence(grid, row, profile) >= 0);
    const beats =
      people > 0
        ? evidence >= 2 && evidence > (best?.evidence ?? 0)
        : best
          ? evidence >= Math.max(SURE_HEADER, best.evidence)
          : evidence > 0 && (!strict || evidence >= SURE_HEADER);
    // Under "Name", a name is a person's, however odd the rest of the row.
    const isNamed = best !== undefined && namesTheNames(grid, best.row!, names) && holdsName(grid, row, names);
    if (!isNamed && (closesHeader || (isWide && beats))) {
      best = { row, evidence };
      people = 0;
    } else if (evidence <= 0 && names.every(({ column }) => !isBlank(valueAt(grid, row, column)))) {
      const isPerson =
        fills[index] > 0.6 * widest || (best !== undefined && best.evidence >= SURE_HEADER && names.length > 0);
      if (isPerson && ++people > MOST_FALSE_PEOPLE) break;
    }
  }
  return best ?? { evidence: firstEvidence ?? 0 };
}

/**
 * A header or a title again, as after a page break. The columns of earlier groups may be headed only once,
 * and a remark or a date may change from one block to the next.
 */
export function repeatsHeader(grid: Grid, row: number, headerRow: number, columns: number[]): boolean {
  let [texts, changes] = [0, 0];
  for (const column of columns) {
    const cell = valueAt(grid, row, column);
    if (isBlank(cell)) continue;
    if (cell === valueAt(grid, headerRow, column)) texts += +(typeof cell === "string");
    else if (++changes > 1 || column === columns[0]) return false;
  }
  return changes === 0 ? texts > 0 : texts >= FEWEST_REPEATED_HEADINGS && isHeading(grid, row, columns);
}

/** Two people may share all cells but one too, so a changed header must still hold a word for names. */
function isHeading(grid: Grid, row: number, columns: number[]): boolean {
  return columns.some((column) => isNameHeader(wordsOf(String(valueAt(grid, row, column)))));
}
