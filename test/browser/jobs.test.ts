import { readFileSync } from "node:fs";
import { gridOf } from "../../src/files/book";
import { openFile } from "../../src/files/open";
import { accessibilityFaults } from "../support/browser";
import {
  SESSIONS,
  TEACHERS,
  type User,
  doCourse,
  doWeekThree,
  joinYear,
  setUpOffsite,
  setUpYear,
  userOf,
} from "../support/jobs";
import { useSite } from "./page";

const open = useSite();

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

/** Each page or card of Share's preview. */
async function partsIn({ dialog }: User) {
  await dialog.locator(".part").first().waitFor();
  return dialog.locator(".part").evaluateAll((parts) =>
    parts.map((part) => ({
      title: part.querySelector("h2")!.textContent!,
      rows: [...part.querySelectorAll("tbody tr")].map((row) => [...row.children].map((cell) => cell.textContent!)),
    })),
  );
}

async function printedPages({ page }: User, name: string): Promise<number> {
  const folder = process.env.SCREENSHOTS;
  const margin = { top: "1cm", right: "1cm", bottom: "1cm", left: "1cm" };
  const pdf = await page.pdf({ format: "A4", margin, path: folder && `${folder}/${name}.pdf` });
  return pdf.toString("latin1").match(/\/Type \/Page\b/g)!.length;
}

async function upload(user: User, system: string) {
  const coming = user.page.waitForEvent("download");
  await user.press(`Download ${system}.csv`);
  const [header, ...rows] = readFileSync(await (await coming).path(), "utf8")
    .trim()
    .split("\r\n");
  return { header, rows: rows.map((row) => row.split(",")) };
}

/** Also as narrow as Excel's pane, and dark, where nothing may stick out sideways. */
async function looksRight({ page, dialog, screenshot }: User, name: string) {
  await screenshot(name);
  await page.setViewportSize({ width: 320, height: 768 });
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await accessibilityFaults(page, "dialog")).toEqual([]);
  expect(await dialog.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
  await screenshot(`${name}-narrow`);
  await page.setViewportSize({ width: 1366, height: 768 });
  await screenshot(`${name}-dark`);
  await page.emulateMedia({ colorScheme: "light" });
}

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

  await user.press("Share");
  const classes = TEACHERS.map((teacher) => pupils.filter(({ Group }) => Group === teacher));
  const listsWith = (...columns: string[]) =>
    classes.map((own) =>
      own.map((pupil) => [`${pupil.Surname} ${pupil.Forename}`, ...columns.map((name) => pupil[name])]).sort(),
    );
  expect((await partsIn(user)).map(({ rows }) => rows.sort())).toEqual(listsWith());
  await user.dialog.getByText("Add columns, for teachers").click();
  for (const name of ["SEN", "Notes"]) await user.field(name).last().check();
  const pages = await partsIn(user);
  expect(pages.map(({ title }) => title)).toEqual(TEACHERS);
  expect(pages.map(({ rows }) => rows.sort())).toEqual(listsWith("SEN", "Notes"));
  expect(await printedPages(user, "class-lists")).toBe(5);
  await looksRight(user, "share-pages");
  await user.press("For the head");
  await user.sees("Checklist");
  expect(await printedPages(user, "head")).toBe(1);
  await looksRight(user, "share-head");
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

  await user.press("Share");
  await user.press("Upload file");
  const seats = (id: string) => students.map((row) => [String(row[id]), String(row.Group)]).sort();
  const canvas = await upload(user, "canvas");
  expect(canvas.header).toBe("canvas_user_id,user_id,login_id,group_name");
  expect(canvas.rows.map(([id, , , team]) => [id, team.replace(/^Group /, "")]).sort()).toEqual(seats("ID"));
  await looksRight(user, "share-upload");
  await user.pick("System", "Zoom");
  const zoom = await upload(user, "zoom");
  expect(zoom.header).toBe("Pre-assign Room Name,Email Address");
  expect(zoom.rows.map(([team, email]) => [email, team.replace(/^Group /, "")]).sort()).toEqual(seats("SIS Login ID"));
  await user.press("Messages");
  const links = await user.dialog.getByRole("link").evaluateAll((all) => all.map((link) => link.getAttribute("href")!));
  const emailsOf = (team) => team.map((row) => row["SIS Login ID"]).sort();
  expect(links.map((link) => new URL(link).pathname.split(",").sort()).sort()).toEqual(
    teamsIn(students).map(emailsOf).sort(),
  );
  expect(links.filter((link) => link.length >= 1_600 || /Woman|Quiz|Score/.test(link))).toEqual([]);
  expect(links.filter((link) => link.includes("All%20are%20free")).length).toBeGreaterThan(links.length / 2);
  await looksRight(user, "share-messages");
  await user.press("For the head");
  await user.sees("Checklist");
  expect(await printedPages(user, "head-of-course")).toBe(1);
  await user.press("Close");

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

test("the offsite's three sessions end as a card for each of the staff, with their tables", async () => {
  const user = userOf(await open({ withGrid: false }));
  await user.open("jobs/offsite.csv");
  await setUpOffsite(user);
  await user.press("Make groups");
  // The rounds go by their names before they are written, and one size for all is nothing to compare with.
  const rounds = user.pane.locator("select", { hasText: "Lunch" }).locator("option");
  expect(await rounds.allInnerTexts()).toEqual(Object.keys(SESSIONS));
  expect([await user.button("Other sizes").count(), await user.button(/^Compare/).count()]).toEqual([1, 0]);
  await user.press("Share");
  await user.press("Cards");
  const cards = await partsIn(user);
  // Fifteen cards fit a page at the least.
  expect(await printedPages(user, "cards")).toBeLessThanOrEqual(6);
  await looksRight(user, "share-cards");
  await user.press("Close");
  const staff = await downloaded(user);
  const cardOf = (person) => [person.Name, Object.keys(SESSIONS).map((name) => [name, `Group ${person[name]}`])];
  expect(cards.map(({ title, rows }) => [title, rows.map((row) => row.slice(0, 2))]).sort()).toEqual(
    staff.map(cardOf).sort(),
  );
  // The morning has 15 tables, and each has one host.
  expect(cards.filter(({ rows }) => rows[0][2] === "Host")).toHaveLength(15);
  expect([cards.length, faultsOf(user)]).toEqual([90, []]);
});
