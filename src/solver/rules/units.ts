import { NO_GROUP, type Problem, sequence } from "../problem";

/** People who move as one, because together rules chain them. */
export interface Unit {
  people: number[];
  pinnedTo: number;
  section: number;
}

export function unitsOf({ distances, rules, sections }: Problem): { units: Unit[]; unitOf: Unit[] } {
  const leader = sequence(distances.count);
  const leaderOf = (person: number): number => {
    while (leader[person] !== person) person = leader[person] = leader[leader[person]];
    return person;
  };
  for (const rule of rules) {
    if (rule.kind === "together") for (const person of rule.people) leader[leaderOf(person)] = leaderOf(rule.people[0]);
  }

  const byLeader = new Map<number, Unit>();
  const unitOf = leader.map((_, person) => {
    const unit = byLeader.get(leaderOf(person)) ?? {
      people: [],
      pinnedTo: NO_GROUP,
      section: sections?.ofPerson[person] ?? 0,
    };
    byLeader.set(leaderOf(person), unit);
    unit.people.push(person);
    return unit;
  });
  for (const rule of rules) {
    if (rule.kind === "pin") for (const person of rule.people) unitOf[person].pinnedTo = rule.group;
  }
  return { units: [...byLeader.values()], unitOf };
}

/** Each section's groups. Without sections there is one, which holds them all. */
export function groupsBySection({ bounds, sections }: Problem): number[][] {
  const groups: number[][] = [];
  bounds.forEach((_, group) => (groups[sections?.ofGroup[group] ?? 0] ??= []).push(group));
  return groups;
}
