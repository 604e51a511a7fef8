import { pairCount, splitByLabel } from "../lists";
import { NO_GROUP } from "../model";
import { Headcount, narrowPeople } from "./headcount";
import type { CostComponent, ConstraintKind, TrackerState, Tracker } from "./kind";

/**
 * Groups of one size and section hold the same number of these people, give or take one. The cost is
 * how many more pairs of them share a group than would then.
 */
export interface Spread {
  kind: "spread";
  people: number[];
}

export const spreadKind: ConstraintKind<Spread> = {
  tier: "rules",
  narrow: narrowPeople,

  audit({ people }, { groupOf, members, groupsOfSection }) {
    const holders = splitByLabel(people, groupOf);
    const sizes = members.map(({ length }) => length);
    const groups: number[] = [];
    let cost = 0;
    for (const peers of groupsOfSection.flatMap((inSection) => [...splitByLabel(inSection, sizes).values()])) {
      let [total, pairs] = [0, 0];
      for (const group of peers) {
        const count = holders.get(group)?.length ?? 0;
        total += count;
        pairs += pairCount(count);
      }
      const excess = pairs - fewestPairs(total, peers.length);
      if (excess > 0) for (const group of peers) groups.push(group);
      cost += excess;
    }
    return { costs: [cost], people: cost > 0 ? people : [], groups };
  },

  track: ({ people }, state, open) =>
    [...splitByLabel(people, state.sectionOfPerson)].map(([section, inside]) =>
      trackSection(inside, section, state, open("rules")),
    ),
};

function fewestPairs(people: number, groups: number): number {
  if (groups === 0) return 0;
  const each = Math.floor(people / groups);
  return groups * pairCount(each) + (people - groups * each) * each;
}

function trackSection(people: number[], section: number, state: TrackerState, component: CostComponent): Tracker {
  const { bounds, sizes, sectionOfGroup } = state;
  const groups = state.groupsOfSection[section];
  const heads = new Headcount(people, state);
  const largest = groups.reduce((most, group) => Math.max(most, bounds[group].max), 0);
  const [peers, totals, pairs] = [0, 1, 2].map(() => new Int32Array(Math.min(largest, state.count) + 1));
  // A size counts as within its bounds, or a group could escape a spread by breaking them.
  const classAt = (group: number, size: number): number =>
    Math.min(bounds[group].max, Math.max(bounds[group].min, size));
  const meanAt = (group: number): number => {
    const size = classAt(group, sizes[group]);
    return totals[size] / peers[size];
  };
  let cost = 0;
  const change = (size: number, groupChange: number, countChange: number, pairChange: number): void => {
    const before = pairs[size] - fewestPairs(totals[size], peers[size]);
    peers[size] += groupChange;
    totals[size] += countChange;
    pairs[size] += pairChange;
    const growth = pairs[size] - fewestPairs(totals[size], peers[size]) - before;
    cost += growth;
    component.value += growth;
  };
  for (const group of groups) peers[classAt(group, 0)]++;
  const isOneSize = groups.every((group) => bounds[group].min === largest);
  const mostInAGroup = Math.ceil(people.length / groups.length);

  return {
    component,
    people,
    isSymmetric: true,
    move(_person, from, to) {
      heads.move(from, to);
      if (from !== NO_GROUP && sectionOfGroup[from] === section) {
        change(classAt(from, sizes[from]), 0, -1, -heads.in(from));
      }
      if (to !== NO_GROUP && sectionOfGroup[to] === section) change(classAt(to, sizes[to]), 0, 1, heads.in(to) - 1);
    },
    resize(group, from, to) {
      if (sectionOfGroup[group] !== section || classAt(group, from) === classAt(group, to)) return;
      const count = heads.in(group);
      change(classAt(group, from), -1, -count, -pairCount(count));
      change(classAt(group, to), 1, count, pairCount(count));
    },
    violators: () =>
      cost === 0
        ? []
        : heads
            .where((count, group) => count > Math.ceil(meanAt(group)))
            .concat(heads.othersWhere(groups, (count, group) => count < Math.floor(meanAt(group)))),
    suggest(person, random) {
      const sign = heads.has(person) ? -1 : 1;
      return heads.drawGroup(person, random, (count, group) => sign * (count - meanAt(group)) > 0);
    },
    reducible: () =>
      cost > 0 && isOneSize && groups.some((group) => heads.in(group) > mostInAGroup) ? cost - 1 : cost,
  };
}
