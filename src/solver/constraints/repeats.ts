import { pairCount, sequence, splitByLabel, sum } from "../lists";
import { MOST_IN_MATRIX } from "../limits";
import { type Assignment, NO_GROUP } from "../model";
import { trackPairsSharing } from "./apart";
import type {
  ConstraintKind,
  Assessment,
  Fold,
  Structure,
  OpenComponent,
  Placement,
  TrackerState,
  Tracker,
} from "./kind";

/**
 * A pair that shared a group in k of the `rounds` costs k to share one again. Ties go to the smaller
 * largest k, then to the smaller sum of the rounds, counted from 1, in which those pairs last met.
 * Two people with the same `bond` are forced together, and cost nothing.
 */
export interface Repeats {
  kind: "repeats";
  rounds: Assignment[];
  bond: Int32Array;
}

/** A large list with larger groups than this has too many pairs to look at, so its ties are left alone. */
const LARGEST_GROUP_BY_PAIRS = 100;
/** A pair's history is one number: the times that it met, plus this × the round in which it last did. */
const LAST = 1 << 12;

const isByPairs = ({ count, bounds }: Structure): boolean =>
  count <= MOST_IN_MATRIX || count / bounds.length <= LARGEST_GROUP_BY_PAIRS;

export const repeatsKind: ConstraintKind<Repeats> = {
  tier: "repeats",
  audit: (rule, placement) => (isByPairs(placement) ? auditPairs : auditSets)(rule, placement),
  track(rule, state, open) {
    if (isByPairs(state)) return trackPairs(rule, state, open);
    const component = open("repeats");
    const sets = earlierGroups(rule).flatMap((round) => [...round.values()]);
    component.value -= sum(sets.map((people) => pairsSharing(people, rule.bond)));
    return sets.map((people) => trackPairsSharing(people, state, component));
  },
};

function historyOf({ rounds, bond }: Repeats, first: number, second: number): number {
  if (bond[first] === bond[second]) return 0;
  let times = 0;
  let last = 0;
  for (let round = 0; round < rounds.length; round++) {
    const group = rounds[round][first];
    if (group === NO_GROUP || group !== rounds[round][second]) continue;
    times++;
    last = round + 1;
  }
  return times + LAST * last;
}

const earlierGroups = ({ rounds, bond }: Repeats): Map<number, number[]>[] =>
  rounds.map((round) => splitByLabel(sequence(bond.length), round));

const pairsSharing = (people: number[], labels: Int32Array): number =>
  sum([...splitByLabel(people, labels).values()].map(({ length }) => pairCount(length)));

function auditPairs(rule: Repeats, { members, count }: Placement): Assessment {
  const repeating = new Uint8Array(count);
  let [cost, worst, recency] = [0, 0, 0];
  for (const people of members) {
    for (let i = 1; i < people.length; i++) {
      for (let j = 0; j < i; j++) {
        const history = historyOf(rule, people[i], people[j]);
        if (history === 0) continue;
        cost += history % LAST;
        worst = Math.max(worst, history % LAST);
        recency += Math.floor(history / LAST);
        repeating[people[i]] = repeating[people[j]] = 1;
      }
    }
  }
  return { costs: [cost, worst, recency], people: sequence(count).filter((person) => repeating[person]) };
}

function auditSets({ rounds, bond }: Repeats, { members }: Placement): Assessment {
  const sets = rounds.flatMap((round) => members.flatMap((people) => [...splitByLabel(people, round).values()]));
  const costs = sets.map((people) => pairCount(people.length) - pairsSharing(people, bond));
  return { costs: [sum(costs), 0, 0], people: [...new Set(sets.filter((_, at) => costs[at] > 0).flat())] };
}

function trackPairs(rule: Repeats, state: TrackerState, open: OpenComponent): Tracker[] {
  const { count, members, groupOf } = state;
  const { rounds } = rule;
  const [component, worst, recency] = [open("repeats"), open("worst-repeat"), open("recent-repeats")];
  // The worst count is flat, but falls with a cost that grows faster than the counts.
  const guide = open("worst-repeat", worst);
  const pairsByTimes = new Int32Array(rounds.length + 1);
  const groups = earlierGroups(rule);
  const matesIn = (round: number, person: number): number[] => groups[round].get(rounds[round][person]) ?? [];
  // Filled a row at a time, when it is first needed.
  const rows: Int32Array[] = [];
  const rowOf = (person: number): Int32Array | undefined => {
    if (count > MOST_IN_MATRIX || rounds.length < 3) return undefined;
    return (rows[person] ??= Int32Array.from(groupOf, (_, other) => historyOf(rule, person, other)));
  };

  const recount = (person: number, group: number, change: number): void => {
    if (group === NO_GROUP) return;
    const [mates, row] = [members[group], rowOf(person)];
    for (let at = 0; at < mates.length; at++) {
      const history = row ? row[mates[at]] : historyOf(rule, person, mates[at]);
      if (history === 0) continue;
      const times = history & (LAST - 1);
      component.value += change * times;
      guide.value += change * pairCount(times);
      recency.value += change * ((history / LAST) | 0);
      pairsByTimes[times] += change;
      if (times > worst.value) worst.value = times;
    }
    state.visits += mates.length * (row ? 1 : 1 + rounds.length);
  };
  const inPairsWhere = (test: (history: number) => boolean): number[] =>
    members.flatMap((mates) =>
      mates.filter((person) => {
        const row = rowOf(person);
        return mates.some((other) => {
          state.visits += row ? 2 : 2 + rounds.length;
          return test(row ? row[other] : historyOf(rule, person, other));
        });
      }),
    );
  const foldOf = (into: Fold["component"], costOf: (history: number) => number): Fold => ({
    component: into,
    pairs(person, add) {
      for (const other of new Set(rounds.flatMap((_, round) => matesIn(round, person)))) {
        add(other, costOf(historyOf(rule, person, other)));
      }
    },
  });
  const folds = [foldOf(component, (history) => history % LAST)];
  if (rounds.length > 1) folds.push(foldOf(recency, (history) => Math.floor(history / LAST)));

  // The first tracker keeps all the components. The others only say the violators.
  const idle = { people: [], move: (): void => {} };
  return [
    {
      component,
      people: sequence(count),
      move(person, from, to) {
        recount(person, from, -1);
        recount(person, to, 1);
        while (worst.value > 0 && pairsByTimes[worst.value] === 0) worst.value--;
      },
      violators: () => inPairsWhere((history) => history > 0),
      folds,
    },
    {
      component: worst,
      ...idle,
      violators: () => (worst.value > 1 ? inPairsWhere((history) => history % LAST === worst.value) : []),
    },
    {
      component: recency,
      ...idle,
      violators: () => inPairsWhere((history) => Math.floor(history / LAST) > history % LAST),
    },
  ];
}
