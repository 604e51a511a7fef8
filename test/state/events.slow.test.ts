import { swapOf } from "../../src/planner/effects";
import { Random } from "../../src/solver/random";
import { movePeople, toggleLock, undoEdit } from "../../src/taskpane/state/board";
import { makeAnother, makeGroups } from "../../src/taskpane/state/make";
import { mendShown, needsMending } from "../../src/taskpane/state/mend";
import { placeNewcomers } from "../../src/taskpane/state/newcomers";
import { breachesOf, lockedGroups, shownPart } from "../../src/taskpane/state/selectors";
import { findCosts } from "../../src/taskpane/state/what-if";
import { writeGroups } from "../../src/taskpane/state/write";
import { withColumn } from "../support/class-rows";
import { classRows, range } from "../support/data";
import { leaveDesks, sitDown } from "./desk";

afterEach(leaveDesks);

const LEADS = 7;
const WORKSHOPS = ["Art", "Code", "Drama", "Maps", "Music"];
const COLUMNS = {
  Lead: (person) => (person < LEADS ? "Yes" : "No"),
  Away: (person) => ({ 9: 1, 12: 2, 15: 2 })[person],
  Site: (person) => ["North", "South"][person % 2],
  ...Object.fromEntries(
    range(3).map((rank) => [`Choice ${rank + 1}`, (person) => WORKSHOPS[(person + rank * (1 + (person % 3))) % 5]]),
  ),
  Team: (person) => (person >= 8 ? `Pair ${person >> 1}` : ""),
};
const ROWS = Object.entries(COLUMNS).reduce((rows, [name, cellOf]) => withColumn(rows, name, cellOf), classRows(24));
const HOSTS = { kind: "host", column: "Lead", value: "Yes" };
const AWAY = { kind: "away", column: "Away" };
const bySize = (...sizes: number[]) => sizes.map((size) => ({ name: `In ${size}s`, size: String(size), away: [] }));
const EVENTS = {
  "three sizes": { roundPlans: bySize(8, 4, 6) },
  "three sizes, with hosts": { roundPlans: bySize(6, 4, 8), rules: [HOSTS] },
  hosts: { size: "6", rules: [HOSTS] },
  absences: { size: "4", rules: [AWAY] },
  "two sites": { roundPlans: bySize(4, 3, 6), rules: [{ kind: "within", column: "Site" }, AWAY] },
  "rooms by site": { roundPlans: bySize(4, 3, 6), rules: [{ kind: "same", column: "Site" }] },
  workshops: { size: "5", rotate: true, rules: [{ kind: "choices", columns: ["Choice 1", "Choice 2", "Choice 3"] }] },
  stations: { size: "4", rotate: true },
  "stations, with hosts, absences and roles": { size: "4", rotate: true, roles: "Chair", rules: [HOSTS, AWAY] },
};
// SEEDS=100 runs more sequences.
const CASES = Object.keys(EVENTS).flatMap((event) =>
  range(Number(process.env.SEEDS ?? 1)).map((seed) => [event, seed + 1] as const),
);
const STEPS = 14;

async function made(event: string) {
  const { rules = [], ...setup } = EVENTS[event];
  const desk = await sitDown(ROWS, {
    rounds: "3",
    ...setup,
    rules: [...rules, { kind: "apart-column", column: "Team" }],
  });
  desk.answers = ["Replace"];
  await makeGroups(desk.pane);
  return desk;
}

test("a round with fewer groups than the others can be mended, and is called by its name", async () => {
  const desk = await made("three sizes, with hosts");
  await desk.showRound("In 8s");
  const round = desk.shown.rounds[2];
  // Person 8 joins the one whom they are kept from.
  const other = round.members[round.assignment[9]].find((person) => person > 9)!;
  movePeople(desk.pane, swapOf(round, 8, other));
  expect(breachesOf(desk.state)).toContainEqual(expect.stringMatching(/^In 8s: Iris Ash and Jon Ash apart$/));
  await mendShown(desk.pane);
  expect(breachesOf(desk.state)).toEqual([]);
  expect(desk.shown.rounds[2].assignment[8]).toBe(round.assignment[9]);
  expect(desk.groups().flatMap(({ length }) => length || [])).toEqual([8, 8, 8]);
});

test("a move back to a station cannot be mended by others, and the refusal names who made it", async () => {
  const desk = await made("stations");
  movePeople(desk.pane, [{ person: 0, to: desk.shown.rounds[1].assignment[0] }]);
  const groups = desk.groups();
  await mendShown(desk.pane);
  expect([desk.notice, desk.groups()]).toEqual([expect.stringMatching(/^Ana Ash is in the same group twice/), groups]);
});

test("two who must be apart, and were both moved to one group by hand, are left for the user to part", async () => {
  const desk = await made("absences");
  const { assignment } = desk.shown.rounds[0];
  const to = range(6).find((group) => group !== assignment[10] && group !== assignment[11])!;
  movePeople(desk.pane, [
    { person: 10, to },
    { person: 11, to },
  ]);
  const groups = desk.groups();
  await mendShown(desk.pane);
  expect([desk.notice, desk.groups()]).toEqual([expect.stringMatching(/must be apart.*Your own moves/), groups]);
});

test("the hosts stay at their tables, whichever written round is made again", async () => {
  const desk = await made("three sizes, with hosts");
  await writeGroups(desk.pane);
  for (const name of [...desk.rounds, ...desk.rounds]) {
    await desk.showRound(name);
    await makeAnother(desk.pane);
    const rounds = desk.shown.rounds.map(({ members }) => members);
    const isHosted = (table: number) =>
      range(LEADS).some((lead) =>
        rounds.every((members) => members[table].length === 0 || members[table].includes(lead)),
      );
    expect([name, range(6).filter(isHosted)]).toEqual([name, range(6)]);
  }
});

test("groups that run only in a later round belong to their site", async () => {
  const desk = await made("two sites");
  expect([desk.groups(0).some(({ length }) => length === 0), breachesOf(desk.state)]).toEqual([true, []]);
});

test("a newcomer who has been to the smallest station joins a larger one", async () => {
  const desk = await sitDown(classRows(23), { rounds: "3", rotate: true, sizeMode: "each", each: "4,4,4,4,4,3" });
  await makeGroups(desk.pane);
  desk.sheet.put([["Al Newcomer", "F", 50, 50]], 24, 0);
  await desk.click();
  await placeNewcomers(desk.pane);
  expect(new Set(desk.shown.rounds.map(({ assignment }) => assignment[23])).size).toBe(3);
});

test.each(CASES)("an event of %s keeps its rules and its people through hurried sequence %i", async (event, seed) => {
  const random = new Random(seed);
  let desk = await made(event);
  const filled = (part: number) =>
    desk
      .groups(part)
      .filter(({ length }) => length > 0)
      .sort();
  const attendance = () => range(3).map((part) => filled(part).flat().sort());
  const groupsOf = (person: number) => desk.shown.rounds.map(({ assignment }) => assignment[person]);
  const cellOf = (person: number, header: string) =>
    desk.shown.people.columns.find(({ name }) => name === header)!.cells[person];
  let expected = attendance();

  /** Two of one site who are no leads, and who have not been to each other's station. */
  function swapGuests() {
    const round = desk.shown.rounds[shownPart(desk.state)];
    const isNew = (person, other) => !EVENTS[event].rotate || !groupsOf(person).includes(round.assignment[other]);
    const site = random.pick(["North", "South"]);
    const guests = round.members.flat().filter((person) => person >= LEADS && cellOf(person, "Site") === site);
    const pairs = guests.flatMap((a) => guests.filter((b) => isNew(a, b) && isNew(b, a)).map((b) => [a, b]));
    const [a, b] = random.pick(pairs.filter(([a, b]) => round.assignment[a] !== round.assignment[b]));
    movePeople(desk.pane, swapOf(round, a, b));
  }
  const steps = {
    write: () => writeGroups(desk.pane),
    showRound: () => desk.showRound(random.pick(desk.rounds)),
    lock() {
      const running = desk.groups().flatMap(({ length }, group) => (length > 0 ? group : []));
      toggleLock(desk.pane, lockedGroups(desk.state)[0] ?? random.pick(running));
    },
    costs: () => findCosts(desk.pane),
    another: () => makeAnother(desk.pane),
    async swapAndMend() {
      const others = () => range(3).flatMap((part) => (part === shownPart(desk.state) ? [] : [filled(part)]));
      const before = others();
      swapGuests();
      if (needsMending(desk.state)) await mendShown(desk.pane);
      // The swap may have brought somebody to a rival who is locked in, or was moved there by hand.
      if (/must be apart.*Undo a move/.test(desk.notice ?? "")) undoEdit(desk.pane);
      expect(others()).toEqual(before);
    },
    async newcomer() {
      const { length } = desk.roster.rows;
      const name = `New ${"ABCDEFGHIJKLMN"[taken.length - 1]}omer`;
      desk.sheet.put([[name, "F", 50, 50, "No", "", "North"]], length + 1, 0);
      await desk.click();
      await placeNewcomers(desk.pane);
      expected = expected.map((names) => [...names, name].sort());
    },
    async leaver() {
      const person = LEADS + random.below(desk.roster.rows.length - LEADS);
      const leaver = desk.roster.names[person];
      desk.sheet.deleteRow(person + 1);
      await desk.click();
      if (needsMending(desk.state)) await mendShown(desk.pane);
      expected = expected.map((names) => names.filter((name) => name !== leaver));
    },
    async reopen() {
      await writeGroups(desk.pane);
      const groups = range(3).map(filled);
      desk = Object.assign(await desk.reopen(), { answers: desk.answers });
      expect(range(3).map(filled)).toEqual(groups);
    },
  };
  const taken: string[] = [];
  while (taken.length < STEPS) {
    taken.push(random.pick([...Object.keys(steps), "swapAndMend", "showRound"]));
    await steps[taken.at(-1)!]();
    const error = desk.state.notice?.intent === "error" ? desk.notice : "";
    expect([taken, error, breachesOf(desk.state), attendance()]).toEqual([taken, "", [], expected]);
  }
});
