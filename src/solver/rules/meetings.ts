import { type Assignment, sequence, splitByLabel } from "../problem";

export interface Meeting {
  people: number[];
  weight: number;
}

/**
 * Sets of people, weighted so that each pair that has ever shared a group weighs exactly 1 in all.
 * Overlaps between rounds get negative weights (inclusion–exclusion), so no list of pairs is needed.
 */
export function meetingsOf(rounds: Assignment[]): Meeting[] {
  const meetings = new Map<string, Meeting>();
  for (const round of rounds) {
    const sources = [...meetings.values()].map(({ people, weight }) => ({ people, weight: -weight }));
    for (const source of [{ people: sequence(round.length), weight: 1 }, ...sources]) {
      for (const people of splitByLabel(source.people, round).values()) {
        if (people.length < 2) continue;
        const key = people.join();
        const weight = (meetings.get(key)?.weight ?? 0) + source.weight;
        if (weight === 0) meetings.delete(key);
        else meetings.set(key, { people, weight });
      }
    }
  }
  return [...meetings.values()];
}

/** How many pairs share a group both in the assignment and in an earlier round. */
export function countRepeats(assignment: Assignment, earlierRounds: Assignment[]): number {
  let repeats = 0;
  for (const { people, weight } of meetingsOf(earlierRounds)) {
    for (const { length } of splitByLabel(people, assignment).values()) repeats += (weight * length * (length - 1)) / 2;
  }
  return repeats;
}
