import type { Area } from "../../common/cells";
import { message } from "../../common/message";
import { parseArea, quoteSheet } from "./addresses";
import { TABLE_ITEM, type Term, columnsIn, mapTerms, termsOf } from "./formulas";
import type { WorkbookPackage } from "./workbook-package";
import { escapeAttribute, escapeXml, unescapeXml } from "./xml";

const PARTS_WITH_FORMULAS = /(^|\/)(workbook|sheet|chart|chartEx|table|drawing|vmlDrawing|ctrlProp)[^/]*\.[xv]ml$/i;
/** Cells, rules, sparklines, chart series, names, tables and form controls. */
const FORMULA_ELEMENT =
  /(<(?:\w+:)?(?:f|formula[12]?|definedName|calculatedColumnFormula|totalsRowFormula|Fmla\w+)(?:\s[^>]*)?(?<!\/)>)([^<]+)/g;
const FORMULA_ATTRIBUTE =
  /(\s(?:textlink|fmla\w+|linkedCell|listFillRange)="|<(?:\w+:)?cfvo\s[^>]*val="|<(?:\w+:)?hyperlink\s(?![^>]*:id=)[^>]*location=")([^"]+)/g;

/** Rewrites terms in every formula of the workbook. Elements taken from the parts that change are outdated by it. */
function rewriteFormulas(book: WorkbookPackage, change: (term: Term) => string | undefined): void {
  const { archive } = book;
  const sheets = book.worksheetParts.map(({ path }) => path);
  const rewriter = (escape: (text: string) => string) => (whole: string, start: string, markup: string) => {
    const formula = unescapeXml(markup);
    const changed = mapTerms(formula, change);
    return changed === formula ? whole : start + escape(changed);
  };
  for (const path of new Set([...sheets, ...archive.paths.filter((path) => PARTS_WITH_FORMULAS.test(path))])) {
    const text = archive.text(path);
    const changed = text
      .replace(FORMULA_ELEMENT, rewriter(escapeXml))
      .replace(FORMULA_ATTRIBUTE, rewriter(escapeAttribute));
    if (changed !== text) archive.setText(path, changed);
  }
}

/** What is referred to by anything but a cell's formula or a name of the whole workbook. */
export function readOutsideCells(book: WorkbookPackage): { sheet: string; area: Area }[] {
  const { archive } = book;
  const sheets = book.worksheetParts.map(({ name }) => book.sheet(name));
  const markup = [
    ...archive.paths.filter((path) => /(^|\/)chart[^/]*\.xml$/i.test(path)).map((path) => archive.text(path)),
    ...sheets.flatMap(({ root }) => root.all().filter(({ name }) => name !== "sheetData")),
    ...book.definedNames.filter((name) => name.get("localSheetId")),
  ].join("");
  const terms = [...markup.matchAll(FORMULA_ELEMENT)].flatMap(([, , formula]) => termsOf(unescapeXml(formula)));
  const pivots = archive
    .related(book.path, "pivotCacheDefinition")
    .flatMap((path) => archive.xml(path).find("worksheetSource"));
  return [
    ...terms,
    ...pivots.map((source) => ({ sheet: source.get("sheet"), range: source.get("ref") })),
    ...sheets.map(({ name, root }) => ({ sheet: name, range: root.first("autoFilter")?.get("ref") })),
  ].flatMap(({ sheet, range }) => (sheet && range ? { sheet, area: parseArea(range) } : []));
}

export function isSameName(first: string | undefined, second: string): boolean {
  return first?.toLowerCase() === second.toLowerCase();
}

export function followSheetName(book: WorkbookPackage, old: string, name: string): void {
  rewriteFormulas(book, ({ sheet, local }) => {
    const ends = sheet?.split(":");
    if (!ends?.some((end) => isSameName(end, old))) return undefined;
    return `${quoteSheet(ends.map((end) => (isSameName(end, old) ? name : end)).join(":"))}!${local}`;
  });
  for (const path of book.archive.related(book.path, "pivotCacheDefinition")) {
    const cache = book.archive.xml(path);
    for (const source of [...cache.find("worksheetSource"), ...cache.find("rangeSet")]) {
      if (isSameName(source.get("sheet"), old) && !source.relationId) source.set({ sheet: name });
    }
  }
}

/** Turns references to tables, and to a sheet, into #REF!. One through several sheets shrinks instead. */
export function breakReferences(book: WorkbookPackage, tables: string[], gone?: string, order: string[] = []): void {
  let count = 0;
  const broken = (): string => (count++, "#REF!");
  rewriteFormulas(book, ({ sheet, local, name, isCall }) => {
    if (sheet === undefined) return !isCall && tables.some((table) => isSameName(name, table)) ? broken() : undefined;
    const ends = sheet.split(":");
    if (gone === undefined || !ends.some((end) => isSameName(end, gone))) return undefined;
    const [first, last = first] = ends.map((end) => order.findIndex((other) => isSameName(other, end)));
    const left = order.slice(first, last + 1).filter((other) => !isSameName(other, gone));
    if (left.length === 0) return broken();
    return `${quoteSheet([...new Set([left[0], left[left.length - 1]])].join(":"))}!${local}`;
  });
  if (count > 0) {
    book.outdated.values = true;
    book.warn(message("Some formulas, names or charts referred to what was deleted, and will show #REF!."));
  }
}

/** `names` maps old names in lower case to new ones. */
export function followColumnNames(book: WorkbookPackage, table: string, names: Map<string, string>): void {
  rewriteFormulas(book, ({ text, name, brackets }) => {
    if (!brackets || !isSameName(name, table)) return undefined;
    const changed = brackets.replace(TABLE_ITEM, (whole) => {
      const renamed = names.get(columnsIn(whole)[0]);
      return renamed === undefined ? whole : `[${renamed.replace(/[[\]#'@]/g, "'$&")}]`;
    });
    return text.slice(0, -brackets.length) + changed;
  });
}
