import { type Area, overlap } from "../../common/cells";
import { message } from "../../common/message";
import { parseArea } from "./addresses";
import { columnsIn, termsOf } from "./formulas";
import { SHARED_STRING_CELL } from "./sheets";
import type { WorkbookPackage } from "./workbook-package";
import { unescapeXml } from "./xml";

const CELL_FORMULA = /<(?:\w+:)?f(\s[^>]*)?(?<!\/)>([^<]+)/g;

/** Puts right what the changes have outdated in other parts. */
export function settleOutdated(book: WorkbookPackage): void {
  const { archive, outdated } = book;
  const sheets = book.worksheetParts.map((part) => ({ ...part, text: archive.text(part.path) }));
  // No sheet changes from here on, and printing a long one again would take seconds.
  for (const { path, text } of sheets) archive.setText(path, text);
  // Excel rebuilds a missing chain, but calls the file damaged if it lists a cell with no formula.
  if (outdated.calculationChain) archive.unlink(book.path, ({ kind }) => kind === "calcChain");
  if (mayHaveStaleResults(book, sheets)) book.ensure("calcPr").set({ fullCalcOnLoad: 1 });
  eraseUnusedStrings(book, sheets);
  if (archive.relations("").some(({ kind }) => kind === "origin")) {
    archive.unlink("", ({ kind }) => kind === "origin");
    book.warn(
      message("The workbook was digitally signed. A signature does not hold for a changed copy, so it has none."),
    );
  }
}

type SheetText = { name: string; path: string; text: string };

/** Recalculating is asked for only where it may matter: it turns the functions of a missing add-in into #NAME?. */
function mayHaveStaleResults({ outdated, definedNames }: WorkbookPackage, sheets: SheetText[]): boolean {
  const filled = new Map(sheets.map(({ name, path }) => [name.toLowerCase(), outdated.filled.get(path)]));
  const readsChange = (formula: string, home: string, copies?: Area): boolean =>
    termsOf(formula).some(({ sheet = home, range, name, brackets = "" }) => {
      if (range === undefined) {
        const [changed, read] = [outdated.tables.get(name?.toLowerCase() ?? ""), columnsIn(brackets)];
        return changed !== undefined && (read.length !== 1 || changed.has(read[0]));
      }
      if (sheet.includes(":")) return true;
      const area = parseArea(range);
      const [first, last = first] = range.split(":");
      if (copies && ![first, last].every((end) => /\$\d/.test(end))) area.height += copies.height - 1;
      if (copies && ![first, last].every((end) => /\$[A-Z]/.test(end))) area.width += copies.width - 1;
      const changed = filled.get(sheet.toLowerCase());
      return changed !== undefined && overlap(area, changed) !== undefined;
    });
  const isNameAffected = definedNames.some(
    (name) => !name.get("name")?.startsWith("_xlnm.") && readsChange(name.text, ""),
  );
  for (const { name, path, text } of sheets) {
    // The formulas of a sheet that was written whole came with their results.
    if (outdated.filled.get(path)?.height === Infinity) continue;
    for (const [, attributes = "", formula] of text.matchAll(CELL_FORMULA)) {
      const copies = /\bref=.([\w:]+)/.exec(attributes)?.[1];
      if (outdated.values || isNameAffected) return true;
      if (readsChange(unescapeXml(formula), name, copies === undefined ? undefined : parseArea(copies))) return true;
    }
  }
  return false;
}

/** Text that was deleted from its last cell must not stay in the file. Its place does, since cells count places. */
function eraseUnusedStrings({ archive, outdated, path }: WorkbookPackage, sheets: SheetText[]): void {
  const unused = outdated.sharedStrings;
  const [part] = archive.related(path, "sharedStrings");
  if (unused.size === 0 || part === undefined) return;
  const macroSheets = archive.relations(path).filter(({ kind }) => /macrosheet/i.test(kind));
  for (const text of [...sheets.map(({ text }) => text), ...macroSheets.map(({ path }) => archive.text(path))]) {
    for (const [, index] of text.matchAll(SHARED_STRING_CELL)) unused.delete(Number(index));
  }
  const strings = unused.size > 0 ? archive.xml(part).all("si") : [];
  for (const index of unused) if (strings[index]) strings[index].inner = "<t/>";
}
