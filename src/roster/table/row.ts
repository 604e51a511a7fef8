import { mergeAt, valueAt } from "../../common/cells";
import { once } from "../../common/once";
import { meansNoMark, tidy } from "../columns/text";
import type { RowReason } from "../roster";
import { isSurelyName } from "../words/known-names";
import { wordsOf } from "../words/lexicon";
import { says } from "../words/meanings";
import { type Body, MOST_ROWS_LOOKED_AT } from "./body";
import { Likeness } from "./likeness";
import { SURPRISE } from "./totals";
import { breaksOrder } from "./writing";

/** So many rows at each end may be headers or totals even if they lack nothing. */
export const TOP_ROWS = 3;
export const BOTTOM_ROWS = 8;
const MOST_ROWS_UNDER_A_LIST = 40;
const MOST_ROWS_OF_TOTALS = 4;
/** A class or a department, which may have its own subtotal. */
const MOST_ROWS_OF_A_PART = 100;
const LONGEST_LABEL = 40;
const NEIGHBOURS = 20;

/** What the rows above have shown. */
export interface RowsAbove {
  people: number[];
  /** How many of them came since the last row that was no person. */
  inPart: number;
  /** Why the row before was left out. */
  reason?: RowReason;
  /** Whether the end is near, and a blank row or a row that is no person has come. */
  isSetOff: boolean;
}

/** A row where it stands: all that a sign may ask of it. */
export class Row extends Likeness {
  readonly row: number;
  /** Before the first row that is like the others, after the last, or between them. */
  readonly isTop: boolean;
  readonly isBottom: boolean;
  readonly isMiddle: boolean;
  readonly isSetOff: boolean;
  readonly followsTotals: boolean;
  /** Its label as plain words, unless that is too long to be a caption. */
  readonly words: string;

  constructor(
    readonly body: Body,
    readonly index: number,
    readonly above: RowsAbove,
  ) {
    super(body.grid, body.rows[index], body.profiles);
    const { rows, first, last } = body;
    // Hundreds of people at the end may all lack an email.
    const isFarFromEnd = this.name !== "" && this.shared > 0 && index < rows.length - MOST_ROWS_UNDER_A_LIST;
    this.row = rows[index];
    this.isTop = above.people.length < (index < first ? TOP_ROWS : 1);
    this.isBottom = !this.isTop && !isFarFromEnd && (index > last || index === rows.length - 1 || above.isSetOff);
    this.isMiddle = !this.isTop && !this.isBottom;
    this.isSetOff = above.isSetOff;
    this.followsTotals = above.reason === "totals";
    this.words = this.label.length > LONGEST_LABEL ? "" : wordsOf(this.label);
  }

  readonly isLabelled = (): boolean => this.name !== "" || this.hasKey;
  readonly hasLabelInNames = (): boolean => this.labelProfile?.role === "name";
  /** Whether no other part of a name stands beside the label. */
  readonly hasWholeLabel = (): boolean =>
    this.name.length <= this.label.length || meansNoMark(this.name.slice(this.label.length));
  readonly lacksNumber = (): boolean => this.body.isNumbered && !this.hasSerial;
  readonly isNearEnd = (): boolean => this.index >= this.body.rows.length - BOTTOM_ROWS;
  /** Whether the header or a title comes again here, or the columns are numbered under it. */
  readonly isHead = (): boolean =>
    this.body.heads.has(this.row) || ((this.isTop || this.above.reason !== undefined) && this.numbersColumns());
  /** Whether its name is written unlike the others'. Under the list, the teacher has a common name too, but no marks. */
  readonly isOdd = once(
    () =>
      this.hasOddName() &&
      !((this.filled.length >= this.body.usualFill() || this.numbers > 1) && isSurelyName(this.name)),
  );
  readonly isExtreme = once(() => {
    const { rows, isTypical, arithmetic } = this.body;
    const below = (): number[] => rows.slice(this.index + 1, MOST_ROWS_LOOKED_AT).filter(isTypical);
    return arithmetic.isExtreme(this.row, this.isTop ? below() : this.above.people);
  });
  /** How surely its numbers are the sums or the means of the people above. */
  readonly surprise = once(() => this.surpriseOf(this.row, this.above.people));
  /** The same for the people since the last row that was none. */
  readonly subtotalSurprise = once(() => {
    const { people, inPart } = this.above;
    const mayBe = this.sharesNothing() && this.numbers > 0 && inPart > 0 && inPart <= MOST_ROWS_OF_A_PART;
    return mayBe ? this.surpriseOf(this.row, people.slice(-inPart)) : 0;
  });

  /** Whether a row just below sums up the people above without this one, which is then a maximum or a count. */
  precedesSums(): boolean {
    const { body, index, above } = this;
    if (index < body.rows.length - BOTTOM_ROWS - MOST_ROWS_OF_TOTALS || above.people.length < 4) return false;
    return body.rows.slice(index + 1, index + 1 + MOST_ROWS_OF_TOTALS).some((row) => {
      const { label, sharesNothing } = body.likeness(row);
      // A plain row of totals may have a formula that misses a newcomer.
      const isPlain = label === "" ? body.labels !== "none" : says.summary(wordsOf(label));
      if (isPlain || !sharesNothing() || this.surpriseOf(row, above.people) <= SURPRISE.alone + 1) return false;
      return this.surpriseOf(row, [...above.people, this.row]) < SURPRISE.alone;
    });
  }

  /** Whether the names around it are sorted, and its own is out of place, as a heading or a signature is. */
  breaksOrder(): boolean {
    const { body, index } = this;
    return body.profiles.some(({ role, column }) => {
      const namesIn = (from: number, to: number): string[] =>
        body.rows.slice(Math.max(0, from), to).flatMap((row) => tidy(valueAt(body.grid, row, column)) || []);
      if (role !== "name") return false;
      return breaksOrder(
        namesIn(index - NEIGHBOURS, index),
        namesIn(index, index + 1),
        namesIn(index + 1, index + 1 + NEIGHBOURS),
      );
    });
  }

  isMergedAcross(): boolean {
    const { grid, columns } = this.body;
    return (mergeAt(grid, this.row, this.labelProfile!.column)?.width ?? 1) > Math.max(2, columns.length / 2);
  }

  /** Whether the name above is merged down into it. */
  sharesNameAbove(): boolean {
    const { row, body } = this;
    return body.profiles.some(
      ({ role, column }) => role === "name" && (mergeAt(body.grid, row, column)?.top ?? row) < row,
    );
  }

  /** Whether it has the cells of another row, whatever it holds in the `ignored` sort of column. */
  copies(other: number, ...ignored: string[]): boolean {
    return this.cells.every(
      ({ value, profile: { role = "", column } }) =>
        ignored.includes(role) || value === valueAt(this.body.grid, other, column),
    );
  }

  private surpriseOf(row: number, people: number[]): number {
    const maySum =
      !this.body.literal && people.length >= 3 && (this.isNearEnd() || people.length <= MOST_ROWS_LOOKED_AT);
    return maySum ? this.body.arithmetic.surprise(row, people) : 0;
  }
}
