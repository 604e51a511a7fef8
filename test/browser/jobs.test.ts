import { readFileSync } from "node:fs";
import { gridOf } from "../../src/files/book";
import { openFile } from "../../src/files/open";
import { accessibilityFaults } from "../support/browser";
import { TEACHERS, type User, doCourse, doWeekThree, joinYear, setUpYear, userOf } from "../support/jobs";
import { useSite } from "./page";

const open = useSite();
jest.setTimeout(400_000);

/** The first sheet's rows, as objects with its headers for keys. */
async function recordsIn(bytes: Uint8Array, name: string): Promise<Record<string, any>[]> {
  const [headers, ...rows] = gridOf((await openFile(bytes, name)).sheets[0]).values;
  return rows.map((row) => Object.fromEntries(headers.map((header, at) => [header, row[at] ?? ""])));
}
const fixture = (name: string) => recordsIn(readFileSync(`test/fixtures/jobs/${name}`), name);
async function downloaded(user: User) {
  user.clicks++;
  const { bytes, name } = await user.download();
  return recordsIn(bytes, name);
}
/** These tests hold back the grid, and the page gives up on it after two minutes. */
const faultsOf = ({ strays }: User) => strays.filter((stray) => !/timeout: .*\/browser\/(grid|univer)\./.test(stray));
const teamsIn = (people) =>
  [...new Set(people.map(({ Group }) => Group))].map((team) => people.filter(({ Group }) => Group === team));

test("the year's marks and friend form become five classes in at most 20 clicks", async () => {
  const user = userOf(await open({ withGrid: false }));
  await joinYear(user);
  await setUpYear(user);
  await user.sees(/^\d\d names need a look/);
  await user.screenshot("year-setup");
  for (const name of ["Make groups", "Review names"]) {
    const box = (await user.button(name).boundingBox())!;
    expect([name, box.y + box.height <= 768]).toEqual([name, true]);
  }
  await user.press("Review names");
  await user.screenshot("year-names");
  expect(await accessibilityFaults(user.page, "dialog")).toEqual([]);
  await user.press("Done");
  await user.tap(/^Accept \d+ clear matches$/);
  await user.makeAndWrite();
  const pupils = await downloaded(user);
  expect(user.clicks).toBeLessThanOrEqual(20);

  const marks = await fixture("year-marks.csv");
  expect(pupils).toMatchObject(marks);
  expect(TEACHERS.map((teacher) => pupils.filter(({ Group }) => Group === teacher).length)).toEqual([
    30, 30, 30, 30, 30,
  ]);
  const named = (name: string) => pupils.find(({ Forename, Surname }) => `${Forename} ${Surname}` === name);
  expect(pupils.filter(({ Twin, Group }) => named(Twin)?.Group === Group)).toEqual([]);
  expect(named("Jack Williams")!.Group).not.toBe("Mr Hughes");
  // Each row is a pupil's latest, as it was typed, also where they misspelt their own name.
  const form = await fixture("year-friend-form.csv");
  const friends = (row) => [1, 2, 3].map((at) => row[`Friend ${at}`]);
  const latest = (name: RegExp) => friends(form.findLast((row) => name.test(row["What is your full name?"])));
  expect([named("Tommy Martin"), named("Freya Thomas")].map(friends)).toEqual(
    [/^Tommy Martin$/, /^Freya Th?omas$/].map(latest),
  );
  const friendsOf = (pupil) => friends(pupil).map(named);
  const asked = pupils.filter((pupil) => friendsOf(pupil).every(Boolean));
  expect(asked.length).toBeGreaterThan(80);
  expect(asked.filter((pupil) => friendsOf(pupil).every((friend) => friend!.Group !== pupil.Group))).toEqual([]);
  expect(faultsOf(user)).toEqual([]);
});

test("the course's grades and survey become teams in at most 15 clicks, which week 3's roster leaves as they are", async () => {
  const user = userOf(await open({ withGrid: false }));
  await doCourse(user);
  const students = (await downloaded(user)).filter(({ Group }) => Group !== "");
  expect([students.length, user.clicks <= 15]).toEqual([240, true]);
  const survey = new Map((await fixture("course-survey.csv")).map((row) => [row["Email Address"], row.Gender]));
  expect(students.map(({ Gender }) => Gender)).toEqual(students.map((row) => survey.get(row["SIS Login ID"]) ?? ""));
  for (const team of teamsIn(students)) {
    expect([4, 5]).toContain(team.length);
    expect(new Set(team.map(({ Section }) => Section)).size).toBe(1);
    expect(team.filter(({ Gender }) => Gender === "Woman").length).not.toBe(1);
  }

  await doWeekThree(user);
  await user.screenshot("course-week-3");
  const later = (await downloaded(user)).filter(({ Group }) => Group !== "");
  const teamOf = new Map(students.map(({ ID, Group }) => [ID, Group]));
  const enrolled = new Set((await fixture("course-week-3.csv")).map(({ ID }) => ID));
  const stayers = later.filter(({ ID }) => teamOf.has(ID) && enrolled.has(ID));
  expect([stayers.length, stayers.filter(({ ID, Group }) => teamOf.get(ID) !== Group)]).toEqual([237, []]);
  const joiners = later.filter(({ ID }) => !teamOf.has(ID));
  const sectionOf = (team) => students.find(({ Group }) => Group === team)!.Section;
  expect([joiners.length, joiners.filter(({ Group, Section }) => sectionOf(Group) !== Section)]).toEqual([2, []]);
  expect(faultsOf(user)).toEqual([]);
});
