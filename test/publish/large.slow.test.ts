import { locateColumns } from "../../src/publish/locate";
import { judgeOf, recordColumns } from "../../src/publish/ownership";
import { SettingsStore } from "../../src/settings/store";
import { Random } from "../../src/solver/random";
import { range, read } from "../support/data";
import { MemoryWorkbook } from "../support/memory-workbook";

const PEOPLE = 50_000;
const CAP_IN_BYTES = 2_000_000;

test("lists of 50,000 with no names fit in the settings, and two groups swapped by hand are noticed in each", async () => {
  const random = new Random(1);
  const people = range(PEOPLE).map((person) => [random.below(100), random.below(100), 1 + (person % 12_500)]);
  const header = ["Maths", "Reading", "Group"];
  const book = new MemoryWorkbook();
  for (const name of ["Second", "Third"]) book.add(name);
  const sheets = await book.sheets();
  const roster = read([header, ...people]);
  const record = recordColumns(roster, [{ column: 2, cells: ["Group", ...people.map((row) => row[2])] }]);
  const writer = new SettingsStore(book);
  const ids = sheets.map((sheet) => {
    const id = writer.start(sheet, roster.area);
    writer.update(id, { output: record });
    return id;
  });
  await writer.flush();
  // As Excel stores it: a JSON string of our JSON, at two bytes a character.
  expect(2 * JSON.stringify(book.storage.json).length).toBeLessThan(CAP_IN_BYTES);

  const settings = new SettingsStore(book);
  const [oldest, newest] = [ids[0], ids[2]].map((id) => settings.get(id).output!);
  const verdicts = (rows) => {
    const now = read([header, ...rows]);
    const judges = [oldest, newest].map(
      (output) => [judgeOf(now, output.rows), locateColumns(now, output)[0].record] as const,
    );
    const cells = ["Group", ...rows.map((row) => row[2])];
    const swapped = cells.with(31_001, cells[49_002]).with(49_002, cells[31_001]);
    return [cells, swapped].map((column) => judges.map(([judge, written]) => judge(written, column)));
  };
  expect(verdicts(people)).toEqual([
    ["untouched", "untouched"],
    ["edited", "edited"],
  ]);
  const sorted = people.toSorted((a, b) => a[1] - b[1]);
  expect(verdicts(sorted)).toEqual([
    ["untouched", "untouched"],
    ["unsure", "edited"],
  ]);
  // Only the list that was written last still knows each row.
  expect(verdicts(sorted.slice(1))[0]).toEqual(["unsure", "untouched"]);
});
