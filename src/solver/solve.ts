import { defaultWork, isWorthProving } from "./effort";
import { Lanes, type SolveOptions } from "./lanes";
import { sum } from "./lists";
import { paysToCrowd } from "./metric";
import type { Assignment } from "./model";
import { renumberGroups } from "./numbering";
import { type Problem, type Solution, isBetter } from "./problem";
import { Random } from "./random";
import { seatUnits, startingSizes } from "./repair/seating";
import { asSolution } from "./rulebook/audit";
import { findConflict } from "./rulebook/conflicts";
import { structureOf } from "./rulebook/structure";
import { areSectionsIndependent, splitIntoSections } from "./rulebook/sections";
import { searchUnitsOf } from "./rulebook/units";
import { Interruption, type Runner } from "./runner";
import { searchInStages } from "./stages";
import { levelsOf } from "./tiers";

/** No search uses this stream, so the groups' numbers are drawn apart from their members. */
const NUMBERING_STREAM = -1000;

/** Sections are searched in turn, so whoever waits for groups first gets a draft of them all, at this share of the work. */
const DRAFT_SHARE = 0.03;

export interface Outcome extends Solution {
  /** Set where the user stopped the search. The solution is then the best so far. */
  interruption?: Interruption;
}

/** The best groups that it finds, with their audited costs. It rejects with a WorkerCrash if a worker dies. */
export async function solve(problem: Problem, options: SolveOptions, runner: Runner): Promise<Outcome> {
  const { count } = problem.distances;
  const { bounds } = problem;
  if (
    bounds.some(({ min, max }) => !(min >= 1 && max >= min)) ||
    sum(bounds.map(({ min }) => min)) > count ||
    sum(bounds.map(({ max }) => max)) < count
  ) {
    throw new RangeError(`The size bounds cannot hold ${count} people.`);
  }
  // The worst count of repeats is no sum over sections, so a proof must see them all at once.
  const isProvedWhole = problem.earlierRounds.length > 1 && isWorthProving(problem);
  const isSplit = areSectionsIndependent(problem) && !isProvedWhole;
  const { seed, start, onGroups } = options;
  const numbered = (assignment: Assignment): Assignment =>
    renumberGroups(problem, assignment, new Random(seed, NUMBERING_STREAM), start);
  const reporting = { ...options, onGroups: onGroups && ((assignment: Assignment) => onGroups(numbered(assignment))) };
  const outcome = await (isSplit ? solveEachSection : solveWhole)(problem, reporting, runner);
  return { ...outcome, ...asSolution(problem, numbered(outcome.assignment), outcome.value) };
}

async function solveEachSection(problem: Problem, options: SolveOptions, runner: Runner): Promise<Outcome> {
  const { count } = problem.distances;
  const { seconds, effort = 1, onProgress, onGroups } = options;
  const parts = splitIntoSections(problem, options.start);
  const assignment = new Int32Array(count);
  const outcomes: Outcome[] = [];
  const keep = (section: number, outcome: Outcome): void => {
    const { people, groups } = parts[section];
    // A draft stands only after Stop, so a seed gives the same groups with drafts and without.
    if (outcome.interruption && outcomes[section] && isBetter(outcomes[section], outcome)) {
      outcome = { ...outcomes[section], proven: false, interruption: outcome.interruption };
    }
    outcomes[section] = outcome;
    people.forEach((person, row) => (assignment[person] = groups[outcome.assignment[row]]));
    if (outcomes.length === parts.length && outcomes.every(({ violations }) => violations === 0)) {
      onGroups?.(assignment);
    }
  };
  const solveAll = async (scale: number, report?: (fraction: number) => void): Promise<void> => {
    let done = 0;
    for (const [section, part] of parts.entries()) {
      const share = part.people.length / count;
      const own: SolveOptions = {
        ...options,
        start: part.start,
        seconds: seconds && scale * seconds * share,
        effort: scale * effort * Math.min(1, (share * defaultWork(problem)) / defaultWork(part.problem)),
        onProgress: (fraction) => report?.(done + share * fraction),
        onGroups: undefined,
      };
      keep(section, await solveWhole(part.problem, own, runner));
      done += share;
    }
  };
  if (onGroups) await solveAll(DRAFT_SHARE);
  await solveAll(1, onProgress);

  const whole = asSolution(problem, assignment, sum(outcomes.map(({ value }) => value)));
  const worstRepeat = whole.costs[levelsOf(problem).indexOf("worst-repeat")];
  const proven =
    whole.violations > 0
      ? outcomes.some(({ proven, violations }) => proven && violations > 0) || findConflict(problem) !== undefined
      : outcomes.every(({ proven }) => proven) && worstRepeat <= 1;
  return { ...whole, proven, interruption: outcomes.find(({ interruption }) => interruption)?.interruption };
}

async function solveWhole(problem: Problem, options: SolveOptions, runner: Runner): Promise<Outcome> {
  const lanes = new Lanes(options, runner);
  try {
    return await searchInStages(problem, lanes);
  } catch (error) {
    if (!(error instanceof Interruption)) throw error;
    const best = lanes.best ?? asSolution(problem, unsearched(problem, options), -Infinity);
    return { ...best, proven: false, interruption: error };
  }
}

/** Stands in where a search was stopped before its first report. */
function unsearched(problem: Problem, { seed, start }: SolveOptions): Assignment {
  const random = new Random(seed);
  const structure = structureOf(problem);
  const { units } = searchUnitsOf({ ...problem, bestEffort: false });
  return seatUnits(structure, units, startingSizes(structure, paysToCrowd(problem), 0, random), random, start);
}
