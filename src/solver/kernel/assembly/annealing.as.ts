// Annealing's swaps. Each offer returns the work that it took.
import { screen } from "./rows.as";
import {
  count,
  distances,
  found,
  gains,
  gaps,
  groupOf,
  levels,
  members,
  moveBars,
  nearest,
  neighbours,
  noise,
  record,
  recordValue,
  setbacks,
  sizes,
  stride,
  swapBars,
  value,
  weights,
} from "./state.as";
import { swap } from "./swap.as";

declare function permit(person: i32, partner: i32): bool;

let meanDistance: f64;
let leastGain: f64;
let needsPermit: bool;

export function configure(mean: f64, least: f64, asksPermit: bool): void {
  meanDistance = mean;
  leastGain = least;
  needsPermit = asksPermit;
}

/**
 * Offers everybody a swap with their best partner in one group, pricing only the swaps that can pass.
 *
 * A swap's price is the sum of two halves, one for each person, so it can pass its threshold only
 * if one half passes half of it. A half is at most the person's pull towards the other group less
 * their bar: their pull towards their own group plus the distance to their nearest neighbour.
 * One vector loop finds the few people who clear it.
 */
export function offerGroup(to: i32, noiseAt: i32, temperature: f64): i32 {
  const toWeight = weights[to];
  const size = sizes[to];
  const seats = rowOf(members, to * count);
  const toGains = rowOf(gains, to * stride);
  const length = screen(to, f32(toWeight), swapBars, noiseAt, f32(temperature / 2), f32(levels[to]));
  let work = 45 + stride / 3 + length * (12 + size);
  for (let at = 0; at < length; at++) {
    const person = found[at];
    const from = groupOf[person];
    const fromWeight = weights[from];
    const fromGains = rowOf(gains, from * stride);
    const between = rowOf(distances, person * stride);
    const ownPart = toWeight * toGains[person] - fromWeight * fromGains[person];
    let best = -temperature * noise[noiseAt + person] - ownPart;
    let partner = -1;
    if (fromWeight === toWeight) {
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
        if (part <= best) continue;
        best = part;
        partner = other;
      }
    }
    if (partner >= 0) work += accept(person, partner, best + ownPart);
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
      if (price > -temperature * noise[(noiseAt + at) & noiseMask] && to !== from) {
        work += accept(person, other, price);
        break;
      }
    }
  }
  return work;
}

/** Lists in `found` the people whose move to a group may pass, and returns how many. */
export function screenMoves(to: i32, weight: f32, noiseAt: i32, temperature: f32, toll: f32): i32 {
  return screen(to, weight, moveBars, noiseAt, temperature, toll);
}

/** Call it after a change to the group's members. */
export function refreshSwapBars(group: i32): void {
  const size = sizes[group];
  const seats = rowOf(members, group * count);
  const groupGains = rowOf(gains, group * stride);
  const nearestOf = nearest;
  const bars = swapBars;
  levels[group] = weights[group] * size * meanDistance;
  const weight = f32(weights[group]);
  const level = f32(levels[group]);
  for (let seat = 0; seat < size; seat++) {
    const person = seats[seat];
    bars[person] = weight * f32(groupGains[person] + nearestOf[person]) - level;
  }
}

export function refreshMoveBars(group: i32, weight: f32, toll: f32): void {
  const seats = rowOf(members, group * count);
  const groupGains = rowOf(gains, group * stride);
  for (let seat = 0, size = sizes[group]; seat < size; seat++) {
    const person = seats[seat];
    moveBars[person] = weight * f32(groupGains[person]) + toll;
  }
}

export function keepRecord(): void {
  if (value[0] <= recordValue[0] + leastGain) return;
  recordValue[0] = value[0];
  for (let person = 0; person < count; person++) record[person] = groupOf[person];
}

function accept(person: i32, partner: i32, price: f64): i32 {
  if (abs(price) < leastGain || (needsPermit && !permit(person, partner))) return 0;
  setbacks[0] += i32(price < 0);
  swap(person, partner);
  const first = groupOf[person];
  const second = groupOf[partner];
  refreshSwapBars(first);
  refreshSwapBars(second);
  keepRecord();
  return 45 + (stride >> 1) + sizes[first] + sizes[second];
}

function rowOf(table: StaticArray<i32>, start: i32): StaticArray<i32> {
  return changetype<StaticArray<i32>>(changetype<usize>(table) + 4 * start);
}
