import { splitByLabel } from "../solver/lists";
import { type Assignment, NO_GROUP } from "../solver/problem";
import { bondsOf } from "../solver/rulebook/units";
import { countRepeats } from "../solver/rounds/count-repeats";
import type { Plan, Result } from "./model";

const bonds = new WeakMap<Plan["problem"], Int32Array>();

/** Two people have the same label where rules force them into one group. */
function bondsIn({ problem }: Plan): Int32Array {
  if (!bonds.has(problem)) bonds.set(problem, bondsOf(problem));
  return bonds.get(problem)!;
}

function roundsBefore({ plan, rounds }: Result, round: number): Assignment[] {
  return [...plan.problem.earlierRounds, ...rounds.slice(0, round).map(({ assignment }) => assignment)];
}

/** How many of a round's repeated pairs a rule forces together. */
export function forcedRepeats(result: Result, round: number): number {
  const { members, assignment, repeats } = result.rounds[round];
  if (repeats === 0) return 0;
  const sets = members.flatMap((people) => [...splitByLabel(people, bondsIn(result.plan)).values()]);
  if (sets.length === assignment.length) return 0;
  const labels = new Int32Array(assignment.length).fill(NO_GROUP);
  sets.forEach((people, label) => people.forEach((person) => (labels[person] = label)));
  return countRepeats(labels, roundsBefore(result, round));
}

/** Those who meet somebody again in a round, though no rule makes them. */
export function peopleRepeating(result: Result, round: number): number[] {
  const bond = bondsIn(result.plan);
  const repeating = new Set<number>();
  for (const people of result.rounds[round].members) {
    for (const earlier of roundsBefore(result, round)) {
      if (people.every((person) => repeating.has(person))) break;
      for (const mates of splitByLabel(people, earlier).values()) {
        if (mates.some((mate) => bond[mate] !== bond[mates[0]])) for (const mate of mates) repeating.add(mate);
      }
    }
  }
  return [...repeating];
}

/** Those of some people whom a person meets in another round than this, earlier or planned, though no rule makes them. */
export function metElsewhere({ plan, rounds }: Result, round: number, person: number, people: number[]): number[] {
  const others = [
    ...plan.problem.earlierRounds,
    ...rounds.filter((_, other) => other !== round).map(({ assignment }) => assignment),
  ].filter((assignment) => assignment[person] !== NO_GROUP);
  if (others.length === 0) return [];
  const bond = bondsIn(plan);
  return people.filter(
    (mate) => bond[mate] !== bond[person] && others.some((assignment) => assignment[mate] === assignment[person]),
  );
}
