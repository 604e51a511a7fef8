// The loops over whole rows. With SIMD and without it they give the same results to the bit.
import { distances, found, gains, groupOf, noise, stride } from "./state.as";

function addressOf<T>(array: StaticArray<T>, index: i32): usize {
  return changetype<usize>(array) + index * sizeof<T>();
}

/** In the gains, `entering` takes the place of `leaving` in the group `gaining`, and the reverse in `losing`. */
export function exchange(gaining: i32, losing: i32, entering: i32, leaving: i32): void {
  const gainingRow = addressOf(gains, gaining * stride);
  const losingRow = addressOf(gains, losing * stride);
  const enteringRow = addressOf(distances, entering * stride);
  const leavingRow = addressOf(distances, leaving * stride);
  for (let at: usize = 0, end: usize = 4 * stride; at < end; at += ASC_FEATURE_SIMD ? 16 : 4) {
    if (ASC_FEATURE_SIMD) {
      const change = i32x4.sub(v128.load(enteringRow + at), v128.load(leavingRow + at));
      v128.store(gainingRow + at, i32x4.add(v128.load(gainingRow + at), change));
      v128.store(losingRow + at, i32x4.sub(v128.load(losingRow + at), change));
    } else {
      const change = load<i32>(enteringRow + at) - load<i32>(leavingRow + at);
      store<i32>(gainingRow + at, load<i32>(gainingRow + at) + change);
      store<i32>(losingRow + at, load<i32>(losingRow + at) - change);
    }
  }
}

/** Lists in `found` each person outside the group with gain × weight − threshold + noise × heat > floor, and returns how many. */
export function screen(
  group: i32,
  weight: f32,
  thresholds: StaticArray<f32>,
  noiseAt: i32,
  heat: f32,
  floor: f32,
): i32 {
  const gainRow = addressOf(gains, group * stride);
  const thresholdRow = addressOf(thresholds, 0);
  const noiseRow = addressOf(noise, noiseAt);
  const groupRow = addressOf(groupOf, 0);
  const list = found;
  let length = 0;
  for (let first = 0, end = stride; first < end; first += 32) {
    let passed = 0;
    for (let lane = 0, lanes = min(32, end - first); lane < lanes; lane += ASC_FEATURE_SIMD ? 4 : 1) {
      const at: usize = 4 * (first + lane);
      if (ASC_FEATURE_SIMD) {
        const pull = f32x4.mul(f32x4.convert_i32x4_s(v128.load(gainRow + at)), f32x4.splat(weight));
        const slack = f32x4.mul(v128.load(noiseRow + at), f32x4.splat(heat));
        const clears = f32x4.gt(f32x4.add(f32x4.sub(pull, v128.load(thresholdRow + at)), slack), f32x4.splat(floor));
        passed |= i32x4.bitmask(v128.andnot(clears, i32x4.eq(v128.load(groupRow + at), i32x4.splat(group)))) << lane;
      } else {
        const pull = f32(load<i32>(gainRow + at)) * weight;
        const clears = pull - load<f32>(thresholdRow + at) + load<f32>(noiseRow + at) * heat > floor;
        if (clears && load<i32>(groupRow + at) !== group) passed |= 1 << lane;
      }
    }
    for (; passed; passed &= passed - 1) list[length++] = first + ctz(passed);
  }
  return length;
}
