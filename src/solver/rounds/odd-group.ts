import { membersOf, sequence, splitByLabel } from "../lists";
import type { Assignment } from "../model";
import type { Problem } from "../problem";
import { structureOf } from "../rulebook/structure";
import { certainSizes } from "../sizes";

/** The size that the fewest people get, such as the trio among pairs, and how often each person has had it. */
export interface OddGroupTurns {
  size: number;
  turns: number[];
}

/** Undefined where the groups are all of one size, or the search chooses the sizes. */
export function oddGroupOf({
  bounds,
  distances,
  earlierRounds,
}: Pick<Problem, "bounds" | "earlierRounds"> & { distances: { count: number } }): OddGroupTurns | undefined {
  const size = oddSizeAmong(certainSizes(bounds, distances.count) ?? []);
  if (size === undefined) return undefined;
  const turns = Array<number>(distances.count).fill(0);
  for (const round of earlierRounds) for (const person of peopleInOddGroups(round, size)) turns[person]++;
  return { size, turns };
}

function oddSizeAmong(sizes: number[]): number | undefined {
  const bySize = [...splitByLabel(sequence(sizes.length), sizes)];
  const seats = ([size, groups]: [number, number[]]): number => size * groups.length;
  return bySize.length > 1 ? bySize.sort((a, b) => seats(a) - seats(b) || b[0] - a[0])[0][0] : undefined;
}

/** An earlier round may have had other sizes. It counts only if this size was the odd one there too. */
function peopleInOddGroups(round: Assignment, size: number): number[] {
  const groups = [...splitByLabel(sequence(round.length), round).values()];
  const isOdd = oddSizeAmong(groups.map(({ length }) => length)) === size;
  return isOdd ? groups.filter(({ length }) => length === size).flat() : [];
}

/** The sum of the earlier turns of those who are in a group of the odd size. */
export function turnsTaken({ size, turns }: OddGroupTurns, round: Assignment, groupCount: number): number {
  const people = membersOf(round, groupCount).filter(({ length }) => length === size);
  return people.flat().reduce((total, person) => total + turns[person], 0);
}

/** The problem with the wish that each section's odd-sized group go to those who have been in it least. */
export function withOddGroup(problem: Problem): Problem {
  const { count, sectionOfPerson, groupsOfSection } = structureOf(problem);
  const wishes = membersOf(sectionOfPerson, groupsOfSection.length).flatMap((people, section) => {
    const odd = oddGroupOf({
      distances: { count: people.length },
      bounds: groupsOfSection[section].map((group) => problem.bounds[group]),
      earlierRounds: problem.earlierRounds.map((round) => Int32Array.from(people, (person) => round[person])),
    });
    if (!odd?.turns.some((turns) => turns > 0)) return [];
    const turns = Array<number>(count).fill(0);
    people.forEach((person, row) => (turns[person] = odd.turns[row]));
    return { kind: "odd-group" as const, size: odd.size, turns };
  });
  return { ...problem, rules: [...problem.rules, ...wishes] };
}
