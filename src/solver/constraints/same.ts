import { membersOf, pairCount, sequence, splitByLabel, sum } from "../lists";
import { NO_GROUP, type SizeBounds } from "../model";
import type { ConstraintKind } from "./kind";

/** All the members of a group have one label. Labels count from 0. Each pair of group mates who differ costs 1. */
export interface Same {
  kind: "same";
  labels: Int32Array;
}

/** The groups of a section cannot be shared out among these sets of people. */
type Conflict = { kind: "cannot-share-out"; people: number[]; section: number; sets: number[][] };

const MOST_STEPS_TO_SHARE_OUT = 2000;

export const sameKind: ConstraintKind<Same, Conflict> = {
  tier: "rules",
  narrow: (rule, { people }) => ({ ...rule, labels: Int32Array.from(people, (person) => rule.labels[person]) }),

  /** It names those who differ from most of their group. */
  audit({ labels }, { members }) {
    const parts = members.map((people) =>
      [...splitByLabel(people, labels).values()].sort((a, b) => b.length - a.length),
    );
    const pairs = (sets: number[][]): number => sum(sets.map(({ length }) => pairCount(length)));
    return {
      costs: [pairs(members) - pairs(parts.flat())],
      people: parts.flatMap((sets) => sets.slice(1).flat()),
      groups: [...parts.keys()].filter((group) => parts[group].length > 1),
    };
  },

  track({ labels }, state, open) {
    const component = open("rules");
    const everybody = sequence(labels.length);
    const holders = splitByLabel(everybody, labels);
    const groupCount = state.bounds.length;
    const sizes = new Int32Array(groupCount);
    const counts = new Map<number, number>();
    const alikeIn = (person: number, group: number): number => counts.get(labels[person] * groupCount + group) ?? 0;
    const count = (person: number, group: number, change: number): void => {
      if (group === NO_GROUP) return;
      component.value += change * (sizes[group] - alikeIn(person, group));
      counts.set(labels[person] * groupCount + group, alikeIn(person, group) + change);
      sizes[group] += change;
    };
    const pairs = (person: number, add: (other: number, cost: number) => void): void =>
      labels.forEach((label, other) => label !== labels[person] && add(other, 1));
    return [
      {
        component,
        people: everybody,
        move(person, from, to) {
          count(person, from, -1);
          count(person, to, 1);
        },
        violators() {
          state.visits += everybody.length;
          const { groupOf } = state;
          return everybody.filter((person) => 2 * alikeIn(person, groupOf[person]) <= sizes[groupOf[person]]);
        },
        suggest: (person, random) => state.groupOf[random.pick(holders.get(labels[person])!)],
        folds: [{ component, pairs }],
      },
    ];
  },

  *conflicts({ labels }, { bounds, sectionOfPerson, groupsOfSection }) {
    for (const [section, people] of membersOf(sectionOfPerson, groupsOfSection.length).entries()) {
      const sets = [...splitByLabel(people, labels).values()];
      const own = groupsOfSection[section].map((group) => bounds[group]);
      if (
        !mayShareOut(
          sets.map(({ length }) => length),
          own,
        )
      ) {
        yield { kind: "cannot-share-out", people, section, sets };
      }
    }
  },
};

/** Whether each headcount can be given groups of its own that it fits, with none left over. In doubt it says yes. */
export function mayShareOut(headcounts: number[], bounds: SizeBounds[]): boolean {
  const kinds = [...new Map(bounds.map((own) => [`${own.min} ${own.max}`, own])).values()];
  const left = kinds.map(({ min, max }) => bounds.filter((own) => own.min === min && own.max === max).length);
  const tried = new Set<string>();
  /** Gives a headcount some groups of this kind and the later ones. Those that it has hold `least` to `most`. */
  const give = (at: number, kind: number, least: number, most: number): boolean => {
    if (at === headcounts.length) return sum(left) === 0;
    if (kind === kinds.length) return most >= headcounts[at] && give(at + 1, 0, 0, 0);
    const key = `${at} ${kind} ${least} ${most} ${left}`;
    if (tried.has(key)) return false;
    if (tried.add(key).size > MOST_STEPS_TO_SHARE_OUT) return true;
    const { min, max } = kinds[kind];
    for (let taken = Math.min(left[kind], Math.floor((headcounts[at] - least) / min)); taken >= 0; taken--) {
      left[kind] -= taken;
      const fits = give(at, kind + 1, least + taken * min, most + taken * max);
      left[kind] += taken;
      if (fits) return true;
    }
    return false;
  };
  return headcounts.length <= bounds.length && give(0, 0, 0, 0);
}
