import { sequence } from "../lists";
import type { Assignment, SizeBounds } from "../model";
import type { Random } from "../random";

/**
 * Which group plays which pair of bounds. Members that suit each other should not be torn apart
 * because they met in a group with tight bounds, so groups trade bounds while they anneal,
 * unless something else tells them apart.
 */
export class Roles {
  private readonly played: SizeBounds[];
  readonly allowMoves: boolean;

  constructor(
    private readonly bounds: SizeBounds[],
    private readonly mayTrade: boolean,
  ) {
    this.played = [...bounds];
    this.allowMoves = bounds.some(({ min, max }) => min < max || (mayTrade && min !== bounds[0].min));
  }

  /** Whether so many people may go from a group to another, if need be after the two trade roles. */
  allows(from: number, to: number, sizes: Int32Array, people = 1): boolean {
    const { played } = this;
    const shrunk = sizes[from] - people;
    const grown = sizes[to] + people;
    return (
      (fits(shrunk, played[from]) && fits(grown, played[to])) ||
      (this.mayTrade && fits(shrunk, played[to]) && fits(grown, played[from]))
    );
  }

  /** Call it after such a move. */
  follow(from: number, to: number, sizes: Int32Array): void {
    if (!fits(sizes[from], this.played[from]) || !fits(sizes[to], this.played[to])) this.trade(from, to, sizes);
  }

  shuffle(sizes: Int32Array, random: Random): void {
    if (!this.mayTrade) return;
    for (let group = 0; group < sizes.length; group++) this.trade(group, random.below(sizes.length), sizes);
  }

  /** Renumbers the groups so that each fits the bounds of its own number. */
  settle(assignment: Assignment): Assignment {
    if (!this.mayTrade) return assignment;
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

  private trade(first: number, second: number, sizes: Int32Array): void {
    const { played } = this;
    const role = played[first];
    if (!fits(sizes[first], played[second]) || !fits(sizes[second], role)) return;
    played[first] = played[second];
    played[second] = role;
  }
}

function fits(size: number, { min, max }: SizeBounds): boolean {
  return size >= min && size <= max;
}
