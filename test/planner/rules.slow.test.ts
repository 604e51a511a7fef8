import { findGroups } from "../../src/planner/result";
import { usedColumns } from "../../src/roster/roster";
import { inlineRunner } from "../../src/solver/inline-runner";
import { classRows, groupsOf, planOf, range, withColumn, worded } from "../support/data";
import { sizesOf } from "../support/oracle";

const rows = classRows(12);
const sizes = { groups: 4 };
const byColumn = (kind, cells, base = rows) =>
  planOf(
    withColumn(base, "Rule", (person) => cells[person]),
    { sizes, rules: [{ kind, column: "Rule" }] },
  );
const setsOf = (plan) => plan.problem.rules.map(({ people }) => [...people].sort((a, b) => a - b));

describe("a column of links", () => {
  test("holds tags, names or both, and is no attribute", () => {
    const plan = byColumn("apart-column", ["twins", "Twins ", "dan ash; Eva", "", "-", "Ash, Gia", "none"]);
    expect(setsOf(plan)).toEqual([
      [0, 1],
      [2, 3],
      [2, 4],
      [5, 6],
    ]);
    expect(usedColumns(plan.roster).map(({ name }) => name)).toEqual(["Gender", "Maths", "Reading"]);
  });

  test("tells shared numbers from IDs", () => {
    const withIds = withColumn(rows, "ID", (person) => person + 1);
    expect(setsOf(byColumn("together-column", ["", "", 1, 1, 2, 2], withIds))).toEqual([
      [2, 3],
      [4, 5],
    ]);
    expect(setsOf(byColumn("together-column", [5, "", 7], withIds))).toEqual([
      [0, 4],
      [2, 6],
    ]);
  });

  test.each([
    [["Cloe Ash"], '"Cloe Ash" in E2 is nobody in the list. Did you mean Cleo Ash?'],
    [["Hugo Asch", "Hugo Asch"], "Did you mean Hugo Ash?"],
    [["Zebedee Quill"], '"Zebedee Quill" in E2 is nobody in the list.'],
    [["", "Ana"], '"Ana" in E3 is ambiguous: it could be Ana Ash (row 2) or Ana Brook (row 22).'],
  ])("reports %j, and guesses nothing", (cells, sentence) => {
    expect(() => byColumn("together-column", cells, classRows(24))).toThrow(sentence);
  });
});

const together = (...people) => ({ kind: "together", people });
const apart = (...people) => ({ kind: "apart", people });
const pin = (group, ...people) => ({ kind: "pin", group, people });

test.each<[any[], string]>([
  [[together(0, 2), together(2, 1), apart(0, 1)], "Ana Ash and Ben Ash must be both together and apart."],
  [[apart(0, 1, 2, 3, 4)], "5 people must be apart, but there are 4 groups: Ana Ash, Ben Ash"],
  [[together(0, 1, 2, 3)], "4 people must be together, but a group holds at most 3"],
  [
    [together(0, 1), pin("1", 0), pin("2", 1)],
    "Ana Ash and Ben Ash must be together, but are pinned both to Group 1 and to Group 2.",
  ],
  [[apart(0, 1), pin("Red", 0, 1)], "Ana Ash and Ben Ash must be apart, but are pinned to Red."],
  [[pin("2", 0, 1, 2, 3)], "4 people must be in Group 2, but it holds at most 3"],
  [[pin("7", 0)], "Ana Ash is pinned to group 7, but there are 4 groups."],
  [[{ kind: "no-lone", column: "Name", value: "ben ash" }], "Ben Ash is the only one of their kind"],
  [[{ kind: "no-lone", column: "Gender", value: "X" }], 'Nobody has "X" in Gender.'],
  [[{ kind: "spread", column: "Gendre" }], 'There is no column "Gendre". Did you mean "Gender"?'],
])("%j is refused before any search", (rules, sentence) => {
  expect(() => planOf(rows, { sizes, rules })).toThrow(sentence);
});

test("a contradiction that takes a proof names only the rules that cause it", async () => {
  await expect(
    groupsOf(classRows(30), {
      sizes: { groups: 2 },
      rules: [apart(0, 1), together(7, 8), apart(1, 2), apart(2, 0)] as any,
    }),
  ).rejects.toThrow(
    "These rules cannot all hold in 2 groups of 15: Ana Ash and Ben Ash apart; Ben Ash and Cleo Ash apart; Cleo Ash and Ana Ash apart.",
  );
});

test("without a proof, the refusal says that the search found no way", async () => {
  const plan = planOf(classRows(210), { sizes: { groups: 2 }, rules: [apart(0, 1), apart(1, 2), apart(2, 0)] as any });
  await expect(findGroups(plan, { runner: inlineRunner }, { effort: 0.02 })).rejects.toThrow(
    /found no way.*Still unmet: \w+ Ash and \w+ Ash apart\./,
  );
});

test("a classic method says that it cannot keep rules", () => {
  expect(() => planOf(rows, { sizes, method: "so", rules: [apart(0, 1)] as any })).toThrow("cannot honour");
});

test("pins name their groups, by number or by word", async () => {
  const { plan, rounds } = await groupsOf(
    withColumn(rows, "Pin", (person) => [3, "Owls", "group 3"][person]),
    { sizes, rules: [{ kind: "pin-column", column: "Pin" }] },
  );
  expect(plan.groupNames).toEqual(["Owls", "2", "3", "4"]);
  expect([...rounds[0].assignment.slice(0, 3)]).toEqual([2, 0, 2]);
});

test("sections are grouped by themselves, and combine with a spread", async () => {
  const list = withColumn(classRows(22), "Set", (person) => (person % 11 < 4 ? "7B" : "7A"));
  const { plan, rounds } = await groupsOf(list, {
    sizes: { size: 4 },
    rules: [
      { kind: "within", column: "Set" },
      { kind: "spread", column: "Gender" },
    ],
  });
  expect(plan.groupNames).toEqual(["7A-1", "7A-2", "7A-3", "7A-4", "7B-1", "7B-2"]);
  expect(range(22).map((person) => plan.groupNames[rounds[0].assignment[person]].slice(0, 2))).toEqual(
    list.slice(1).map((row) => row[4]),
  );
  expect(() => planOf(list, { sizes: { groups: 9 }, rules: [{ kind: "within", column: "Set" }] })).toThrow(
    'In section "7B"',
  );
});

test("a section smaller than a group is one group, and a list of bare names is drawn by lots", async () => {
  const list = withColumn(
    classRows(9).map(([name]) => [name]),
    "Set",
    (person) => (person === 0 ? "B" : "A"),
  );
  const { plan, rounds } = await groupsOf(list, { sizes: { size: 4 }, rules: [{ kind: "within", column: "Set" }] });
  expect(rounds[0].members.map(({ length }) => length)).toEqual([4, 4, 1]);
  expect(worded(plan.notes)).toEqual([
    expect.stringContaining("Random groups"),
    expect.stringContaining("Ana Ash is alone"),
  ]);
});

describe("starting from present groups", () => {
  const teams = ["Owls", "Bats", "Cats", "Dogs", "Eels", "Foxes", "Gnus"];
  const list = withColumn(classRows(31), "Team", (person) => (person < 28 ? teams[person % 7] : ""));
  const regroup = async (request, from = list) => {
    const { plan, rounds } = await groupsOf(from, { from: "Team", ...request });
    const names = [...rounds[0].assignment].map((group) => plan.groupNames[group]);
    return {
      sizes: sizesOf(names),
      moved: names.filter((name, person) => from[person + 1][4] !== "" && name !== from[person + 1][4]).length,
    };
  };

  test.each([{}, { size: 4 }, { groups: 7 }])(
    "three newcomers join 28, and nobody else moves (%j)",
    async (request) => {
      expect(await regroup({ maxMoves: 0, sizes: request })).toEqual({ sizes: [5, 5, 5, 4, 4, 4, 4], moved: 0 });
    },
  );

  test("an allowance of moves is used, and not passed", async () => {
    expect((await regroup({ maxMoves: 4 })).moved).toBe(4);
  });

  test("after people left, sizes are as even as the moves allow", async () => {
    const fewer = list.filter((_, row) => ![1, 8, 15, 29, 30, 31].includes(row));
    expect(await regroup({ maxMoves: 0 }, fewer)).toEqual({ sizes: [4, 4, 4, 4, 4, 4, 1], moved: 0 });
    expect(await regroup({ maxMoves: 2 }, fewer)).toEqual({ sizes: [4, 4, 4, 4, 3, 3, 3], moved: 2 });
    await expect(regroup({ maxMoves: 1, sizes: { groups: 7 } }, fewer)).rejects.toThrow(
      "at least 2 people to change group",
    );
  });
});
