import { type Assignment, type Distances, type Points, sequence } from "../problem";
import type { Random } from "../random";

/** Lines people up so that neighbours are alike, and deals them out like cards: each group gets some of every kind. */
export function deal(distances: Distances, sizes: number[], random: Random): Assignment {
  const people = sequence(distances.count);
  const line =
    distances.kind === "points" ? lineUp(distances, people, Math.max(2, sizes.length / 4)) : random.shuffle(people);
  const seats = sizes.flatMap((size, group) =>
    sequence(size).map((seat) => ({ group, place: (seat + random.next()) / size })),
  );
  seats.sort((a, b) => a.place - b.place);
  const assignment = new Int32Array(distances.count);
  line.forEach((person, index) => (assignment[person] = seats[index].group));
  return assignment;
}

/** The leaves of a k-d tree, in order. */
function lineUp(points: Points, people: number[], leafSize: number): number[] {
  if (people.length <= leafSize) return people;
  const { coordinates, width } = points;
  const axis = widestAxis(points, people);
  people.sort((a, b) => coordinates[a * width + axis] - coordinates[b * width + axis]);
  const half = people.length >> 1;
  return lineUp(points, people.slice(0, half), leafSize).concat(lineUp(points, people.slice(half), leafSize));
}

function widestAxis({ coordinates, width, mismatchCosts }: Points, people: number[]): number {
  const numeric = width - mismatchCosts.length;
  const spreads = sequence(width).map((axis) => {
    let spread = 0;
    for (let index = 0, half = people.length >> 1; index < half; index++) {
      const difference = coordinates[people[index] * width + axis] - coordinates[people[index + half] * width + axis];
      spread += axis < numeric ? difference * difference : mismatchCosts[axis - numeric] * +(difference !== 0);
    }
    return spread;
  });
  return spreads.reduce((widest, spread, axis) => (spread > spreads[widest] ? axis : widest), 0);
}
