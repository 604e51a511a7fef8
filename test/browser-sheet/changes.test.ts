// From edits of the page's model to the bytes of a download, with no browser.
import { fileJobs } from "../../src/browser/files/jobs";
import { MemoryWorkbook } from "../../src/workbook/memory";
import { classRows } from "../support/data";
import { Package, comparePackages } from "../support/package";
import { buildPackage, part, sheetData, tablePart } from "../support/package-builder";
import { packageFaults } from "../support/package-checks";

const ROWS = classRows(4);
const STYLES = part(
  "styles",
  "xl/styles.xml",
  "styleSheet",
  `<fonts count="1"><font/></fonts><fills count="1"><fill/></fills><borders count="1"><border/></borders>
   <cellXfs count="3"><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="49"/></cellXfs>`,
);

async function open(bytes: Uint8Array, name = "list.xlsx") {
  const { book, activeId, download } = await fileJobs.read(bytes, name);
  const workbook = new MemoryWorkbook(book, activeId);
  const save = (now = workbook.current()) => {
    const file = fileJobs.save(download, bytes, book, now);
    expect(packageFaults(file.bytes)).toEqual([]);
    return { ...file, after: new Package(file.bytes) };
  };
  return { book, workbook, save, sheetId: activeId };
}

test("a write that is taken back leaves the file as it was", async () => {
  const inner = `${sheetData(ROWS)}<tableParts count="1"><tablePart r:id="rId1"/></tableParts>`;
  const original = buildPackage({ Class: { inner, parts: [tablePart("Pupils", "A1:D5", ROWS[0])] } });
  const { workbook, save, sheetId } = await open(original);
  await workbook.tables.appendColumn("Pupils", "A long name for the groups");
  await workbook.writeColumn(sheetId, 1, 4, [1, 2, 1, 2]);
  const added = await workbook.addSheet("Groups");
  expect(save().after.tables("Class")[0].getAttribute("ref")).toBe("A1:E5");

  await workbook.deleteSheet(added);
  await workbook.writeColumn(sheetId, 1, 4, ["", "", "", ""]);
  await workbook.tables.removeColumn("Pupils", "A long name for the groups");
  expect(comparePackages(original, save().bytes)).toMatchObject({ changed: [], added: [], removed: [] });
});

test("groups land as plain numbers in cells formatted as dates or text", async () => {
  const rows = ROWS.map((row, at) => [...row, ["", `<s="1">`, `<s="2">`, `<s="1"><v>9</v>`, `<s="2"><v>9</v>`][at]]);
  const { workbook, save, sheetId } = await open(buildPackage({ Class: sheetData(rows) }, { parts: [STYLES] }));
  await workbook.writeColumn(sheetId, 0, 4, ["Group", 1, 2, 1, 2]);
  const { after } = save();
  const cells = ["E2", "E3", "E4", "E5"].map((cell) => [
    after.value("Class", cell),
    after.look("Class", cell).numberFormat,
  ]);
  expect(cells).toEqual([1, 2, 1, 2].map((group) => [group, 0]));
  expect((await workbook.readGrid(sheetId)).formats!.map((row) => row?.[4]).filter(Boolean)).toEqual([]);
});

test("hidden columns and merges are read, and the sheet that was in front is shown first", async () => {
  const columns = `<cols><col min="3" max="3" width="9" hidden="1"/></cols>`;
  const merges = `<mergeCells count="1"><mergeCell ref="A7:B7"/></mergeCells>`;
  const sheets = { Longer: sheetData(classRows(20)), Front: columns + sheetData(ROWS) + merges };
  const { workbook } = await open(
    buildPackage(sheets, { beforeSheets: `<bookViews><workbookView activeTab="1"/></bookViews>` }),
  );
  expect(await workbook.readGrid((await workbook.selection()).sheetId)).toMatchObject({
    values: ROWS,
    hiddenColumns: new Set([2]),
    merges: [{ top: 6, left: 0, height: 1, width: 2 }],
  });
});

test("sheets may swap names, change places, and take the name of one that was deleted", async () => {
  const sheets = Object.fromEntries(["One", "Two", "Three"].map((name) => [name, sheetData([[`was ${name}`]])]));
  const { book, workbook, save } = await open(buildPackage(sheets));
  await workbook.deleteSheet(book.sheets[2].id);
  await workbook.writeColumn(await workbook.addSheet("three"), 0, 0, ["new"]);
  const [one, two, three] = workbook.current().sheets;
  const { after } = save({
    ...book,
    sheets: [three, { ...two, name: "One" }, { ...one, name: "Two", isHidden: true }],
  });
  expect(after.sheets.map(({ name, state }) => [name, state, after.value(name, "A1")])).toEqual([
    ["three", "visible", "new"],
    ["One", "visible", "was Two"],
    ["Two", "hidden", "was One"],
  ]);
});

test("a date that moves in a workbook that counts from 1904 stays the same day", async () => {
  const rows = [["Born"], [`<s="1"><v>40000</v>`], [`<s="1"><v>40001</v>`]];
  const options = { parts: [STYLES], beforeSheets: `<workbookPr date1904="1"/>` };
  const { book, save } = await open(buildPackage({ Class: sheetData(rows) }, options));
  const [header, first, second] = book.sheets[0].entries;
  const { after } = save({ ...book, sheets: [{ ...book.sheets[0], entries: [header, second, first] }] });
  expect([after.value("Class", "A2"), after.value("Class", "A3")]).toEqual([40001, 40000]);
});

test("a formula's stored result changes only after an edit, and not for its last digit", async () => {
  const rows = [[1, "<><f>A1+1</f><v>2</v>", "<><f>A1/3</f><v>0.33333333333333331</v>"]];
  const { book, save } = await open(buildPackage({ Class: sheetData(rows) }));
  const [, sum, third] = book.sheets[0].entries[0] as any[];
  const entries = [[1, { ...sum, value: 3 }, { ...third, value: 0.333333333333333 }]];
  const sheets = [{ ...book.sheets[0], entries }];
  const cellsOf = ({ after }) => ["B1", "C1"].map((cell) => after.cells("Class").get(cell));
  expect(cellsOf(save({ ...book, sheets }))).toMatchObject([{ value: 2 }, { value: 1 / 3 }]);
  expect(cellsOf(save({ ...book, sheets, isEdited: true }))).toMatchObject([
    { value: 3, formula: "A1+1" },
    { value: 1 / 3 },
  ]);
});

test("a csv file comes out with its text as text, and columns wide enough for the names", async () => {
  const name = "Maximiliana Featherstonehaugh";
  const { save } = await open(new TextEncoder().encode(`Name,ID\n${name},007\n=1+1,008\nBo,009`), "list.csv");
  const { after, losses } = save();
  expect([losses, ...["A2", "A3", "B2"].map((cell) => after.value("List", cell))]).toEqual([[], name, "=1+1", "007"]);
  expect(Number(/<col [^>]*width="([\d.]+)"/.exec(after.text(after.pathOf("List")))![1])).toBeGreaterThan(name.length);
});
