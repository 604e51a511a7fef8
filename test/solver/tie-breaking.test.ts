import { inlineRunner } from "../../src/solver/inline-runner";
import { Random } from "../../src/solver/random";
import { solve } from "../../src/solver/solve";
import { range } from "../support/data";
import { diversity } from "../support/oracle";
import { madeUpList, pointsOf } from "./made-up";

const run = (problem, options = {}) => solve(problem, { method: "auto", seed: 1, ...options }, inlineRunner);
const byMarks = (marks, size, more = {}) =>
  madeUpList(marks.length, size, { distances: pointsOf(marks.map((mark) => [mark])), ...more });
const totalsOf = (marks, assignment): number[] =>
  marks.reduce(
    (totals, mark, person) => ((totals[assignment[person]] = (totals[assignment[person]] ?? 0) + mark), totals),
    [],
  );
const gapOf = (marks, assignment) =>
  Math.max(...totalsOf(marks, assignment)) - Math.min(...totalsOf(marks, assignment));

/** On a line, the most diversity comes of giving each group one person from each band of rank. */
function mostDiversity(marks, size) {
  const sorted = [...marks].sort((a, b) => a - b);
  return sorted.reduce((all, mark, rank) => all + mark * (2 * Math.floor((rank * size) / marks.length) - size + 1), 0);
}

test.each([
  [12, 4],
  [32, 4],
  [120, 6],
  [200, 50],
])("on one column, %i people in groups of %i get equal totals at the full diversity", async (count, size) => {
  const marks = new Random(count).shuffle(range(count));
  const { assignment } = await run(byMarks(marks, size));
  expect(diversity((i, j) => Math.abs(marks[i] - marks[j]), assignment)).toBe(mostDiversity(marks, size));
  expect(gapOf(marks, assignment)).toBe(0);
});

test("ties are broken within the rules", async () => {
  const marks = range(32);
  const rules = range(7).map((at) => ({ kind: "apart", people: [at, 31 - at] }));
  const { assignment } = await run(byMarks(marks, 4, { rules }));
  expect(rules.filter(({ people: [a, b] }) => assignment[a] === assignment[b])).toEqual([]);
  expect(gapOf(marks, assignment)).toBe(0);
});

test("even gives up diversity for equal means, and the default does not", async () => {
  const marks = [0, 1, 2, 3, 4, 10];
  const [mixed, even] = [await run(byMarks(marks, 3)), await run(byMarks(marks, 3, { objective: "even" }))];
  expect([gapOf(marks, mixed.assignment), gapOf(marks, even.assignment)]).toEqual([4, 2]);
  expect([mixed.proven, even.proven]).toEqual([true, true]);
});

describe("beside one huge distance", () => {
  /** Distances below 0.1, but 1 within the hidden groups, which keep the first two people apart. */
  function planted(count, size, huge) {
    const random = new Random(count);
    const hidden = range(count).map((person) => person % (count / size));
    const values = new Float64Array(count * count);
    for (let i = 0; i < count; i++) {
      for (let j = 0; j < i; j++) {
        values[i * count + j] = values[j * count + i] = hidden[i] === hidden[j] ? 1 : 0.1 * random.next();
      }
    }
    values[1] = values[count] = huge;
    return madeUpList(count, size, { distances: { kind: "matrix", count, values } });
  }

  test.each([
    [12, true],
    [60, false],
  ])("%i people get the optimum; proven: %s", async (count, isProven) => {
    const { value, proven } = await run(planted(count, 4, -1e12));
    expect([value, !!proven]).toEqual([1.5 * count, isProven]);
  });
});
