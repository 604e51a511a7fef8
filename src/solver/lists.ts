export function sequence(length: number): number[] {
  const indexes: number[] = [];
  for (let count = 1; count <= length; count++) indexes.push(count - 1);
  return indexes;
}

export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += values[index];
  return total;
}

export function clamp(value: number, { least, most }: { least: number; most: number }): number {
  return Math.min(most, Math.max(least, value));
}

export function pairCount(size: number): number {
  return (size * (size - 1)) / 2;
}

export function membersOf(assignment: Int32Array, groupCount: number): number[][] {
  const members = Array.from({ length: groupCount }, (): number[] => []);
  assignment.forEach((group, person) => members[group]?.push(person));
  return members;
}

/** Splits people by their label, leaving out those with none. */
export function splitByLabel(people: number[], labels: ArrayLike<number>): Map<number, number[]> {
  const parts = new Map<number, number[]>();
  for (const person of people) {
    const label = labels[person] ?? -1;
    if (label < 0) continue;
    const part = parts.get(label);
    if (part) part.push(person);
    else parts.set(label, [person]);
  }
  return parts;
}

/** A leader for each of `count` people. Two have the same one if a chain of the sets links them. */
export function leadersOf(sets: Iterable<number[]>, count: number): number[] {
  const leader = sequence(count);
  const leaderOf = (person: number): number => {
    while (leader[person] !== person) person = leader[person] = leader[leader[person]];
    return person;
  };
  for (const people of sets) for (const person of people) leader[leaderOf(person)] = leaderOf(people[0]);
  return leader.map((_, person) => leaderOf(person));
}
