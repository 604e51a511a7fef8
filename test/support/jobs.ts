import type { Locator } from "playwright-core";
import type { openPage } from "../browser/page";

type Edition = Awaited<ReturnType<typeof openPage>>;

export const TEACHERS = ["Mr Hughes", "Ms Adams", "Mrs Bell", "Mr Cole", "Ms Dunn"];

/** A user of the browser edition whose clicks are counted. A file or a drop-down takes two, and a field one. */
export function userOf(edition: Edition) {
  const { page, pane, idle, settled } = edition;
  // These are whole searches, which take long on a busy machine.
  page.setDefaultTimeout(180_000);
  const user = {
    ...edition,
    clicks: 0,
    async tap(name: string | RegExp, within: Locator = page.locator("body")) {
      user.clicks++;
      await within.getByRole("button", { name, exact: true }).click();
      await idle();
    },
    async pick(label: string, option: string) {
      user.clicks += 2;
      await pane.getByLabel(label, { exact: true }).selectOption({ label: option });
    },
    async fill(label: string, text: string) {
      const field = pane.getByLabel(label, { exact: true });
      if (!(await field.evaluate((input) => input === document.activeElement))) user.clicks++;
      await field.fill(text);
    },
    async open(fixture: string) {
      user.clicks += 2;
      await page.locator("#toolbar input[type=file]").setInputFiles(`test/fixtures/${fixture}`);
      await settled();
    },
    /** Ends on the dialog that shows what would be added. */
    async offer(fixture: string) {
      await user.tap("Add answers or a newer roster");
      const chooser = page.waitForEvent("filechooser");
      await user.tap("Choose a file");
      user.clicks++;
      await (await chooser).setFiles(`test/fixtures/${fixture}`);
      await edition.dialog.getByText(/^Matched by/).waitFor();
    },
    async makeAndWrite() {
      await user.tap("Make groups");
      await user.tap("Write to sheet");
    },
  };
  return user;
}
export type User = ReturnType<typeof userOf>;

export async function joinYear(user: User) {
  await user.open("jobs/year-marks.csv");
  await user.offer("jobs/year-friend-form.csv");
  await user.tap(/^Accept \d+ clear matches$/);
  await user.tap("Add the answers");
}

/** Five classes named for their teachers, a friend for each pupil, twins apart, and one pupil not with a teacher. */
export async function setUpYear(user: User) {
  await user.tap("Name the groups");
  await user.fill("Names for the groups", TEACHERS.join(", "));
  await user.pick("Split by", "Groups that are named");
  for (const offer of ["Give everybody a friend", "Keep them apart", "Keep them out of that group"]) {
    await user.tap(offer);
  }
}

/** From the year's two files to written classes. */
export async function doYear(user: User) {
  await joinYear(user);
  await setUpYear(user);
  await user.tap(/^Accept \d+ clear matches$/);
  await user.makeAndWrite();
}

/** From the course's two files to written teams of 4 to 5 within sections, with no lone woman and a time to meet. */
export async function doCourse(user: User) {
  await user.open("jobs/course-grades.csv");
  await user.offer("jobs/course-survey.csv");
  await user.tap("Add the answers");
  await user.pick("Split by", "A range of sizes");
  await user.fill("Largest", "5");
  for (const offer of ["Group within each section", "Give each group a time", /Gender.*Woman/]) await user.tap(offer);
  await user.makeAndWrite();
}

export async function doWeekThree(user: User) {
  await user.offer("jobs/course-week-3.csv");
  await user.tap("Update the list");
  await user.tap(/^Place them/);
}

export const SESSIONS = { Morning: 6, Lunch: 9, Afternoon: 10 };

/** Three sizes of table, a facilitator who stays at each, and nobody with their manager. It serves both editions. */
export async function setUpOffsite({ field, press, addRule }: Pick<User, "field" | "press" | "addRule">) {
  await field("Rounds").fill("3");
  await press("Sizes, absences, hosts and roles for each round");
  for (const [at, [name, size]] of Object.entries(SESSIONS).entries()) {
    await field(`Name of round ${at + 1}`).fill(name);
    await field(`Group size in round ${at + 1}`).fill(String(size));
  }
  await press("Hosts who stay");
  await field("Column").selectOption("Facilitator");
  await field("Value").selectOption("Yes");
  await press("Save rule");
  await addRule("Keep apart", { Column: "Manager" });
}
