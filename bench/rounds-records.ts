/**
 * The most rounds known in which no pair meets twice, as [people, size, rounds]: the social golfer problem
 * (Miller, Valkov and Abel, arXiv 2507.23376, and OEIS A107431). In pairs, n people have n − 1.
 */
// prettier-ignore
export const RECORDS = [
  [30, 2, 29],
  [12, 3, 4], [15, 3, 7], [18, 3, 8], [21, 3, 10], [24, 3, 11], [27, 3, 13], [30, 3, 14], [33, 3, 16], [36, 3, 17],
  [16, 4, 5], [20, 4, 5], [24, 4, 7], [28, 4, 9], [32, 4, 10], [36, 4, 11], [40, 4, 13], [48, 4, 15],
  [25, 5, 6], [30, 5, 6], [35, 5, 7], [40, 5, 8], [45, 5, 9],
  [36, 6, 3], [42, 6, 7], [48, 6, 8],
];

/** How many rounds each pair shares, for the pairs that share any. */
export function timesMet(rounds: ArrayLike<number>[]): number[] {
  const times: number[] = [];
  for (let first = 0; first < rounds[0].length; first++) {
    for (let second = 0; second < first; second++) {
      times.push(rounds.filter((round) => round[first] === round[second]).length);
    }
  }
  return times.filter((met) => met > 0);
}
