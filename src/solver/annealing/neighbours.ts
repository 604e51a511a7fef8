import type { Grouping } from "../grouping/grouping";
import { sum } from "../lists";

/** Fills the kernel's `neighbours`, `gaps` and `nearest`, and returns the mean distance between two people. */
export function surveyNeighbours({ count, stride, kernel }: Grouping, reach: number): number {
  const { distances, neighbours: lists, gaps, nearest, headsOf } = kernel;
  let total = 0;
  for (let person = 0; person < count; person++) {
    const list = person * reach;
    lists.fill(person, list, list + reach);
    const kept = gaps.subarray(list, list + reach).fill(2 ** 31 - 1);
    let hasTwin = false;
    for (let other = 0; other < count; other++) {
      const between = distances[person * stride + other];
      total += between;
      if (between >= kept[reach - 1] || other === person || headsOf[other] !== headsOf[person]) continue;
      if (between === 0) {
        hasTwin = true;
        continue;
      }
      let rank = reach - 1;
      for (; rank > 0 && kept[rank - 1] > between; rank--) {
        kept[rank] = kept[rank - 1];
        lists[list + rank] = lists[list + rank - 1];
      }
      kept[rank] = between;
      lists[list + rank] = other;
    }
    const isUnmatched = lists[list] === person;
    nearest[person] = isUnmatched ? 0 : hasTwin ? Math.min(0, kept[0]) : kept[0];
  }
  return total / sum(headsOf) ** 2;
}
