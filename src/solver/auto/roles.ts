import { type Assignment, type SizeBounds, sequence } from "../problem";
import type { Random } from "../random";

/**
 * Which group plays which pair of bounds. Members that suit each other should not be torn apart
 * because they met in a group with tight bounds, so groups trade bounds while they anneal.
 */
export class Roles {
  private readonly played: SizeBounds[];
  readonly allowMoves: boolean;

  constructor(private readonly bounds: SizeBounds[]) {
    this.played = [...bounds];
    this.allowMoves = bounds.some(({ min, max }) => min < max || min !== bounds[0].min);
  }

  /** Whether one person may go from a group to another. If so, the roles are ready for it. */
  admit(from: number, to: number, sizes: Int32Array): boolean {
    const { played } = this;
    return (
      (fits(sizes[from] - 1, played[from]) && fits(sizes[to] + 1, played[to])) ||
      this.trade(from, sizes[from] - 1, to, sizes[to] + 1)
    );
  }

  shuffle(sizes: Int32Array, random: Random): void {
    for (let group = 0; group < sizes.length; group++) {
      const other = random.below(sizes.length);
      this.trade(group, sizes[group], other, sizes[other]);
    }
  }

  /** Renumbers the groups so that each fits the bounds of its own number. */
  settle(assignment: Assignment): Assignment {
    const { bounds } = this;
    const sizes = bounds.map(() => 0);
    for (const group of assignment) sizes[group]++;
    if (sizes.every((size, group) => fits(size, bounds[group]))) return assignment;
    const open = sequence(bounds.length).sort((a, b) => bounds[a].max - bounds[b].max);
    const numberOf: number[] = [];
    for (const group of sequence(bounds.length).sort((a, b) => sizes[a] - sizes[b])) {
      [numberOf[group]] = open.splice(
        open.findIndex((number) => fits(sizes[group], bounds[number])),
        1,
      );
    }
    return assignment.map((group) => numberOf[group]);
  }

  private trade(first: number, firstSize: number, second: number, secondSize: number): boolean {
    const { played } = this;
    const role = played[first];
    if (!fits(firstSize, played[second]) || !fits(secondSize, role)) return false;
    played[first] = played[second];
    played[second] = role;
    return true;
  }
}

function fits(size: number, { min, max }: SizeBounds): boolean {
  return size >= min && size <= max;
}
