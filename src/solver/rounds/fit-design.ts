import type { Unit } from "../constraints/kind";
import { membersOf, sequence } from "../lists";
import type { Assignment } from "../model";
import type { Problem } from "../problem";
import type { Random } from "../random";
import { evenSizes } from "../sizes";
import { type Design, designsFor } from "./designs";

/** Leaving seats empty can spoil some of a design's rounds, so it brings this many to spare. */
const SPARE_ROUNDS = 12;

/**
 * Schedules from the designs that come near these sizes, the most promising first, with people in random seats.
 * A larger design leaves some seats empty, and in a smaller one some people have no seat of their own.
 */
export function fitDesigns({ bounds }: Problem, units: Unit[], roundCount: number, random: Random): Assignment[][] {
  const weight = units[0].people.length;
  const unitBounds = bounds.map(({ min, max }) => ({ min: Math.ceil(min / weight), max: Math.floor(max / weight) }));
  const fits = units.every(({ people }) => people.length === weight) && unitBounds.every(({ min, max }) => min <= max);
  if (!fits) return [];
  const sizes = evenSizes(unitBounds, units.length);
  const [smallest, largest] = [Math.min(...sizes), Math.max(...sizes)];
  if (largest - smallest > 1) return [];

  const designs = [...new Set([largest, smallest])]
    .flatMap((size) => designsFor(bounds.length, size, roundCount + SPARE_ROUNDS))
    .map((design) => withSeats(design, units.length));
  const promise = ({ cleanRounds }: (typeof designs)[number]): number => Math.min(roundCount, cleanRounds);
  return designs
    .sort((a, b) => promise(b) - promise(a))
    .map(({ design }) => {
      const seated = random.shuffle([...units]);
      return sequence(roundCount).map((round) => {
        const assignment = new Int32Array(units.length * weight);
        resize(design[round % design.length], sizes, units.length, random).forEach((seats, group) => {
          for (const seat of seats) for (const person of seated[seat].people) assignment[person] = group;
        });
        return assignment;
      });
    });
}

/**
 * Takes away seats until `count` are left. A round stays clean if no two of those seats share a group in it,
 * and the clean rounds come first.
 */
function withSeats(design: Design, count: number): { design: Design; cleanRounds: number } {
  const seats = new Set(sequence(design[0].length));
  if (seats.size <= count) return { design, cleanRounds: seats.size === count ? design.length : 0 };
  let clean = design.map((round) => ({ round, shortGroups: new Set<number>() }));
  while (seats.size > count) {
    // An early round outweighs a late one, which may not be needed.
    const harm = (seat: number): number =>
      clean.reduce(
        (total, { round, shortGroups }, at) => total + (shortGroups.has(round[seat]) ? 1 + 1 / (at + 2) : 0),
        0,
      );
    let [chosen, least] = [0, Infinity];
    for (const seat of seats) {
      if (harm(seat) < least) [chosen, least] = [seat, harm(seat)];
      if (least === 0) break;
    }
    seats.delete(chosen);
    clean = clean.filter(({ round, shortGroups }) => !shortGroups.has(round[chosen]));
    for (const { round, shortGroups } of clean) shortGroups.add(round[chosen]);
  }
  const ordered = new Set([...clean.map(({ round }) => round), ...design]);
  return { design: [...ordered].map((round) => round.filter((_, seat) => seats.has(seat))), cleanRounds: clean.length };
}

/** Each group's seats, at exactly its size. Seats that are left over go at random where there is room. */
function resize(round: Assignment, sizes: number[], count: number, random: Random): number[][] {
  const parts = random.shuffle(membersOf(round, sizes.length)).sort((a, b) => b.length - a.length);
  const groups: number[][] = [];
  sequence(sizes.length)
    .sort((a, b) => sizes[b] - sizes[a])
    .forEach((group, rank) => (groups[group] = random.shuffle(parts[rank])));
  const leftOver = [
    ...sequence(count).slice(round.length),
    ...groups.flatMap((seats, group) => seats.splice(sizes[group])),
  ];
  return groups.map((seats, group) => [...seats, ...leftOver.splice(0, sizes[group] - seats.length)]);
}
