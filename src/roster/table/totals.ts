import { type CellValue, type Grid, valueAt } from "../../common/cells";
import { amountOf } from "../columns/number-text";
import type { Profile } from "./profile";

/** How far the numbers must bear out a row of totals. See `Arithmetic.surprise`. */
export const SURPRISE = {
  any: 0.1,
  toAsk: 1,
  /** Where its other cells are unlike a person's too. */
  ifUnlike: 1.5,
  alone: 4,
  /** Every row of a list is tried as a subtotal, so chance has more tries. */
  anywhere: 6,
};
/** A row of totals may hold a count or a typing slip too. */
const LEAST_SHARE_THAT_FITS = 0.7;
/** A mean that a person could have too shows little, however often: whoever is always present has it every day. */
const USUAL_FIT = 0.1;
const MOST_FOR_USUAL_FITS = 0.9;
/** Many decimals prove little: a share such as 10 of 11 has them too. */
const MOST_FOR_A_MEAN = 3;

/** Tests a row's numbers against those of other rows. */
export class Arithmetic {
  private readonly columns: number[];
  private readonly known = new Map<CellValue, number>();

  constructor(
    private readonly grid: Grid,
    profiles: Profile[],
  ) {
    this.columns = profiles.filter(({ kind, role }) => kind === "number" && !role).map(({ column }) => column);
  }

  /**
   * How unlikely it is, in powers of ten, that a person's numbers would by chance be the sums or the means of `people`.
   * It is 0 where they are not.
   */
  surprise(row: number, people: number[]): number {
    const claimed = this.claimed(row);
    let [surprise, usual, misses] = [0, 0, 0];
    for (const column of claimed) {
      const fit = fitOf(this.at(row, column), this.amounts(people, column));
      if (fit === USUAL_FIT) usual += fit;
      else if (fit !== undefined) surprise += fit;
      else if (++misses > (1 - LEAST_SHARE_THAT_FITS) * claimed.length) return 0;
    }
    return surprise + Math.min(usual, MOST_FOR_USUAL_FITS);
  }

  /** Whether it has numbers, and each is at least the largest of its column, or each at most the least. */
  isExtreme(row: number, people: number[]): boolean {
    const claimed = this.claimed(row);
    const isBeyond = (sign: number): boolean =>
      claimed.every((column) =>
        this.amounts(people, column).every((amount) => sign * (this.at(row, column) - amount) >= 0),
      );
    return claimed.length > 0 && (isBeyond(1) || isBeyond(-1));
  }

  /** Whether its numbers could all be full marks. */
  isRound(row: number): boolean {
    return this.claimed(row).every((column) => this.at(row, column) > 0 && this.at(row, column) % 5 === 0);
  }

  private claimed(row: number): number[] {
    return this.columns.filter((column) => !Number.isNaN(this.at(row, column)));
  }

  private amounts(rows: number[], column: number): number[] {
    return rows.map((row) => this.at(row, column)).filter((amount) => !Number.isNaN(amount));
  }

  private at(row: number, column: number): number {
    const cell = valueAt(this.grid, row, column);
    if (typeof cell === "number") return cell;
    if (!this.known.has(cell)) this.known.set(cell, amountOf(cell, "."));
    return this.known.get(cell)!;
  }
}

function fitOf(claim: number, amounts: number[]): number | undefined {
  const total = amounts.reduce((all, amount) => all + amount, 0);
  const isSomebodys = amounts.includes(claim);
  if (Math.abs(claim - total) <= 1e-6 * Math.abs(total)) {
    // A sum of many lies far beyond any one of them.
    return isSomebodys ? 0 : Math.min(4, amounts.filter((amount) => amount !== 0).length - 1);
  }
  const mean = total / amounts.length;
  const lastDigit = 10 ** -Math.min(4, String(claim).split(".")[1]?.length ?? 0);
  if (!(Math.abs(claim - mean) <= 0.51 * lastDigit)) return undefined;
  const deviation = Math.sqrt(amounts.reduce((all, amount) => all + (amount - mean) ** 2, 0) / amounts.length);
  if (isSomebodys || lastDigit === 1) return USUAL_FIT;
  return Math.min(MOST_FOR_A_MEAN, Math.max(USUAL_FIT, Math.log10((2.5 * deviation) / lastDigit)));
}
