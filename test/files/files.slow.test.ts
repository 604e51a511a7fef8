import { deflateRawSync } from "node:zlib";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { gridOf, plainSheet } from "../../src/files/book";
import { writeCsv } from "../../src/common/write-csv";
import { checkFileSize } from "../../src/files/limits";
import { openFile } from "../../src/files/open";
import { changesToCreate } from "../../src/files/package/from-book";
import { patchPackage } from "../../src/files/package/patch";
import { makePlan } from "../../src/planner/plan";
import { DEFAULT_REQUEST } from "../../src/planner/request";
import { findGroups } from "../../src/planner/result";
import { chooseSheet } from "../../src/roster/choose-sheet";
import { classRows, groupsOf, session } from "../support/data";

const rows = classRows(11);
rows[1][0] = "Zoë O’Hara";
const text = (delimiter = ",", end = "\n", spell: (cell) => string = String) =>
  rows.map((row) => row.map(spell).join(delimiter)).join(end) + end;
const utf16 = (value: string) => Buffer.from(value, "utf16le");
const open = (content, name = "list.csv") => openFile(Uint8Array.from(Buffer.from(content)), name);
const xlsx = (...sheets) => patchPackage(undefined, changesToCreate({ sheets, notes: [] })).bytes;

test.each<[string, () => any]>([
  ["commas", () => text()],
  ["semicolons and decimal commas", () => text(";", "\r\n", (cell) => String(cell).replace(".", ","))],
  ["commas and quoted decimal commas", () => text(",", "\n", (cell) => `"${String(cell).replace(".", ",")}"`)],
  ["tabs", () => text("\t")],
  ["a byte-order mark", () => `\ufeff${text()}`],
  ["UTF-16", () => utf16(`\ufeff${text("\t", "\r\n")}`)],
  ["UTF-16, big-endian", () => utf16(`\ufeff${text()}`).swap16()],
  ["UTF-16 with no mark", () => utf16(text())],
  ["Windows-1252", () => Buffer.from(text().replace("’", "\x92"), "latin1")],
  ["old Mac line ends", () => text(",", "\r")],
  ["mixed line ends and none at the end", () => text().replace("\n", "\r\n").trimEnd()],
  ["a quoted line break", () => text().replace("Ben Ash", '"Ben\r\nAsh"')],
  ["a sep= line", () => `sep=|\r\n${text("|")}`],
  ["spaces after the commas", () => text(", ")],
  ["spaces before quoted decimal commas", () => text(", ", "\n", (cell) => `"${String(cell).replace(".", ",")}"`)],
  ["a title with a comma over semicolons", () => `Class 7B, spring\n\n${text(";")}`],
  ["xlsx", () => xlsx(plainSheet("Class", rows))],
  [
    "xlsx with other sheets around it",
    () =>
      xlsx(
        plainSheet("Read me", [["Marks for spring"]]),
        plainSheet("Class", rows),
        plainSheet("Bands", [
          ["From", "To"],
          [0, 49],
          [50, 69],
          [70, 100],
        ]),
      ),
  ],
])("a list saved with %s gives the same groups", async (_, content) => {
  const request = { ...DEFAULT_REQUEST, sizes: { size: 4 } };
  const { roster } = chooseSheet((await open(await content())).sheets.map(gridOf));
  const [result, clean] = await Promise.all([findGroups(makePlan(roster, request), session), groupsOf(rows, request)]);
  expect(roster.names).toEqual(clean.plan.roster.names);
  expect(result.rounds).toEqual(clean.rounds);
});

test.each<[string, () => any, string]>([
  ["an empty file", () => "", "empty"],
  ["an unclosed quote", () => text().replace("Ben", '"Ben'), "quotation mark in row 3"],
  [
    "an unquoted comma in a name",
    () => text().replace("Ben Ash", "Ash, Ben"),
    "Row 3 has 5 cells, but the other rows have 4",
  ],
  ["binary bytes", () => Buffer.from([1, 2, 3, 200, 7, 9, 4]), "not text"],
  ["an old or locked workbook", () => Buffer.from([0xd0, 0xcf, 0x11, 0xe0, 0]), "password"],
  ["half a workbook", () => xlsx(plainSheet("Class", rows)).slice(0, 1500), "damaged"],
  ["a zip that is no workbook", () => zipSync({ "a.txt": strToU8("hello") }), "not an xlsx workbook"],
  ["too many cells", () => "1,2,3,4,5\n".repeat(1_000_001), "limit of 5,000,000 cells"],
  ["an instance with a pair missing", () => "3 1 ss 3 3\n0 1 5\n1 2 4\n", "between elements 0 and 2"],
  ["an instance with a bad line", () => "3 1 ss 3 3\n0 1 5\n0 9 4\n", "Line 3"],
])("%s is refused", async (_, content, sentence) => {
  await expect(open(await content())).rejects.toThrow(sentence);
});

test("an oversized file is refused, and so is one that unpacks too far, even if it hides that", async () => {
  expect(() => checkFileSize(101 * 2 ** 20)).toThrow("the limit is 100 MB");
  // Packed by zlib, which is many times quicker, and then marked as packed in both of its headers.
  const size = 251 * 2 ** 20;
  const bomb = Buffer.from(zipSync({ "xl/worksheets/sheet1.xml": deflateRawSync(Buffer.alloc(size)) }, { level: 0 }));
  for (const declared of [size, 1000]) {
    for (const header of [0, bomb.lastIndexOf("PK\x01\x02") + 2]) {
      bomb.writeUInt16LE(8, header + 8);
      bomb.writeUInt32LE(declared, header + 22);
    }
    await expect(open(bomb)).rejects.toThrow("limit of 250 MB");
  }
});

test("an xlsx file keeps values, formulas, formats, merges, hidden rows, names and settings", async () => {
  const sheet = {
    ...plainSheet("Class", [["Title"], ["=1+1", "007", true, "#N/A"], [45352, { formula: "=A3+1", value: 45353 }]]),
    formats: [[], [], ["yyyy-mm-dd"]],
    merges: [{ top: 0, left: 0, height: 1, width: 3 }],
    hiddenRows: new Set([1]),
  };
  const saved = {
    sheets: [sheet],
    names: [{ name: "Start", reference: "Class!$A$3" }],
    settings: "x".repeat(70_000),
    notes: [],
  };
  const { bytes } = patchPackage(undefined, [
    ...changesToCreate(saved),
    { kind: "name", ...saved.names[0] },
    { kind: "settings", json: saved.settings },
  ]);
  const { sheets, names, settings } = await open(bytes);
  expect(sheets).toMatchObject([
    { name: "Class", entries: sheet.entries, merges: sheet.merges, hiddenRows: sheet.hiddenRows },
  ]);
  expect([sheets[0].formats![2][0], names, settings]).toEqual(["yyyy-mm-dd", saved.names, saved.settings]);
  expect(strFromU8(unzipSync(bytes)["xl/worksheets/sheet1.xml"]).match(/<f>/g)).toHaveLength(1);
});

test("csv output disarms formulas, and leaves numbers and dashes alone", () => {
  expect(strFromU8(writeCsv([["=1+1", "+A1", "-2+3", "@x", "007", "<b>", "-1,5", -3, "-"]], ";"))).toBe(
    `"'=1+1";"'+A1";"'-2+3";"'@x";"007";<b>;-1,5;-3;-\r\n`,
  );
});
