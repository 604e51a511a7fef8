import { sequence, sum } from "../lists";
import type { Assignment, Points } from "../model";
import type { Random } from "../random";

/** Groups of people who are close to each other: the leaves of a k-d tree. Groups with near numbers are close too. */
export function gatherAlike(points: Points, sizes: number[], random: Random): Assignment {
  const { coordinates, width, count } = points;
  const assignment = new Int32Array(count);
  const split = (people: number[], first: number, end: number): void => {
    if (end - first === 1) return people.forEach((person) => (assignment[person] = first));
    const axis = widestAxis(points, random.shuffle(people));
    people.sort((a, b) => coordinates[a * width + axis] - coordinates[b * width + axis]);
    const middle = (first + end) >> 1;
    const cut = sum(sizes.slice(first, middle));
    split(people.slice(0, cut), first, middle);
    split(people.slice(cut), middle, end);
  };
  split(sequence(count), 0, sizes.length);
  return assignment;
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
