import { doubtfulNames } from "../../src/planner/doubtful-names";
import { offeredWishes } from "../../src/planner/offers";
import { makePlan } from "../../src/planner/plan";
import { relationshipsOf } from "../../src/planner/relationships";
import { DEFAULT_REQUEST } from "../../src/planner/request";
import { Random } from "../../src/solver/random";
import { classRows, groupsOf, planOf, range, read, withColumn, worded } from "../support/data";
import { NAMES, listOf, run, score } from "./run";

const friends: any = [{ kind: "friends-columns", columns: ["Named"] }];
const apart: any = [{ kind: "apart-column", column: "Named" }];
const sizes = { groups: 2 };
const naming = (cells: string[]) => listOf(24, { Score: score, Named: (person) => cells[person] });

describe("doubtful names", () => {
  const list = naming(["Cloe Ash", "Ana", "Zebedee Quill", "cloe ash", "Ana", "Gia Ash"]);

  test("are listed before a search, and an ambiguous one for each who wrote it", () => {
    expect(doubtfulNames(read(list), friends)).toMatchObject([
      { text: "Cloe Ash", column: "Named", holders: [0, 3], likely: [2], isClear: true, stopsRule: false },
      { text: "Ana", holders: [1], likely: [0, 20], isClear: false },
      { text: "Ana", holders: [4], likely: [0, 20], isClear: false },
      { text: "Zebedee Quill", likely: [], isClear: false },
    ]);
    expect(doubtfulNames(read(list), apart).map(({ stopsRule }) => stopsRule)).toEqual([true, true, true, true]);
    expect(doubtfulNames(read(classRows(4)), friends)).toEqual([]);
  });

  test("mean whom the user says, and then stop no rule", () => {
    const keys = doubtfulNames(read(list), apart).map(({ key }) => key);
    const settledNames = Object.fromEntries(keys.map((key, at) => [key, [2, 0, 20, null][at]]));
    const plan = planOf(list, { sizes: { groups: 4 }, rules: apart, settledNames });
    expect([3, 1, 4].map((person) => relationshipsOf(plan, person).keepFrom)).toEqual([[2], [0], [20]]);
    expect(plan.notes).toEqual([]);
  });

  test("are accepted only where they are clear, and each is listed", async () => {
    const { said } = await run(list, "--groups 2 --friends Named --accept-names --seconds 0.1");
    expect(said).toContain('"Cloe Ash" in C2 is taken for Cleo Ash.');
    expect(said).toContain('"Ana" in C3 is ambiguous');
    expect(said).toContain("All 3 who named somebody in the list have a friend.");
  });

  test("are not taken in silence where an absentee fits too", () => {
    const roster = read(naming(["", "", "Ana", "Ana Brok"]), { skippedRows: [21] });
    const plan = makePlan(roster, { ...DEFAULT_REQUEST, sizes, rules: friends, acceptsNames: true });
    expect([2, 3].map((person) => relationshipsOf(plan, person).friends)).toEqual([[0], []]);
    expect(worded(plan.notes).join()).toContain("is taken for Ana Ash, though it also fits a hidden or skipped row.");
  });

  test("with a letter lost, doubled or swapped, never become another person without a note", () => {
    const random = new Random(7);
    const meant = range(200).map((person) => (person + 1 + random.below(199)) % 200);
    const misspell = (name: string) => {
      const at = 1 + random.below(name.length - 2);
      const middle = random.pick([name[at + 1], name[at] + name[at] + name[at + 1], name[at + 1] + name[at]]);
      return name.slice(0, at) + middle + name.slice(at + 2);
    };
    const rows = listOf(200, { Named: (person) => misspell(NAMES[meant[person]]) });
    const found = (acceptsNames) => {
      const plan = planOf(rows, { sizes, rules: friends, acceptsNames });
      return range(200).flatMap((person) => relationshipsOf(plan, person).friends.map((one) => one === meant[person]));
    };
    expect([...found(false), ...found(true)]).not.toContain(false);
    expect(found(true).length).toBeGreaterThan(120);
  });
});

describe("a label is its text", () => {
  const groupsIn = ({ names, assignment }) => assignment.map((group) => names[group - 1]);

  test("NA is a group to pin to, to stay in, to choose and a tag", async () => {
    const pinned = await run("../labels/pin-to-na.csv", "--names EU,NA,APAC --pin Pin --seconds 0.05");
    expect(groupsIn(pinned).slice(0, 4)).toEqual(["NA", "NA", "NA", "NA"]);
    for (const flags of ["--from Region --max-moves 0", "--choices Region"]) {
      const result = await run("../labels/from-na.csv", flags);
      expect(groupsIn(result)).toEqual(result.records.map(({ Region }) => Region));
    }
    const joined = await run("../labels/pin-to-na.csv", "--groups 3 --together Pin");
    expect(new Set(joined.assignment.slice(0, 4)).size).toBe(1);
  });

  test("1.1 and 1.10 are two sections, and two groups", async () => {
    const { teams } = await run("../labels/sections-1.10.csv", "--size 3 --within Section");
    expect(teams.map((team) => [...new Set(team.map(({ Section }) => Section))].join())).toEqual([
      "1.1",
      "1.1",
      "1.10",
      "1.10",
    ]);
    const rules: any = [{ kind: "pin", people: [0], group: "1.1" }];
    expect(() => planOf(classRows(6), { names: ["1.10", "2.1"], rules })).toThrow("is no group");
  });

  test("a vowel sign makes another name", async () => {
    const { said } = await run("../labels/vowel-signs.csv", '--groups 3 --together "Keep from" --accept-names');
    expect(said).toContain('"रीना" in C2 is nobody');
  });
});

test("a pin to the beginning of a choice asks, and makes no group", () => {
  const rows = listOf(9, { Choice: (person) => ["Website", "Film", "Garden"][person % 3] });
  const rules: any = [
    { kind: "choices", columns: ["Choice"] },
    { kind: "pin", people: [1], group: "Web" },
  ];
  expect(() => planOf(rows, { rules })).toThrow(
    expect.objectContaining({
      typed: "Web",
      likely: "Website",
      message: expect.stringContaining("Did you mean Website?"),
    }),
  );
});

test("a lock on a group past the last leaves the numbers in order", () => {
  const locked = [{ name: "8", people: [0, 1, 2, 3] }];
  expect(planOf(classRows(30), { sizes: { groups: 5 }, locked }).groupNames).toEqual(["1", "2", "3", "4", "8"]);
});

test.each([16, 240])("four girls together and a spread of Gender are both named, among %i", async (count) => {
  const rows = listOf(count, { Gender: (person) => (person < count / 2 ? "F" : "M"), Score: score });
  const rules: any = [
    { kind: "apart", people: [9, 10] },
    { kind: "together", people: [0, 1, 2, 3] },
    { kind: "spread", column: "Gender" },
  ];
  const { message } = await groupsOf(rows, { sizes: { size: 4 }, rules, seconds: 0.05 }).catch((error) => error);
  expect(message).toMatch(/Ana Ash, Ben Ash, Cleo Ash and Dan Ash together.*Gender/);
  expect(message).not.toMatch(/apart|longer/);
});

test("a twin, a manager, a teacher to avoid and a section each have their own offer", () => {
  const columns = {
    Twin: (person) => (person < 2 ? NAMES[1 - person] : ""),
    Manager: (person) => (person > 2 ? NAMES[person % 3] : ""),
    "Not with teacher": (person) => (person === 4 ? "Mr Cho" : ""),
    Section: (person) => ["Lab A", "Lab B"][person % 2],
  };
  const rows = Object.entries(columns).reduce((all, [header, cell]) => withColumn(all, header, cell), classRows(20));
  expect(offeredWishes(read(rows), []).map(({ rule }) => rule)).toEqual([
    { kind: "apart-column", column: "Twin" },
    { kind: "apart-column", column: "Manager" },
    { kind: "not-in-column", column: "Not with teacher" },
    { kind: "within", column: "Section" },
  ]);
});
