import { STRIP, boardOpener, sampleRows } from "../support/board";
import { classRows, withColumn } from "../support/data";
import { ExcelHost } from "../support/excel-host/host";

const open = boardOpener();
const ROWS = classRows(12);

test("by pointer: a move, a swap and a new name are undone, redone and written", async () => {
  const { press, cards, carry, heading, button, field, page, pane, groupOf, titles, column, sees } = await open(ROWS);
  await press("Make groups");
  const made = await cards();
  const [[first], [second]] = made;
  await carry(first, heading("Group 3"));
  await sees("Move to Group 3");
  await page.mouse.up();
  expect((await cards()).map(({ length }) => length)).toEqual([3, 4, 5]);
  await sees(/Not kept/);
  await press("Undo move");
  expect(await cards()).toEqual(made);
  expect(await pane.getByText("Not kept").count()).toBe(0);

  await carry(first, button(second));
  await page.keyboard.press("Escape");
  await page.mouse.up();
  expect(await cards()).toEqual(made);
  await carry(first, button(second));
  await page.mouse.up();
  expect([await groupOf(first), await groupOf(second)]).toEqual([1, 0]);

  await heading("Group 2").click();
  await field("New name for Group 2").fill("Owls");
  await heading("Your groups").click();
  await press("Undo move");
  expect(await titles()).toEqual(["Group 1", "Group 2", "Group 3"]);
  await press("Redo move");
  await press("Write to sheet");
  const owls = ROWS.slice(1).filter((_, person) => column("Group")[person] === "Owls");
  expect(owls.map(([name]) => name)).toEqual((await cards())[1]);
  expect(owls.flat()).toContain(first);

  await press("Undo move");
  expect(column("Group")).toContain("Owls");
  expect(await button(/^Write changes/).count()).toBe(1);
});

test("by keyboard alone, at 320 px: a move, a swap and a new name, with Ctrl+Z and Ctrl+Y", async () => {
  const { cards, button, field, page, idle, tabTo, hasFocus, groupOf, titles, sees, column } = await open(ROWS, {
    viewport: STRIP,
  });
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name);
  };
  await tabTo(button("Make groups"), "Shift+Tab");
  await keys("Enter");
  await button("Write to sheet").waitFor();
  await idle();
  const made = await cards();
  const [first, second] = [made[0][1], made[1][2]];

  await tabTo(field("Find a person"), "Shift+Tab");
  await page.keyboard.type(first.toLowerCase());
  await keys("Enter");
  await tabTo(button(/^Move to Group 3/));
  await keys("Enter");
  expect([await groupOf(first), await hasFocus(button(first))]).toEqual([2, true]);
  await keys("Control+z");
  expect([await cards(), await hasFocus(button(first))]).toEqual([made, true]);

  await keys("Enter", "ArrowRight", "ArrowDown", "Enter");
  expect(await cards()).toEqual(made);
  await keys("Tab", "Enter");
  expect([await groupOf(first), await groupOf(second)]).toEqual([1, 0]);

  await tabTo(button("Rename Group 2"));
  await keys("Enter");
  await page.keyboard.type("Bats");
  await keys("Escape", "Enter");
  await page.keyboard.type("group 1");
  await keys("Enter");
  await page.locator(".footer .banner").waitFor();
  expect(await titles()).toEqual(["Group 1", "Group 2", "Group 3"]);
  await keys("Enter");
  await page.keyboard.type("Owls");
  await keys("Enter");
  expect(await hasFocus(button("Rename Owls"))).toBe(true);
  await keys("Control+z", "Control+z");
  expect([await cards(), await titles()]).toEqual([made, ["Group 1", "Group 2", "Group 3"]]);
  await keys("Control+y", "Control+Shift+Z");

  await tabTo(button("Write to sheet"));
  await keys("Enter");
  await sees("The groups are in column E");
  expect(column("Group")[ROWS.findIndex(([name]) => name === first) - 1]).toBe("Owls");
});

test("four classes stand side by side, and a move's cost in friends is told before it and shown after", async () => {
  const rows = sampleRows("year-group");
  const { press, cards, button, field, pane, sees, isInSight, expand } = await open(rows);
  await field("Split by").selectOption("groups");
  await press("Give everybody a friend");
  await press("Keep them apart");
  await press("Make groups");
  const classes = await cards();
  const lastNames = classes.map((names) => button(names.at(-1)!));
  expect(await Promise.all(lastNames.map(isInSight))).toEqual([true, true, true, true]);

  const rowOf = (name) => rows.find((row) => row[0] === name)!;
  const friendsOf = (name) => rowOf(name).slice(5, 8).filter(Boolean);
  const friendless = (groups) =>
    groups.flatMap((names) =>
      names.filter((name) => friendsOf(name).length > 0 && !friendsOf(name).some((friend) => names.includes(friend))),
    );
  const marked = (mark) => pane.locator(`.person[title*="${mark}"]`).allTextContents();
  expect([friendless(classes), await marked("Without a friend")]).toEqual([[], []]);
  const figures = await pane.locator(".figures").first().innerText();
  const maths = classes[0].reduce((total, name) => total + rowOf(name)[4], 0) / 30;
  expect(figures).toContain(`${classes[0].filter((name) => rowOf(name)[1] === "F").length} F`);
  expect(Number(/Maths\s+([\d.]+)/.exec(figures)![1])).toBeCloseTo(maths, 0);

  const lonelyClassOf = (name) =>
    classes.findIndex((names) => !names.some((other) => other === name || friendsOf(name).includes(other)));
  const [name] = rows.slice(1).find((row) => row[8] && row[5] && lonelyClassOf(row[0]) >= 0)!;
  const foe = rowOf(name)[8];
  await button(name).click();
  expect((await marked("Friend")).sort()).toEqual(friendsOf(name).sort());
  expect(await marked("Keep from")).toContain(foe);
  expect(await button(foe).getAttribute("title")).toContain("Keep from");
  const options = await pane.locator(".option").all();
  expect(await Promise.all(options.map(isInSight))).not.toContain(false);
  const foesClass = classes.findIndex((names) => names.includes(foe));
  expect(await button(new RegExp(`^Move to Group ${foesClass + 1}`)).innerText()).toContain(foe);

  const move = button(new RegExp(`^Move to Group ${lonelyClassOf(name) + 1}`));
  expect(await move.innerText()).toMatch(/friend/);
  await move.click();
  const after = friendless(await cards());
  expect(after).toContain(name);
  expect(await marked("Without a friend")).toEqual(after);
  expect(await pane.locator(".unkept").filter({ hasText: "friend" }).textContent()).toContain(name);

  await expand("What if");
  await press("Other sizes");
  expect(await isInSight(button("Compare these sizes"))).toBe(true);
  await button("Names only").click();
  await sees("Put on a sheet");
  expect(await pane.getByRole("dialog").innerText()).not.toMatch(/friend|apart|\d\d/i);
});

test("names take the colour and the sign of any column but a hidden one", async () => {
  const host = new ExcelHost(withColumn(ROWS, "Safeguarding", (person) => (person % 4 ? "No" : "Yes")));
  host.active.hiddenColumns.add(4);
  const { press, field, pane, button } = await open(host);
  await press("Make groups");
  expect(await pane.innerHTML()).not.toContain("Safeguarding");
  await field("Colour by").selectOption("Gender");
  for (const [name, gender] of ROWS.slice(1)) {
    expect(await button(name).locator(".swatch").getAttribute("data-sign")).toBe(gender);
  }
  const legend = await pane.getByRole("list", { name: "Legend" }).locator("li:has(.swatch)").allTextContents();
  expect(legend.sort()).toEqual(["F", "M"]);
});

test("in a long list, somebody past the first page is found, moved and kept in sight", async () => {
  const rows = classRows(600);
  const { press, field, button, cards, page, isInSight, pane } = await open(rows);
  await press("Make groups");
  const shown = (await cards()).flat();
  expect(shown.length).toBeLessThan(600);
  const [name] = rows.slice(201).find(([other]) => !shown.includes(other))!;
  await field("Find a person").fill(name);
  await page.keyboard.press("Enter");
  await field("Group to move to").selectOption({ label: "Group 140" });
  await press(/^Move to Group 140/);
  expect(await pane.getByRole("listitem", { name: "Group 140" }).locator(".person").allTextContents()).toContain(name);
  expect(await isInSight(button(name))).toBe(true);
});

test("the names print on one page and copy as plain lines, and Print is not offered on a Mac", async () => {
  const { press, field, button, page, cards, sees } = await open(classRows(120), { permissions: ["clipboard-read"] });
  await field("Split by").selectOption("groups");
  await press("Make groups");
  const classes = await cards();
  await button("Names only").click();
  await button("Copy").click();
  await sees("Copied");
  expect(
    (await page.evaluate(() => navigator.clipboard.readText()))
      .split(/\r?\n\r?\n/)
      .map((block) => block.split(/\r?\n/)),
  ).toEqual(classes.map((names, group) => [`Group ${group + 1}`, ...names.sort()]));
  expect(await button("Print").count()).toBe(1);
  expect((await page.pdf({ format: "A4" })).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);

  const mac = await open(ROWS, { client: "Mac" });
  await mac.press("Make groups");
  await mac.button("Names only").click();
  await mac.button("Copy").waitFor();
  expect(await mac.button("Print").count()).toBe(0);
});
