import type { Tracker } from "../constraints/kind";
import type { Ledger } from "../rulebook/ledger";

/** What a broken rule's weight gains at each scan. Every so many scans all the gains fade, and small ones go. */
const EMPHASIS = { step: 0.3, scansPerFading: 50, fading: 0.9, least: 0.02 };
/** A rule about more people stays broken for long in any search, and its weight would only freeze it. */
const MOST_PEOPLE = 16;

/** Constraint weighting: a rule that stays broken comes to weigh more, until the search breaks others instead. */
export class Emphasis {
  private scans = 0;

  constructor(private readonly ledger: Ledger) {}

  add(broken: Iterable<Tracker>): void {
    const { emphases } = this.ledger;
    for (const tracker of broken) {
      const { length } = tracker.people;
      if (length > 0 && length <= MOST_PEOPLE) emphases.set(tracker, (emphases.get(tracker) ?? 0) + EMPHASIS.step);
    }
    if (++this.scans % EMPHASIS.scansPerFading > 0) return;
    for (const [tracker, emphasis] of emphases) {
      if (emphasis < EMPHASIS.least) emphases.delete(tracker);
      else emphases.set(tracker, emphasis * EMPHASIS.fading);
    }
  }

  clear(): void {
    this.ledger.emphases.clear();
    this.ledger.emphasised = 0;
  }
}
