import { readFileSync } from "node:fs";
import { STRIP, boardOpener } from "../support/board";
import { classRows, withColumn } from "../support/data";
import { SESSIONS, setUpOffsite } from "../support/jobs";

const open = boardOpener();
const ROWS = classRows(24);

/** Each pair of rows that share a label, once for each column in which they do. */
const pairsIn = (...columns: unknown[][]) =>
  columns.flatMap((labels) =>
    labels.flatMap((label, a) =>
      labels.flatMap((other, b) => (a < b && label !== "" && label === other ? [`${a} ${b}`] : [])),
    ),
  );

test("by keyboard, three weeks running with an absentee repeat no pair", async () => {
  const options = { viewport: STRIP };
  let user = await open(ROWS, options);
  const use = async (target, key = "Enter", tab = "Tab") => {
    await user.tabTo(target, tab);
    await user.page.keyboard.press(key);
  };
  const { host } = user;
  const headers = () => host.sheets[0].values[0].slice(4);
  const nextRound = async (absent?: string) => {
    const before = headers().length;
    await use(user.button("Next round"), "Enter", user.isReopened ? "Shift+Tab" : "Tab");
    if (absent) await use(user.pane.getByRole("checkbox", { name: absent }), "Space");
    await use(user.button("Make and write"), "Enter", "Shift+Tab");
    await user.until(() => headers().length > before);
    await user.idle();
  };
  expect(await user.button("Next round").count()).toBe(0);
  await use(user.button("Make groups"), "Enter", "Shift+Tab");
  await user.button("Write to sheet").waitFor();
  await user.idle();
  await use(user.button("Write to sheet"));
  await user.button("See summary").waitFor();
  await user.idle();
  const first = user.column("Group");

  await nextRound("Cleo Ash");
  const second = user.column(headers()[1]);
  await user.close();
  user = Object.assign(await open(host, options), { isReopened: true });
  await nextRound();

  const weeks = headers().map(user.column);
  expect(weeks.slice(0, 2)).toEqual([first, second]);
  expect(weeks.map((labels) => [...labels.keys()].filter((person) => labels[person] === ""))).toEqual([[], [2], []]);
  const pairs = pairsIn(...weeks);
  expect([pairs.length, new Set(pairs).size]).toEqual([36 + 33 + 36, 36 + 33 + 36]);
  await user.expand("Checklist");
  await user.sees("No pair meets again.");
  const sentence = await user.pane.locator(".checks").textContent();
  for (const header of headers().slice(0, 2)) expect(sentence).toContain(header);
  expect(host.sheets[0].values.map((row) => row.slice(0, 4))).toEqual(ROWS);
});

test("by pointer, two newcomers pasted under written groups are placed, and nobody moves", async () => {
  const { host, press, column, notifySelection, sees, button } = await open(ROWS);
  await press("Make groups");
  await press("Write to sheet");
  const before = column("Group");
  const sheet = host.sheets[0];
  sheet.put(classRows(26).slice(25), 25);
  host.select(sheet, [25, 0, 2, 4]);
  await notifySelection();
  await sees("Eva Brook and Finn Brook have no group");
  await press("Place them, and move nobody");

  const after = column("Group");
  expect(after.slice(0, 24)).toEqual(before);
  expect(before).toEqual(expect.arrayContaining(after.slice(24)));
  expect(new Set(after.slice(24)).size).toBe(2);
  expect(await button(/^Place them/).count()).toBe(0);
});

test("by keyboard, two newcomers join groups that were typed by hand", async () => {
  const teams = ["Owls", "Bats", "Cats"];
  const rows = withColumn(classRows(14), "Group", (person) => (person < 12 ? teams[person % 3] : ""));
  const { host, tabTo, button, page, sees, idle } = await open(rows, { viewport: STRIP });
  await tabTo(button("Place them, and move nobody"));
  await page.keyboard.press("Enter");
  await sees(/is in \w+s and .* is in \w+s. Nobody else was moved/);
  await idle();
  const after = host.sheets[0].values.slice(1).map((row) => row.at(-1));
  expect(after.slice(0, 12)).toEqual(rows.slice(1, 13).map((row) => row[4]));
  expect(teams).toEqual(expect.arrayContaining(after.slice(12)));
});

test("a term is opened again, stepped through, edited in the sheet and on the board, and added to", async () => {
  const first = await open(ROWS);
  await first.field("Rounds").fill("3");
  await first.press("Make groups");
  await first.press("Write to sheet");
  const { host } = first;
  const sheet = host.sheets[0];
  await first.close();
  const { press, button, field, sees, column, groupOf, cards, notifySelection, until, idle, screenshot, page } =
    await open(host);
  await until(async () => (await cards()).length > 0);
  await screenshot("coming-back");

  await press("Later round");
  const typed = 1 + (column("Round 2")[0] % 6);
  sheet.put([[typed]], 1, 5);
  host.select(sheet, [2, 5, 1, 1]);
  await notifySelection();
  await button("Update summary").waitFor();
  expect((await groupOf("Ana Ash")) + 1).toBe(typed);
  await press("Update summary");

  await field("Round shown").selectOption({ label: "Round 1" });
  const [[a], [b]] = await cards();
  await button(a).dragTo(button(b));
  const others = [column("Round 2"), column("Round 3")];
  await press("Next round");
  await screenshot("next-round");
  await page.getByRole("button", { name: "Make and write" }).click();
  await sees('Your changes to "Round 1" on "Class" are not written.');
  await screenshot("guard");
  await button("Write, then go on").click();
  await sees("The groups are in column H");
  await idle();
  const groupIn = (name: string) => column("Round 1")[ROWS.findIndex((row) => row[0] === name) - 1];
  expect([groupIn(a), groupIn(b), column("Round 2"), column("Round 3")]).toEqual([2, 1, ...others]);

  const week = column("Round 4");
  await button("Lock Group 1").click();
  await press("Try another");
  await screenshot("replace");
  await press('Replace "Round 4"');
  await sees('They replace what was in "Round 4".');
  expect(column("Round 4").map((group) => group === 1)).toEqual(week.map((group) => group === 1));
  expect(sheet.values[0].slice(4)).toEqual(["Round 1", "Round 2", "Round 3", "Round 4"]);
});

test("an offsite has three sizes, hosts who stay at their tables, and nobody with their manager", async () => {
  const rows = readFileSync("test/fixtures/jobs/offsite.csv", "utf8")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  const pane = await open(rows);
  const { press, column, screenshot, host } = pane;
  await setUpOffsite(pane);
  await screenshot("event-setup");
  await press("Make groups");
  await press("Write to sheet");
  await screenshot("event");

  expect(host.sheets[0].values[0].slice(7)).toEqual(Object.keys(SESSIONS));
  const people = rows.slice(1);
  const hosts = [...people.keys()].filter((person) => people[person][6] !== "");
  const rounds = Object.keys(SESSIONS).map(column);
  Object.values(SESSIONS).forEach((size, round) => {
    const tables = [...new Set(rounds[round])];
    expect(tables.map((table) => rounds[round].filter((own) => own === table).length)).toEqual(
      Array(90 / size).fill(size),
    );
    const tableOf = (name: string) => rounds[round][people.findIndex((row) => row[0] === name)];
    expect(people.filter((row) => tableOf(row[0]) === tableOf(row[5]))).toEqual([]);
  });
  // Each table has one facilitator who is at it in every session that it runs.
  const stays = (table) => hosts.some((person) => rounds.every((all) => !all.includes(table) || all[person] === table));
  expect([...new Set(rounds.flat())].filter((table) => !stays(table))).toEqual([]);
});
