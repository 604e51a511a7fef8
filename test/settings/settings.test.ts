import { readFileSync } from "node:fs";
import { fingerprintSheet, isUntouched, locateColumn } from "../../src/publish/ownership";
import { DEFAULT_SETUP } from "../../src/settings/format";
import { indexOf } from "../../src/settings/people";
import { SettingsStore } from "../../src/settings/store";
import { countLost, toRequest } from "../../src/settings/to-request";
import { classRows, read } from "../support/data";

const sheet = { id: "{1}", name: "Class", isProtected: false };
const rows = [...classRows(8), ["Ben Ash", "F", 12, 34]];
function storeOn(json?: string) {
  const saveSettings = jest.fn();
  return { store: new SettingsStore({ loadSettings: () => json, saveSettings }), saveSettings };
}

test.each([
  ["names, namesakes included", rows],
  ["no names", rows.map((row) => row.slice(1))],
])("a rule follows its people through sorting and new rows, in a list with %s", (_, list) => {
  const people = [0, 1, 8];
  const rule = { kind: "apart" as const, people: people.map((person) => indexOf(read(list)).refer(person)) };
  const changed = [list[0], ["Zed Young", "M", 1, 2].slice(-list[0].length), ...list.slice(1).reverse()];
  const [found]: any = toRequest({ ...DEFAULT_SETUP, rules: [rule] }, read(changed)).rules;
  expect(found.people.map((person) => changed[person + 1])).toEqual(people.map((person) => list[person + 1]));
  expect(countLost(rule, read(list.slice(0, -1)))).toBe(1);
});

test("a rule survives a change of marks", () => {
  const ref = indexOf(read(rows)).refer(2);
  expect(indexOf(read(rows.map((row, at) => (at === 3 ? [row[0], "F", 0, 0] : row)))).find(ref)).toBe(2);
});

test("settings follow a renamed sheet by its id, and a copied file's sheet by its name", async () => {
  const { store, saveSettings } = storeOn();
  await store.set(sheet, { setup: { ...DEFAULT_SETUP, size: "7" } });
  for (const [other, size] of [
    [{ ...sheet, name: "Renamed" }, "7"],
    [{ ...sheet, id: "{9}" }, "7"],
    [{ ...sheet, id: "{9}", name: "Other" }, "4"],
  ] as const) {
    const reopened = storeOn(saveSettings.mock.calls[0][0]).store;
    reopened.follow([other]);
    expect(reopened.get(other).setup.size).toBe(size);
  }
});

test.each([
  ['{"format":2,"sheets":[]}', "newer version"],
  ["{oops", "damaged"],
])("%s is left as it is", async (json, warning) => {
  const { store, saveSettings } = storeOn(json);
  await store.set(sheet, { setup: DEFAULT_SETUP });
  expect(store.warning).toContain(warning);
  expect(saveSettings).not.toHaveBeenCalled();
});

// The fixture was written by format 1, and must never be written anew.
test("a workbook stored in format 1 opens whole", () => {
  const { cells, resultSheet, settings } = JSON.parse(readFileSync(`${__dirname}/format-1.json`, "utf8"));
  const { store } = storeOn(JSON.stringify(settings));
  store.follow([sheet]);
  const { setup, output } = store.get(sheet);
  const roster = read(cells, { columns: setup.columns });
  expect(toRequest(setup, roster)).toMatchObject({
    sizes: { groups: 3 },
    rules: [
      { kind: "apart", people: [1, 8] },
      { kind: "pin", people: [0], group: "2" },
      { kind: "spread", column: "Gender" },
    ],
  });
  expect(roster.columns[2]).toMatchObject({ name: "Maths", weight: 2 });
  expect(fingerprintSheet(resultSheet)).toBe(output!.sheet.fingerprint);
  expect(locateColumn(roster, output!.columns[0])).toBe(4);
  expect(
    isUntouched(
      roster,
      output!.columns[0],
      cells.map((row) => row[4]),
    ),
  ).toBe(true);
  expect(
    isUntouched(
      roster,
      output!.columns[0],
      cells.map((row, at) => (at === 1 ? 1 : row[4])),
    ),
  ).toBe(false);
});
