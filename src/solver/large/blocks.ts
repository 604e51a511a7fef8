// The search for lists too long for a matrix: a construction, then annealing on a few hundred people at a time.
import { Annealer } from "../annealing/annealer";
import { Block, type Extent } from "../annealing/block";
import { cool } from "../annealing/cooling";
import { constructBalanced } from "../construction/balance";
import { clamp, membersOf, sum } from "../lists";
import { type Assignment, NO_GROUP, type Points } from "../model";
import { type Problem, type Solution, hasRules, isBetter } from "../problem";
import { openUnderRules } from "../repair/opening";
import { Evaluator } from "../rulebook/evaluator";
import { type Units, searchUnitsOf } from "../rulebook/units";
import type { Search } from "../search";
import { gatherAlike } from "./alike";

/** A block has about so many people, and at least so many groups. Of large groups it takes a sample. */
export const BLOCK = { people: 640, fewestGroups: 8, work: 4e7 };
/** A group is sampled where it has this many times its share of the block's people. */
const SAMPLING_MARGIN = 1.25;
/** The hot end of a block's cooling, at the start of the whole search and at its end, and the cold end's share of it. */
const HOT = { first: 0.0007, last: 0.00007, coldShare: 0.25 };
/**
 * Heat can undo more of a good construction than a block wins back. So the hot end is damped after a cooling
 * that gained nothing, and less so after one that did. A damped cooling is shorter, but has at least `leastWork`.
 */
const DAMPING = { afterLoss: 0.4, afterGain: 1.3, least: 0.01, most: 1, leastWork: 0.15 };

export function openLargeList(
  problem: Problem,
  search: Search,
  start: Assignment | undefined,
  constructionWork: number,
): void {
  const construct = (sizes: number[]): Assignment =>
    problem.alike
      ? gatherAlike(problem.alike, sizes, search.random)
      : constructBalanced(problem.distances as Points, sizes, search.random, constructionWork);
  openUnderRules(problem, search, { start, construct });
}

export interface Pass {
  start: Solution;
  /** Those that it may change. Groups next to each other in this list share blocks. */
  groups: number[];
  /** How far the whole search has come when the pass begins and ends, from 0 to 1. */
  span: [number, number];
  damping: number;
}

/** Anneals block after block. No block ends worse than it began. Returns the damping that it came to. */
export function improveInBlocks(problem: Problem, search: Search, { start, groups, span, damping }: Pass): number {
  const { random, budget } = search;
  const assignment = start.assignment.slice();
  const evaluator = hasRules(problem) ? new Evaluator(problem) : undefined;
  evaluator?.load(assignment);
  const units = searchUnitsOf(problem, assignment);
  const groupsPerBlock = Math.max(
    BLOCK.fewestGroups,
    Math.floor((BLOCK.people * problem.bounds.length) / assignment.length),
  );
  const blockCount = Math.ceil(groups.length / groupsPerBlock);
  let { value } = start;
  let temperature = 0;
  search.offer(start);

  for (let order = groups; budget.left > 0; order = problem.alike ? [...order] : random.shuffle([...order])) {
    const members = membersOf(assignment, problem.bounds.length);
    budget.spend(50 * assignment.length);
    for (let index = 0; index < blockCount && budget.left > 0; index++) {
      const own = order.slice(
        Math.floor((index * order.length) / blockCount),
        Math.floor(((index + 1) * order.length) / blockCount),
      );
      const startedAt = budget.used;
      const extent = chooseExtent(own, members, units, search);
      if (extent.units.length === 0) continue;
      const block = new Block(problem, extent, evaluator);
      const { grouping } = block;
      grouping.load(block.toRows(assignment));
      budget.spend(workToBuild(problem, extent));

      const annealer = new Annealer(block, search);
      if (temperature > 0) annealer.temperature = temperature * grouping.scale;
      const before = annealer.present().value;
      annealer.descend();
      const descended = annealer.present();
      const overhead = budget.used - startedAt;
      const hot = damping * HOT.first * (HOT.last / HOT.first) ** (span[0] + (span[1] - span[0]) * budget.fraction);
      // The first sweep is hurried if need be, since a group that no block reaches loses the most.
      const fairWork =
        order === groups ? (budget.left - (blockCount - index - 1) * overhead) / (blockCount - index) : Infinity;
      const work = Math.max(DAMPING.leastWork * BLOCK.work, Math.min(fairWork, BLOCK.work * Math.sqrt(damping)));
      cool(annealer, grouping.bounds, { hot, cold: HOT.coldShare * hot }, work, search);
      temperature = (2 * annealer.temperature) / grouping.scale;
      const after = annealer.present();
      damping = clamp(damping * (isBetter(after, descended) ? DAMPING.afterGain : DAMPING.afterLoss), DAMPING);
      value += after.value - before;
      search.offer({ ...after, assignment: block.writeInto(assignment, after.assignment), value });
      search.report();
    }
  }
  return damping;
}

function chooseExtent(groups: number[], members: number[][], { unitOf }: Units, { random }: Search): Extent {
  const quota = Math.ceil((SAMPLING_MARGIN * BLOCK.people) / groups.length);
  const free = groups.map((group) =>
    members[group].flatMap((person) => {
      const unit = unitOf[person];
      return unit.people[0] === person && unit.pinnedTo === NO_GROUP ? [unit] : [];
    }),
  );
  const units = free.flatMap((own) => random.shuffle(own).slice(0, quota));
  const chosen = new Set(units);
  const outsiders = groups.map((group) => members[group].filter((person) => !chosen.has(unitOf[person])));
  const isSampled = free.some(({ length }) => length > quota) || outsiders.some(({ length }) => length > BLOCK.people);
  return { units, groups, outsiders, fixedSizes: isSampled ? groups.map((group) => members[group].length) : undefined };
}

function workToBuild({ distances, alike }: Problem, { units, outsiders }: Extent): number {
  const inside = sum(units.map(({ people }) => people.length));
  const workPerTerm = 4 + (distances as Points).width + (alike?.width ?? 0);
  return workPerTerm * inside * (inside + sum(outsiders.map(({ length }) => length)));
}
