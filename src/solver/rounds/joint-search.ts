import type { Limit } from "../budget";
import { FIXED_LANES } from "../lanes";
import { clamp, sequence, sum } from "../lists";
import type { Assignment } from "../model";
import { type Solution, isBetter } from "../problem";
import type { Progress } from "../search";
import type { TimeShare } from "./time-share";

/** Each lane's work, by the number of people × rounds. */
const WORK = { perSeat: 5e6, least: 2e8, most: 1.2e9 };

/** Runs a search of all the rounds in each lane. `rounds` becomes the best, or the best so far if it is stopped. */
export async function searchJointly(
  rounds: Assignment[],
  count: number,
  roundCount: number,
  { time, runner }: { time: TimeShare; runner: { width: number } },
  run: (lane: { lane: number; limit: Limit }, report: (progress: Progress) => void) => Promise<Solution>,
): Promise<void> {
  const limit = time.limit(clamp(WORK.perSeat * count * roundCount, WORK));
  const fractions = sequence("work" in limit ? FIXED_LANES : runner.width).fill(0);
  const bests: (Solution | undefined)[] = [];
  const results = await Promise.allSettled(
    fractions.map(async (_, lane) => {
      bests[lane] = await run({ lane, limit }, ({ fraction, best }) => {
        bests[lane] = best ?? bests[lane];
        fractions[lane] = fraction;
        time.report(sum(fractions) / fractions.length);
      });
    }),
  );
  // Chosen in lane order, not in order of arrival, so that ties always fall the same way.
  const best = bests.reduce((leader, other) => (other && isBetter(other, leader) ? other : leader), undefined);
  for (const round of sequence(best ? roundCount : 0)) {
    rounds[round] = best!.assignment.slice(round * count, (round + 1) * count);
  }
  for (const result of results) if (result.status === "rejected") throw result.reason;
}
