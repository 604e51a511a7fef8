import { sequence } from "../lists";
import type { Assignment, SizeBounds } from "../model";
import type { Random } from "../random";

/**
 * Which size bounds each group has at present. Members that suit each other should not be torn apart
 * because they met in a group with tight bounds, so groups exchange bounds while they anneal,
 * unless something else tells them apart.
 */
export class GroupBounds {
  private readonly current: SizeBounds[];
  readonly allowMoves: boolean;

  constructor(
    private readonly bounds: SizeBounds[],
    private readonly mayExchange: boolean,
  ) {
    this.current = [...bounds];
    this.allowMoves = bounds.some(({ min, max }) => min < max || (mayExchange && min !== bounds[0].min));
  }

  /** Whether so many people may go from a group to another, if need be after the two exchange bounds. */
  allows(from: number, to: number, sizes: Int32Array, people = 1): boolean {
    const { current } = this;
    const shrunk = sizes[from] - people;
    const grown = sizes[to] + people;
    return (
      (fits(shrunk, current[from]) && fits(grown, current[to])) ||
      (this.mayExchange && fits(shrunk, current[to]) && fits(grown, current[from]))
    );
  }

  /** Call it after such a move. */
  follow(from: number, to: number, sizes: Int32Array): void {
    if (!fits(sizes[from], this.current[from]) || !fits(sizes[to], this.current[to])) this.exchange(from, to, sizes);
  }

  shuffle(sizes: Int32Array, random: Random): void {
    if (!this.mayExchange) return;
    for (let group = 0; group < sizes.length; group++) this.exchange(group, random.below(sizes.length), sizes);
  }

  /** Renumbers the groups so that each fits the bounds of its own number. */
  settle(assignment: Assignment): Assignment {
    if (!this.mayExchange) return assignment;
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

  private exchange(first: number, second: number, sizes: Int32Array): void {
    const { current } = this;
    const own = current[first];
    if (!fits(sizes[first], current[second]) || !fits(sizes[second], own)) return;
    current[first] = current[second];
    current[second] = own;
  }
}

function fits(size: number, { min, max }: SizeBounds): boolean {
  return size >= min && size <= max;
}
