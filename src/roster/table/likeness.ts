import { type CellValue, type Grid, valueAt } from "../../common/cells";
import { looksNumeric } from "../columns/numeric";
import { keyOf, tidy } from "../columns/text";
import { wordsOf } from "../words/lexicon";
import { isKnownHeader } from "../words/meanings";
import { type CellKind, type Profile, isDateCell, isUnlikeNames, kindOf } from "./profile";
import { isVoid } from "./usual-rows";
import { withoutAdditions } from "./writing";

interface ProfiledCell {
  value: CellValue;
  kind: CellKind;
  profile: Profile;
}

/** How a row compares with the others, column by column. */
export class Likeness {
  /** Its first text, and the column that holds it. */
  label = "";
  labelProfile?: Profile;
  /** Its cells in the columns of names. */
  name = "";
  hasKey = false;
  hasSerial = false;
  /** Quantities, and how many of them are not zero. */
  numbers = 0;
  nonZeros = 0;
  /** Cells that only a person would have: an ID, an email, or a category that others have too. */
  shared = 0;
  /** Cells that could not stand in their column. One word all along a row, such as "away", counts once. */
  odd = 0;
  /** Numbers where the others have words, as a class's results have under its answers. */
  figures = 0;
  /** Blanks where everybody else has a name, an ID or a category. */
  lacks = 0;
  /** Blanks where everybody else has a number. */
  gaps = 0;
  readonly cells: ProfiledCell[];
  readonly filled: ProfiledCell[];

  constructor(grid: Grid, row: number, profiles: Profile[]) {
    this.cells = profiles.map((profile) => {
      const value = valueAt(grid, row, profile.column);
      return { value, kind: kindOf(value), profile };
    });
    this.filled = this.cells.filter(({ kind }) => kind !== "blank");
    const oddTexts = new Set<CellValue>();
    for (const cell of this.cells) {
      const { value, kind, profile } = cell;
      const { role, kind: usual } = profile;
      if (this.label === "" && (holdsText(cell) || (kind === "sign" && typeof value === "string"))) {
        [this.label, this.labelProfile] = [tidy(value), profile];
      }
      if (kind === "blank") this[identifies(profile) ? "lacks" : "gaps"] += +profile.isExpected;
      else if (role === "name" && holdsText(cell)) this.name = `${this.name} ${tidy(value)}`.trim();
      else if (kind === "no mark") this.lacks += +(role === "key" && profile.isExpected);
      else if (role === "serial" && kind === "number") this.hasSerial = true;
      else if (role === "key" && isLikeKeys(cell)) [this.hasKey, this.shared] = [true, this.shared + 1];
      else if (usual === "number" && kind === "number") {
        this[!profile.isDate && isDateCell(grid, row, profile.column) ? "odd" : "numbers"]++;
        this.nonZeros += +/[1-9]/.test(String(value));
      } else if (kind === "number" && isOfWords(profile)) this.figures++;
      else if ((profile.counts.get(keyOf(value)) ?? 0) > 1) this.shared += +isCategory(cell);
      else if (usual === "number" || role) oddTexts.add(value);
    }
    this.odd += oddTexts.size;
  }

  readonly hasEmail = (): boolean => this.filled.some(({ kind }) => kind === "email");
  /** It has no ID, line number or category of the sort that the people have. */
  readonly sharesNothing = (): boolean => this.shared === 0 && !this.hasSerial;
  /** Several texts, none of them a name. */
  readonly isBareText = (): boolean =>
    this.name === "" && !this.hasKey && !this.hasSerial && this.numbers === 0 && this.filled.length > 1;
  /** A number or two where everybody else has many, as in a head count. */
  readonly hasFewNumbers = (): boolean => this.numbers + this.figures > 0 && this.gaps > this.filled.length;
  readonly isFiller = (): boolean => this.filled.every(({ value }) => isVoid(value));
  private readonly names = (): ProfiledCell[] => this.cells.filter(({ profile }) => profile.role === "name");

  /** Whether a cell ends in a colon, as "Full marks:" does, where hardly any other in its column does. */
  hasCaption(): boolean {
    const isCaption = (cell: CellValue): boolean => typeof cell === "string" && /\p{L}\s*[:：]\s*$/u.test(cell);
    return this.filled.some(
      ({ value, profile: { cells } }) =>
        isCaption(value) && cells.filter(isCaption).length <= Math.max(2, cells.length / 10),
    );
  }

  hasOddName(): boolean {
    return this.names().some(({ value, kind, profile }) =>
      kind === "blank" ? profile.isExpected : isUnlikeNames(value, profile),
    );
  }

  /** Whether the name is like the others but for a star or a remark. "* Joined in March" is a footnote. */
  hasMarkedName(): boolean {
    const isMarked = (text: string): boolean => withoutAdditions(text) !== text && !/^[*†※+] .* \p{Ll}/u.test(text);
    const isUsual = ({ value, profile }: ProfiledCell, at: number): boolean => {
      const bare = withoutAdditions(tidy(value));
      return bare === "" ? at > 0 && !profile.isExpected : !isUnlikeNames(bare, profile);
    };
    return this.names().some(({ value }) => isMarked(tidy(value))) && this.names().every(isUsual);
  }

  /** Whether several cells are words for headings. Both halves of a name may be, so one must stand elsewhere. */
  holdsHeadings(): boolean {
    const headings = this.filled.filter(
      ({ value, kind, profile }) =>
        (profile.role || profile.kind !== "word") && kind === "word" && isKnownHeader(wordsOf(String(value))),
    );
    const distinct = new Set(headings.map(({ value }) => keyOf(value)));
    return distinct.size > 1 && headings.some(({ profile }) => profile.role !== "name");
  }

  /** Official forms number their columns: 1, 2, 3 or (1), (2), (3), which Excel stores as negative. */
  numbersColumns(): boolean {
    const numbers = this.filled.map(({ value }) => Number(/^[-([]?(\d+)[.)\]]?$/.exec(tidy(value))?.[1]));
    const steps = numbers.filter((number, at) => number === numbers[at - 1] + 1).length;
    return (
      steps >= Math.max(2, 0.7 * (numbers.length - 1)) &&
      this.filled.every(({ profile }, at) => profile.role !== "name" || numbers[at] >= 0) &&
      this.filled.some(({ profile }, at) => profile.kind === "word" && numbers[at] >= 0)
    );
  }
}

/** Whether a blank here is a lack, and not just a mark that is missing. */
export function identifies({ isExpected, kind, role }: Profile): boolean {
  return isExpected && (role !== undefined || (kind !== "number" && kind !== "sign" && kind !== "blank"));
}

/** Nan and Abs are names as well as words for a missing mark. */
function holdsText({ value, kind, profile }: ProfiledCell): boolean {
  if (kind === "no mark") return profile.role === "name" && /^\p{L}+$/u.test(tidy(value));
  return kind === "word" || kind === "code" || kind === "email";
}

function isCategory({ kind, profile }: ProfiledCell): boolean {
  const isPlain = !profile.isOfNobody && !profile.role && profile.kind !== "number";
  return isPlain && (kind !== "number" || profile.kind === "code");
}

function isLikeKeys({ value, kind, profile: { cells, kind: usual } }: ProfiledCell): boolean {
  const text = String(value);
  const lengths = cells.slice(0, 20).map((other) => String(other).length);
  // Among IDs of digits, one may have a letter or two, but "1) Essay" is none.
  const isCode = kind === "code" && !(usual === "number" && /\p{Ll}{4}/u.test(text));
  // Among codes such as K7X2Q, one may by chance have no digit.
  const lacksDigit = usual === "code" && /^[A-Z]+$/.test(text) && lengths.slice(1).every((one) => one === text.length);
  // A head count, or the date of printing, may stand in the column of IDs.
  const isAsLong = lengths.filter((one) => text.length > one / 2 && text.length < one * 3).length > lengths.length / 4;
  return (kind === usual || isCode || lacksDigit) && (isAsLong || usual === "email");
}

function isOfWords({ kind, role, cells }: Profile): boolean {
  return kind !== "number" && !role && cells.length > 5 && cells.filter(looksNumeric).length <= 2;
}
