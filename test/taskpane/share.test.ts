import { boardOpener } from "../support/board";
import { classRows, withColumn } from "../support/data";
import { ExcelHost } from "../support/excel-host/host";

const open = boardOpener();
const ROWS = withColumn(classRows(12), "Email", (person) => (person === 4 ? "" : `p${person}@example.edu`));

test("a Mac's pane puts cards and an upload on a sheet, and names whoever has no email", async () => {
  const host = new ExcelHost(ROWS);
  const { press, button, field, sees, cards } = await open(host, { client: "Mac" });
  await press("Make groups");
  const groups = await cards();
  const groupOf = (name: string) => `Group ${groups.findIndex((names) => names.includes(name)) + 1}`;
  const written = () => host.sheet("Hand-out").values.map((row) => row.filter((cell) => cell !== ""));
  await press("Share");
  await press("Cards");
  expect(await button("Print").count()).toBe(0);
  await press("Put on a sheet");
  await sees("It is on the sheet");
  const lines = written().flat();
  expect(groups.flat().map((name) => lines[lines.indexOf(name) + 1])).toEqual(groups.flat().map(groupOf));

  await press("Share");
  await press("Upload file");
  await field("System").selectOption("Zoom");
  await sees(`No ID or email, so left out: ${ROWS[5][0]}.`);
  expect(await button(/^Download/).count()).toBe(0);
  await press("Put on a sheet");
  await sees("It is on the sheet");
  const [header, ...rows] = written().filter((row) => row.length > 0);
  const reached = ROWS.slice(1).filter((row) => row.at(-1) !== "");
  expect([header, rows.sort()]).toEqual([
    ["Pre-assign Room Name", "Email Address"],
    reached.map((row) => [groupOf(row[0]), row.at(-1)]).sort(),
  ]);
});

test("the head's page tells of a move by hand, and of what a rule costs", async () => {
  const { press, addRule, cards, carry, heading, page, pane } = await open(ROWS);
  await addRule("Keep apart", { people: [ROWS[1][0], ROWS[2][0]] });
  await press("Make groups");
  const [[moved]] = await cards();
  await carry(moved, heading("Group 3"));
  await page.mouse.up();
  await press("Share");
  await press("For the head");
  const dialog = pane.getByRole("dialog");
  expect(await dialog.innerText()).toContain(`${moved} moves from Group 1 to Group 3`);
  await dialog.getByRole("button", { name: "What does each cost?" }).click();
  await dialog.getByText(/apart.* – (Free|Without it)/).waitFor();
  expect(await dialog.innerText()).toContain(`${moved} moves from Group 1 to Group 3`);
});
