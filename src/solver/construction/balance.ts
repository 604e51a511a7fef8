import { subset } from "../distances";
import { clamp, membersOf, sequence, sum } from "../lists";
import type { Assignment, Points } from "../model";
import type { Random } from "../random";
import { GroupSums } from "./group-sums";
import { assignRows, costRange } from "./linear-assignment";

type Shape = Pick<Points, "count" | "width">;

const DEFAULT_WORK = 2e9;
/** Work for each entry of a table of costs: for the auction, and for each coordinate. */
const WORK_PER_COST = { auction: 25, coordinate: 0.7 };
/** How many groups one assignment may serve. The most bounds its table's memory. */
const GROUPS_AT_ONCE = { least: 16, most: 2500 };
/** An assignment may miss the best by this share of its range of costs, for each person. */
const TOLERANCE = 0.005;
/** How often each person is placed anew, on average, where the work allows. */
const MOST_REVISITS = 2;

/**
 * Groups of the given sizes whose means are nearly equal, after ABA (Baumann, Goldschmidt, Hochbaum and Yang).
 * People are placed in batches, the most unusual first, each batch by a linear assignment. Where that would
 * take more than `work`, they are first split in the same way into parts, each with its share of the groups.
 */
export function constructBalanced(points: Points, sizes: number[], random: Random, work = DEFAULT_WORK): Assignment {
  const { partCount, revisits } = firstStage(points, sizes.length, work);
  if (partCount === sizes.length) return placeInBatches(points, sizes, revisits, random);

  const partOf = Int32Array.from(sizes, (_, group) => group % partCount);
  const groupsOf = membersOf(partOf, partCount);
  const sizesOf = groupsOf.map((groups) => groups.map((group) => sizes[group]));
  const assignment = new Int32Array(points.count);
  membersOf(placeInBatches(points, sizesOf.map(sum), 0, random), partCount).forEach((people, part) => {
    const share = people.length / points.count;
    const inner = constructBalanced(subset(points, people) as Points, sizesOf[part], random, share * work);
    people.forEach((person, row) => (assignment[person] = groupsOf[part][inner[row]]));
  });
  return assignment;
}

/** What `constructBalanced` spends of the work that it is allowed. */
export function workToBalance(points: Shape, groupCount: number, work = DEFAULT_WORK): number {
  const { partCount, revisits } = firstStage(points, groupCount, work);
  const spent = workPerGroup(points) * partCount * (1 + revisits);
  if (partCount === groupCount) return spent;
  const part = { count: points.count / partCount, width: points.width };
  return spent + partCount * workToBalance(part, Math.ceil(groupCount / partCount), work / partCount);
}

const workPerGroup = ({ count, width }: Shape): number =>
  count * (WORK_PER_COST.auction + WORK_PER_COST.coordinate * width);

/** The parts are the groups themselves where the work allows, and what is left of it then goes to revisits. */
function firstStage(points: Shape, groupCount: number, work: number): { partCount: number; revisits: number } {
  const affordable = work / workPerGroup(points);
  const atOnce = Math.floor(clamp(affordable, GROUPS_AT_ONCE));
  return groupCount <= atOnce
    ? { partCount: groupCount, revisits: clamp(affordable / groupCount - 1, { least: 0, most: MOST_REVISITS }) }
    : { partCount: Math.min(atOnce, Math.ceil(groupCount / atOnce)), revisits: 0 };
}

function placeInBatches(points: Points, sizes: number[], revisits: number, random: Random): Assignment {
  const sums = new GroupSums(points, sizes);
  const costs = new Float64Array(sizes.length ** 2);
  const assignment = new Int32Array(points.count);
  const members = sizes.map((): number[] => []);
  const place = (batch: number[], groups: number[]): void => {
    batch.forEach((person, row) => sums.writeCosts(person, groups, costs, row * batch.length));
    const seatOf = assignRows(costs, batch.length, TOLERANCE * costRange(costs, batch.length));
    batch.forEach((person, row) => seat(person, groups[seatOf[row]]));
  };
  const seat = (person: number, group: number): void => {
    assignment[person] = group;
    members[group].push(person);
    sums.add(person, group, 1);
  };

  const remoteness = sequence(points.count).map((person) => sums.remoteness(person));
  const people = random.shuffle(sequence(points.count)).sort((a, b) => remoteness[b] - remoteness[a]);
  const seats = seatsInTurn(sizes);
  people.slice(0, sizes.length).forEach((person, row) => seat(person, seats[row]));
  for (let first = sizes.length; first < people.length; first += sizes.length) {
    place(people.slice(first, first + sizes.length), seats.slice(first, first + sizes.length));
  }

  // The first were placed blind, so each group gives up a member, and these are placed anew.
  const groups = sequence(sizes.length).filter((group) => sizes[group] > 0);
  for (let turn = 0; turn < Math.floor((revisits * points.count) / sizes.length); turn++) {
    const batch = groups.map((group) => members[group].splice(random.below(sizes[group]), 1)[0]);
    batch.forEach((person) => sums.add(person, assignment[person], -1));
    place(batch, groups);
  }
  return assignment;
}

/** Every seat's group, in an order that fills all groups at the same pace. */
function seatsInTurn(sizes: number[]): number[] {
  return sizes
    .flatMap((size, group) => sequence(size).map((seat) => ({ group, turn: (seat + 0.5) / size })))
    .sort((a, b) => a.turn - b.turn)
    .map(({ group }) => group);
}
