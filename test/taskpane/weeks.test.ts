import { STRIP, boardOpener } from "../support/board";
import { classRows, withColumn } from "../support/data";

const open = boardOpener();
const ROWS = classRows(24);

/** Each pair of rows that share a label, once for each column in which they do. */
const pairsIn = (...columns: unknown[][]) =>
  columns.flatMap((labels) =>
    labels.flatMap((label, a) =>
      labels.flatMap((other, b) => (a < b && label !== "" && label === other ? [`${a} ${b}`] : [])),
    ),
  );

test.each(["pointer", "keyboard"])("by %s, three weeks running with an absentee repeat no pair", async (way) => {
  const options = way === "keyboard" ? { viewport: STRIP } : {};
  let user = await open(ROWS, options);
  const use = async (target, key = "Enter", tab = "Tab") => {
    if (way === "pointer") return target.click();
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
  const sentence = await user.pane.getByText(/No pair/).innerText();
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
  await sees("2 newcomers joined");
  await idle();
  const after = host.sheets[0].values.slice(1).map((row) => row.at(-1));
  expect(after.slice(0, 12)).toEqual(rows.slice(1, 13).map((row) => row[4]));
  expect(teams).toEqual(expect.arrayContaining(after.slice(12)));
});
