import { readFileSync } from "node:fs";
import { readLook } from "../../../src/files/package/look";
import { buildPackage, part, sheetData } from "../../support/package-builder";

test("a sheet's own look is read", () => {
  const { sheets, styles } = readLook(readFileSync("test/fixtures/workbooks/year-seven.xlsx"));
  expect(sheets[0]).toMatchObject({
    frozen: { rows: 3, columns: 2 },
    merges: [{ top: 0, left: 0, height: 1, width: 11 }],
    tables: [{ name: "Pupils", area: { top: 2, left: 0, height: 121, width: 13 }, hasHeader: true, hasTotals: false }],
  });
  expect(sheets[0].columns.filter(({ isHidden }) => isHidden)).toEqual([
    { left: 12, count: 1, width: 13, isHidden: true },
  ]);
  expect(sheets[0].attachments.map(({ kind }) => kind)).toEqual(["note", "validation", "conditionalFormat"]);
  expect(styles[sheets[0].cellStyles[2][0]!].fill).toBe("#FFD966");
  expect(styles[sheets[0].cellStyles[3][9]!].numberFormat).toBe("dd/mm/yyyy");
});

test("theme, tinted and indexed colours are resolved", () => {
  const colours = [
    'theme="0" tint="-0.1499984"',
    'theme="4" tint="0.7999817"',
    'theme="5" tint="-0.249977"',
    'indexed="22"',
    'indexed="64"',
  ];
  const fonts = colours.map((colour) => `<font><b val="0"/><color ${colour}/></font>`).join("");
  const formats = colours.map((_, at) => `<xf fontId="${at}"/>`).join("");
  const styles = part("styles", "xl/styles.xml", "styleSheet", `<fonts>${fonts}</fonts><cellXfs>${formats}</cellXfs>`);
  const look = readLook(
    buildPackage({ List: sheetData([]) }, { parts: [styles], beforeSheets: '<workbookPr date1904="true"/>' }),
  );
  // The first three are what Excel's colour picker shows for the Office theme of 2013.
  const expected = ["D9D9D9", "D9E1F2", "C65911", "C0C0C0"];
  const channels = (hex) => hex.match(/\w\w/g).map((pair) => parseInt(pair, 16));
  expected.forEach((hex, at) =>
    channels(look.styles[at].fontColor).forEach((level, channel) =>
      expect(Math.abs(level - channels(hex)[channel])).toBeLessThanOrEqual(2),
    ),
  );
  expect([look.styles[4], look.is1904]).toEqual([{}, true]);
});
