import { NO_GROUP } from "../model";
import type { Random } from "../random";
import type { ConstraintKind, CostComponent, Tracker, TrackerState } from "./kind";

/** `named[person]` are those whom the person named. Each who named somebody and is with none of them costs 1. */
export interface Friends {
  kind: "friends";
  named: number[][];
}

const NOBODY = -1;
/** How many friends of friends are looked at for a way back to a group, and how much more often the first on it is tried. */
const [MOST_TO_FOLLOW, LEAD_WEIGHT] = [120, 3];

const withoutSelf = (named: number[][]): number[][] =>
  named.map((others, person) => [...new Set(others)].filter((other) => other !== person));

export const friendsKind: ConstraintKind<Friends> = {
  tier: "friends",
  narrow: (rule, { people, peopleOf }) => ({ ...rule, named: people.map((person) => peopleOf(rule.named[person])) }),

  audit({ named }, { groupOf }) {
    const people = [...named.keys()].filter(
      (person) =>
        named[person].some((other) => other !== person) &&
        !named[person].some((other) => other !== person && groupOf[other] === groupOf[person]),
    );
    return { costs: [people.length], people };
  },

  track: ({ named }, state, open) => [new FriendsTracker(withoutSelf(named), state, open("friends"))],
};

/** Lists laid end to end, which the hottest loop of a search under rules reads faster. */
function flatten(lists: number[][]): { starts: Int32Array; items: Int32Array } {
  const starts = new Int32Array(lists.length + 1);
  lists.forEach(({ length }, at) => (starts[at + 1] = starts[at] + length));
  return { starts, items: Int32Array.from(lists.flat()) };
}

class FriendsTracker implements Tracker {
  readonly people: number[];
  /** For each person, those whom they named, then those who named them. */
  private readonly starts: Int32Array;
  private readonly others: Int32Array;
  /** For each placed person: the friends who are with them, or still could be. */
  private readonly possibleFriends: Int32Array;
  /** All who have been alone since the last scan, which need look at nobody else. */
  private suspects: number[] = [];
  private readonly isSuspect: Uint8Array;
  /** Friends of friends, nearest first, and for each the first friend on the way there. */
  private readonly queue = new Int32Array(MOST_TO_FOLLOW);
  private readonly origins = new Int32Array(MOST_TO_FOLLOW);

  constructor(
    named: number[][],
    private readonly state: TrackerState,
    readonly component: CostComponent,
  ) {
    const namedBy = named.map((): number[] => []);
    named.forEach((others, person) => others.forEach((other) => namedBy[other].push(person)));
    ({ starts: this.starts, items: this.others } = flatten(named.flatMap((own, person) => [own, namedBy[person]])));
    this.people = [...named.keys()].filter((person) => named[person].length + namedBy[person].length > 0);
    this.possibleFriends = new Int32Array(named.length);
    this.isSuspect = new Uint8Array(named.length);
  }

  move(person: number, from: number, to: number): void {
    const { starts, others, possibleFriends } = this;
    const { groupOf } = this.state;
    const first = starts[2 * person];
    const middle = starts[2 * person + 1];
    const end = starts[2 * person + 2];
    let change = 0;
    if (middle > first) {
      let possible = 0;
      for (let at = first; at < middle; at++) {
        const group = groupOf[others[at]];
        possible += +(group === to) | +(group === NO_GROUP);
      }
      if (from !== NO_GROUP && possibleFriends[person] === 0) change--;
      if (to !== NO_GROUP && possible === 0) change += this.suspect(person);
      possibleFriends[person] = possible;
    }
    const placedGrowth = +(to === NO_GROUP) - +(from === NO_GROUP);
    for (let at = middle; at < end; at++) {
      const other = others[at];
      const group = groupOf[other];
      const growth = +(to === group) - +(from === group) + placedGrowth;
      if (growth === 0 || group === NO_GROUP) continue;
      if (possibleFriends[other] === 0) change--;
      if ((possibleFriends[other] += growth) === 0) change += this.suspect(other);
    }
    this.component.value += change;
    this.state.visits += end - first;
  }

  /** One who is alone can go to a friend, or a friend can come. */
  violators(): number[] {
    const { starts, others } = this;
    this.state.visits += this.suspects.length;
    this.suspects = this.suspects.filter((person) => (this.isSuspect[person] = +this.isAlone(person)));
    const violators: number[] = [];
    for (const person of this.suspects) {
      violators.push(person, person);
      for (let at = starts[2 * person]; at < starts[2 * person + 1]; at++) violators.push(others[at]);
      const nearest = this.friendLeadingBack(person);
      if (nearest !== NOBODY) for (let k = 0; k < LEAD_WEIGHT; k++) violators.push(nearest);
    }
    return violators;
  }

  /** Those who would be left alone, and a friend if the person would have none there. */
  companions(person: number, to: number, onlyDependants: boolean): number[] {
    const { starts, others, possibleFriends } = this;
    const { groupOf } = this.state;
    const from = groupOf[person];
    const companions: number[] = [];
    for (let at = starts[2 * person + 1]; at < starts[2 * person + 2]; at++) {
      const other = others[at];
      if (groupOf[other] === from && possibleFriends[other] === 1 && this.friendIn(other, to) === NOBODY) {
        companions.push(other);
      }
    }
    const friend = !onlyDependants && this.friendIn(person, to) === NOBODY ? this.friendIn(person, from) : NOBODY;
    if (friend !== NOBODY) companions.push(friend);
    this.state.visits += 12;
    return companions;
  }

  /** The group of somebody who is alone and named the person, or else of a friend. */
  suggest(person: number, random: Random): number {
    const { starts, others } = this;
    const { groupOf } = this.state;
    const first = starts[2 * person];
    const middle = starts[2 * person + 1];
    const admirers = this.isAlone(person) ? 0 : starts[2 * person + 2] - middle;
    for (let step = 0, offset = random.below(admirers); step < admirers; step++) {
      const other = others[middle + ((offset + step) % admirers)];
      if (this.possibleFriends[other] === 0) return groupOf[other];
    }
    return middle > first ? groupOf[others[first + random.below(middle - first)]] : NO_GROUP;
  }

  /**
   * A friend who comes may be alone in turn, and so on, until one has a friend in the group. On a long list chance
   * takes too long to close such a chain, so this finds the friend with whom the shortest begins.
   */
  private friendLeadingBack(person: number): number {
    const { starts, others, queue, origins } = this;
    const { groupOf } = this.state;
    let length = 1;
    queue[0] = person;
    for (let head = 0; head < length; head++) {
      for (let at = starts[2 * queue[head]]; at < starts[2 * queue[head] + 1]; at++) {
        this.state.visits++;
        if (groupOf[others[at]] === groupOf[person]) return origins[head];
        if (length === MOST_TO_FOLLOW) continue;
        origins[length] = head === 0 ? others[at] : origins[head];
        queue[length++] = others[at];
      }
    }
    return NOBODY;
  }

  private isAlone(person: number): boolean {
    return this.possibleFriends[person] === 0 && this.starts[2 * person + 1] > this.starts[2 * person];
  }

  private friendIn(person: number, group: number): number {
    const { starts, others } = this;
    for (let at = starts[2 * person]; at < starts[2 * person + 1]; at++) {
      if (this.state.groupOf[others[at]] === group) return others[at];
    }
    return NOBODY;
  }

  /** Returns what one more person alone costs. */
  private suspect(person: number): number {
    if (!this.isSuspect[person]) this.suspects.push(person);
    return (this.isSuspect[person] = 1);
  }
}
