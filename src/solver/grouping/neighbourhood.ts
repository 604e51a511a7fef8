import type { Budget } from "../budget";
import { NO_GROUP, type SizeBounds } from "../problem";
import type { Grouping } from "./grouping";

/** A swap with `partner`, or, where there is none, a move to `group`. */
export interface LocalMove {
  person: number;
  partner: number;
  group: number;
  price: number;
}

/** Above the rounding error of a price and below any real gain, so a descent cannot cycle. */
export const LEAST_GAIN = 1e-4;
const NOBODY = -1;
const WORK_PER_PRICE = 3;

export function noStep(): LocalMove {
  return { person: NOBODY, partner: NOBODY, group: NO_GROUP, price: -Infinity };
}

/** Raises `best` to the person's best step, if that is better. People whose `tabuUntil` is after `now` are no partners. */
export function findBestStep(
  grouping: Grouping,
  person: number,
  bounds: SizeBounds[],
  best: LocalMove,
  budget: Budget,
  tabuUntil?: Int32Array,
  now = 0,
): void {
  const { groupOf, sizes, count, groupCount } = grouping;
  const from = groupOf[person];
  for (let partner = 0; partner < count; partner++) {
    if (groupOf[partner] === from) continue;
    const price = grouping.priceSwap(person, partner);
    if (price > best.price && !(tabuUntil && tabuUntil[partner] > now)) {
      setStep(best, person, partner, groupOf[partner], price);
    }
  }
  if (sizes[from] > bounds[from].min) {
    for (let group = 0; group < groupCount; group++) {
      if (group === from || sizes[group] >= bounds[group].max) continue;
      const price = grouping.priceMove(person, group);
      if (price > best.price) setStep(best, person, NOBODY, group, price);
    }
  }
  budget.spend(WORK_PER_PRICE * (count + groupCount) + 20);
}

function setStep(step: LocalMove, person: number, partner: number, group: number, price: number): void {
  step.person = person;
  step.partner = partner;
  step.group = group;
  step.price = price;
}

export function takeStep(grouping: Grouping, { person, partner, group }: LocalMove): void {
  if (partner === NOBODY) grouping.move(person, group);
  else grouping.swap(person, partner);
}

/** LCW's descent: each person in turn takes their best step if it improves, until a pass changes nothing. */
export function descend(grouping: Grouping, bounds: SizeBounds[], budget: Budget): void {
  const step = noStep();
  for (let person = 0, idle = 0; idle < grouping.count && budget.left > 0; person = (person + 1) % grouping.count) {
    step.price = LEAST_GAIN;
    findBestStep(grouping, person, bounds, step, budget);
    if (step.price > LEAST_GAIN) {
      takeStep(grouping, step);
      idle = 0;
    } else idle++;
  }
}
