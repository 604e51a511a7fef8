import type { Tracker } from "../constraints/kind";
import type { Evaluator } from "../rulebook/evaluator";

/** What a broken rule's weight gains at each scan. Every so many scans all the gains fade, and small ones go. */
const EXTRA_WEIGHT = { step: 0.3, scansPerFading: 50, fading: 0.9, least: 0.02 };
/** A rule about more people stays broken for long in any search, and its weight would only freeze it. */
const MOST_PEOPLE = 16;

/** A rule that stays broken comes to weigh more, until the search breaks others instead. */
export class ConstraintWeighting {
  private scans = 0;

  constructor(private readonly evaluator: Evaluator) {}

  add(broken: Iterable<Tracker>): void {
    const { extraWeights } = this.evaluator;
    for (const tracker of broken) {
      const { length } = tracker.people;
      if (length > 0 && length <= MOST_PEOPLE) {
        extraWeights.set(tracker, (extraWeights.get(tracker) ?? 0) + EXTRA_WEIGHT.step);
      }
    }
    if (++this.scans % EXTRA_WEIGHT.scansPerFading > 0) return;
    for (const [tracker, extraWeight] of extraWeights) {
      if (extraWeight < EXTRA_WEIGHT.least) extraWeights.delete(tracker);
      else extraWeights.set(tracker, extraWeight * EXTRA_WEIGHT.fading);
    }
  }

  clear(): void {
    this.evaluator.extraWeights.clear();
    this.evaluator.extraCost = 0;
  }
}
