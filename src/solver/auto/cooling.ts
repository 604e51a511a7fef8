import { type SizeBounds, clamp } from "../problem";
import type { Search } from "../search";
import type { Annealer } from "./annealer";

/**
 * A cooling's two ends, as the share of offers (a person and a group) that end in a setback.
 * The same shares suit any kind of distance; the temperatures that give them do not.
 */
export interface Window {
  hot: number;
  cold: number;
}

const EVENTS_PER_READING = 100;
const WORK_PER_TURN = 4_000;
/** Sizes settle early, so most of the work goes to swaps. */
const ROUNDS_PER_MOVE_OFFER = 4;
/** The last part of a cooling drops this much further, to reach the bottom of its valley. */
const QUENCH = { from: 0.9, depth: 0.02 };
/** Work on neighbours for each unit of work on whole groups. It is 1 where they yield `even` times the setbacks. */
const NEIGHBOUR_RATIO = { least: 0.02, most: 4, even: 3 };
/** Where most setbacks are near twins changing places, the same share means a hotter grouping, so it is lowered. */
const MOST_CHILL = 3.5;
const TEMPERATURE_RANGE = { least: 1e-3, most: 2 ** 31 };

/** Anneals for an amount of work, and leaves the grouping at the best that was met. */
export function cool(
  annealer: Annealer,
  bounds: SizeBounds[],
  window: Window,
  work: number,
  search: Search,
  onReading?: () => void,
): void {
  const { grouping } = annealer;
  const { budget } = search;
  const span = Math.min(work, budget.left);
  const startedAt = budget.used;
  const wide = { work: 1, setbacks: 1 };
  const near = { work: 1, setbacks: 1 };
  let expected = 0;
  let observed = 0;
  let readings = 0;
  let offers = 0;

  annealer.begin(bounds);
  for (let progress = 0; progress < 1 && span > 0; progress = (budget.used - startedAt) / span) {
    const workBefore = budget.work;
    const advantage = near.setbacks / near.work / (wide.setbacks / wide.work);
    const tally = near.work < wide.work * clamp((advantage / NEIGHBOUR_RATIO.even) ** 2, NEIGHBOUR_RATIO) ? near : wide;
    if (tally === near) annealer.offerNeighbours();
    else {
      const share = targetShare(window, progress) / clamp(advantage * advantage, { least: 1, most: MOST_CHILL });
      do {
        if (offers % (ROUNDS_PER_MOVE_OFFER * grouping.groupCount) === 0) annealer.offerMoves();
        annealer.offerGroup(offers++ % grouping.groupCount);
        expected += share * grouping.count;
      } while (budget.work - workBefore < WORK_PER_TURN);
    }
    const setbacks = annealer.takeSetbacks();
    if (tally === wide) observed += setbacks;
    tally.work += budget.work - workBefore;
    tally.setbacks += setbacks;

    if (expected + observed >= Math.min(EVENTS_PER_READING, 20 + 4 * readings)) {
      // Firm at first, to find the temperature; gentle later, so that chance does not shake it.
      const steering = Math.max(0.04, 0.3 / Math.sqrt(++readings));
      const steered = annealer.temperature * ((expected + 1) / (observed + 1)) ** steering;
      annealer.temperature = clamp(steered, TEMPERATURE_RANGE);
      expected = observed = 0;
      onReading?.();
    }
  }
  grouping.load(annealer.best());
}

function targetShare({ hot, cold }: Window, progress: number): number {
  const quench = Math.max(0, progress - QUENCH.from) / (1 - QUENCH.from);
  return hot * (cold / hot) ** progress * QUENCH.depth ** quench;
}
