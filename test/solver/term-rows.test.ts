import { pairTerm } from "../../src/solver/metric";
import { OBJECTIVES } from "../../src/solver/model";
import { Random } from "../../src/solver/random";
import { fillTerms } from "../../src/solver/term-rows";

const random = new Random(1);
const points = (count) => ({
  kind: "points" as const,
  count,
  width: 5,
  mismatchCosts: [0.7, 2],
  coordinates: Float64Array.from({ length: 5 * count }, (_, at) => (at % 5 < 3 ? random.next() : random.below(3))),
});

test.each(OBJECTIVES)("a row of terms for %s equals its pairs' terms to the last bit", (objective) => {
  for (const alike of [undefined, points(12)]) {
    const metric = { distances: points(12), alike, objective };
    for (let length = 0; length < 12; length++) {
      const others = Int32Array.from({ length }, () => random.below(12));
      const row = new Float64Array(length);
      fillTerms(metric, 3, others, row);
      expect([...row]).toEqual([...others].map((other) => pairTerm(metric, 3, other)));
    }
  }
});
