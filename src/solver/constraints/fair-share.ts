import { splitByLabel } from "../lists";
import { NO_GROUP } from "../model";
import { Headcount, narrowPeople } from "./headcount";
import type { CostComponent, ConstraintKind, TrackerState, Tracker } from "./kind";

/**
 * Each group holds its share of these people: their number × its size ÷ everybody, within its section.
 * The cost is the sum of the squared differences. It falls short only where one is a whole person or more.
 */
export interface FairShare {
  kind: "fair-share";
  people: number[];
}

const ROUNDING = 1e-9;

export const fairShareKind: ConstraintKind<FairShare> = {
  tier: "shares",
  narrow: narrowPeople,

  audit({ people }, { groupOf, members, sectionOfPerson, groupsOfSection, sectionSizes }) {
    const holders = splitByLabel(people, groupOf);
    const groups: number[] = [];
    let cost = 0;
    for (const [section, { length }] of splitByLabel(people, sectionOfPerson)) {
      for (const group of groupsOfSection[section]) {
        const surplus = (holders.get(group)?.length ?? 0) - (length * members[group].length) / sectionSizes[section];
        cost += surplus * surplus;
        if (Math.abs(surplus) >= 1) groups.push(group);
      }
    }
    return { costs: [cost], people: groups.flatMap((group) => holders.get(group) ?? []), groups };
  },

  track: ({ people }, state, open) =>
    [...splitByLabel(people, state.sectionOfPerson)].map(([section, inside]) =>
      trackSection(inside, section, state, open("shares")),
    ),
};

function trackSection(people: number[], section: number, state: TrackerState, component: CostComponent): Tracker {
  const { sizes, bounds, sectionOfGroup } = state;
  const groups = state.groupsOfSection[section];
  const heads = new Headcount(people, state);
  const rate = people.length / state.sectionSizes[section];
  const surplusOf = (count: number, group: number): number => count - rate * sizes[group];
  // Over the groups: count², count × size and size². Whole numbers, so the cost cannot drift.
  const sums = { counts: 0, products: 0, sizes: 0, cost: 0 };
  const update = (): void => {
    const cost = sums.counts - rate * (2 * sums.products - rate * sums.sizes);
    component.value += cost - sums.cost;
    sums.cost = cost;
  };
  const recount = (group: number, change: number): void => {
    if (group === NO_GROUP || sectionOfGroup[group] !== section) return;
    sums.counts += change * (2 * heads.in(group) - change);
    sums.products += change * sizes[group];
  };

  return {
    component,
    people,
    isSymmetric: true,
    move(_person, from, to) {
      heads.move(from, to);
      recount(from, -1);
      recount(to, 1);
      update();
    },
    resize(group, from, to) {
      if (sectionOfGroup[group] !== section) return;
      sums.products += heads.in(group) * (to - from);
      sums.sizes += to * to - from * from;
      update();
    },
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
    suggest(person, random) {
      const own = surplusOf(heads.in(state.groupOf[person]), state.groupOf[person]);
      const sign = heads.has(person) ? -1 : 1;
      return heads.drawGroup(person, random, (count, group) => sign * (surplusOf(count, group) - own) > 1 + ROUNDING);
    },
    reducible: () =>
      groups.reduce((rest, group) => rest - Math.max(0, heads.in(group) - rate * bounds[group].max) ** 2, sums.cost),
  };
}
