import {
  Package,
  addressOf,
  canonical,
  children,
  comparePackages,
  descendants,
  place,
  relationId,
  unescaped,
} from "./package";

// The orders are those of the schema in ECMA-376.
const ORDERS = {
  worksheet: `sheetPr dimension sheetViews sheetFormatPr cols sheetData sheetCalcPr sheetProtection protectedRanges
    scenarios autoFilter sortState dataConsolidate customSheetViews mergeCells phoneticPr conditionalFormatting
    dataValidations hyperlinks printOptions pageMargins pageSetup headerFooter rowBreaks colBreaks customProperties
    cellWatches ignoredErrors smartTags drawing legacyDrawing legacyDrawingHF drawingHF picture oleObjects controls
    webPublishItems tableParts extLst`,
  workbook: `fileVersion fileSharing workbookPr workbookProtection bookViews sheets functionGroups externalReferences
    definedNames calcPr oleSize customWorkbookViews pivotCaches smartTagPr smartTagTypes webPublishing fileRecoveryPr
    webPublishObjects extLst`,
  styleSheet: "numFmts fonts fills borders cellStyleXfs cellXfs cellStyles dxfs tableStyles colors extLst",
};

const rises = (numbers: number[]) => numbers.every((number, at) => at === 0 || number > numbers[at - 1]);
const isUnique = (items: unknown[]) => new Set(items).size === items.length;
const corners = (ref: string) => [...place(ref.split(":")[0]), ...place(ref.split(":").pop()!)];

/** What Excel would refuse or "repair" in a package. */
export function packageFaults(bytes: Uint8Array): string[] {
  const book = new Package(bytes);
  const faults: string[] = [];
  const check = (holds: unknown, fault: string) => void (holds || faults.push(fault));

  const types = book.xml("[Content_Types].xml");
  const overrides = children(types, "Override").map((type) => type.getAttribute("PartName").slice(1));
  const extensions = children(types, "Default").map((type) => type.getAttribute("Extension").toLowerCase());
  check(isUnique(overrides), "a content type is given twice");
  for (const path of overrides) check(book.parts[path], `${path} has a type but is missing`);
  for (const path of ["", ...Object.keys(book.parts)]) {
    const relations = book.relations(path);
    check(isUnique(relations.map(({ id }) => id)), `${path} repeats a relationship's id`);
    for (const { path: target, kind } of relations.filter((relation) => relation.path)) {
      const isTyped = /^(worksheet|drawing|chart|table|styles)$/.test(kind)
        ? overrides.includes(target)
        : overrides.includes(target) || extensions.includes(target!.split(".").pop()!.toLowerCase());
      check(book.parts[target!] && isTyped, `${target} is missing, or has no type`);
    }
    if (!/^xl\/(workbook|styles|(worksheets|drawings|charts|tables)\/[^/]*)\.xml$/.test(path)) continue;
    const root = book.xml(path);
    const order = ORDERS[root.localName]?.split(/\s+/) ?? [];
    const known = children(root).filter(({ localName }) => order.includes(localName));
    const positions = known.map(({ localName }) => order.indexOf(localName));
    check(
      positions.every((position, at) => position >= (positions[at - 1] ?? 0)),
      `${path} is out of order`,
    );
    const isStrict = book.xml(book.workbookPath).namespaceURI.includes("purl.oclc");
    check(
      root.namespaceURI.includes("purl.oclc") === isStrict || root.namespaceURI.includes("microsoft"),
      `${path} mixes strict and usual`,
    );
    for (const element of descendants(root, "*")) {
      const id = relationId(element);
      check(!id || relations.some((relation) => relation.id === id), `${path} refers to a missing ${id}`);
      const isOwn = /^(row|c|v|f|is|col|xf|font|fill|sheet|tableColumn)$/.test(element.localName);
      const isCore = isOwn && order.length > 0 && !element.namespaceURI?.includes("microsoft");
      check(
        !isCore || element.namespaceURI === root.namespaceURI,
        `${path} has ${element.tagName} in another namespace`,
      );
      if (
        /^(cols|mergeCells|tableColumns|cellXfs|fonts|fills|borders|numFmts|queryTableFields)$/.test(element.localName)
      ) {
        const { length } = children(element);
        check(length > 0 || element.localName === "numFmts", `${path} has an empty ${element.localName}`);
        check(Number(element.getAttribute("count") || length) === length, `${path} miscounts ${element.localName}`);
      }
    }
  }

  const workbook = book.xml(book.workbookPath);
  const ids = descendants(workbook, "sheet").map((sheet) => sheet.getAttribute("sheetId"));
  check(isUnique(ids) && isUnique(book.sheets.map(({ name }) => name.toLowerCase())), "two sheets are alike");
  for (const name of descendants(workbook, "definedName")) {
    check(book.sheets[Number(name.getAttribute("localSheetId"))], "a name belongs to no sheet");
  }
  const active = Number(descendants(workbook, "workbookView")[0]?.getAttribute("activeTab") ?? 0);
  check(book.sheets[active]?.state === "visible", "the active sheet does not show");
  let sheetId: string | undefined;
  for (const cell of book.related(book.workbookPath, "calcChain").flatMap((path) => children(book.xml(path), "c"))) {
    sheetId = cell.getAttribute("i") || sheetId;
    const sheet = book.sheets[ids.indexOf(sheetId)];
    check(
      sheet && book.cells(sheet.name).get(cell.getAttribute("r"))?.formula !== undefined,
      "the chain lists a value",
    );
  }
  for (const { name } of book.sheets) {
    if (book.sheet(name).localName === "worksheet") {
      checkSheet(book, name, (holds, fault) => check(holds, `${name}: ${fault}`));
    }
  }
  return [...new Set(faults)];
}

function checkSheet(book: Package, name: string, check: (holds: unknown, fault: string) => void) {
  const root = book.sheet(name);
  const cells = book.cells(name);
  const rows = children(children(root, "sheetData")[0], "row");
  check(
    rises(rows.filter((row) => row.hasAttribute("r")).map((row) => Number(row.getAttribute("r")))),
    "rows are out of order",
  );
  for (const row of rows) {
    const columns = children(row, "c").flatMap((cell) =>
      cell.hasAttribute("r") ? [place(cell.getAttribute("r"))[1]] : [],
    );
    const last = Number(row.getAttribute("spans")?.split(":").pop() || Infinity);
    check(
      rises(columns) && columns.every((column) => column <= last),
      "cells are out of order, or outside their spans",
    );
  }
  const [, , bottom, right] = corners(children(root, "dimension")[0]?.getAttribute("ref") ?? "XFD1048576");
  const styleCount = Math.max(1, book.styles("cellXfs").length);
  for (const [address, { style }] of cells) {
    check(style < styleCount, "a cell has no such style");
    check(place(address)[0] <= bottom && place(address)[1] <= right, "a cell is outside the dimension");
  }
  const runs = descendants(root, "col").filter((run) => run.hasAttribute("min"));
  check(
    rises(runs.flatMap((run) => [run.getAttribute("min") - 0.5, Number(run.getAttribute("max"))])),
    "columns overlap",
  );
  const shared = descendants(root, "f").filter((formula) => formula.getAttribute("t") === "shared");
  const origins = new Set(shared.filter(({ textContent }) => textContent).map((formula) => formula.getAttribute("si")));
  check(
    shared.every((formula) => origins.has(formula.getAttribute("si"))),
    "a shared formula has lost its text",
  );

  const tables = book.tables(name);
  const areas = [...descendants(root, "mergeCell"), ...tables].map((element) => corners(element.getAttribute("ref")));
  const meets = (a, b) => a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];
  check(
    areas.every((area, at) => !areas.slice(at + 1).some((other) => meets(area, other))),
    "merges or tables overlap",
  );
  for (const table of tables) {
    const [top, left, last, end] = corners(table.getAttribute("ref"));
    const columns = descendants(table, "tableColumn");
    const names = columns.map((column) => unescaped(column.getAttribute("name")));
    check(columns.length === end - left + 1, "a table is wider or narrower than its columns");
    check(isUnique(columns.map((column) => column.getAttribute("id"))), "a table repeats a column's id");
    check(isUnique(names.map((header) => header.toLowerCase())), "a table repeats a column's name");
    const matches = names.every((header, at) => book.value(name, addressOf(top, left + at)) === header);
    check(matches || table.getAttribute("headerRowCount") === "0", "a table's header differs from its cells");
    const filter = children(table, "autoFilter")[0]?.getAttribute("ref");
    const body = [top, left, last - Number(table.getAttribute("totalsRowCount")), end];
    check(!filter || String(corners(filter)) === String(body), "a table's filter differs from the table");
  }
}

/**
 * Expects that a copy differs from its original only by new columns beside the list on `sheet`, the Groups sheet, the
 * settings, and the `edited` cells of that sheet. Returns the comparison, with the new columns' `written` cells.
 */
export function expectOnlyGroupsAdded(original: Uint8Array, copy: Uint8Array, sheet: string, edited: string[] = []) {
  const comparison = comparePackages(original, copy);
  const { before, after, changed, added, removed, cells, elements } = comparison;
  const oldFaults = packageFaults(original);
  expect(packageFaults(copy).filter((fault) => !oldFaults.includes(fault))).toEqual([]);

  const tables = before.related(before.pathOf(sheet), "table");
  const mayChange = [
    ...["[Content_Types].xml", "xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/styles.xml", before.pathOf(sheet)],
    ...tables.flatMap((table) => [table, ...before.related(table, "queryTable")]),
    ...(edited.length > 0 ? ["xl/sharedStrings.xml", "xl/calcChain.xml"] : []),
  ];
  expect([...changed, ...removed].filter((path) => !mayChange.includes(path))).toEqual([]);
  expect(added.filter((path) => !/^xl\/(worksheets|drawings|charts)\/|styles/.test(path))).toEqual([]);
  expect(elements[sheet].filter((kind) => !["dimension", "cols", "autoFilter"].includes(kind))).toEqual([]);

  const touched = cells[sheet].filter((address) => !edited.includes(address));
  const isFree = (address) =>
    before.value(sheet, address) === "" && before.cells(sheet).get(address)?.formula === undefined;
  expect(touched.filter((address) => !isFree(address))).toEqual([]);
  const written = touched.filter((address) => after.value(sheet, address) !== "");
  const newColumns = new Set(written.map((address) => place(address)[1]));
  expect(touched.filter((address) => !newColumns.has(place(address)[1]))).toEqual([]);
  const columnAt = (side: Package, column: number) =>
    descendants(side.sheet(sheet), "col")
      .filter((run) => run.getAttribute("min") <= column && column <= run.getAttribute("max"))
      .map((run) => canonical(run).replace(/ (min|max)=\d+/g, ""));
  for (let column = 1; column < Math.max(...newColumns) + 3; column++) {
    if (newColumns.has(column)) expect(String(columnAt(after, column))).not.toMatch(/hidden=(1|true)/);
    else expect(columnAt(after, column)).toEqual(columnAt(before, column));
  }

  for (const list of ["numFmts", "fonts", "fills", "borders", "cellXfs", "cellStyles", "dxfs"]) {
    const old = before.styles(list).map(canonical);
    expect(after.styles(list).slice(0, old.length).map(canonical)).toEqual(old);
  }
  const rest = (side: Package) =>
    children(side.xml(side.workbookPath))
      .filter(({ localName }) => !["sheets", "definedNames", "calcPr", "bookViews"].includes(localName))
      .map(canonical);
  expect(rest(after)).toEqual(rest(before));
  const names = (side: Package) => side.names.filter((name) => !name.includes("_FilterDatabase"));
  expect(names(after)).toEqual(names(before));
  expect(after.sheets).toEqual([
    ...before.sheets,
    { name: expect.stringMatching(/^Groups( \d+)?$/), state: "visible", path: expect.any(String) },
    { name: "MDGP settings", state: "veryHidden", path: expect.any(String) },
  ]);
  return { ...comparison, written };
}
