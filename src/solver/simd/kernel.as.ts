// AssemblyScript twins of the two loops in ../core/kernel.ts. Positions are in 4-byte words.

export function exchange(gaining: usize, losing: usize, entering: usize, leaving: usize, length: usize): void {
  gaining <<= 2;
  losing <<= 2;
  entering <<= 2;
  leaving <<= 2;
  for (let at: usize = 0; at < length << 2; at += 16) {
    const change = i32x4.sub(v128.load(entering + at), v128.load(leaving + at));
    v128.store(gaining + at, i32x4.add(v128.load(gaining + at), change));
    v128.store(losing + at, i32x4.sub(v128.load(losing + at), change));
  }
}

export function screen(gains: usize, weight: f32, bars: usize, noise: usize, heat: f32, floor: f32, found: usize, length: usize): usize {
  gains <<= 2;
  bars <<= 2;
  noise <<= 2;
  const weights = f32x4.splat(weight);
  const heats = f32x4.splat(heat);
  const floors = f32x4.splat(floor);
  let next = found << 2;
  for (let at: usize = 0; at < length << 2; at += 64) {
    let passed =
      passes(gains + at, weights, bars + at, noise + at, heats, floors) |
      (passes(gains + at + 16, weights, bars + at + 16, noise + at + 16, heats, floors) << 4) |
      (passes(gains + at + 32, weights, bars + at + 32, noise + at + 32, heats, floors) << 8) |
      (passes(gains + at + 48, weights, bars + at + 48, noise + at + 48, heats, floors) << 12);
    for (; passed; passed &= passed - 1, next += 4) store<i32>(next, <i32>(at >> 2) + ctz(passed));
  }
  return (next >> 2) - found;
}

@inline
function passes(gains: usize, weights: v128, bars: usize, noise: usize, heats: v128, floors: v128): i32 {
  const pull = f32x4.mul(f32x4.convert_i32x4_s(v128.load(gains)), weights);
  const slack = f32x4.mul(v128.load(noise), heats);
  return i32x4.bitmask(f32x4.gt(f32x4.add(f32x4.sub(pull, v128.load(bars)), slack), floors));
}
