import { auto } from "./auto/auto";
import type { Limit } from "./budget";
import { lcw } from "./classic/lcw";
import { lsga } from "./classic/lsga";
import { strategicOscillation } from "./classic/oscillation";
import { tLcw } from "./classic/tabu";
import { Grouping } from "./core/grouping";
import { diversityOf, toMatrix } from "./distances";
import { searchExhaustively } from "./exact";
import { searchInBlocks } from "./large/blocks";
import { MOST_IN_MATRIX } from "./limits";
import { type Assignment, type Distances, type Problem, type Solution, hasRules } from "./problem";
import { untangleRounds } from "./rules/rounds";
import { searchWithRules } from "./rules/search";
import type { Method } from "./runner";
import { type Progress, Search } from "./search";

const METHOD_CODE: Record<Method, (grouping: Grouping, search: Search, start?: Assignment) => void> = {
  auto,
  so: strategicOscillation,
  "t-lcw": tLcw,
  lcw,
  lsga,
};

interface SearchJob {
  problem: Problem;
  method: Method;
  seed: number;
  stream: number;
  limit: Limit;
  start?: Assignment;
}

/** The pieces of work that can be handed to a worker. Each takes and gives plain data. */
export const jobs = {
  search(
    { problem, method, seed, stream, limit, start }: SearchJob,
    onProgress?: (progress: Progress) => void,
  ): Solution {
    const search = new Search(seed, stream, limit, onProgress);
    if (problem.distances.count > MOST_IN_MATRIX) searchInBlocks(problem, search, start);
    else {
      const grouping = new Grouping(toMatrix(problem.distances), problem.bounds, problem.objective);
      if (hasRules(problem)) searchWithRules(problem, grouping, search, start);
      else METHOD_CODE[method](grouping, search, start);
    }
    return search.best!;
  },

  prove(job: { problem: Problem; incumbent: Solution; nodeLimit: number; anyWillDo?: boolean }): Solution {
    return searchExhaustively(job.problem, job.incumbent, job.nodeLimit, job.anyWillDo);
  },

  untangle(job: { problem: Problem; rounds: Assignment[]; seed: number; limit: Limit }): Assignment[] {
    return untangleRounds(job.problem, job.rounds, new Search(job.seed, 0, job.limit));
  },

  score(job: { distances: Distances; sets: number[][] }): number[] {
    return job.sets.map((people) => diversityOf(job.distances, people));
  },
};

export type Jobs = typeof jobs;

export function runJob(name: keyof Jobs, input: unknown, onProgress?: (progress: Progress) => void): unknown {
  return (jobs[name] as (input: unknown, onProgress?: (progress: Progress) => void) => unknown)(input, onProgress);
}
