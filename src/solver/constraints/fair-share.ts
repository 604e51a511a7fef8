import { splitByLabel } from "../lists";
import { NO_GROUP } from "../model";
import { Headcount, narrowPeople } from "./headcount";
import type { ConstraintKind, OpenComponent, Tracker, TrackerState } from "./kind";

/**
 * Each group holds its share of these people: their number × its size ÷ everybody, within its section.
 * Each person beyond the share rounded up, or short of it rounded down, costs 1 at "share-bounds", and that is a
 * shortfall. At "shares" the cost is the sum of the squared differences.
 */
export interface FairShare {
  kind: "fair-share";
  people: number[];
}

const ROUNDING = 1e-9;

const missBy = (count: number, share: number): number => Math.floor(Math.abs(count - share) + ROUNDING);

export const fairShareKind: ConstraintKind<FairShare> = {
  tier: "shares",
  levels: ["shares", "share-bounds"],
  narrow: narrowPeople,

  audit({ people }, { groupOf, members, sectionOfPerson, groupsOfSection, sectionSizes }) {
    const holders = splitByLabel(people, groupOf);
    const groups: number[] = [];
    let [squares, misses] = [0, 0];
    for (const [section, { length }] of splitByLabel(people, sectionOfPerson)) {
      for (const group of groupsOfSection[section]) {
        const count = holders.get(group)?.length ?? 0;
        const share = (length * members[group].length) / sectionSizes[section];
        squares += (count - share) ** 2;
        misses += missBy(count, share);
        if (missBy(count, share) > 0) groups.push(group);
      }
    }
    return { costs: [squares, misses], people: groups.flatMap((group) => holders.get(group) ?? []), groups };
  },

  track: ({ people }, state, open) =>
    [...splitByLabel(people, state.sectionOfPerson)].flatMap(([section, inside]) =>
      trackSection(inside, section, state, open),
    ),
};

/** One tracker for each level. The first keeps both costs, so that a move takes one call. */
function trackSection(people: number[], section: number, state: TrackerState, open: OpenComponent): Tracker[] {
  const { sizes, bounds, sectionOfGroup, groupOf } = state;
  const [outside, squared] = [open("share-bounds"), open("shares")];
  const groups = state.groupsOfSection[section];
  const heads = new Headcount(people, state);
  const rate = people.length / state.sectionSizes[section];
  const surplusOf = (count: number, group: number): number => count - rate * sizes[group];
  // Over the groups: count², count × size and size². Whole numbers, so the cost cannot drift.
  const sums = { counts: 0, products: 0, sizes: 0, squares: 0, misses: 0 };
  const update = (growth: number): void => {
    const squares = sums.counts - rate * (2 * sums.products - rate * sums.sizes);
    squared.value += squares - sums.squares;
    sums.squares = squares;
    outside.value += growth;
    sums.misses += growth;
  };
  /** Returns how much the misses grow. */
  const recount = (group: number, change: number): number => {
    if (group === NO_GROUP || sectionOfGroup[group] !== section) return 0;
    const count = heads.in(group);
    sums.counts += change * (2 * count - change);
    sums.products += change * sizes[group];
    return missBy(count, rate * sizes[group]) - missBy(count - change, rate * sizes[group]);
  };
  const suggest: Tracker["suggest"] = (person, random) => {
    const own = surplusOf(heads.in(groupOf[person]), groupOf[person]);
    const sign = heads.has(person) ? -1 : 1;
    return heads.drawGroup(person, random, (count, group) => sign * (surplusOf(count, group) - own) > 1 + ROUNDING);
  };
  const leastSurplusOf = (group: number): number => Math.max(0, heads.in(group) - rate * bounds[group].max);

  return [
    {
      component: outside,
      people,
      isSymmetric: true,
      move(_person, from, to) {
        heads.move(from, to);
        update(recount(from, -1) + recount(to, 1));
      },
      resize(group, from, to) {
        if (sectionOfGroup[group] !== section) return;
        const count = heads.in(group);
        sums.products += count * (to - from);
        sums.sizes += to * to - from * from;
        update(missBy(count, rate * to) - missBy(count, rate * from));
      },
      violators: () =>
        sums.misses === 0
          ? []
          : heads
              .where((count, group) => surplusOf(count, group) >= 1 - ROUNDING)
              .concat(heads.othersWhere(groups, (count, group) => surplusOf(count, group) <= ROUNDING - 1)),
      suggest,
      reducible: () => groups.reduce((rest, group) => rest - missBy(leastSurplusOf(group), 0), sums.misses),
    },
    {
      component: squared,
      people: [],
      move() {},
      // Passing one on helps exactly where two groups' surpluses differ by more than one.
      violators() {
        let [least, most] = [Infinity, -Infinity];
        for (const group of groups) {
          const surplus = surplusOf(heads.in(group), group);
          least = Math.min(least, surplus);
          most = Math.max(most, surplus);
        }
        state.visits += groups.length;
        if (most - least <= 1 + ROUNDING) return [];
        return most >= -least
          ? heads.where((count, group) => surplusOf(count, group) > Math.max(0.5, least + 1 + ROUNDING))
          : heads.othersWhere(groups, (count, group) => surplusOf(count, group) < Math.min(-0.5, most - 1 - ROUNDING));
      },
      suggest,
      reducible: () => groups.reduce((rest, group) => rest - leastSurplusOf(group) ** 2, sums.squares),
    },
  ];
}
