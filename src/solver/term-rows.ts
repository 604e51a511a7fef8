// One person's terms with many others. They equal metric.ts's to the last bit, and come faster.
import { type Metric, pairTerm, squaredDistance } from "./metric";
import type { Points } from "./model";

/** Puts the term between `person` and each of `others` at the same place in `row`. */
export function fillTerms(metric: Metric, person: number, others: Int32Array, row: Float64Array): void {
  const { distances, alike, objective } = metric;
  if (distances.kind !== "points" || alike) {
    for (let at = 0; at < others.length; at++) row[at] = pairTerm(metric, person, others[at]);
    return;
  }
  fillSquares(distances, person, others, row);
  if (objective !== "even") for (let at = 0; at < others.length; at++) row[at] = Math.sqrt(row[at]);
}

/** Four at a time, since one sum alone keeps the processor waiting for each addition. */
function fillSquares(points: Points, person: number, others: Int32Array, row: Float64Array): void {
  const { width, coordinates, mismatchCosts } = points;
  const numeric = width - mismatchCosts.length;
  const own = person * width;
  let at = 0;
  for (; at + 4 <= others.length; at += 4) {
    const a = others[at] * width;
    const b = others[at + 1] * width;
    const c = others[at + 2] * width;
    const d = others[at + 3] * width;
    let toA = 0;
    let toB = 0;
    let toC = 0;
    let toD = 0;
    for (let k = 0; k < numeric; k++) {
      const value = coordinates[own + k];
      const fromA = value - coordinates[a + k];
      const fromB = value - coordinates[b + k];
      const fromC = value - coordinates[c + k];
      const fromD = value - coordinates[d + k];
      toA += fromA * fromA;
      toB += fromB * fromB;
      toC += fromC * fromC;
      toD += fromD * fromD;
    }
    for (let k = numeric; k < width; k++) {
      const code = coordinates[own + k];
      const cost = mismatchCosts[k - numeric];
      toA += cost * +(code !== coordinates[a + k]);
      toB += cost * +(code !== coordinates[b + k]);
      toC += cost * +(code !== coordinates[c + k]);
      toD += cost * +(code !== coordinates[d + k]);
    }
    row[at] = toA;
    row[at + 1] = toB;
    row[at + 2] = toC;
    row[at + 3] = toD;
  }
  for (; at < others.length; at++) row[at] = squaredDistance(points, person, others[at]);
}
