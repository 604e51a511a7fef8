import { auto } from "./annealing/auto";
import { termTable } from "./annealing/terms";
import type { Limit } from "./budget";
import { lcw } from "./classic/lcw";
import { lsga } from "./classic/lsga";
import { strategicOscillation } from "./classic/oscillation";
import { tLcw } from "./classic/tabu";
import { diversityOf } from "./distances";
import { type Proof, findAnyWay, findOptimum } from "./exact/prove";
import { Grouping } from "./grouping/grouping";
import { type Pass, improveInBlocks, openLargeList } from "./large/blocks";
import { MOST_IN_MATRIX } from "./limits";
import type { Method } from "./methods";
import type { Assignment, Distances } from "./model";
import type { Problem, Solution } from "./problem";
import { Random } from "./random";
import { openUnderRules } from "./repair/opening";
import { roundJobs } from "./rounds/jobs";
import { asSolution } from "./rulebook/audit";
import { searchUnitsOf } from "./rulebook/units";
import { type Progress, Search } from "./search";
import { breakTies } from "./tie-breaking";

const CLASSIC: Record<Exclude<Method, "auto">, (grouping: Grouping, search: Search) => void> = {
  so: strategicOscillation,
  "t-lcw": tLcw,
  lcw,
  lsga,
};

interface SearchJob {
  problem: Problem;
  seed: number;
  /** Separates the searches that share a seed. */
  stream?: number;
  limit: Limit;
}

type Reporter = (progress: Progress) => void;

const searchFor = ({ seed, stream = 0, limit }: SearchJob, onProgress?: Reporter): Search =>
  new Search(seed, stream, limit, onProgress);

/** The pieces of work that can be handed to a worker. Each takes and gives plain data. */
export const jobs = {
  /** A whole search, for at most MOST_IN_MATRIX people. */
  search(job: SearchJob & { method: Method; start?: Assignment }, onProgress?: Reporter): Solution {
    const { problem, method } = job;
    const search = searchFor(job, onProgress);
    if (method === "auto") auto(problem, search, job.start);
    else {
      const table = termTable(problem, searchUnitsOf(problem).units);
      CLASSIC[method](new Grouping(table, problem.bounds, problem.objective), search);
    }
    return asSolution(problem, search.best!.assignment);
  },

  /** Looks only for groups that keep the rules. */
  keepRules(job: SearchJob & { start?: Assignment }): Solution {
    const search = searchFor(job);
    openUnderRules(job.problem, search, { start: job.start, allowance: { rules: search.budget.left, wishes: 0 } });
    return asSolution(job.problem, search.best!.assignment, -Infinity);
  },

  open(job: SearchJob & { start?: Assignment; constructionWork: number }, onProgress?: Reporter): Solution {
    const search = searchFor(job, onProgress);
    openLargeList(job.problem, search, job.start, job.constructionWork);
    return asSolution(job.problem, search.best!.assignment, 0);
  },

  improve(job: SearchJob & Pass, onProgress?: Reporter): Solution & Pick<Pass, "damping"> {
    const search = searchFor(job, onProgress);
    const damping = improveInBlocks(job.problem, search, job);
    return { ...search.best!, damping };
  },

  prove(job: {
    problem: Problem;
    incumbent: Pick<Solution, "assignment">;
    nodeLimit: number;
    seed?: number;
    anyWillDo?: boolean;
  }): Proof {
    return (job.anyWillDo ? findAnyWay : findOptimum)(
      job.problem,
      job.incumbent.assignment,
      job.nodeLimit,
      new Random(job.seed ?? 0),
    );
  },

  breakTies(job: SearchJob & { found: Solution }): Solution {
    const { problem, found } = job;
    const { assignment, gain } = breakTies(problem, found.assignment, searchFor(job));
    if (assignment === found.assignment) return found;
    return asSolution(problem, assignment, problem.distances.count > MOST_IN_MATRIX ? found.value + gain : undefined);
  },

  ...roundJobs,

  score(job: { distances: Distances; sets: number[][] }): number[] {
    return job.sets.map((people) => diversityOf(job.distances, people));
  },
};

export type Jobs = typeof jobs;

export function runJob(name: keyof Jobs, input: unknown, onProgress?: Reporter): unknown {
  return (jobs[name] as (input: unknown, onProgress?: Reporter) => unknown)(input, onProgress);
}
