import { mend, movesBetween } from "../../src/planner/mend";
import { scoreGroups } from "../../src/planner/result";
import { jigsawSizes } from "../../src/planner/rules";
import { brokenRules } from "../../src/report/sentences";
import { describeRepeats } from "../../src/report/wish-answers";
import { groupsOf, planOf, range, read, session, worded } from "../support/data";
import { NAMES, listOf, refusal, run, score } from "./run";

const valuesIn = (teams, column) => teams.map((team) => new Set(team.map((person) => person[column])).size);

describe("one value in each group", () => {
  test("shares given rooms out among the values, for the most friends", async () => {
    const { teams, unmet } = await run(
      "rooms.csv",
      "--names Oak,Elm,Ash,Yew --sizes 1-4,1-3,1-3,1-2 --same Gender --friends Friend",
    );
    expect([valuesIn(teams, "Gender"), unmet.map(({ people }) => people.length)]).toEqual([[1, 1, 1, 1], [3]]);
  });

  const list = listOf(16, { Gender: (person) => (person < 7 ? "F" : "M"), Score: score });

  test.each([
    ["--groups 4", [5, 4, 4, 3]],
    ["--max 4", [4, 3, 3, 3, 3]],
  ])("%s gives each value even groups of its own", async (flags, expected) => {
    const { teams, sizes } = await run(list, `${flags} --same Gender --seconds 0.05`);
    expect([sizes, Math.max(...valuesIn(teams, "Gender"))]).toEqual([expected, 1]);
  });

  test("is refused with the counts where exact sizes cannot hold it", async () => {
    await expect(run(list, "--sizes 4,4,4,4 --same Gender")).rejects.toMatchObject(
      refusal("rules", '7 with "F" and 9 with "M"'),
    );
  });
});

describe("the fewest moves", () => {
  const present = (person) => "AAAAAABBBBCC"[person];

  test("even out the sizes, part a pair on the way, and are listed", async () => {
    const list = listOf(12, { Score: score, Team: present, Apart: (person) => (person === 0 ? NAMES[1] : "") });
    const { records, names, assignment, sizes, said } = await run(list, "--from Team --fewest-moves --apart Apart");
    const moved = records.filter(({ Team }, person) => Team !== names[assignment[person] - 1]);
    expect([moved.length, sizes, assignment[0] === assignment[1]]).toEqual([2, [4, 4, 4], false]);
    for (const { Name } of moved) expect(said).toContain(`${Name} moves from A to C`);
  });

  test("need present groups", async () => {
    await expect(run(listOf(4, {}), "--groups 2 --fewest-moves")).rejects.toMatchObject(
      refusal("input", "present groups"),
    );
  });

  test("mend a change by hand, and keep it", async () => {
    const plan = planOf(listOf(12, { Score: score }), {
      sizes: { size: 4 },
      rules: [{ kind: "apart", people: [0, 1] }],
    });
    const before = Int32Array.from(range(12), (person) => person >> 2);
    const edited = await scoreGroups(plan, [before], session);
    const mended = await mend(edited, 0, [0], session);
    const moves = worded(movesBetween(plan, before, mended.rounds[0].assignment));
    expect([brokenRules(mended), moves.length, moves[0].person]).toEqual([[], 2, 1]);
    await expect(mend(edited, 0, [0, 1], session)).rejects.toThrow("must be apart");
  });
});

test("a jigsaw has somebody from every earlier group in each new one, though their sizes differ", async () => {
  const earlier = (person) => "ABCDE"[person % 5];
  const rows = listOf(22, { Score: score, Topic: earlier });
  const rules: any = [{ kind: "jigsaw", column: "Topic" }];
  const { rounds } = await groupsOf(rows, { sizes: jigsawSizes(read(rows), "Topic"), rules, seconds: 0.05 });
  expect(rounds[0].members.map((people) => new Set(people.map(earlier)).size)).toEqual([5, 5, 5, 5]);
});

test("people who are away in a round hide none of its repeats", async () => {
  const plan = planOf(listOf(6, {}), { sizes: { size: 2 }, rounds: 2 });
  const rounds = [Int32Array.of(0, 0, 1, 1, 2, 2), Int32Array.of(0, 0, 1, 1, -1, -1)];
  expect(describeRepeats(await scoreGroups(plan, rounds, session))!.count).toBe(2);
});
