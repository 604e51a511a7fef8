import { generate } from "../../bench/instances";
import { inlineRunner } from "../../src/solver/inline-runner";
import { METHODS } from "../../src/solver/methods";
import { solve } from "../../src/solver/solve";

test.each(["RanReal", "Geo"] as const)(
  "on %s, auto beats every classic method on the same work, and claims no proof",
  async (family) => {
    const { matrix, bounds } = generate(family, 120, "ds", 1);
    const problem = { distances: matrix, bounds, objective: "total", rules: [], earlierRounds: [] };
    const [auto, ...classic] = await Promise.all(
      METHODS.map((method) => solve(problem as any, { method, seed: 1, effort: 0.25 }, inlineRunner)),
    );
    expect(auto.value).toBeGreaterThan(Math.max(...classic.map(({ value }) => value)));
    expect(auto.proven).toBeFalsy();
  },
);
