import { pairCount, splitByLabel, sum } from "../lists";
import { CountTracker, byGroup, narrowPeople } from "./headcount";
import type { CostComponent, ConstraintKind, ConflictContext, TrackerState, Tracker } from "./kind";

/** No two of these people share a group. Each pair of them that does costs 1. */
export interface Apart<Kind = "apart"> {
  kind: Kind;
  people: number[];
}

type Conflict =
  | { kind: "together-and-apart"; people: number[] }
  | { kind: "apart-but-pinned"; people: number[]; group: number }
  | { kind: "too-many-apart"; people: number[]; limit: number };

export function trackPairsSharing(people: number[], state: TrackerState, component: CostComponent): Tracker {
  const tracker: Tracker = new CountTracker(people, state, component, pairCount);
  tracker.folds = [{ component, pairs: (person, add) => people.forEach((other) => other !== person && add(other, 1)) }];
  return tracker;
}

function apartIn<Kind>(tier: "rules" | "pairs"): ConstraintKind<Apart<Kind>> {
  return {
    tier,
    narrow: narrowPeople,
    audit({ people }, placement) {
      const sharing = byGroup(people, placement).filter(([, { length }]) => length > 1);
      return {
        costs: [sum(sharing.map(([, { length }]) => pairCount(length)))],
        people: sharing.flatMap(([, members]) => members),
        groups: sharing.map(([group]) => group),
      };
    },
    track: ({ people }, state, open) => [trackPairsSharing(people, state, open(tier))],
  };
}

function* conflicts(
  { people }: Apart,
  { unitOf, sectionOfPerson, groupsOfSection }: ConflictContext,
): Generator<Conflict> {
  const split = (labelOf: (person: number) => number): [number, number[]][] =>
    [...splitByLabel([...people.keys()], people.map(labelOf))].map(([label, at]) => [label, at.map((i) => people[i])]);
  for (const [, bound] of split((person) => unitOf[person].people[0])) {
    if (bound.length > 1) yield { kind: "together-and-apart", people: bound };
  }
  for (const [group, pinned] of split((person) => unitOf[person].pinnedTo)) {
    if (pinned.length > 1) yield { kind: "apart-but-pinned", people: pinned, group };
  }
  for (const [section, inside] of splitByLabel(people, sectionOfPerson)) {
    const limit = groupsOfSection[section].length;
    if (inside.length > limit) yield { kind: "too-many-apart", people: inside, limit };
  }
}

export const apartKind: ConstraintKind<Apart, Conflict> = { ...apartIn<"apart">("rules"), conflicts };
export const preferApartKind = apartIn<"prefer-apart">("pairs");
