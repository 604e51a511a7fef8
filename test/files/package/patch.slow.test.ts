import { readFileSync } from "node:fs";
import { InputError } from "../../../src/common/errors";
import { format } from "../../../src/common/language";
import { openFile } from "../../../src/files/open";
import type { Change } from "../../../src/files/package/changes";
import { patchPackage } from "../../../src/files/package/patch";
import { Package, children, comparePackages, descendants } from "../../support/package";
import { MAIN, RELATIONS, buildPackage, part, sheetData, tablePart } from "../../support/package-builder";
import { packageFaults } from "../../support/package-checks";

function patch(original, changes: Change[], extension?) {
  const patched = patchPackage(original, changes, extension);
  expect(packageFaults(patched.bytes)).toEqual([]);
  return {
    ...patched,
    warnings: patched.warnings.map(format),
    ...comparePackages(original ?? patched.bytes, patched.bytes),
  };
}
const put = (row, column, entry, more = {}, sheet = "List"): Change => ({
  kind: "cells",
  sheet,
  cells: [{ row, column, entry, ...more }],
});
const formula = (text, attributes = "") => `<><f ${attributes}>${text}</f><v>1</v>`;
const recalculates = ({ after }) => after.text("xl/workbook.xml").includes('fullCalcOnLoad="1"');
const list = [
  ["Name", "Mark"],
  ["Ana", 1],
  ["Ben", 2],
];
const withTable = (rows, table = tablePart("Marks", "A1:B3", ["Name", "Mark"]), after = "") => ({
  inner: `${sheetData(rows)}${after}<tableParts count="1"><tablePart r:id="rId1"/></tableParts>`,
  parts: [table],
});
const column: Change = { kind: "tableColumn", sheet: "List", table: "Marks", header: "Group" };
const cell = { top: 0, left: 0, height: 1, width: 1 };
const content = {
  entries: [["A", 2]],
  layout: {
    styles: [
      { area: cell, style: { bold: true, fill: "#112233", numberFormat: "0.0", lineBelow: "#000000", wrap: true } },
    ],
    columnWidths: [20],
    merges: [{ ...cell, top: 1, width: 2 }],
    print: { orientation: "portrait" as const, pageStarts: [1] },
    chart: { title: "R&D", labels: cell, values: { ...cell, left: 1 }, place: { ...cell, top: 3 } },
  },
};

test("the checks notice what Excel would repair", () => {
  const faulty = buildPackage({
    List: withTable(
      [
        ["Name", "Other"],
        ["Ana", formula("", 't="shared" si="0"')],
      ],
      undefined,
      "<cols/>",
    ),
  });
  expect(packageFaults(faulty)).toEqual([
    expect.stringMatching(/out of order/),
    expect.stringMatching(/empty cols/),
    expect.stringMatching(/shared formula/),
    expect.stringMatching(/header differs/),
  ]);
});

test("no change changes no part", () => {
  const { changed, added, removed } = patch(readFileSync("test/fixtures/workbooks/year-seven.xlsx"), []);
  expect([...changed, ...added, ...removed]).toEqual([]);
});

describe("cells", () => {
  test("any text comes back as it was written, and is never a formula", async () => {
    const texts = ["=1+1", " a ", "<&>\"'", "a\nb", "bell\u0007", "_x0041_", "007", "😀", "TRUE", "$& $1"];
    const { after, bytes } = patch(
      buildPackage({ List: sheetData([]) }),
      texts.map((text, row) => put(row, 0, text)),
    );
    expect([...after.cells("List").values()].map(({ value, formula }) => formula ?? value)).toEqual(texts);
    expect((await openFile(bytes, "a.xlsx")).sheets[0].entries.flat()).toEqual(texts);
  });

  test("new cells and rows go in order, among cells that have no address", () => {
    const rows =
      '<row><c><v>1</v></c><c r="D1"><v>4</v></c><c><v>5</v></c></row><row/><row r="5"><c><v>6</v></c></row><row><c><v>7</v></c></row>';
    const original = buildPackage({ List: `<dimension ref="A1:E6"/><sheetData>${rows}</sheetData>` });
    const { after, cells } = patch(original, [put(0, 1, 2), put(3, 7, true), put(1, 0, "x"), put(8, 0, 9)]);
    expect(cells.List.sort()).toEqual(["A2", "A9", "B1", "H4"]);
    expect([...after.cells("List")].map(([address, { value }]) => `${address} ${value}`).join()).toBe(
      "A1 1,B1 2,D1 4,E1 5,A2 x,H4 true,A5 6,A6 7,A9 9",
    );
  });

  test("overwriting the first cell of a filled-down formula leaves the others theirs, and drops the chain", () => {
    const text = `$A1+A$1+'B 1'!A1+LOG10(A:A)&amp;"A1"`;
    const rows = [
      [1, formula(text, 't="shared" si="0" ref="B1:C2"')],
      [2, formula("", 't="shared" si="0"'), formula("", 't="shared" si="0"')],
    ];
    const chain = part("calcChain", "xl/calcChain.xml", "calcChain", '<c r="B1" i="1"/><c r="B2"/>');
    const patched = patch(buildPackage({ List: sheetData(rows) }, { parts: [chain] }), [put(0, 1, 5)]);
    expect(["B1", "B2", "C2"].map((address) => patched.after.cells("List").get(address)!.formula)).toEqual([
      undefined,
      `$A2+A$1+'B 1'!A2+LOG10(A:A)&"A1"`,
      `$A2+B$1+'B 1'!B2+LOG10(B:B)&"A1"`,
    ]);
    expect(patched.removed).toEqual(["xl/calcChain.xml"]);
    expect(recalculates(patched)).toBe(true);
  });

  test("a new result keeps its formula, and a value typed into an array is warned of", () => {
    const original = buildPackage({ List: sheetData([[formula("B1:B2", 't="array" ref="A1:A2"')], [2]]) });
    const { after, warnings } = patch(original, [
      put(0, 0, undefined, { result: "a" }),
      put(1, 0, undefined, { result: 3 }),
    ]);
    expect(after.cells("List").get("A1")!.markup).toBe("<c t=str><f ref=A1:A2 t=array>B1:B2</><v>a</></>");
    expect(warnings).toEqual([]);
    expect(patch(original, [put(1, 0, 3)]).warnings).toEqual([expect.stringMatching(/A1:A2.*A2/)]);
  });

  test.each([
    ['=ifs(A1>1,"IFS(",TRUE,SUM(A1))', '_xlfn.IFS(A1>1,"IFS(",TRUE,SUM(A1))'],
    ["=SORT(UNIQUE(A1#))", "_xlfn._xlws.SORT(_xlfn.UNIQUE(_xlfn.ANCHORARRAY(A1)))"],
    ["=_xlfn.STDEV.S(Days)", "_xlfn.STDEV.S(Days)"],
    ["=LET(x,Pass,y,2,x*y)", "_xlfn.LET(_xlpm.x,Pass,_xlpm.y,2,_xlpm.x*_xlpm.y)"],
    ["=Marks[@Mark]+Marks[@[Mark 2]]", "Marks[[#This Row],[Mark]]+Marks[[#This Row],[Mark 2]]"],
  ])("%s is stored as %s", (typed, stored) => {
    const { after } = patch(buildPackage({ List: sheetData([]) }), [put(0, 1, { formula: typed, value: "#N/A" })]);
    expect(after.cells("List").get("B1")).toMatchObject({ formula: stored, value: "#N/A" });
  });

  test.each([
    [formula("SUM(List!B:B)+C1"), false],
    [formula("SUM(Marks[Mark])"), false],
    [formula("COUNTIF(List!C:C,1)"), true],
    [formula("List!A2", 't="shared" si="0" ref="A1:C1"'), true],
    [formula("VLOOKUP(1,Marks[#All],3)"), true],
  ])("a new column has %s recalculated: %s", (reader, expected) => {
    const original = buildPackage({ List: withTable(list), Other: sheetData([[reader]]) });
    expect(recalculates(patch(original, [column, put(0, 2, "Group"), put(1, 2, 1)]))).toBe(expected);
  });

  test("a mark filled into a table has its column's sum recalculated", () => {
    const sheets = { List: withTable([list[0], ["Ana"], ["Ben"]]), Other: sheetData([[formula("SUM(Marks[Mark])")]]) };
    expect(recalculates(patch(buildPackage(sheets), [put(1, 1, 7)]))).toBe(true);
  });

  test("text that was deleted from its last cell is nowhere in the file", () => {
    const strings = part(
      "sharedStrings",
      "xl/sharedStrings.xml",
      "sst",
      "<si><t>Secret</t></si><si><t>Twice</t></si><si><t>Sheet</t></si>",
    );
    const [secret, twice, own] = [0, 1, 2].map((index) => `<t="s"><v>${index}</v>`);
    const original = buildPackage(
      { List: sheetData([[secret, twice, twice]]), Gone: sheetData([[own]]) },
      { parts: [strings] },
    );
    const { after } = patch(original, [put(0, 0, ""), put(0, 1, ""), { kind: "deleteSheet", sheet: "Gone" }]);
    expect(Object.keys(after.parts).map(after.text).join()).not.toMatch(/>Secret<|>Sheet</);
    expect(after.value("List", "C1")).toBe("Twice");
  });

  describe("cells that change places", () => {
    const swap = (first, second): Change => ({
      kind: "cells",
      sheet: "List",
      cells: [second, first].map((entry, row) => ({ row, column: 0, entry })),
    });
    const rich = "<r><t>Ana </t></r><r><rPr><b/></rPr><t>Roe</t></r>";
    const withStrings = (...items) =>
      buildPackage(
        { List: sheetData(items.map((_, index) => [`<t="s"><v>${index}</v>`])) },
        {
          parts: [
            part("sharedStrings", "xl/sharedStrings.xml", "sst", items.map((item) => `<si>${item}</si>`).join("")),
          ],
        },
      );

    test.each([
      ["a word in bold", rich, "Ana Roe"],
      ["a guide to pronunciation", '<t>山田</t><rPh sb="0" eb="2"><t>ヤマダ</t></rPh>', "山田"],
    ])("keep %s", (_, item, text) => {
      const { after, warnings } = patch(withStrings(item, "<t>Ben</t>"), [swap(text, "Ben")]);
      expect(after.text("xl/sharedStrings.xml")).toContain(`<si>${item}</si>`);
      expect(after.cells("List").get("A2")!.markup).toBe("<c t=s><v>0</></>");
      expect([after.value("List", "A1"), warnings]).toEqual(["Ben", []]);
    });

    test("keep rich text that stands in the cell", () => {
      const original = buildPackage({ List: sheetData([[`<t="inlineStr"><is>${rich}</is>`], ["Ben"]]) });
      const { before, after } = patch(original, [swap("Ana Roe", "Ben")]);
      expect(after.cells("List").get("A2")!.markup).toBe(before.cells("List").get("A1")!.markup);
    });

    test("warn where the text does not tell whose format it is", () => {
      const { warnings } = patch(withStrings(rich, "<t>Ana Roe</t>"), [swap("Ana Roe", "Ana Roe")]);
      expect(warnings).toEqual([expect.stringMatching(/"List".*in one format/)]);
    });

    test("keep the prefix of a function that is newer than any we know", () => {
      const original = buildPackage({ List: sheetData([[formula("_xlfn.VORP(B1)")], [2]]) });
      const { after } = patch(original, [swap({ formula: "=VORP(B2)", value: 1 }, 2)]);
      expect(after.cells("List").get("A2")!.formula).toBe("_xlfn.VORP(B2)");
    });
  });

  test("one column of a run is hidden or widened alone, and rows are hidden and shown", () => {
    const original = buildPackage({
      List: `<cols><col min="1" max="5" width="12"/></cols><sheetData><row r="1" hidden="1"/></sheetData>`,
    });
    const { after } = patch(original, [
      {
        kind: "columns",
        sheet: "List",
        columns: [
          { column: 2, isHidden: true },
          { column: 7, width: 30 },
        ],
      },
      {
        kind: "rows",
        sheet: "List",
        rows: [
          { row: 0, isHidden: false },
          { row: 2, isHidden: true },
        ],
      },
    ]);
    const read = (name, keys) =>
      descendants(after.sheet("List"), name).map((element) => keys.map((key) => element.getAttribute(key)).join());
    expect(read("col", ["min", "max", "width", "hidden"])).toEqual(["1,2,12,", "3,3,12,1", "4,5,12,", "8,8,30,"]);
    expect(read("row", ["r", "hidden"])).toEqual(["1,", "3,1"]);
  });
});

describe("tables", () => {
  test("a new column reaches the totals, but its filter does not", () => {
    const table = tablePart("Marks", "A1:B4", ["Name", "Mark"], { attributes: 'totalsRowCount="1"', filter: "A1:B3" });
    const { after } = patch(buildPackage({ List: withTable([...list, ["Total"]], table) }), [
      column,
      { ...column, header: "group" },
    ]);
    expect(after.tables("List")[0].getAttribute("ref")).toBe("A1:D4");
    expect(["C1", "D1"].map((address) => after.value("List", address))).toEqual(["Group", "group 2"]);
  });

  test.each([
    ["a formula that shows nothing", withTable([...list.slice(0, 2), ["Ben", 2, '<t="str"><f>""</f><v></v>']])],
    ["a merge", withTable(list, undefined, '<mergeCells count="1"><mergeCell ref="C3:D3"/></mergeCells>')],
  ])("a table does not grow over %s", (_, sheet) => {
    expect(() => patchPackage(buildPackage({ List: sheet }), [column])).toThrow(/C3/);
  });

  test("a query's table lists the column as its own", () => {
    const fields =
      '<queryTableRefresh nextId="3"><queryTableFields count="2"><queryTableField id="1"/><queryTableField id="2"/></queryTableFields></queryTableRefresh>';
    const table = {
      ...tablePart("Marks", "A1:B3", ["Name", "Mark"]),
      parts: [part("queryTable", "xl/query.xml", "queryTable", fields)],
    };
    const { after } = patch(buildPackage({ List: withTable(list, table) }), [column]);
    expect(after.text("xl/query.xml")).toMatch(
      /nextId="4" unboundColumnsRight="1".*id="3" dataBound="0" tableColumnId="3"/,
    );
    expect(descendants(after.tables("List")[0], "tableColumn")[2].getAttribute("queryTableFieldId")).toBe("3");
  });

  test("an edited header renames its column, in formulas too, and stays a text of its own", () => {
    const original = buildPackage({
      List: withTable(list),
      Other: sheetData([[formula("SUM(Marks[Mark],Marks[[#Data],[Name]:[Mark]],Else[Mark])")]]),
    });
    const { after } = patch(original, [put(0, 1, "Mark #1\nof 2"), put(0, 0, 2027)]);
    expect(after.value("List", "A1")).toBe("2027");
    expect(after.cells("Other").get("A1")!.formula).toBe(
      "SUM(Marks[Mark '#1\nof 2],Marks[[#Data],[2027]:[Mark '#1\nof 2]],Else[Mark])",
    );
    expect(patch(original, [put(0, 0, ""), put(0, 1, "column1")]).after.value("List", "B1")).toBe("column1 2");
  });

  test("a table takes in the rows typed under it", () => {
    const { after } = patch(buildPackage({ List: withTable(list) }), [
      put(3, 0, "Cleo"),
      { kind: "tableRows", sheet: "List", table: "Marks", height: 4 },
    ]);
    expect(after.tables("List")[0].getAttribute("ref")).toBe("A1:B4");
  });
});

describe("a column styled like its neighbour", () => {
  const fill = (rgb) => `<fill><patternFill patternType="solid"><fgColor rgb="${rgb}"/></patternFill></fill>`;
  const formats = [
    'fontId="0"',
    'fontId="1" fillId="2"',
    'numFmtId="14" borderId="1"',
    'numFmtId="14" borderId="1" fillId="3"',
    'fontId="2"',
  ];
  const styles = part(
    "styles",
    "xl/styles.xml",
    "styleSheet",
    `<fonts><font/><font><b/></font><font><u/></font></fonts><fills><fill/><fill/>${fill("FF0000FF")}${fill("FFFF0000")}</fills>` +
      `<borders><border/><border><left style="thin"/></border></borders><cellXfs>${formats.map((format) => `<xf ${format}/>`).join("")}</cellXfs>`,
  );
  const styled = (...indexes) => indexes.map((index) => `<s="${index}"><v>1</v>`);
  const changes = (height): Change[] => [
    ...["Group", "The otters of the river", 2, 1].slice(0, height).map((entry, row) => put(row, 3, entry)),
    { kind: "styleLikeNeighbour", sheet: "List", column: 3, top: 0, height },
  ];

  test("takes the header's look and the borders, but no date format, highlight, link or hidden column's look", () => {
    const columns = '<cols><col min="3" max="3" hidden="1"/><col min="4" max="9" width="5" style="2"/></cols>';
    const rows = [styled(1, 1, 3), styled(0, 2, 3), styled(0, 3, 3), styled(0, 2, 3), styled(0, 4, 3)];
    const { after } = patch(buildPackage({ List: columns + sheetData(rows) }, { parts: [styles] }), changes(5));
    expect(after.look("List", "D1")).toEqual(after.look("List", "B1"));
    for (const address of ["D2", "D3"]) {
      expect(after.look("List", address)).toEqual({ ...after.look("List", "B2"), numberFormat: 0 });
    }
    expect(after.look("List", "D5")).toEqual(after.look("List", "A5"));
    expect(Number(descendants(after.sheet("List"), "col")[1].getAttribute("width"))).toBeGreaterThan(18);
  });

  test("joins the sheet's filter, so that a sort takes it along", () => {
    const names =
      '<definedNames><definedName name="_xlnm._FilterDatabase" localSheetId="0">List!$A$1:$C$3</definedName></definedNames>';
    const { after } = patch(
      buildPackage({ List: `${sheetData(list)}<autoFilter ref="A1:C3"/>` }, { afterSheets: names }),
      changes(3),
    );
    expect(children(after.sheet("List"), "autoFilter")[0].getAttribute("ref")).toBe("A1:D3");
    expect(after.names[0]).toContain("!$A$1:$D$3");
  });
});

describe("sheets", () => {
  const reader = `${sheetData([[formula(`List!A1+SUM(List:Last!A1)+[1]List!A1+'My List'!A1&amp;"List!A1"`), formula("SUM(Marks[Mark])")]])}<dataValidations><dataValidation sqref="A1"><formula1>list!$A:$A</formula1></dataValidation></dataValidations><hyperlinks><hyperlink ref="A1" location="List!A1"/></hyperlinks>`;
  const names = ["List", "Other", "Last"].map(
    (name, at) => `<definedName name="Here" localSheetId="${at}">${name}!$A$1</definedName>`,
  );
  const cache = part(
    "pivotCacheDefinition",
    "xl/cache.xml",
    "pivotCacheDefinition",
    '<cacheSource><worksheetSource ref="A1:B3" sheet="List"/></cacheSource>',
  );
  const original = buildPackage(
    { List: withTable(list), Other: reader, Last: sheetData([]) },
    {
      beforeSheets: '<bookViews><workbookView activeTab="2"/></bookViews>',
      afterSheets: `<definedNames>${names.join("")}</definedNames>`,
      parts: [cache],
    },
  );
  const scopes = (after) =>
    after.names.map((name) => after.sheets[/localSheetId=(\d)/.exec(name)![1]].name + />(.*)!/.exec(name)![1]);

  test("references follow a renamed sheet", () => {
    const { after } = patch(original, [
      { kind: "renameSheet", sheet: "List", name: "Jo's & co" },
      put(5, 0, 1, {}, "Jo's & co"),
    ]);
    expect(after.cells("Other").get("A1")!.formula).toBe(
      `'Jo''s & co'!A1+SUM('Jo''s & co:Last'!A1)+[1]List!A1+'My List'!A1&"List!A1"`,
    );
    expect(descendants(after.sheet("Other"), "formula1")[0].textContent).toBe("'Jo''s & co'!$A:$A");
    expect(descendants(after.sheet("Other"), "hyperlink")[0].getAttribute("location")).toBe("'Jo''s & co'!A1");
    expect(descendants(after.xml("xl/cache.xml"), "worksheetSource")[0].getAttribute("sheet")).toBe("Jo's & co");
    expect(after.names[0]).toContain("'Jo''s & co'!$A$1");
    for (const name of ["other", "a/b", "x".repeat(32), ""]) {
      expect(() => patchPackage(original, [{ kind: "renameSheet", sheet: "List", name }])).toThrow(InputError);
    }
  });

  test("names and the view stay with their sheets when sheets move, hide or go", () => {
    const active = ({ after }) => after.sheets[/activeTab="(\d)/.exec(after.text("xl/workbook.xml"))![1]].name;
    const moved = patch(original, [{ kind: "orderSheets", sheets: ["Last"] }]);
    expect([scopes(moved.after), active(moved)]).toEqual([["ListList", "OtherOther", "LastLast"], "Last"]);
    expect(active(patch(original, [{ kind: "showSheet", sheet: "Last", isHidden: true }]))).toBe("List");

    const deleted = patch(original, [{ kind: "deleteSheet", sheet: "List" }]);
    expect([scopes(deleted.after), active(deleted)]).toEqual([["OtherOther", "LastLast"], "Last"]);
    expect([...deleted.after.cells("Other").values()].map((cell) => cell.formula)).toEqual([
      `#REF!+SUM('Other:Last'!A1)+[1]List!A1+'My List'!A1&"List!A1"`,
      "SUM(#REF!)",
    ]);
    expect(deleted.removed).toContain("xl/tables/Marks.xml");
    expect(deleted.warnings).toHaveLength(1);
  });

  test("a replaced sheet has one chart of ours, keeps the user's, and adds no style twice", () => {
    const replace: Change = { kind: "replaceSheet", sheet: "Stats", content };
    const once = patch(readFileSync("test/fixtures/workbooks/year-seven.xlsx"), [replace]);
    const twice = patch(once.bytes, [replace]);
    expect(once.changed).not.toContain("xl/charts/chart1.xml");
    expect(twice.after.related("xl/drawings/drawing1.xml", "chart")).toHaveLength(2);
    expect([...twice.changed, ...twice.added]).toEqual([]);
    expect(descendants(twice.after.xml("xl/charts/chart2.xml"), "f").map((f) => f.textContent)).toEqual([
      "'Stats'!$A$1",
      "'Stats'!$B$1",
    ]);
  });

  test("settings of any length are read back, and replace the released ones", async () => {
    const json = JSON.stringify({ text: "😀 _x000D_ <".repeat(9000) });
    const released = readFileSync("test/fixtures/released/format-1-classes.xlsx");
    const { bytes, before, after } = patch(released, [{ kind: "settings", json }]);
    expect((await openFile(bytes, "a.xlsx")).settings).toBe(json);
    expect(after.sheets).toEqual(before.sheets);
    expect(after.text("xl/sharedStrings.xml")).not.toContain("fingerprint");
    expect((await openFile(patch(bytes, [{ kind: "settings", json: "{}" }]).bytes, "a.xlsx")).settings).toBe("{}");
  });

  test("a user's own sheet with the settings' name is left alone", () => {
    const { changed, warnings } = patch(buildPackage({ "MDGP settings": sheetData(list) }), [
      { kind: "settings", json: "{}" },
    ]);
    expect([changed, warnings.length]).toEqual([[], 1]);
  });
});

describe("kinds of package", () => {
  const changes: Change[] = [
    column,
    put(1, 2, "One"),
    { kind: "styleLikeNeighbour", sheet: "List", column: 2, top: 0, height: 3 },
    { kind: "addSheet", sheet: "Groups", content },
    { kind: "settings", json: "{}" },
  ];
  const styles = part("styles", "xl/styles.xml", "styleSheet", "<fonts><font/></fonts><cellXfs><xf/></cellXfs>");

  test.each([
    [
      "prefixed",
      (text) =>
        text.includes(MAIN)
          ? text
              .replace(/<(\/?)(?=\w)/g, "<$1x:")
              .replace("xmlns=", "xmlns:x=")
              .replace(/\br([:=])(?=id|"http)/g, "rel$1")
          : text,
    ],
    [
      "strict",
      (text) =>
        text
          .replaceAll(MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main")
          .replaceAll(RELATIONS, "http://purl.oclc.org/ooxml/officeDocument/relationships"),
    ],
    [
      "indented",
      (text) => `\ufeff<?xml version='1.0'?>\r\n<!-- note -->\r\n${text.replace(/><(?!\/t>)/g, ">\r\n  <")}\r\n`,
    ],
  ])("%s XML stays so", (_, edit) => {
    const { after, cells } = patch(buildPackage({ List: withTable(list) }, { parts: [styles], edit }), changes);
    expect(cells.List.sort()).toEqual(["C1", "C2"]);
    expect([after.value("List", "C2"), after.value("Groups", "B1")]).toEqual(["One", 2]);
    expect(after.look("Groups", "A1").fill).toContain("FF112233");
  });

  test("a part in UTF-16 is written as UTF-8, and says so", () => {
    const edit = (text, path) =>
      path.includes("sheet1.xml") && !path.includes("rels")
        ? Buffer.from(`\ufeff<?xml version="1.0" encoding="UTF-16"?>${text}`, "utf16le")
        : text;
    const after = new Package(patchPackage(buildPackage({ List: sheetData(list) }, { edit }), [put(0, 2, "é")]).bytes);
    expect(after.text("xl/worksheets/sheet1.xml")).toMatch(/^<\?xml[^>]*UTF-8.*Ana/);
    expect(after.value("List", "C1")).toBe("é");
  });

  test("a workbook starts from nothing", () => {
    const { after, extension } = patch(undefined, [{ kind: "addSheet", sheet: "List", content }, put(4, 0, "x")]);
    expect([extension, after.value("List", "A5")]).toEqual(["xlsx", "x"]);
  });

  test("macros stay, unless xlsx is asked for", () => {
    const macros = { kind: "vbaProject", path: "xl/vbaProject.bin", content: "made up" };
    const original = buildPackage(
      { List: withTable(list) },
      { parts: [macros], type: "application/vnd.ms-excel.sheet.macroEnabled.main+xml" },
    );
    const kept = patch(original, changes);
    expect(kept).toMatchObject({
      extension: "xlsm",
      mimeType: "application/vnd.ms-excel.sheet.macroEnabled.12",
      removed: [],
      warnings: [],
    });
    expect(kept.after.text("xl/vbaProject.bin")).toBe("made up");
    const plain = patch(original, changes, "xlsx");
    expect(plain).toMatchObject({ removed: ["xl/vbaProject.bin"], warnings: [expect.stringMatching(/\.xlsm/)] });
    expect(plain.after.text("[Content_Types].xml")).not.toMatch(/macro/);
  });

  test("a signature, which no longer holds, goes with a warning", () => {
    const signature = { kind: "signature", path: "_xmlsignatures/sig1.xml", content: "<Signature/>" };
    const origin = { kind: "origin", path: "_xmlsignatures/origin.sigs", content: "", parts: [signature] };
    const { after, warnings } = patch(buildPackage({ List: withTable(list) }, { rootParts: [origin] }), changes);
    expect(Object.keys(after.parts).join()).not.toContain("signatures");
    expect(warnings).toHaveLength(1);
  });

  test("a damaged sheet is refused", () => {
    expect(() => patchPackage(buildPackage({ List: "<sheetData><row>" }), [put(0, 0, 1)])).toThrow(InputError);
  });
});
