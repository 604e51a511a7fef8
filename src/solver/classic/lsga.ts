import { completeGreedily, constructRandomly, repairSizes } from "../grouping/construct";
import type { Grouping } from "../grouping/grouping";
import { LEAST_GAIN, findBestStep, noStep, takeStep } from "../grouping/neighbourhood";
import { type Assignment, NO_GROUP } from "../problem";
import type { Search } from "../search";

const POPULATION = 20;
/** Children in a row that fail to enter the population, after which it has converged. */
const PATIENCE = 5 * POPULATION;

interface Individual {
  assignment: Assignment;
  value: number;
}

/** LSGA: a steady-state genetic algorithm on whole groups, each child improved by local search. */
export function lsga(grouping: Grouping, search: Search): void {
  const { random, budget } = search;
  const mature = (): Individual => {
    climbSteepest(grouping, search);
    search.offer(grouping.solution());
    return { assignment: grouping.groupOf.slice(), value: grouping.value };
  };

  do {
    const population: Individual[] = [];
    do {
      constructRandomly(grouping, random);
      population.push(mature());
    } while (population.length < POPULATION && budget.left > 0);

    const byTournament = (): Assignment =>
      population[Math.min(random.below(POPULATION), random.below(POPULATION))].assignment;
    for (let idle = 0; idle < PATIENCE && budget.left > 0; idle++) {
      population.sort((a, b) => b.value - a.value);
      crossOver(grouping, byTournament(), byTournament(), search);
      const child = mature();
      const isNew = population.every(({ value }) => Math.abs(value - child.value) > LEAST_GAIN);
      if (isNew && child.value > population[POPULATION - 1].value) {
        population[POPULATION - 1] = child;
        idle = 0;
      }
    }
  } while (budget.left > 0);
}

/** The child takes a run of whole groups from the donor, and the other groups, less duplicates, from the receiver. */
function crossOver(grouping: Grouping, receiver: Assignment, donor: Assignment, { random }: Search): void {
  const { groupCount, bounds } = grouping;
  const first = random.below(groupCount);
  const length = 1 + random.below(groupCount - 1);
  const isDonated = (group: number): boolean => (group - first + groupCount) % groupCount < length;
  grouping.load(
    receiver.map((group, person) => (isDonated(donor[person]) ? donor[person] : isDonated(group) ? NO_GROUP : group)),
  );
  completeGreedily(grouping, bounds, random);
  repairSizes(grouping, bounds, random);
}

function climbSteepest(grouping: Grouping, search: Search): void {
  const step = noStep();
  while (search.budget.left > 0) {
    step.price = LEAST_GAIN;
    for (let person = 0; person < grouping.count; person++) {
      findBestStep(grouping, person, grouping.bounds, step, search.budget);
    }
    if (step.price <= LEAST_GAIN) return;
    takeStep(grouping, step);
    search.report();
  }
}
