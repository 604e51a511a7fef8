import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readInput } from "../../src/cli/input";
import { createProgram } from "../../src/cli/options";
import { notesOf, toJson } from "../../src/cli/print";
import { requestFor } from "../../src/cli/request";
import { writeOutput } from "../../src/cli/output";
import { effectOf, swapOf } from "../../src/planner/effects";
import { hostsOf } from "../../src/planner/event/hosts";
import { rolesOf } from "../../src/planner/event/roles";
import { mend } from "../../src/planner/mend";
import { makePlan } from "../../src/planner/plan";
import { findGroups } from "../../src/planner/result";
import { moveByHand } from "../../src/planner/what-if";
import { checksOf } from "../../src/report/checks";
import { resultSheet } from "../../src/report/result-sheet";
import { range, session, worded } from "../support/data";
import { repeatsOf } from "../support/oracle";

const folder = mkdtempSync(join(tmpdir(), "mdgp-events-"));
afterAll(() => rmSync(folder, { recursive: true }));

const fixture = (name: string) => join(__dirname, "../fixtures", name);
const rowsOf = (path: string) =>
  readFileSync(path, "utf8")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));

/** A list of made-up people, with a column for each function of their position. */
function list(count: number, columns: Record<string, (person: number) => unknown> = {}) {
  const path = join(mkdtempSync(join(folder, "list-")), "list.csv");
  const cells = (person: number) => Object.values(columns).map((cell) => `"${cell(person) ?? ""}"`);
  const names = range(count).map(
    (person) => `${["Ana", "Ben", "Cy", "Di", "Ed", "Flo"][person % 6]} ${"ABCDEFGH"[Math.floor(person / 6)]}ell`,
  );
  writeFileSync(
    path,
    [["Name", ...Object.keys(columns)], ...names.map((name, person) => [name, ...cells(person)])].join("\n"),
  );
  return path;
}

/** The command's JSON and its result, from a short search. Flags are parted by " --", and a value may hold spaces. */
async function plan(path: string, flags: string, effort = 0.05): Promise<any> {
  const words = flags.split(/ (?=--)/).flatMap((flag) => flag.split(/ (.*)/).filter(Boolean));
  let answer;
  await createProgram(async (_, parsed) => {
    const input = await readInput(path, parsed);
    const result = await findGroups(makePlan(input.roster, requestFor(input, parsed)), session, { effort });
    if (parsed.out) await writeOutput(parsed.out, input, result);
    const json = JSON.parse(toJson(result, notesOf(result, input.notes), input.joins));
    const seats = (json.rounds ?? [json]).map(({ assignment, groups }) => assignment.map((at) => groups[at - 1]?.name));
    answer = { ...json, result, seats, said: json.notes.join("\n") };
  }).parseAsync(["solve", path, ...words], { from: "user" });
  return answer;
}

function repeats({ rounds }) {
  const all = rounds.map(({ assignment }) => assignment.map((group) => group - 1));
  return all.reduce((total, round, at) => total + repeatsOf(round, all.slice(0, at)), 0);
}
const pathOf = ({ seats }, person: number) => seats.map((round) => round[person]);
const returning = (found) =>
  range(found.assignment.length).filter((person) => {
    const path = pathOf(found, person).filter(Boolean);
    return new Set(path).size < path.length;
  });
const sizesIn = ({ rounds }) => rounds.map(({ groups }) => groups.map(({ size }) => size).sort());

describe("rotation", () => {
  test("each round gives another choice, for the least sum of ranks", async () => {
    const path = fixture("groups/sessions.csv");
    const found = await plan(path, "--max 4 --rounds 2 --choices Choice 1,Choice 2,Choice 3 --rotate");
    const ranks = rowsOf(path)
      .slice(1)
      .flatMap((row, person) => pathOf(found, person).map((name) => row.indexOf(name)));
    expect(returning(found)).toEqual([]);
    expect([1, 2, 3].map((rank) => ranks.filter((own) => own === rank).length)).toEqual([12, 8, 4]);
  });

  test("nobody returns to a station, and no pair meets twice", async () => {
    const found = await plan(fixture("groups/stations.csv"), "--names Acids,Bones,Cells,Dyes --rounds 3 --rotate", 0.3);
    expect([returning(found), repeats(found)]).toEqual([[], 0]);
    expect(found.checks).toContainEqual(expect.objectContaining({ rule: "rotate", kept: true }));
  });

  test("a workshop that one person chose runs once, and nobody is sent to fill it", async () => {
    const path = list(8, {
      First: (person) => (person === 0 ? "Yoga" : ["Art", "Chess", "Drama"][person % 3]),
      Second: (person) => ["Chess", "Drama", "Art"][person % 3],
    });
    const found = await plan(path, "--max 4 --rounds 2 --choices First,Second --rotate");
    expect(found.seats.flat().filter((name) => name === "Yoga")).toHaveLength(1);
    expect(found.unmet.filter(({ wish }) => wish === "choices")).toEqual([]);
    expect(found.said).toContain("Few chose Yoga, so it runs in 1 of the 2 rounds.");
  });

  test("a spread costs nobody a choice where it need not", async () => {
    // Fours that hold two of each gender can take their second choice and then their third. The first is a decoy.
    const workshop = (step: (person: number) => number) => (person: number) =>
      ["Art", "Chess", "Drama", "Film", "Golf", "Harp"][((person >> 2) + step(person)) % 6];
    const path = list(24, {
      Gender: (person) => "FM"[person % 2],
      First: workshop((person) => 2 + ((person * 7) % 3)),
      Second: workshop(() => 0),
      Third: workshop(() => 1),
    });
    const found = await plan(path, "--size 4 --rounds 2 --choices First,Second,Third --rotate --spread Gender");
    expect(found.unmet.filter(({ wish }) => wish !== "repeats")).toEqual([]);
  });

  test("the stations of earlier rounds count, and a host goes on where they were", async () => {
    const path = list(9, { "Week 1": (person) => "ABC"[person % 3], Lead: (person) => (person < 3 ? "Yes" : "") });
    const found = await plan(path, "--names A,B,C --avoid Week 1 --rounds 2 --rotate --host Lead=Yes");
    const paths = range(9).map((person) => ["ABC"[person % 3], ...pathOf(found, person)].sort().join(""));
    expect(paths).toEqual(["AAA", "BBB", "CCC", ...Array(6).fill("ABC")]);
  });

  test("with sections, couples and an absence, everybody visits all that they can", async () => {
    const path = list(18, {
      Class: (p) => (p < 9 ? "X" : "Y"),
      Pair: (p) => (p < 2 ? "t" : ""),
      Away: (p) => (p === 17 ? 2 : ""),
    });
    const found = await plan(path, "--groups 3 --rounds 3 --rotate --within Class --together Pair --away Away");
    expect([returning(found), pathOf(found, 0), pathOf(found, 17)[1]]).toEqual([[], pathOf(found, 1), undefined]);
    expect(range(18).every((p) => pathOf(found, p).every((name) => !name || name[0] === (p < 9 ? "X" : "Y")))).toBe(
      true,
    );
  });
});

describe("absences", () => {
  test("nobody is placed when away, their cell stays blank, and no pair meets twice", async () => {
    const out = join(folder, "away.csv");
    const found = await plan(fixture("groups/away.csv"), `--size 2 --rounds 3 --away Away in round --out ${out}`);
    const absent = found.rounds.map(({ assignment }) => range(9).filter((person) => assignment[person] === 0));
    expect([absent, repeats(found), sizesIn(found)]).toEqual([[[0], [1], [2]], 0, Array(3).fill([2, 2, 2, 2])]);
    expect(
      rowsOf(out)
        .slice(1, 4)
        .map((row) => row.slice(2).indexOf("")),
    ).toEqual([0, 1, 2]);
  });

  test("a cell lists rounds as people type them", async () => {
    const cells = ["1, 3", "1,3", "Round 2", "2-3", "lunch", "Morning and 3", "all", "none", "4"];
    const found = await plan(list(18, { Away: (p) => cells[p] }), "--round-sizes Morning:3,Lunch:4,5 --away Away");
    const missed = cells.map((_, person) =>
      range(3)
        .filter((round) => !found.seats[round][person])
        .join(""),
    );
    expect(missed).toEqual(["02", "02", "1", "12", "1", "02", "012", "", ""]);
    expect(found.said).toContain("B10 lists a round after the last one, which is round 3.");
  });

  test("rules and wishes are about those who are there", async () => {
    const path = list(8, {
      Away: (p) => (p === 0 ? 1 : ""),
      Pair: (p) => (p < 2 ? "t" : ""),
      Friend: (p) => ["Ben Aell", "Ana Aell", "Di Aell"][p],
    });
    const found = await plan(path, "--groups 2 --rounds 2 --away Away --together Pair --friends Friend");
    expect(found.unmet.map(({ wish }) => wish)).toEqual(["repeats"]);
    expect(found.said).toContain("Round 1: The one who named somebody in the list has a friend.");
    expect(found.said).toContain("Round 2: All 3 who named somebody in the list have a friend.");
  });

  test("a limit on moves binds those who are there", async () => {
    const path = list(9, { Team: (p) => "ABC"[p % 3], Away: (p) => (p === 0 ? 1 : "") });
    const found = await plan(path, "--from Team --max-moves 0 --rounds 2 --away Away");
    expect(found.seats[0]).toEqual([undefined, ..."BCABCABC"]);
    expect(found.said).toContain("Round 1: Nobody changed group.");
  });
});

describe("hosts", () => {
  test("the offsite has three sizes, facilitators who stay, nobody with their manager, and few pairs twice", async () => {
    const path = fixture("jobs/offsite.csv");
    const people = rowsOf(path).slice(1);
    const found = await plan(
      path,
      "--round-sizes Morning:6,Lunch:9,Close:10 --host Facilitator=Yes --apart Manager",
      0.2,
    );
    expect(sizesIn(found)).toEqual([Array(15).fill(6), Array(10).fill(9), Array(9).fill(10)]);
    for (const table of new Set(found.seats[0])) {
      const running = found.seats.filter((round) => round.includes(table));
      expect(people.some((row, at) => row[6] === "Yes" && running.every((round) => round[at] === table))).toBe(true);
    }
    const bosses = people.map((row) => people.findIndex(([name]) => name === row[5]));
    expect(found.seats.flatMap((round) => range(90).filter((at) => round[at] === round[bosses[at]]))).toEqual([]);
    // Random tables would repeat about 70 pairs.
    expect(repeats(found)).toBeLessThan(15);

    const cells = resultSheet(found.result, "Staff").entries.flat();
    expect(cells.filter((cell) => cell === "Group 15").length).toBeLessThan(
      cells.filter((cell) => cell === "Group 9").length / 2,
    );
  });

  test("hosts who miss no round are taken first, and a spare stands in for one who is away", async () => {
    const lead = (p) => (p < 3 ? "Yes" : "");
    const steady = await plan(
      list(9, { Lead: lead, Away: (p) => [2][p] }),
      "--groups 2 --rounds 3 --host Lead=Yes --away Away",
    );
    expect([1, 2].map((host) => new Set(pathOf(steady, host)).size)).toEqual([1, 1]);
    const patchy = await plan(
      list(9, { Lead: lead, Away: (p) => [1, 2, 3][p] }),
      "--groups 2 --rounds 3 --host Lead=Yes --away Away",
    );
    expect(patchy.seats.map((round) => round.slice(0, 3).filter(Boolean).sort())).toEqual(Array(3).fill(["1", "2"]));
  });

  test("a swap is said to break the hosts' rule exactly where it then does, in whichever round", async () => {
    const path = list(24, { Lead: (p) => (p < 8 ? "Yes" : "") });
    const { result } = await plan(path, "--rounds 3 --round-sizes 3,6,8 --host Lead=Yes");
    for (const [first, second] of range(8).flatMap((first) => range(first).map((second) => [first, second]))) {
      const swap = swapOf(result.rounds[0], first, second);
      const { kept } = checksOf(moveByHand(result, 0, swap)).find(({ rule }) => rule === "host")!;
      expect([first, second, effectOf(result, 0, swap).breaks.length === 0]).toEqual([first, second, kept]);
    }
  });

  test("a change by hand that moves a host is told, and can be mended around absences", async () => {
    const path = list(10, { Lead: (p) => (p < 3 ? "Yes" : ""), Away: (p) => (p === 9 ? 3 : "") });
    const { result } = await plan(path, "--groups 3 --rounds 3 --host Lead=Yes --away Away");
    const [first, second] = hostsOf(result)[2] as number[];
    const swap = swapOf(result.rounds[2], first, second);
    expect(worded(effectOf(result, 2, swap).breaks)).toEqual([
      expect.stringMatching(/^hosts stay with their group \(.* do not\)/),
    ]);
    const moved = moveByHand(result, 2, swap);
    expect(checksOf(moved).find(({ rule }) => rule === "host")).toMatchObject({
      kept: false,
      people: [first, second].sort(),
    });
    const mended = await mend(moved, 2, [], session);
    expect(mended.rounds[2].assignment).toEqual(result.rounds[2].assignment);
  });
});

describe("roles", () => {
  test("everybody has each role once, no pair meets twice, and the next round counts what was written", async () => {
    const out = join(folder, "roles.csv");
    const found = await plan(
      fixture("groups/roles.csv"),
      `--size 3 --rounds 3 --roles Chair,Scribe,Timer --out ${out}`,
    );
    const turns = range(9).map((person) => found.rounds.map(({ roles }) => roles[person]));
    expect([turns.map((own) => [...own].sort().join()), repeats(found)]).toEqual([
      Array(9).fill("Chair,Scribe,Timer"),
      0,
    ]);
    expect([
      found.roles,
      rowsOf(out)
        .slice(1)
        .map((row) => row.slice(4)),
    ]).toEqual([found.rounds[0].roles, turns]);
    expect((await plan(out, "--size 3")).columns).toEqual([]);
  });

  test("a captain is one who has not been, and the earlier roles are not mixed on", async () => {
    const found = await plan(list(4, { Last: (p) => (p === 2 ? "" : "captain") }), "--groups 1 --roles Captain");
    expect([found.roles, found.columns]).toEqual([[null, null, "Captain", null], []]);
  });

  test("a small group takes the first roles, and written roles stay where they still fit", async () => {
    const { result, roles } = await plan(list(4), "--size 2 --roles Chair,Scribe,Timer");
    expect([...roles].sort()).toEqual(["Chair", "Chair", "Scribe", "Scribe"]);
    const swapped = roles.map((role) => (role === "Chair" ? "Scribe" : "Chair"));
    expect(rolesOf({ ...result, plan: { ...result.plan, writtenRoles: [swapped] } })).toEqual([swapped]);
  });
});

test("named rounds head their columns, and a round of fewer groups takes the first names", async () => {
  const out = join(folder, "named.csv");
  const found = await plan(list(12), `--round-sizes 9:30:3,Lunch:6 --names Oak,Elm,Ash,Yew --out ${out}`);
  expect(found.rounds.map(({ groups }) => groups.map(({ name }) => name).join())).toEqual([
    "Oak,Elm,Ash,Yew",
    "Oak,Elm",
  ]);
  expect(rowsOf(out)[0].slice(1)).toEqual(["9:30", "Lunch"]);
});

test.each([
  ["--round-sizes 4,2 --host Lead=Yes", "Round 2: 6 groups each need a host, but only 3 people taking part have"],
  ["--groups 3 --rounds 2 --host Lead=Yes --away Away", "Round 2: 3 groups each need a host, but only 2 people"],
  ["--names A,B --rounds 3 --rotate", "A new group in each of 3 rounds takes 3 groups, but there are only 2."],
  ["--sizes 8,2,2 --rounds 2 --rotate", "Group 1 needs 16 different people over these rounds, but there are only 12."],
  [
    "--groups 3 --rounds 2 --rotate --pin Table",
    "Flo Aell must stay in Group 3, so cannot go to a new group each round.",
  ],
  [
    "--groups 3 --rounds 3 --rotate --not-in Table",
    "Flo Aell needs 3 new groups, but the rules and earlier rounds leave only 2.",
  ],
  ["--round-sizes 4,6 --pin Table", "Round 2: Flo Aell is pinned to group 3, but there are 2 groups."],
  ["--round-sizes 3,6 --apart Lead", /^Round 2: .*apart/],
  ["--size 3 --rounds 2 --away When", '"Tuesday" in E3 is no round.'],
  ["--size 3 --roles Chair,chair", 'Two roles are named "chair".'],
  ["--round-sizes 4,big", 'but got "big"'],
  ["--round-sizes 4,3 --size 2", "leave out --size"],
  ["--round-sizes 4,3 --rounds 3", "--rounds asks for 3, but --round-sizes lists 2."],
  ["--size 3 --rotate", "--rotate needs several rounds."],
])("%s is refused with its cause", async (flags, cause) => {
  const path = list(12, {
    Lead: (p) => (p < 3 ? "Yes" : ""),
    Away: (p) => [2][p],
    Table: (p) => (p === 5 ? 3 : ""),
    When: (p) => (p === 1 ? "Tuesday" : ""),
  });
  await expect(plan(path, flags)).rejects.toThrow(cause);
});
