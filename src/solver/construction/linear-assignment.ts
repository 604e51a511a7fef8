/** Each phase of the auction bids in steps this many times smaller than the last. */
const STEP_DIVISOR = 6;
const FREE = -1;

/**
 * Gives each row of a square table of finite costs its own column, by Bertsekas's auction with ε-scaling.
 * The total is within `size × tolerance` of the least: exact for whole costs and a tolerance below 1 ÷ size.
 */
export function assignRows(costs: Float64Array, size: number, tolerance: number): Int32Array {
  const columnOf = Int32Array.from({ length: size }, (_, row) => row);
  const range = costRange(costs, size);
  if (range === 0) return columnOf;
  // A step that is lost in rounding would never end the bidding.
  const lastStep = Math.max(tolerance, range * 2 ** -40);
  const prices = new Float64Array(size);
  for (let step = range / STEP_DIVISOR ** 2; ; step /= STEP_DIVISOR) {
    bid(costs, prices, columnOf, Math.max(step, lastStep));
    if (step <= lastStep) return columnOf;
  }
}

/** The widest gap between two costs of one row. */
export function costRange(costs: Float64Array, size: number): number {
  let range = 0;
  for (let start = 0; start < size * size; start += size) {
    let least = Infinity;
    let most = -Infinity;
    for (let at = start; at < start + size; at++) {
      if (costs[at] < least) least = costs[at];
      if (costs[at] > most) most = costs[at];
    }
    range = Math.max(range, most - least);
  }
  return range;
}

/** Each row takes its cheapest column, and raises the price until its second cheapest is `step` better. */
function bid(costs: Float64Array, prices: Float64Array, columnOf: Int32Array, step: number): void {
  const size = prices.length;
  const rowOf = new Int32Array(size).fill(FREE);
  for (let next = 0; next < size; next++) {
    for (let row = next; row !== FREE;) {
      const start = row * size;
      let cheapest = Infinity;
      let second = Infinity;
      let chosen = 0;
      for (let column = 0; column < size; column++) {
        const cost = costs[start + column] + prices[column];
        if (cost >= second) continue;
        if (cost < cheapest) {
          second = cheapest;
          cheapest = cost;
          chosen = column;
        } else second = cost;
      }
      prices[chosen] += second - cheapest + step;
      const outbid = rowOf[chosen];
      rowOf[chosen] = row;
      columnOf[row] = chosen;
      row = outbid;
    }
  }
}
