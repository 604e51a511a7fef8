import { relationshipsOf } from "../../src/planner/relationships";
import { planOf } from "../support/data";
import { NAMES, counts, listOf, meetings, refusal, run, score, teamOf } from "./run";

const plain = (count, columns = {}) => listOf(count, { Score: score, ...columns });
const groupOf = ({ names, assignment }, person) => names[assignment[person] - 1];

describe("named groups", () => {
  test("give the number of groups, and follow the order of the sizes", async () => {
    expect((await run(plain(9), "--names Owls,Bats,Cats")).groups).toMatchObject(
      ["Owls", "Bats", "Cats"].map((name) => ({ name, size: 3 })),
    );
    expect((await run(plain(9), "--names Small,Large --sizes 2,7")).groups).toMatchObject([
      { name: "Small", size: 2 },
      { name: "Large", size: 7 },
    ]);
  });

  test("are found by a teacher's surname, by position, and in lists", async () => {
    const result = await run(
      plain(9, {
        Not: (person) => ["Lee; mr cho", "Diaz and Cho", "none", "7A"][person],
        Pin: (person) => ({ 3: "cho", 4: 3 })[person],
      }),
      '--names "7A Ms Lee,7B Mr Cho,7C Ms Diaz" --not-in Not --pin Pin',
    );
    expect([0, 1, 3, 4].map((person) => groupOf(result, person))).toEqual([
      "7C Ms Diaz",
      "7A Ms Lee",
      "7B Mr Cho",
      "7C Ms Diaz",
    ]);
    expect(result.columns.map(({ name }) => name)).toEqual(["Score"]);
  });

  test("of another section are kept out of already", async () => {
    const list = plain(8, {
      Lab: (person) => (person < 4 ? "Mon" : "Tue"),
      Team: (person) => ["Owls", "Bats", "Cats", "Dogs"][person >> 1],
      Not: (person) => (person === 0 ? "cats; Owls" : ""),
    });
    expect(groupOf(await run(list, "--from Team --within Lab --not-in Not"), 0)).toBe("Bats");
  });

  test("are repeated in each section", async () => {
    const result = await run(
      plain(8, { Lab: (person) => (person < 4 ? "Mon" : "Tue"), Not: (person) => (person % 4 < 2 ? "Red" : "") }),
      "--names Red,Blue --within Lab --not-in Not",
    );
    expect([0, 2, 4, 6].map((person) => groupOf(result, person))).toEqual([
      "Mon-Blue",
      "Mon-Red",
      "Tue-Blue",
      "Tue-Red",
    ]);
  });
});

describe("so many of a kind", () => {
  const staff = plain(16, {
    Skills: (person) => ["SQL; Excel", "Python", "NoSQL; Excel", "Excel"][person < 4 ? 0 : 1 + (person % 3)],
    Role: (person) => (person % 2 ? "Lead" : "Member"),
  });

  test("counts one option of a list, and no longer option that contains it", async () => {
    const { teams } = await run(staff, "--groups 4 --at-least Skills=sql --at-most Role=Lead:2");
    expect([counts(teams, "Skills", "SQL; Excel"), counts(teams, "Role", "Lead")]).toEqual([
      [1, 1, 1, 1],
      [2, 2, 2, 2],
    ]);
  });

  test.each([
    ["--groups 5 --at-least Skills=SQL", '5 groups need 5 people with Skills "SQL", but only 4 have it'],
    ["--groups 4 --at-least Skills=SQL:2", "4 groups need 8 people"],
    ["--groups 4 --at-most Role=Lead", '8 people have Role "Lead", but at 1 each, 4 groups have room for 4.'],
  ])("%s is refused with the count", async (flags, sentence) => {
    await expect(run(staff, flags)).rejects.toMatchObject(refusal("rules", sentence));
  });

  test("with best effort, the one group that lacks somebody is listed", async () => {
    const { unmet, teams, assignment } = await run(staff, "--groups 5 --at-least Skills=SQL --best-effort");
    const lacking = counts(teams, "Skills", "SQL; Excel").indexOf(0) + 1;
    const people = assignment.flatMap((group, person) => (group === lacking ? [person + 1] : []));
    expect(unmet).toEqual([{ wish: "at-least", people, text: expect.stringContaining(`Group ${lacking} has none`) }]);
  });
});

describe("about this size", () => {
  test("makes one more group where people must be apart, and says so", async () => {
    const { sizes, said } = await run(
      plain(16, { Apart: (person) => (person < 5 ? "x" : "") }),
      "--size 4 --apart Apart",
    );
    expect(sizes).toEqual([4, 3, 3, 3, 3]);
    expect(said).toContain("the sizes differ from 4 groups of 4");
  });

  test("bends where only a search shows the need", async () => {
    // Somebody who must be apart from all but one is in a pair.
    const list = plain(8, { Apart: (person) => (person === 0 ? NAMES.slice(3, 8).join(";") : "") });
    const { sizes, said } = await run(list, "--size 4 --apart Apart");
    expect(sizes).toEqual([5, 3]);
    expect(said).toContain("the sizes differ from 2 groups of 4");
  });

  test("bends only the section that needs it, and only so far", async () => {
    const list = (joined) =>
      plain(24, { Lab: (person) => (person < 12 ? "Mon" : "Tue"), With: (person) => (person < joined ? "x" : "") });
    const { groups } = await run(list(5), "--size 4 --within Lab --together With");
    expect(groups.map(({ size }) => size)).toEqual([5, 4, 3, 4, 4, 4]);
    await expect(run(list(9), "--size 4 --within Lab --together With")).rejects.toMatchObject(
      refusal("rules", "9 people must be together"),
    );
  });

  test("does not bend a size that is exact, or one that the rules fit", async () => {
    await expect(run("couples-size.csv", "--sizes 4,3,3 --together Couple")).rejects.toMatchObject(
      refusal("rules", "5 sets of 2"),
    );
    const tight = plain(12, { With: (person) => "aaabbbccddee"[person] });
    const { sizes, said } = await run(tight, "--size 6 --together With");
    expect([sizes, said.includes("sizes differ")]).toEqual([[6, 6], false]);
  });
});

describe("friends", () => {
  test("may be named by email or ID, in several columns", async () => {
    const list = plain(8, {
      ID: (person) => `S10${person}`,
      Email: (person) => `pupil${person}@school.example`,
      "Friend 1": (person) => (person % 2 ? "" : `s10${person + 1}`),
      "Friend 2": (person) => (person % 2 ? `Pupil${person - 1}@school.example` : ""),
    });
    const { assignment, unmet } = await run(list, '--size 2 --friends "Friend 1,Friend 2"');
    expect([[0, 2, 4, 6].filter((person) => assignment[person] !== assignment[person + 1]), unmet]).toEqual([[], []]);
  });

  test("a name that is nobody's, two people's or an absentee's is a note; for a rule the first two are refusals", async () => {
    const list = plain(24, {
      Named: (person) => ["Cloe Ash", "Ana", "Finn Ash", "Eva Ash"][person],
      Away: (person) => (person === 5 ? "yes" : ""),
    });
    const { said, people } = await run(list, "--groups 2 --friends Named --skip Away=yes");
    expect(said).toContain('"Cloe Ash" in C2 is nobody in the list. Did you mean Cleo Ash?');
    expect(said).toContain('"Ana" in C3 is ambiguous');
    expect(said).toContain('"Finn Ash" in C4 is in a hidden or skipped row');
    expect(said).toContain("The one who named somebody in the list has a friend.");
    expect(people.slice(4, 6)).toEqual([
      { name: "Eva Ash", row: 6 },
      { name: "Gia Ash", row: 8 },
    ]);
    expect((await run(list, "--groups 2 --prefer-apart Named")).said).toContain("Did you mean Cleo Ash?");
    await expect(run(list, "--groups 2 --apart Named")).rejects.toMatchObject(
      refusal("name", "Did you mean Cleo Ash?"),
    );
  });

  test("a rule about somebody who is skipped lapses, however they are named", async () => {
    const list = plain(8, {
      ID: (person) => `S10${person}`,
      With: (person) => ["Hugo", "S107", "", "", "", "", "Holt twins", "Holt twins"][person],
      Away: (person) => (person === 7 ? "yes" : ""),
    });
    expect((await run(list, "--groups 2 --together With --skip Away=yes")).sizes).toEqual([4, 3]);
  });

  test("a keep-apart rule outranks them, and the result says so", async () => {
    const list = plain(8, {
      Friends: (person) => NAMES[person ^ 1],
      Apart: (person) => (person === 0 ? NAMES[1] : ""),
    });
    const { unmet, teams } = await run(list, "--groups 2 --friends Friends --apart Apart --best-effort");
    expect(teamOf(teams, NAMES[0])).not.toBe(teamOf(teams, NAMES[1]));
    // Each of the two leaves an odd number of seats, so another pair is split too.
    expect(unmet).toEqual([
      {
        wish: "friends",
        people: expect.arrayContaining([1, 2]),
        text: expect.stringMatching(
          /^4 of 8 have a friend; Ana Ash, Ben Ash.* do not\. A keep-apart rule outranks a friend wish: Ana Ash named Ben Ash/,
        ),
      },
    ]);
  });
});

test.each([
  ["Ash, Ben", [1]],
  ["Ash, Ben, Brook, Cleo", [1, 22]],
  ["Ben B. & cleo a", [21, 2]],
  ["Bén Ash", [1]],
  ["Eva, Finn", [4, 5]],
])("%s names people %j", (cell, people) => {
  const list = plain(23, { Friends: (person) => (person === 0 ? cell : "") });
  const plan = planOf(list, { sizes: { groups: 2 }, rules: [{ kind: "friends-columns", columns: ["Friends"] }] });
  expect([relationshipsOf(plan, 0).friends, plan.notes]).toEqual([people, []]);
});

test("a value may end like a count", async () => {
  const { teams } = await run(
    plain(6, { Slot: (person) => (person < 3 ? "Mon 9:30" : "Late") }),
    '--groups 3 --at-least "Slot=Mon 9:30"',
  );
  expect(counts(teams, "Slot", "Mon 9:30")).toEqual([1, 1, 1]);
});

describe("choices", () => {
  test("among present groups leave those as many, and only a real name counts", async () => {
    const teams = plain(6, {
      Team: (person) => ["Team C", "Team D"][person % 2],
      Wish: (person) => ["D", "C", "C++"][person],
    });
    const { names, said } = await run(teams, "--from Team --max-moves 2 --choices Wish");
    expect(names).toEqual(["Team C", "Team D"]);
    expect(said).toContain("2 got their first choice; Cleo Ash got none of their choices.");
  });

  const list = (first) =>
    plain(12, { Best: (person) => first[person], Next: (person) => (first[person] === "Kiln" ? "Loom" : "Kiln") });
  const wanted = [...Array(7).fill("Kiln"), ...Array(4).fill("Loom")];

  test("a misspelt choice makes no group, and is a note", async () => {
    const { names, said } = await run(list([...wanted, "Klin"]), "--choices Best,Next");
    expect(names).toEqual(["Kiln", "Loom"]);
    expect(said).toContain('"Klin" in C13 is no group. Did you mean Kiln?');
  });

  test("a maximum is a capacity", async () => {
    expect((await run(list([...wanted, "Kiln"]), "--choices Best,Next --max 8")).said).toContain(
      "12 got their first choice.",
    );
  });

  test("with room for fewer groups the least wanted goes, and whoever chose only that is named", async () => {
    const { names, unmet, said, optimal } = await run(list([...wanted, "Forge"]), "--choices Best --groups 2 --max 8");
    expect([names, optimal]).toEqual([["Kiln", "Loom"], false]);
    expect(said).toContain("2 groups run. Forge does not.");
    expect(unmet).toEqual([
      { wish: "choices", people: [12], text: "11 got their first choice; Leo Ash got none of their choices." },
    ]);
  });

  test("one cell may hold the whole ranking", async () => {
    const ranked = plain(6, { Ranking: (person) => (person < 4 ? "Kiln;Loom;" : "Loom;Kiln;") });
    expect((await run(ranked, "--choices Ranking")).said).toContain("5 got their first choice and 1 their second.");
  });
});

describe("free times", () => {
  test("are taken per column, and a blank suits any", async () => {
    const list = plain(6, {
      Mon: (person) => ["9am", "", "9am, 2pm", "", "", "2pm"][person],
      Tue: (person) => ["", "9am", "", "9am", "", ""][person],
    });
    const { assignment, unmet } = await run(list, "--size 2 --free Mon,Tue");
    expect([assignment[1] === assignment[3], assignment[0] === assignment[5], unmet]).toEqual([true, false, []]);
  });

  test('in a grid of ticks, "no" is no time', async () => {
    const list = plain(4, {
      Mon: (person) => ["yes", "no", "no", "no"][person],
      Tue: (person) => ["нет", "Yes", "да", "no"][person],
    });
    const { unmet, said } = await run(list, "--size 2 --free Mon,Tue");
    expect(unmet).toEqual([
      { wish: "free", people: [1, 4], text: expect.stringContaining("1 of 2 groups has a time that suits all") },
    ]);
    expect(said).toContain("Dan Ash is free at none of the times.");
  });
});

test("rules and wishes combine with sections, rounds and a limit on moves", async () => {
  const list = plain(24, {
    Lab: (person) => (person < 12 ? "Mon" : "Tue"),
    Team: (person) => 1 + (person >> 2),
    Friends: (person) =>
      [1, 5, 9].map((step) => NAMES[12 * Math.floor(person / 12) + ((person + step) % 12)]).join(";"),
    Role: (person) => (person % 4 === 0 ? "Lead" : "Member"),
    Apart: (person) => (person === 1 ? NAMES[2] : ""),
  });
  const { teamsByRound, unmet, assignment, records } = await run(
    list,
    "--from Team --max-moves 2 --within Lab --friends Friends --at-least Role=Lead --apart Apart --rounds 2",
  );
  expect(records.filter(({ Team }, person) => Team !== assignment[person])).toHaveLength(2);
  for (const [round, teams] of teamsByRound.entries()) {
    expect(teams.map((team) => new Set(team.map(({ Lab }) => Lab)).size)).toEqual(Array(6).fill(1));
    expect(counts(teams, "Role", "Lead")).toEqual(Array(6).fill(1));
    expect(teamOf(teams, NAMES[1])).not.toBe(teamOf(teams, NAMES[2]));
    const friendless = records.flatMap(({ Name, Friends }, person) =>
      Friends.split(";").some((friend) => teamOf(teams, friend) === teamOf(teams, Name)) ? [] : [person + 1],
    );
    expect(
      unmet.find(({ wish, text }) => wish === "friends" && text.startsWith(`Round ${round + 1}`))?.people ?? [],
    ).toEqual(friendless);
  }
  const repeated = [...meetings(teamsByRound).values()].filter((times) => times > 1).length;
  expect(unmet.find(({ wish }) => wish === "repeats").text).toContain(`${repeated} pairs are repeated`);
});

test.each([
  ["a search", plain(8), "--groups 2", true],
  ["a draw by lots", listOf(8, {}), "--groups 2", false],
  ["no moves", plain(8, { Team: (person) => 1 + (person >> 2) }), "--from Team --max-moves 0", false],
  ["one group", plain(8), "--groups 1", false],
  ["everybody pinned", plain(4, { Pin: (person) => 1 + (person >> 1) }), "--groups 2 --pin Pin", false],
])('"proven optimal" over %s: %#', async (_, list, flags, isClaimed) => {
  const { optimal, said } = await run(list, flags);
  expect([optimal, said.includes("proven optimal")]).toEqual([isClaimed, isClaimed]);
});

test.each([
  ["--size 10 --max 5", "sizes", "The group size, 10, is above the maximum, 5."],
  ["--size 2 --min 3", "sizes", "below the minimum, 3"],
  ["--names A,B --groups 3", "sizes", "names for 2 groups"],
  ["--names A,B --sizes 4,4,4", "sizes", "names for 2 groups"],
  ["--names A,B --size 3", "sizes", "4 groups of about 3"],
  ["--names A,a", "input", 'Two groups are named "A"'],
  ["--choices Kind --size 3", "sizes", "The choices name 2 groups"],
  ["--size 4 --alike Score --columns Score", "input", "both name Score"],
  ["--size 4 --alike Score:0", "input", "above 0"],
  ["--size 4 --at-least Kind=Red:0", "input", "1 or more"],
  ["--size 4 --at-most Kind=Red:1.5", "input", "whole number"],
  ["--size 4 --at-least Kind", "input", "a column and a value"],
  ["--size 4 --at-least Kind=Pink", "name", 'Nobody has "Pink"'],
  ['--size 4 --friends ""', "input", "--friends needs a column"],
  ["--size 4 --not-in Kind", "name", "Give the groups names first."],
  ["--names Red,Bluo --pin Kind", "name", "Did you mean Bluo?"],
  ["--names Red,Blue --pin Kind --not-in Kind", "rules", "both in Red and out of it"],
  ["--size 4 --rounds 53", "input", "1 to 52"],
  ["--size 4 --friends Name --method so", "input", "cannot honour"],
])("%s is refused", async (flags, kind, sentence) => {
  await expect(run(plain(12, { Kind: (person) => (person % 2 ? "Blue" : "Red") }), flags)).rejects.toMatchObject(
    refusal(kind, sentence),
  );
});

test("in a spread column of many numbers, each repeated number is spread too", async () => {
  const marks = Array.from({ length: 14 }, (_, mark) => mark);
  const list = listOf(56, { Mark: (person) => person % 14, Score: (person) => (person * person * 31) % 97 });
  const { teams } = await run(list, "--groups 4 --spread Mark --columns Score");
  const held = teams.map((team) => team.map(({ Mark }) => Number(Mark)).sort((a, b) => a - b));
  expect(held).toEqual([marks, marks, marks, marks]);
});
