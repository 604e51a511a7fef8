import type { Fold } from "../constraints/kind";
import { type Preference, placeAtLeastCost } from "../construction/placement";
import { sequence } from "../lists";
import type { Assignment } from "../model";
import type { Random } from "../random";
import type { Evaluator } from "../rulebook/evaluator";
import { type Costs, FIRST_WISH_RANK, NO_COSTS } from "../tiers";

const MOST_PEOPLE_TIMES_GROUPS = 2e7;

/**
 * Where a wish depends only on who is in which group, as choices do: the exact optimum of all such costs,
 * by a minimum-cost flow. No grouping that keeps the rules gets that wish's costs below `floor`.
 */
export function cheapestPlacement(
  evaluator: Evaluator,
  random: Random,
): { assignment: Assignment; floor: Costs } | undefined {
  const { count, bounds } = evaluator.structure;
  const isByPlace = ({ place, component }: Fold): boolean => !!place && !component.guides;
  const isWish = (fold: Fold): boolean => isByPlace(fold) && fold.component.rank >= FIRST_WISH_RANK;
  if (count * bounds.length > MOST_PEOPLE_TIMES_GROUPS) return undefined;
  if (!evaluator.trackers.some(({ folds }) => folds?.some(isWish))) return undefined;
  const foldsOf = evaluator.trackersOf.map((trackers) => trackers.flatMap(({ folds = [] }) => folds.filter(isByPlace)));
  const groups = sequence(bounds.length);

  // One unit of a level weighs more than all that the later ones can come to.
  const ceilings = [...NO_COSTS];
  foldsOf.forEach((folds, person) => {
    for (const { component, place } of folds) {
      ceilings[component.rank] += groups.reduce((most, group) => Math.max(most, place!(person, group)), 0);
    }
  });
  const weights = ceilings.map((_, rank) => ceilings.slice(rank + 1).reduce((all, most) => all * (most + 1), 1));

  const preferences = foldsOf.map((folds, person): Preference => {
    const costs = groups.map((group) =>
      folds.reduce(
        (all, { component, place }) => all + weights[Math.max(1, component.rank)] * place!(person, group),
        0,
      ),
    );
    const elsewhere = costs.reduce((most, cost) => Math.max(most, cost));
    const preferred = groups.filter((group) => costs[group] < elsewhere);
    return { groups: preferred, costs: preferred.map((group) => costs[group]), elsewhere };
  });
  // The flow settles ties by order, so the order is drawn.
  const order = random.shuffle(sequence(count));
  const placed = placeAtLeastCost(
    order.map((person) => preferences[person]),
    bounds,
  );
  if (!placed) return undefined;
  const assignment = new Int32Array(count);
  order.forEach((person, at) => (assignment[person] = placed[at]));
  const floor = [...NO_COSTS];
  foldsOf.forEach((folds, person) => {
    for (const { component, place } of folds.filter(isWish)) {
      floor[component.rank] += place!(person, assignment[person]);
    }
  });
  return { assignment, floor };
}
