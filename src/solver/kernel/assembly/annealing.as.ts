// Annealing's swaps. Each offer returns the work that it took.
import { screen } from "./rows.as";
import {
  count,
  distances,
  found,
  gains,
  gaps,
  groupOf,
  headsOf,
  isConstrained,
  levels,
  members,
  moveThresholds,
  nearest,
  neighbours,
  noise,
  incumbent,
  incumbentOffset,
  incumbentValue,
  uphillMoves,
  sizes,
  stride,
  swapThresholds,
  typicalGains,
  value,
  weights,
} from "./state.as";
import { swap } from "./swap.as";

declare function permit(person: i32, partner: i32, slack: f64): bool;

/** How many other partners are tried when the rules refuse the best. */
const SECOND_CHANCES = 4;
const REFUSED = -1;

let leastGain: f64;
let hasHeavyRows: bool;

export function configure(least: f64, isHeavy: bool): void {
  leastGain = least;
  hasHeavyRows = isHeavy;
}

/**
 * Offers everybody a swap with their best partner in one group, pricing only the swaps that can pass.
 *
 * A swap's price is the sum of two halves, one for each person, so it can pass only if one
 * half passes on half of the allowed loss. A half is at most the person's pull towards the other group less
 * their threshold: their pull towards their own group plus the distance to their nearest neighbour.
 * One vector loop finds the few people who clear it.
 */
export function offerGroup(to: i32, noiseAt: i32, temperature: f64): i32 {
  const toWeight = weights[to];
  const size = sizes[to];
  const seats = rowOf(members, to * count);
  const toGains = rowOf(gains, to * stride);
  const length = screen(to, f32(toWeight), swapThresholds, noiseAt, f32(temperature / 2), f32(levels[to]));
  let work = 45 + stride / 3 + length * (12 + size);
  for (let at = 0; at < length; at++) {
    const person = found[at];
    const from = groupOf[person];
    const fromWeight = weights[from];
    const fromGains = rowOf(gains, from * stride);
    const between = rowOf(distances, person * stride);
    const ownPart = toWeight * toGains[person] - fromWeight * fromGains[person];
    const needed = -temperature * noise[noiseAt + person] - ownPart;
    const heads = headsOf[person];
    let best = needed;
    let partner = -1;
    if (fromWeight === toWeight && !hasHeavyRows) {
      // The usual case, which integers make much faster.
      let most = i32.MIN_VALUE;
      for (let seat = 0; seat < size; seat++) {
        const other = seats[seat];
        const part = fromGains[other] - toGains[other] - 2 * between[other];
        partner = select(other, partner, part > most);
        most = max(part, most);
      }
      if (toWeight * most <= best) continue;
      best = toWeight * most;
    } else {
      for (let seat = 0; seat < size; seat++) {
        const other = seats[seat];
        const part = fromWeight * (fromGains[other] - between[other]) - toWeight * (toGains[other] + between[other]);
        if (part <= best || headsOf[other] !== heads) continue;
        best = part;
        partner = other;
      }
    }
    if (partner < 0) continue;
    let outcome = accept(person, partner, best + ownPart, best - needed);

    // A partner whom the rules always refuse must not hide the others who would pass.
    for (let step = 0, chances = SECOND_CHANCES; outcome === REFUSED && step < size && chances > 0; step++) {
      const other = seats[(noiseAt + person + step) % size];
      const part = fromWeight * (fromGains[other] - between[other]) - toWeight * (toGains[other] + between[other]);
      work += 4;
      if (part <= needed || other === partner || headsOf[other] !== heads) continue;
      outcome = accept(person, other, part + ownPart, part - needed);
      chances--;
    }
    work += max(0, outcome);
  }
  return work;
}

/** Offers everybody a swap with each of their nearest neighbours. With attributes, few other swaps pass. */
export function offerNeighbours(reach: i32, noiseAt: i32, noiseMask: i32, temperature: f64): i32 {
  let work = count * (8 + 3 * reach);
  for (let person = 0; person < count; person++) {
    const from = groupOf[person];
    const fromWeight = weights[from];
    const fromGains = rowOf(gains, from * stride);
    const own = f64(fromGains[person]);
    for (let at = person * reach, end = at + reach; at < end; at++) {
      const other = neighbours[at];
      const to = groupOf[other];
      const toGains = rowOf(gains, to * stride);
      const price =
        fromWeight * (f64(fromGains[other] - gaps[at]) - own) +
        weights[to] * (f64(toGains[person] - gaps[at]) - toGains[other]);
      const slack = price + temperature * noise[(noiseAt + at) & noiseMask];
      if (slack > 0 && to !== from) {
        const outcome = accept(person, other, price, slack);
        if (outcome === REFUSED) continue;
        work += outcome;
        break;
      }
    }
  }
  return work;
}

/** Lists in `found` the people whose move to a group may pass, and returns how many. */
export function screenMoves(to: i32, weight: f32, noiseAt: i32, temperature: f32, fixedCost: f32): i32 {
  return screen(to, weight, moveThresholds, noiseAt, temperature, fixedCost);
}

/** Call it after a change to the group's members. */
export function refreshSwapThresholds(group: i32): void {
  const size = sizes[group];
  const seats = rowOf(members, group * count);
  const groupGains = rowOf(gains, group * stride);
  const nearestOf = nearest;
  const thresholds = swapThresholds;
  levels[group] = weights[group] * typicalGains[group];
  const weight = f32(weights[group]);
  const level = f32(levels[group]);
  for (let seat = 0; seat < size; seat++) {
    const person = seats[seat];
    thresholds[person] = weight * f32(groupGains[person] + nearestOf[person]) - level;
  }
}

export function refreshMoveThresholds(group: i32, weight: f32, fixedCost: f32): void {
  const seats = rowOf(members, group * count);
  const groupGains = rowOf(gains, group * stride);
  for (let seat = 0, size = sizes[group]; seat < size; seat++) {
    const person = seats[seat];
    moveThresholds[person] = weight * f32(groupGains[person]) + fixedCost;
  }
}

export function updateIncumbent(): void {
  const present = value[0] + incumbentOffset[0];
  if (present <= incumbentValue[0] + leastGain) return;
  incumbentValue[0] = present;
  for (let person = 0; person < count; person++) incumbent[person] = groupOf[person];
}

/** Makes a swap that passed with `slack` to spare. Returns the work that it took, or REFUSED. */
function accept(person: i32, partner: i32, price: f64, slack: f64): i32 {
  if (abs(price) < leastGain) return 0;
  if (isConstrained[person] | isConstrained[partner] && !permit(person, partner, slack)) return REFUSED;
  uphillMoves[0] += i32(price < 0);
  swap(person, partner);
  const first = groupOf[person];
  const second = groupOf[partner];
  refreshSwapThresholds(first);
  refreshSwapThresholds(second);
  updateIncumbent();
  return 45 + (stride >> 1) + sizes[first] + sizes[second];
}

function rowOf(table: StaticArray<i32>, start: i32): StaticArray<i32> {
  return changetype<StaticArray<i32>>(changetype<usize>(table) + 4 * start);
}
