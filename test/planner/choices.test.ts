import { findGroups } from "../../src/planner/result";
import { Random } from "../../src/solver/random";
import { planOf, range, session } from "../support/data";
import { NAMES, listOf, refusal, run, total } from "./run";

const GRID = '"Rank these [Bridges],Rank these [Kites],Rank these [Magnets]"';
const groupsIn = ({ names, assignment }) => assignment.map((group) => names[group - 1]);
const got = (result, column) => groupsIn(result).filter((name, at) => name === result.records[at][column]).length;

describe("which groups run", () => {
  test("a course that too few want is cancelled", async () => {
    const result = await run("run-or-cancel.csv", "--min 3 --max 6 --choices First,Second");
    expect([result.names.length, got(result, "First"), got(result, "Second"), result.unmet]).toEqual([4, 14, 2, []]);
  });

  test("of spare topics, those run that serve everybody", async () => {
    const result = await run("spare-topics.csv", "--max 1 --choices First,Second");
    expect([got(result, "First"), got(result, "Second")]).toEqual([4, 1]);
  });

  test.each(range(12))("is the best of every way, with any sizes and a rule: case %i", async (seed) => {
    const random = new Random(seed);
    const topics = ["Bees", "Comets", "Deserts", "Eels"];
    const chosen = range(7).map(() => random.shuffle(range(4)).slice(0, 2));
    const [min, max] = random.pick([
      [2, 3],
      [3, 4],
      [2, 7],
      [1, 3],
    ]);
    const isRuled = seed % 2 === 1;
    const cost = (groups: number[]) => total(groups.map((group, at) => [0, 1, 100].at(chosen[at].indexOf(group))));
    const costs = range(4 ** 7)
      .map((code) => range(7).map((person) => (code >> (2 * person)) & 3))
      .filter((groups) => !isRuled || groups[0] === groups[1])
      .filter((groups) =>
        groups.every((own) => ((size) => size >= min && size <= max)(groups.filter((other) => other === own).length)),
      )
      .map(cost);
    const rows = listOf(7, { A: (person) => topics[chosen[person][0]], B: (person) => topics[chosen[person][1]] });
    const rules: any = [
      { kind: "choices", columns: ["A", "B"] },
      ...(isRuled ? [{ kind: "together", people: [0, 1] }] : []),
    ];
    const { plan, rounds } = await findGroups(planOf(rows, { sizes: { min, max }, rules }), session);
    expect(cost([...rounds[0].assignment].map((group) => topics.indexOf(plan.groupNames[group])))).toBe(
      Math.min(...costs),
    );
  });
});

describe("a form's grid", () => {
  test("of ranks names the groups, and gets the least sum", async () => {
    const result = await run("choice-grid.csv", `--ranks ${GRID}`);
    const ranks = groupsIn(result).map((name, person) => parseInt(result.records[person][`Rank these [${name}]`]));
    expect([result.names, total(ranks)]).toEqual([["Bridges", "Kites", "Magnets"], 10]);
    await expect(run("choice-grid.csv", `--choices ${GRID}`)).rejects.toMatchObject(refusal("input", "--ranks"));
  });

  test("of ratings gets the highest sum, and 0 or a blank is none", async () => {
    // By rank alone, it would not matter which of the first three gives way.
    const rated = [
      [5, 1],
      [5, 4.5],
      [5, 2],
      [0, 3],
      ["", ""],
      [0, 0],
    ];
    const list = listOf(6, { "Rate: Kiln": (person) => rated[person][0], "Rate: Loom": (person) => rated[person][1] });
    const result = await run(list, '--names Kiln,Loom --sizes 2,4 --ratings "Rate: Kiln,Rate: Loom"');
    expect(groupsIn(result)).toEqual(["Kiln", "Loom", "Kiln", "Loom", "Loom", "Loom"]);
    expect(result.said).toContain("4 got a group that they rated, at 4.4 on average.");
  });

  test.each([
    ["--ranks Kiln,Loom", '"soon" in C3 is no rank'],
    ["--ratings Kiln,Loom", '"soon" in C3 is no rating'],
    ["--ranks Kiln --ratings Kiln", "just one way"],
  ])("%s is refused", async (flags, sentence) => {
    const list = listOf(4, { Kiln: (person) => 1 + (person % 2), Loom: (person) => (person === 1 ? "soon" : 2) });
    await expect(run(list, flags)).rejects.toMatchObject(refusal("input", sentence));
  });
});

describe("what nothing decides is drawn", () => {
  test("each row is in each arm about half of the time", async () => {
    const treated = range(8).map(() => 0);
    for (const seed of range(40)) {
      const { assignment } = await run("lots.csv", `--names Treatment,Control --seed ${seed + 1}`);
      assignment.forEach((group, person) => (treated[person] += +(group === 1)));
    }
    // Three standard deviations of 40 tosses.
    expect(treated.filter((times) => Math.abs(times - 20) > 9)).toEqual([]);
  });

  test("seats differ from seed to seed", async () => {
    const orders = await Promise.all(range(5).map((seed) => run("random-seats.csv", `--groups 6 --seed ${seed + 1}`)));
    expect(new Set(orders.map(({ assignment }) => assignment.join())).size).toBeGreaterThan(3);
  });
});

describe("shares across sizes", () => {
  const list = listOf(12, {
    Dept: (person) => (person < 6 ? "Sales" : "Tech"),
    Wish: (person) => (person < 4 ? "Small" : "Large"),
  });
  const flags = "--names Small,Large --sizes 4,8 --spread Dept";

  test("outrank the choices", async () => {
    const { teams } = await run(list, `${flags} --choices Wish`);
    expect(teams.map((team) => team.filter(({ Dept }) => Dept === "Sales").length)).toEqual([2, 4]);
  });

  test("that cannot hold still give groups, with the counts", async () => {
    const { said, checks, teams } = await run(list, `${flags} --pin Wish`);
    expect(teams[0].map(({ Name }) => Name)).toEqual(NAMES.slice(0, 4));
    expect(said).toMatch(/Not kept: .*Small has 4 with Dept "Sales", for a share of 2/);
    expect(checks.map(({ rule, kept }) => [rule, kept])).toEqual([
      ["pin", true],
      ["spread", false],
    ]);
  });
});
