// Each made-up file in test/fixtures/groups, and beside it another list of the same kind.
import { range } from "../support/data";
import { NAMES, counts, fixture, gap, listOf, meetings, refusal, run, score, teamOf, total, totals } from "./run";

const sorted = (numbers) => [...numbers].sort((a, b) => a - b);

/** Of all splits into two halves: the most diversity, and the least gap between the totals at that diversity. */
function bestHalves(values: number[]) {
  const within = (some) => total(some.flatMap((a) => some.map((b) => Math.abs(a - b))));
  let best = { diversity: -1, gap: Infinity };
  for (let mask = 1; mask < 2 ** values.length; mask += 2) {
    const first = values.filter((_, at) => mask & (1 << at));
    if (2 * first.length !== values.length) continue;
    const second = values.filter((_, at) => !(mask & (1 << at)));
    const split = { diversity: within(first) + within(second), gap: Math.abs(total(first) - total(second)) };
    if (split.diversity > best.diversity || (split.diversity === best.diversity && split.gap < best.gap)) best = split;
  }
  return { ...best, diversityOf: (teams) => total(teams.map(within)) };
}

describe("ties on diversity go to equal means", () => {
  test("two-teams", async () => {
    const { teams } = await run("two-teams.csv", "--groups 2");
    const best = bestHalves(
      fixture("two-teams.csv")
        .slice(1)
        .map((row) => Number(row[1])),
    );
    expect(sorted(totals(teams, "Rating"))).toEqual([7080, 7100]);
    expect(best.diversityOf(teams.map((team) => team.map(({ Rating }) => Number(Rating))))).toBe(best.diversity);
  });

  test.each([
    ["pairs-totals.csv", 90],
    [listOf(12, { Rating: (person) => 100 + 5 * ((person * 5) % 12) }), 255],
  ])("pairs-totals %#", async (list, each) => {
    const { teams } = await run(list, "--size 2 --columns Rating");
    expect(new Set(totals(teams, "Rating"))).toEqual(new Set([each]));
  });

  test.each([
    [fixture("another-split.csv"), [1, 2, 3, 4, 5, 6]],
    [listOf(14, { Skill: score }), [1, 2]],
  ])("another-split %#", async (rows, seeds) => {
    const best = bestHalves(rows.slice(1).map((row) => Number(row[1])));
    for (const seed of seeds) {
      const { teams } = await run(rows, `--groups 2 --seed ${seed}`);
      expect(gap(totals(teams, "Skill"))).toBeLessThanOrEqual(best.gap + 2);
    }
  });
});

test("one-huge-distance: the optimum is the same whatever the huge distance is", async () => {
  const rows = fixture("one-huge-distance.csv");
  for (const huge of ["-1000000000000", "-30000000", "-100"]) {
    const matrix = rows.map((row) => row.map((cell) => (Number(cell) < 0 ? huge : cell)));
    expect((await run(matrix, "--groups 3")).diversity).toBeCloseTo(12.63, 2);
  }
});

test("unequal-sizes get the hint that free sizes get, and even sizes none", async () => {
  const hintIn = async (flags) =>
    (await run("unequal-sizes.csv", flags)).notes.find((note) => note.includes('"average"'));
  const hint = await hintIn("--groups 3 --min 4 --max 16");
  expect(hint).toBeDefined();
  expect([await hintIn("--sizes 4,4,16"), await hintIn("--sizes 3,21")]).toEqual([hint, hint]);
  expect([await hintIn("--groups 5"), await hintIn("--sizes 4,4,16 --objective average")]).toEqual([
    undefined,
    undefined,
  ]);
});

describe("a spread", () => {
  const leaders = listOf(21, { Leader: (person) => (person % 4 === 1 ? "yes" : "no"), Score: score });
  test.each([["spread-leaders.csv"], [leaders]])("spread-leaders %#", async (list) => {
    const { teams, unmet } = await run(list, "--size 4 --spread Leader");
    expect([new Set(counts(teams, "Leader", "yes")), unmet]).toEqual([new Set([1]), []]);
  });

  test.each([
    ["spread-one-larger.csv", "40,40,40,60", [10, 10, 10, 15]],
    [listOf(36, { Both: (person) => (person % 3 ? "no" : "yes"), Score: score }), "6,12,18", [2, 4, 6]],
  ])("spread-one-larger %#", async (list, sizes, expected) => {
    expect(counts((await run(list, `--sizes ${sizes} --spread Both`)).teams, "Both", "yes")).toEqual(expected);
  });

  test.each([
    ["spread-number.csv", 3],
    [listOf(30, { Score: (person) => 20 + 2.5 * ((person * 7) % 30), Gender: (person) => "FM"[person % 2] }), 5],
  ])("spread-number %#", async (list, groups) => {
    const { teams, records } = await run(list, `--groups ${groups} --spread Score --columns Gender`);
    const ranked = [...records].sort((a, b) => b.Score - a.Score);
    const third = ranked.length / 3;
    const bands = [
      ranked.slice(0, groups),
      ranked.slice(-groups),
      ...range(3).map((at) => ranked.slice(at * third, (at + 1) * third)),
    ];
    for (const band of bands) expect(new Set(band.map(({ Name }) => teamOf(teams, Name))).size).toBe(groups);
  });

  test.each([
    ["no-lone-and-spread.csv", /Only 5 people have Gender "F".* 6 groups.* 12/],
    [listOf(20, { Gender: (person) => (person < 7 ? "F" : "M"), Score: score }), /Only 7 people.* 5 groups.* 10/],
  ])("no-lone-and-spread %#", async (list, count) => {
    await expect(run(list, "--size 4 --no-lone Gender=F --spread Gender")).rejects.toMatchObject(
      refusal("rules", count),
    );
  });
});

describe("people who stay together", () => {
  const isWhole = (teams, column) =>
    teams.every((team, group) =>
      team.every(
        (person) =>
          person[column] === "" ||
          counts(teams, column, person[column]).every((count, other) => other === group || count === 0),
      ),
    );

  test("large-couples", async () => {
    const { teams, sizes } = await run("large-couples.csv", "--size 8 --together Couple");
    expect(new Set(sizes)).toEqual(new Set([8]));
    expect(teams.filter((team) => new Set(team.map(({ Couple }) => Couple)).size !== 4)).toEqual([]);
    expect(counts(teams, "Gender", "F").filter((count) => count % 8 === 0)).toEqual([]);
  });

  test.each(["--seed 1", "--seed 3", "--seed 2 --rounds 2"])("no-way-but-exists %s", async (flags) => {
    const { teamsByRound, records, names } = await run(
      "no-way-but-exists.csv",
      `--size 25 --together With --apart Apart --pin Pin ${flags}`,
    );
    for (const teams of teamsByRound) {
      expect([teams.map(({ length }) => length), isWhole(teams, "With")]).toEqual([[25, 25, 25, 25], true]);
      for (const { Name, Apart, Pin } of records) {
        expect(Apart.split("; ").map((other) => teamOf(teams, other))).not.toContain(teamOf(teams, Name));
        if (Pin) expect(names[teamOf(teams, Name)]).toBe(Pin);
      }
    }
  });

  test.each([
    ["couples-size.csv", [4, 4, 2]],
    [listOf(14, { Score: score, Couple: (person) => `pair${person >> 1}` }), [4, 4, 4, 2]],
    [listOf(16, { Score: score, Couple: (person) => (person < 5 ? "family" : "") }), [5, 4, 4, 3]],
    [listOf(12, { Score: score, Couple: (person) => `trio${Math.floor(person / 3)}` }), [3, 3, 3, 3]],
  ])("couples-size %#", async (list, expected) => {
    const { sizes, teams, said, optimal } = await run(list, "--size 4 --together Couple");
    expect([sizes, isWhole(teams, "Couple"), optimal]).toEqual([expected, true, false]);
    expect(said).toMatch(/To keep the rules, the sizes differ from .*groups? of 4/);
  });
});

describe("present groups", () => {
  const moved = ({ teams, names }) =>
    teams.flatMap((team, group) => team.filter(({ Team }) => Team !== "" && String(Team) !== names[group]));

  test.each([
    ["from-newcomer-pair.csv", [6, 5, 4]],
    [
      listOf(20, {
        Team: (person) => (person < 16 ? 1 + (person % 4) : ""),
        Score: score,
        With: (person) => (person > 16 ? "triplets" : ""),
      }),
      [7, 5, 4, 4],
    ],
    [
      listOf(11, {
        Team: (person) => [1, 1, 1, 1, 2, 2, 2, 3, 3, 3][person],
        Score: score,
        With: (person) => (person === 10 ? NAMES[0] : ""),
      }),
      [5, 3, 3],
    ],
  ])("from-newcomer-pair %#", async (list, expected) => {
    const result = await run(list, "--from Team --max-moves 0 --together With");
    expect([result.sizes, moved(result), result.optimal]).toEqual([expected, [], false]);
  });

  const lopsided = listOf(18, {
    Lab: (person) => (person < 8 ? "Mon" : "Tue"),
    Team: (person) => "AAAAABBBCCCCCCCCDD"[person],
    Score: score,
  });
  test.each([
    ["from-within-moves.csv", 1, [6, 5, 3, 2]],
    ["from-within-moves.csv", 2, [5, 5, 3, 3]],
    [lopsided, 2, [6, 5, 4, 3]],
  ])("from-within-moves %#", async (list, moves, expected) => {
    const result = await run(list, `--from Team --within Lab --max-moves ${moves}`);
    expect([result.sizes, moved(result).length]).toEqual([expected, moves]);
  });

  const switched = listOf(16, {
    Lab: (person) => (person < 7 ? "Mon" : "Tue"),
    Team: (person) => ["Owls", "Bats", "Cats", "Dogs"][person >> 2],
    Score: score,
  });
  test.each([
    ["from-within-switcher.csv", ["1", "2", "3", "4"], "Isko Quillfeld"],
    [switched, ["Bats", "Owls", "Cats", "Dogs"], NAMES[7]],
  ])("from-within-switcher %#", async (list, names, switcher) => {
    const result = await run(list, "--from Team --within Lab --max-moves 1");
    expect([result.names, moved(result).map(({ Name }) => Name)]).toEqual([names, [switcher]]);
    expect(result.said).toContain(`${switcher} must change group`);
  });

  test("sections that each have a Team 1 keep them apart", async () => {
    const list = listOf(16, {
      Lab: (person) => (person < 9 ? "Mon" : "Tue"),
      Team: (person) => "1111122221112222"[person],
      Score: score,
    });
    const { names, said } = await run(list, "--from Team --within Lab --max-moves 0");
    expect(names).toEqual(["Mon-1", "Mon-2", "Tue-1", "Tue-2"]);
    expect(said).toContain("Nobody changed group.");
  });
});

test.each([
  ["within-small.csv", "Nilo Larkmoor"],
  [listOf(9, { Lab: (person) => (person === 3 ? "Fri" : "Mon"), Score: score }), NAMES[3]],
])("within-small %#", async (list, name) => {
  expect((await run(list, "--size 4 --within Lab")).said).toContain(`${name} is alone in a section`);
});

describe("rounds", () => {
  test.each([
    ["rounds-eight.csv", "--size 4 --rounds 7", 28, 3],
    [listOf(6, { Score: score }), "--size 2 --rounds 10", 15, 2],
  ])("rounds-eight %#", async (list, flags, pairs, times) => {
    expect([...meetings((await run(list, flags)).teamsByRound).values()]).toEqual(Array(pairs).fill(times));
  });

  test.each([
    ["rounds-twelve.csv", "--size 4 --rounds 5"],
    [listOf(9, { Score: score }), "--size 3 --rounds 6"],
  ])("rounds-twelve %#", async (list, flags) => {
    expect(Math.max(...meetings((await run(list, flags)).teamsByRound).values())).toBe(2);
  });

  test.each([
    ["rounds-trio.csv", 6],
    [listOf(11, { Score: score }), 5],
  ])("rounds-trio %#", async (list, rounds) => {
    const { teamsByRound, records } = await run(list, `--size 2 --rounds ${rounds}`);
    const inTrios = teamsByRound
      .flat()
      .filter(({ length }) => length === 3)
      .flat();
    expect(inTrios).toHaveLength(3 * rounds);
    expect(Math.max(...records.map((person) => inTrios.filter((other) => other === person).length))).toBe(2);
  });

  test.each([
    ["rounds-couples.csv", 4],
    [listOf(8, { Score: score, Couple: (person) => `pair${person >> 1}` }), 4],
  ])("rounds-couples %#", async (list, rounds) => {
    const result = await run(list, `--size 4 --together Couple --rounds ${rounds}`);
    const all = total([...meetings(result.teamsByRound).values()].map((times) => times - 1));
    const free = all - (result.records.length / 2) * (rounds - 1);
    // Four couples can be paired in three ways, so the fourth round repeats one: two groups with four pairs each.
    expect(free).toBe(result.records.length === 8 ? 8 : 0);
    expect(total(result.rounds.map(({ repeats }) => repeats))).toBe(all);
    expect(result.said).toContain(
      `${free ? "8 pairs are" : "No pair is"} repeated from an earlier one of these 4 rounds`,
    );
    expect(result.unmet.map(({ wish }) => wish)).toEqual(free ? ["repeats"] : []);
  });

  test.each([["rounds-from.csv"], [listOf(16, { Score: score, Team: (person) => 1 + (person >> 2) })]])(
    "rounds-from %#",
    async (list) => {
      const { teamsByRound, names, unmet } = await run(list, "--from Team --max-moves 0 --rounds 3");
      expect(teamsByRound[0].map((team) => [...new Set(team.map(({ Team }) => String(Team)))].join())).toEqual(names);
      expect([Math.max(...meetings(teamsByRound).values()), unmet]).toEqual([1, []]);
    },
  );

  const ways = [
    [1, 1, 2, 2],
    [1, 2, 1, 2],
    [1, 2, 2, 1],
  ];
  const weeks = listOf(4, {
    Score: score,
    ...Object.fromEntries([2, 0, 1].map((way, week) => [`Week ${week + 1}`, (person) => ways[way][person]])),
  });
  test.each([
    ["avoid-recency.csv", "Week 1,Week 2,Week 3,Week 4,Week 5"],
    [weeks, "Week 3,Week 1,Week 2"],
  ])("avoid-recency %#", async (list, columns) => {
    const { teams, said } = await run(list, `--size 2 --avoid "${columns}"`);
    expect(teams.map(([first, second]) => first["Week 1"] === second["Week 1"])).toEqual([true, true]);
    expect(said).toMatch(/2 pairs are repeated from "Week 1", "Week 2".* or "Week \d"\./);
  });
});

describe("wishes", () => {
  const friendly = listOf(30, {
    Score: score,
    Friends: (person) => [7, 13].map((step) => NAMES[(person * 3 + step) % 30]).join(", "),
  });
  test.each([["friends.csv"], [friendly]])("friends %#", async (list) => {
    const { teams, records, unmet, said, columns } = await run(list, "--groups 3 --friends Friends");
    const hasFriend = ({ Name, Friends }) =>
      Friends.split(/[;,] /).some((friend) => friend !== Name && teamOf(teams, friend) === teamOf(teams, Name));
    expect([records.filter((person) => !hasFriend(person)), unmet]).toEqual([[], []]);
    expect(said).toContain(`All ${records.length} have a friend.`);
    expect(columns.map(({ name }) => name)).not.toContain("Friends");
  });

  const choosing = listOf(8, {
    Score: score,
    "First choice": (person) => (person < 6 ? "Chess" : "Drama"),
    "Second choice": (person) => (person < 6 ? "Drama" : "Chess"),
  });
  test.each([
    ["choices.csv", ["Forge", "Kiln", "Loom"], 9, 3],
    [choosing, ["Chess", "Drama"], 6, 2],
  ])("choices %#", async (list, expected, first, second) => {
    const { teams, names, sizes, said, unmet } = await run(list, '--choices "First choice,Second choice"');
    const got = (column) => total(teams.map((team, group) => counts([team], column, names[group])[0]));
    expect([names, new Set(sizes), got("First choice"), got("Second choice"), unmet]).toEqual([
      expected,
      new Set([4]),
      first,
      second,
      [],
    ]);
    expect(said).toContain(`${first} got their first choice and ${second} their second.`);
  });

  const days = ["Mon", "Tue", "Wed", "Thu", "Fri"];
  const busy = listOf(20, {
    Score: score,
    Free: (person) => `${days[person % 5]};${days[((person % 5) + 1 + ((person >> 2) % 4)) % 5]}`,
  });
  test.each([["availability.csv"], [busy]])("availability %#", async (list) => {
    const { teams, unmet, said } = await run(list, "--size 4 --free Free");
    const canMeet = (team) => days.some((day) => team.every(({ Free }) => Free.includes(day)));
    expect([teams.filter((team) => !canMeet(team)), unmet]).toEqual([[], []]);
    expect(said).toContain("Every group has a time that suits all.");
  });

  const sets = listOf(16, {
    Reading: (person) => 20 * (person % 4) + (person >> 2),
    Gender: (person) => "FM"[(person >> 2) % 2],
  });
  test.each([["similar.csv"], [sets]])("similar %#", async (list) => {
    const { teams, records } = await run(list, "--size 4 --alike Reading");
    const spanOf = (team) => gap(team.map(({ Reading }) => Number(Reading)));
    // Sorted into sets, with no regard for gender.
    const ranked = [...records].sort((a, b) => a.Reading - b.Reading);
    const least = total(teams.map((_, at) => spanOf(ranked.slice(4 * at, 4 * at + 4))));
    expect(total(teams.map(spanOf))).toBeLessThanOrEqual(1.25 * least);
    expect(counts(teams, "Gender", "F").filter((count) => count % 4 === 0)).toEqual([]);
  });

  const feud = listOf(12, { Score: score, Avoid: (person) => (person < 4 ? "feud" : "") });
  test.each([
    ["soft-conflicts.csv", 2, 3],
    [feud, 3, 4],
  ])("soft-conflicts %#", async (list, groups, rivals) => {
    await expect(run(list, `--groups ${groups} --apart Avoid`)).rejects.toMatchObject({ kind: "rules" });
    const { unmet, assignment, people } = await run(list, `--groups ${groups} --prefer-apart Avoid`);
    const pair = range(rivals).filter(
      (person) => assignment.slice(0, rivals).filter((group) => group === assignment[person]).length > 1,
    );
    expect(pair).toHaveLength(2);
    const text = expect.stringContaining(pair.map((person) => people[person].name).join(" and "));
    expect(unmet).toEqual([{ wish: "prefer-apart", people: pair.map((person) => person + 1), text }]);
  });

  const labs = listOf(20, {
    Gender: (person) => ([11, 0, 1, 2, 3, 4].includes(person) ? "F" : "M"),
    Lab: (person) => (person < 11 ? "Tue" : "Mon"),
    Score: score,
  });
  test.each([
    ["no-lone-section.csv", 1, "Abri Amberlock"],
    [labs, 12, NAMES[11]],
  ])("no-lone-section %#", async (list, position, name) => {
    const flags = "--size 4 --within Lab --no-lone Gender=F";
    await expect(run(list, flags)).rejects.toMatchObject(refusal("rules", name));
    const { teams, unmet, optimal } = await run(list, `${flags} --best-effort`);
    expect([counts(teams, "Gender", "F").filter((count) => count === 1), optimal]).toEqual([[1], false]);
    expect(unmet).toEqual([{ wish: "no-lone", people: [position], text: expect.stringContaining(name) }]);
  });

  const troops = listOf(12, {
    Age: (person) => 7 + (person % 5),
    Troop: (person) => (person < 6 ? "T1" : person < 10 ? "T2" : "T3"),
  });
  test.each([
    ["cabins.csv", [3, 4], [1, 4]],
    [troops, [2, 4], [4]],
  ])("cabins %#", async (list, first, second) => {
    await expect(run(list, "--max 4 --together Troop")).rejects.toMatchObject({ kind: "rules" });
    const { teams, unmet } = await run(list, "--max 4 --prefer-together Troop");
    expect(["T1", "T2"].map((troop) => sorted(counts(teams, "Troop", troop).filter(Boolean)))).toEqual([first, second]);
    expect(unmet.map(({ wish }) => wish)).toEqual(["prefer-together"]);
  });
});
