import { type CellValue, type Grid, isBlank, valueAt } from "../../common/cells";
import { isFullName, keyOf, tidy } from "../columns/text";
import { type Sign, among, firstSign, sign } from "../signs";
import { isKnownName } from "../words/known-names";
import { wordsOf } from "../words/lexicon";
import { isJust, isKnownHeader, isNameHeader, isPlainNameHeader } from "../words/meanings";
import { type CellKind, type Profile, isDateCell, isUnlikeNames, kindOf, profileColumns } from "./profile";
import { filledCount } from "./usual-rows";

export const MOST_TITLE_ROWS = 25;
/** Lines of a title can pass for people, but not more than this many. */
const MOST_FALSE_PEOPLE = 2;
const FEWEST_REPEATED_HEADINGS = 3;
/** One cell that could not stand in its column is this much evidence of a header. */
export const SURE_HEADER = 1;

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

interface HeadCell {
  cell: CellValue;
  kind: CellKind;
  profile: Profile;
  isDate: boolean;
  /** How often its value stands in its column, and whether nothing else does. */
  count: number;
  isAlone: boolean;
}

/** "No" and "Student" are answers too. */
const isAnswer = ({ profile, count }: HeadCell): boolean =>
  profile.kind === "word" && count > Math.max(2, profile.cells.length / 3);
const isHeading = ({ cell, profile }: HeadCell): boolean =>
  isKnownHeader(wordsOf(String(cell))) && !holdsPlaceholders(profile);

/** Above 0, a cell speaks for a header, and below 0 for a person. */
const CELL_SIGNS: Sign<HeadCell, number>[] = [
  sign("is blank, or a survey system's key", 0, ({ cell, kind }) => kind === "blank" || /^\{".*\}$/.test(String(cell))),
  sign(
    "is somebody's value",
    -1,
    ({ cell, kind }) => kind === "no mark" || kind === "email" || typeof cell === "boolean",
  ),
  ...among("a number", ({ kind }: HeadCell) => kind === "number", [
    sign("a date over nothing", 0.5, ({ isDate, isAlone }) => isDate && isAlone),
    sign("a date over dates", -1, ({ isDate, profile }) => isDate && profile.isDate),
    sign("a date over others", 1, ({ isDate }) => isDate),
    sign("a year or a day over marks", 0.5, ({ cell, profile }) => isFarAbove(cell, profile)),
    sign("over nothing", 0, ({ isAlone }) => isAlone),
    sign(
      "over its like",
      -1,
      ({ profile, count }) => profile.kind === "number" || profile.kind === "code" || count > 1,
    ),
    sign("over words", 0.25, () => true),
  ]),
  sign("is a known heading", 1.5, (head) => isHeading(head) && !isAnswer(head)),
  sign("is a word over numbers", 1, ({ profile, count }) => profile.kind === "number" && count < 2),
  sign("is a word over numbers, twice", 0.5, ({ profile, count }) => profile.kind === "number" && count === 2),
  sign("comes again below", -1, ({ count }) => count > 1),
  sign("stands over nothing", 0.25, ({ isAlone }) => isAlone),
  sign("stands over emails", 1, ({ profile }) => profile.kind === "email"),
  sign(
    "is a word over IDs",
    1,
    ({ kind, profile }) => kind === "word" && profile.kind === "code" && profile.role === "key",
  ),
  ...among("over names", ({ profile }: HeadCell) => profile.role === "name", [
    sign(
      "unlike them",
      0.5,
      ({ cell, profile }) => isUnlikeNames(cell, profile) && !isOneOfFewInCapitals(cell, profile.cells),
    ),
    sign("a name", -0.25, ({ cell }) => tidy(cell).includes(" ") || isKnownName(tidy(cell))),
    sign("any word", 0, () => true),
  ]),
  sign("stands over categories", 0.5, ({ profile }) => profile.recurs),
  sign("is a code over codes", -0.25, ({ kind, profile }) => kind === "code" && profile.kind === "code"),
];

function cellEvidence(grid: Grid, row: number, profile: Profile): number {
  const cell = valueAt(grid, row, profile.column);
  const count = profile.counts.get(keyOf(cell)) ?? 0;
  const isAlone = count === profile.cells.length && count <= 1;
  const isDate = isDateCell(grid, row, profile.column);
  return firstSign(CELL_SIGNS, { cell, kind: kindOf(cell), profile, isDate, count, isAlone })?.means ?? 0;
}

/** Where people typed their own names, some used capitals. */
function isOneOfFewInCapitals(cell: CellValue, cells: CellValue[]): boolean {
  const isSuch = (text: CellValue): boolean => isFullName(tidy(text)) && !/\p{Ll}/u.test(String(text));
  return isSuch(cell) && cells.some((other) => other !== cell && isSuch(other));
}

function isFarAbove(cell: CellValue, { cells, kind, role }: Profile): boolean {
  if (kind !== "number" || role) return false;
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
  const isWide = (at: number): boolean => fills[at] >= Math.min(widest, 2) && fills[at] >= widest / 3;
  let best: Required<HeaderGuess> | undefined;
  /** How many rows since the best look like people. */
  let people = 0;

  const bestSaysName = (over: Profile[]): boolean => best !== undefined && namesTheNames(grid, best.row, over);
  // In a header of several rows, the one that says "Name" is the last that can be.
  const closesHeader = (row: number): boolean =>
    (people === 0 || !bestSaysName(texts)) &&
    namesTheNames(grid, row, texts) &&
    profiles.every((profile) => profile.cells.length < rows.length / 5 || cellEvidence(grid, row, profile) >= 0);
  const beatsBest = (evidence: number): boolean => {
    if (people > 0) return evidence >= 2 && evidence > (best?.evidence ?? 0);
    if (best) return evidence >= Math.max(SURE_HEADER, best.evidence);
    return strict ? evidence >= SURE_HEADER : evidence > 0;
  };
  const isFilledAsPerson = (at: number): boolean =>
    names.every(({ column }) => !isBlank(valueAt(grid, leading[at], column))) &&
    (fills[at] > 0.6 * widest || (names.length > 0 && (best?.evidence ?? 0) >= SURE_HEADER));

  let firstEvidence: number | undefined;
  for (const [at, row] of leading.entries()) {
    const evidence = headerEvidence(grid, row, profiles);
    if (isWide(at)) firstEvidence ??= evidence < 0 && hasWordOverNumbers(grid, row, profiles) ? 0 : evidence;
    // Under "Name", a name is a person's, however odd the rest of the row.
    const isNamed = bestSaysName(names) && holdsName(grid, row, names);
    if (!isNamed && (closesHeader(row) || (isWide(at) && beatsBest(evidence)))) {
      best = { row, evidence };
      people = 0;
    } else if (evidence <= 0 && isFilledAsPerson(at)) people++;
    if (people > MOST_FALSE_PEOPLE) break;
  }
  return best ?? { evidence: firstEvidence ?? 0 };
}

function hasWordOverNumbers(grid: Grid, row: number, profiles: Profile[]): boolean {
  return profiles.some((profile) => profile.kind === "number" && cellEvidence(grid, row, profile) >= SURE_HEADER);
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
  // Two people may share all cells but one too, so a changed header must still hold a word for names.
  const saysName = (column: number): boolean => isNameHeader(wordsOf(String(valueAt(grid, row, column))));
  return changes === 0 ? texts > 0 : texts >= FEWEST_REPEATED_HEADINGS && columns.some(saysName);
}
