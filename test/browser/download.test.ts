import { readFileSync, readdirSync } from "node:fs";
import { range } from "../support/data";
import { sizesOf } from "../support/oracle";
import { Package, addressOf, comparePackages, descendants, place } from "../support/package";
import { expectOnlyGroupsAdded, packageFaults } from "../support/package-checks";
import { newSdkFaults } from "../support/validator";
import { useSite } from "./page";

// One page serves the tests that need the grid, which is slow to load.
const open = useSite({ keepsPages: true });
let user: Awaited<ReturnType<typeof open>>;
beforeAll(async () => (user = await open()));
const fixture = (name) => readFileSync(`test/fixtures/${name}`);
const columnOf = (book: Package, sheet, first: string, count) =>
  range(count).map((offset) => book.value(sheet, addressOf(place(first)[0] + offset, place(first)[1])));

const EXPECTED = {
  "names-and-formats.xlsx": { sheet: "Class", header: "I1", hidden: /Salary/ },
  "newer-functions.xlsx": { sheet: "List", header: "F1" },
  "year-seven.xlsx": { sheet: "Year 7", header: "N3", hidden: /Safeguarding/, table: "A3:N123", model: "L3" },
};

test("each workbook comes back as it went in, with the groups that were shown", async () => {
  const { upload, gridIsDrawn, press, download, pane, strays } = user;
  for (const file of readdirSync("test/fixtures/workbooks")) {
    const { sheet, header, hidden, table, model } = EXPECTED[file];
    await upload(`workbooks/${file}`);
    await gridIsDrawn();
    const people = parseInt(await pane.getByText(/^\d+ people$/).innerText());
    await press("Make groups");
    const { name, bytes } = await download();

    expect(name).toBe(file.replace(".xlsx", " with groups.xlsx"));
    const { after, written } = expectOnlyGroupsAdded(fixture(`workbooks/${file}`), bytes, sheet);
    const [title, ...groups] = columnOf(after, sheet, header, people + 1);
    expect([title, written.length, Math.max(...sizesOf(groups))]).toEqual(["Group", people + 1, 4]);
    expect(after.tables(sheet)[0]?.getAttribute("ref")).toBe(table);
    if (model) expect(after.look(sheet, header)).toEqual(after.look(sheet, model));
    if (hidden) expect([...after.cells("Groups").values()].map(({ value }) => value).join()).not.toMatch(hidden);
    expect(after.related(after.related(after.pathOf("Groups"), "drawing")[0], "chart")).toHaveLength(1);
  }
  expect(strays).toEqual([]);
});

test("edits and a sort are patched in, and a comment follows its person", async () => {
  const original = fixture("workbooks/year-seven.xlsx");
  const before = new Package(original);
  const { page, upload, gridIsDrawn, type, goTo, click, sees, press, download, strays } = user;
  await upload("workbooks/year-seven.xlsx");
  await gridIsDrawn();
  const untouched = await download();
  expect(untouched.name).toBe("year-seven.xlsx");
  expect(comparePackages(original, untouched.bytes)).toMatchObject({ changed: [], added: [], removed: [] });

  await type("E4", "55");
  await type("A124", "Zed");
  await sees("121 people");
  const edited = comparePackages(original, (await download()).bytes);
  const { after } = edited;
  expect(edited.cells["Year 7"]).toEqual(["E4", "A124"]);
  expect(after.cells("Year 7").get("E4")).toMatchObject({ value: 55, style: before.cells("Year 7").get("E4")!.style });
  expect(after.tables("Year 7")[0].getAttribute("ref")).toBe("A3:M124");
  // A formula that names the table's column has followed the edit, and is still a formula.
  const marks = columnOf(after, "Year 7", "E4", 120).filter((mark) => mark !== "") as number[];
  expect(after.cells("Stats").get("B2")).toMatchObject({
    formula: "AVERAGE(Pupils[Maths])",
    value: expect.closeTo(marks.reduce((sum, mark) => sum + mark) / marks.length, 6),
  });

  await press("Make groups");
  await press("Write to sheet");
  const grouped = new Package((await download()).bytes);
  await click("Show sheet");
  await goTo("B4");
  await click("Sort down");
  const { bytes } = await download();
  const sorted = new Package(bytes);
  const people = (book: Package) =>
    range(120).map((at) => {
      const cells = range(14).map((column) => addressOf(4 + at, 1 + column));
      return JSON.stringify([
        cells.map((cell) => book.value("Year 7", cell)),
        book.look("Year 7", cells[0]),
        book.look("Year 7", cells[9]),
      ]);
    });
  expect(packageFaults(bytes)).toEqual([]);
  expect(people(sorted)).not.toEqual(people(grouped));
  expect(people(sorted).sort()).toEqual(people(grouped).sort());
  const surnames = columnOf(sorted, "Year 7", "B4", 120);
  expect(surnames).toEqual([...surnames].sort().reverse());

  const notedIn = (book: Package) => {
    const [comment] = descendants(book.xml(book.related(book.pathOf("Year 7"), "comments")[0]), "comment");
    return ["A", "B"].map((column) => book.value("Year 7", column + place(comment.getAttribute("ref"))[0]));
  };
  expect([notedIn(sorted), newSdkFaults(original, bytes)]).toEqual([notedIn(before), []]);

  await goTo("B4");
  await page.keyboard.press("ControlOrMeta+Z");
  expect(people(new Package((await download()).bytes))).toEqual(people(grouped));
  expect(strays).toEqual([]);
});

test("the released workbooks open on their groups, with their rules, and a regrouping replaces only those", async () => {
  const { upload, sees, press, download, cards } = await open({ withGrid: false });
  for (const [file, sheet, column, rules] of [
    ["format-1-classes.xlsx", "Year 7", "N", "4 rules"],
    ["format-2-second-round.xlsx", "Sample class", "H", "1 wish"],
  ] as const) {
    await upload(`released/${file}`);
    await sees("Your groups");
    const written = [...new Package(fixture(`released/${file}`)).cells(sheet)].filter(
      ([address, { value }]) => address.startsWith(column) && value !== "",
    );
    expect((await cards()).flat()).toHaveLength(written.length - 1);
    await press("Change setup");
    await sees(rules);
    await press(/^Regroup/);
    await press("Try another");
    const { name, bytes } = await download("Write, then download");
    const { before, after, cells } = comparePackages(fixture(`released/${file}`), bytes);
    expect([name.replace(" with groups", ""), packageFaults(bytes)]).toEqual([file, []]);
    expect(after.sheets).toEqual(before.sheets);
    expect((cells[sheet] ?? []).filter((address) => !address.startsWith(column))).toEqual([]);
  }
});

test("the Groups sheet of a download agrees with the list after a person is renamed", async () => {
  const { upload, press, click, type, download } = user;
  await upload("sheet/plain.xlsx");
  await press("Make groups");
  await press("Write to sheet");
  await click("Show sheet");
  await type("A2", "Zoe Renamed");
  const texts = [...new Package((await download()).bytes).cells("Groups").values()].map(({ value }) => value).join();
  expect([texts.includes("Zoe Renamed"), texts.includes("Zoë Müller")]).toEqual([true, false]);
});
