// Random mixes of flags. Whatever comes back keeps each rule or lists it, and lists exactly who lacks a wish.
import { InputError } from "../../src/common/errors";
import { Random } from "../../src/solver/random";
import { range } from "../support/data";
import { NAMES, counts, listOf, run, score, teamOf } from "./run";

const SEEDS = 50;
const PROJECTS = ["Kiln", "Loom", "Forge"];
const DAYS = ["Mon", "Tue", "Wed"];
const SIZES = [
  "--size 3",
  "--size 4",
  "--groups 3",
  "--min 2 --max 5",
  "--names Kiln,Loom,Forge",
  "--from Team",
  "--from Team --max-moves 1",
];

const bare = (name) => name.replace(/^(Am|Pm)-/, "");
const isNamed = (cell, name) => cell.split(";").includes(bare(name));
const everybody = (test) => (teams, names) =>
  teams.every((team, group) => team.every((person) => test(person, team, names[group])));

const RULES = {
  "--together With": (teams) => counts(teams, "With", "tag").filter(Boolean).length <= 1,
  "--apart Apart": everybody(({ Apart }, team) => team.every(({ Name }) => Name !== Apart)),
  "--pin Pin": everybody(({ Pin }, _, name) => Pin === "" || Pin === bare(name)),
  "--not-in Not": everybody(({ Not }, _, name) => !isNamed(Not, name)),
  "--no-lone Gender=F": (teams) => !counts(teams, "Gender", "F").includes(1),
  "--at-least Gender=M": (teams) => !counts(teams, "Gender", "M").includes(0),
  "--at-most Gender=F:2": (teams) => Math.max(...counts(teams, "Gender", "F")) <= 2,
  "--within Shift": everybody(({ Shift }, team) => Shift === team[0].Shift),
};
/** Whether a person goes without. */
const WISHES = {
  "--friends Friend": ({ Name, Friend }, team) => Friend !== Name && team.every((mate) => mate.Name !== Friend),
  "--choices Wish": ({ Wish }, _, name) => !isNamed(Wish, name),
  "--free Free": (_, team) => !DAYS.some((day) => team.every(({ Free }) => Free.includes(day))),
};
const OTHERS = [
  "--spread Gender",
  "--spread Score",
  "--alike Score",
  "--objective even",
  "--avoid Last",
  "--prefer-apart Last",
  "--skip Last=1",
  "--best-effort",
];

test.each(range(SEEDS))("mix %i", async (seed) => {
  const random = new Random(seed + 1);
  const count = 9 + random.below(3);
  const two = (options) =>
    random
      .shuffle([...options])
      .slice(0, 2)
      .join(";");
  const list = listOf(count, {
    Score: (person) => score(person + seed),
    Gender: (person) => (person < 2 ? "FM"[person] : random.pick(["F", "M"])),
    Shift: (person) => (person < 6 ? "Am" : "Pm"),
    Team: (person) => (person === 0 ? "" : PROJECTS[person % 3]),
    Last: (person) => person >> 1,
    With: (person) => (person < 6 && random.below(2) ? "tag" : ""),
    Apart: (person) => (random.below(4) ? "" : NAMES[(person + 1 + random.below(count - 1)) % count]),
    Pin: () => (random.below(6) ? "" : random.pick(PROJECTS)),
    Not: () => (random.below(6) ? "" : random.pick(PROJECTS)),
    Friend: () => NAMES[random.below(count)],
    Wish: () => two(PROJECTS),
    Free: () => two(DAYS),
  });
  const some = (flags, odds) => flags.filter(() => random.below(odds) === 0);
  const [rules, wishes] = [some(Object.keys(RULES), 5), some(Object.keys(WISHES), 3)];
  const flags = [random.pick(SIZES), ...rules, ...wishes, ...some(OTHERS, 5)].join(" ");
  const result = await run(list, flags).catch((error) => error);
  if (result instanceof Error) {
    expect(result).toBeInstanceOf(InputError);
    expect(flags.includes("--best-effort") ? ["sizes", "name"] : ["sizes", "name", "rules"]).toContain(
      (result as InputError).kind,
    );
    expect(result.message).not.toMatch(/undefined|NaN/);
    return;
  }
  const { teams, names, records, unmet, said } = result;
  const listed = (flag) => unmet.filter(({ wish }) => flag.startsWith(`--${wish} `));
  expect(said).not.toMatch(/undefined|NaN/);
  for (const rule of rules) {
    const isKept = RULES[rule](teams, names);
    expect([flags, isKept || flags.includes("--best-effort"), listed(rule).length === 0]).toEqual([
      flags,
      true,
      isKept,
    ]);
  }
  for (const wish of wishes) {
    const without = records.flatMap((person, at) => {
      const group = teamOf(teams, person.Name);
      const namesAbsentee = wish.includes("Friend") && teamOf(teams, person.Friend) < 0;
      return !namesAbsentee && WISHES[wish](person, teams[group], names[group]) ? [at + 1] : [];
    });
    expect([flags, listed(wish).flatMap(({ people }) => people)]).toEqual([flags, without]);
  }
});
