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

export { countRepeats } from "../rounds/count-repeats";
