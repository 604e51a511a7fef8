import { clamp } from "../lists";
import type { SizeBounds } from "../model";
import type { Search } from "../search";
import type { Annealer } from "./annealer";

/**
 * A cooling's two ends, as the share of offers (a person and a group) that end in an uphill move, one that loses value.
 * The same shares suit any kind of distance; the temperatures that give them do not.
 */
export interface Window {
  hot: number;
  cold: number;
}

/** How many uphill moves, seen and expected, make a reading. The first readings come sooner. */
const EVENTS_PER_READING = { first: 20, growth: 4, most: 100 };
const WORK_PER_TURN = 4_000;
/** Sizes settle early, so most of the work goes to swaps. */
const ROUNDS_PER_MOVE_OFFER = 4;
/** The last part of a cooling drops this much further, to end in a local optimum. */
const QUENCH = { from: 0.9, depth: 0.02 };
/** Work on neighbours for each unit of work on whole groups. It is 1 where they yield `even` times the uphill moves. */
const NEIGHBOUR_RATIO = { least: 0.02, most: 4, even: 3 };
/** Where most uphill moves swap near-identical people, the target share overheats the rest, so it is lowered. */
const MOST_TWIN_CORRECTION = 3.5;
/** The exponent of a correction to the temperature. Firm at first, to find it; gentle later, so that chance does not shake it. */
const STEERING = { first: 0.3, least: 0.04 };
/** Under rules few offers may pass at any temperature, so it also has a ceiling, as a share of a typical swap's price. */
const CEILING = { hot: 0.5, cold: 0.02 };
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
  const wide = { work: 1, uphillMoves: 1 };
  const near = { work: 1, uphillMoves: 1 };
  let expected = 0;
  let observed = 0;
  let readings = 0;
  let offers = 0;

  annealer.begin(bounds);
  for (let progress = 0; progress < 1 && span > 0; progress = (budget.used - startedAt) / span) {
    if (annealer.handler) {
      const ceiling = annealer.handler.penalties.typicalPrice * targetShare(CEILING, progress);
      annealer.temperature = Math.min(annealer.temperature, ceiling);
      annealer.handler.update(annealer.temperature, span, progress >= QUENCH.from);
    }
    const workBefore = budget.work;
    const advantage = near.uphillMoves / near.work / (wide.uphillMoves / wide.work);
    const tally = near.work < wide.work * clamp((advantage / NEIGHBOUR_RATIO.even) ** 2, NEIGHBOUR_RATIO) ? near : wide;
    if (tally === near) annealer.offerNeighbours();
    else {
      const share =
        targetShare(window, progress) / clamp(advantage * advantage, { least: 1, most: MOST_TWIN_CORRECTION });
      do {
        if (offers % (ROUNDS_PER_MOVE_OFFER * grouping.groupCount) === 0) annealer.offerMoves();
        annealer.offerGroup(offers++ % grouping.groupCount);
        expected += share * grouping.count;
      } while (budget.work - workBefore < WORK_PER_TURN);
    }
    const uphillMoves = annealer.takeUphillMoves();
    if (tally === wide) observed += uphillMoves;
    tally.work += budget.work - workBefore;
    tally.uphillMoves += uphillMoves;

    if (
      expected + observed >=
      Math.min(EVENTS_PER_READING.most, EVENTS_PER_READING.first + EVENTS_PER_READING.growth * readings)
    ) {
      const steering = Math.max(STEERING.least, STEERING.first / Math.sqrt(++readings));
      const steered = annealer.temperature * ((expected + 1) / (observed + 1)) ** steering;
      annealer.temperature = clamp(steered, TEMPERATURE_RANGE);
      expected = observed = 0;
      onReading?.();
    }
  }
  annealer.load(annealer.best());
}

function targetShare({ hot, cold }: Window, progress: number): number {
  const quench = Math.max(0, progress - QUENCH.from) / (1 - QUENCH.from);
  return hot * (cold / hot) ** progress * QUENCH.depth ** quench;
}
