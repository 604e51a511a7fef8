/** The wishes, in their usual order. */
export const WISH_TIERS = ["shared-time", "friends", "choices", "pairs", "repeats", "shares"] as const;
export type WishTier = (typeof WISH_TIERS)[number];

/**
 * The layout is the sizes and the sections, which hold even with best effort. Share bounds outrank every wish, but
 * groups that miss them are no failure. The number of people who move comes after the wishes.
 */
export type Tier = "layout" | "rules" | "share-bounds" | WishTier | "moves";

/** A tier has one cost or several. Each later one only breaks ties on those before it. */
export const LEVELS = {
  layout: ["layout"],
  rules: ["rules"],
  "share-bounds": ["share-bounds"],
  "shared-time": ["shared-time"],
  friends: ["friends"],
  choices: ["choices", "choice-ranks"],
  pairs: ["pairs"],
  repeats: ["repeats", "worst-repeat", "recent-repeats", "odd-group"],
  shares: ["shares"],
  moves: ["moves"],
} as const satisfies Record<Tier, readonly string[]>;
export type CostLevel = (typeof LEVELS)[Tier][number];

/** One number for each of `levelsOf(problem)`. Less is better, and an earlier one outranks all later ones. */
export type Costs = number[];

/** Only fair shares have fractions. This is above their rounding error. */
export const COST_TOLERANCE = 1e-6;

/** Wishes that the order leaves out follow it, in their usual order. */
export function levelsOf({ wishOrder = [] }: { wishOrder?: readonly WishTier[] }): CostLevel[] {
  const tiers = [...new Set<Tier>(["layout", "rules", "share-bounds", ...wishOrder, ...WISH_TIERS])];
  // Nobody moves for a fraction of a share, unless shares were put above another wish.
  tiers.splice(tiers.at(-1) === "shares" ? -1 : tiers.length, 0, "moves");
  return tiers.flatMap((tier) => [...LEVELS[tier]]);
}

/** Whether a level is a later one of its tier. */
export function breaksTies(level: CostLevel): boolean {
  return !(level in LEVELS);
}

/** The ranks before this one are the layout's and the rules'. */
export const FIRST_WISH_RANK = 2;

/** The costs of a grouping that falls short of nothing. */
export const NO_COSTS: Costs = levelsOf({}).map(() => 0);

/** Negative where the first is better, and 0 for a tie. */
export function compareCosts(first: ArrayLike<number>, second: ArrayLike<number>): number {
  for (let rank = 0; rank < first.length; rank++) {
    const difference = first[rank] - second[rank];
    if (Math.abs(difference) > COST_TOLERANCE) return difference;
  }
  return 0;
}
