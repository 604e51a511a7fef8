import { InputError } from "../common/errors";
import { diversityOf, pairCount } from "../solver/distances";
import { type Assignment, type Distances, membersOf, sum } from "../solver/problem";
import { countRepeats } from "../solver/rules/meetings";
import type { Interruption, Runner } from "../solver/runner";
import type { SolveOptions } from "../solver/solve";
import { solveRounds } from "../solver/solve-rounds";
import type { Plan } from "./plan";
import { describeFailure } from "./refusals";

/** One grouping, scored in double precision. */
export interface Round {
  assignment: Assignment;
  members: number[][];
  diversities: number[];
  /** Pairs that also met in an earlier round. */
  repeats: number;
}

export interface Result {
  plan: Plan;
  rounds: Round[];
  isOptimal: boolean;
  interruption?: Interruption;
  /** What happened beyond the request, so that the seed alone does not give these groups again. */
  history: string[];
}

export interface Session {
  runner: Runner;
  /** Scoring goes on after a search was stopped, so it needs workers of its own. */
  scorer?: Runner;
  onProgress?: (fraction: number) => void;
}

/** Up to this many pairs, scoring takes less time than starting a worker. */
const MOST_PAIRS_INLINE = 2e6;

export async function findGroups(plan: Plan, session: Session, overrides: Partial<SolveOptions> = {}): Promise<Result> {
  const { method, seed, seconds, rounds } = plan.request;
  const options = { method, seed, seconds, start: plan.home, onProgress: session.onProgress, ...overrides };
  const outcomes = await solveRounds(plan.problem, rounds, options, session.runner);
  // A pause, in which a pane can show that Stop was heard before the scoring begins.
  await new Promise((resume) => setTimeout(resume));
  const failure = outcomes.find(({ violations }) => violations > 0);
  if (failure) throw new InputError(await describeFailure(plan, failure, session.runner));
  const interruption = outcomes.find((outcome) => outcome.interruption)?.interruption;
  const result = await scoreGroups(
    plan,
    outcomes.map(({ assignment }) => assignment),
    session,
  );
  return { ...result, isOptimal: outcomes.every(({ proven }) => proven), interruption };
}

export async function scoreGroups(
  plan: Plan,
  assignments: Assignment[],
  { runner, scorer = runner }: Session,
): Promise<Result> {
  const { distances, bounds } = plan.problem;
  const rounds: Round[] = [];
  for (const assignment of assignments) {
    const members = membersOf(assignment, bounds.length);
    rounds.push({ assignment, members, diversities: await scoreSets(distances, members, scorer), repeats: 0 });
  }
  return { plan, rounds: withRepeats(plan, rounds), isOptimal: false, history: [] };
}

export async function scoreSets(distances: Distances, sets: number[][], runner: Runner): Promise<number[]> {
  const isLarge = sum(sets.map(({ length }) => pairCount(length))) > MOST_PAIRS_INLINE;
  return isLarge ? runner.run("score", { distances, sets }) : sets.map((people) => diversityOf(distances, people));
}

export function withRepeats({ problem }: Plan, rounds: Round[]): Round[] {
  const all = [...problem.earlierRounds, ...rounds.map(({ assignment }) => assignment)];
  return rounds.map((round, index) => ({
    ...round,
    repeats: countRepeats(round.assignment, all.slice(0, problem.earlierRounds.length + index)),
  }));
}

export function meanDistanceIn(
  { members, diversities }: Pick<Round, "members" | "diversities">,
  group: number,
): number {
  return diversities[group] / Math.max(1, pairCount(members[group].length));
}

/** The mean distance between two people who share a group. Unlike the total, it does not grow with the groups. */
export function meanDistance({ members, diversities }: Round): number {
  const pairs = sum(members.map(({ length }) => pairCount(length)));
  return pairs > 0 ? sum(diversities) / pairs : 0;
}
