import type { Grouping } from "../core/grouping";

export interface Neighbourhoods {
  /** [person × reach + rank]: the nearest others, twins left out. A short list is padded with the person. */
  lists: Int32Array;
  /** The distances to them, laid out alike: reading those from the matrix would miss the cache. */
  gaps: Int32Array;
  reach: number;
  /** Each person's distance to the nearest other, twins included. */
  nearest: Float64Array;
  meanDistance: number;
}

export function surveyNeighbours({ count, stride, table }: Grouping, reach: number): Neighbourhoods {
  const lists = new Int32Array(count * reach);
  const nearest = new Float64Array(count);
  const gaps = new Int32Array(count * reach);
  let total = 0;
  for (let person = 0; person < count; person++) {
    const list = person * reach;
    lists.fill(person, list, list + reach);
    const kept = gaps.subarray(list, list + reach).fill(2 ** 31 - 1);
    let hasTwin = false;
    for (let other = 0; other < count; other++) {
      const between = table[person * stride + other];
      total += between;
      if (between >= kept[reach - 1] || other === person) continue;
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
    nearest[person] = hasTwin ? Math.min(0, kept[0]) : kept[0];
  }
  return { lists, gaps, reach, nearest, meanDistance: total / (count * count) };
}
