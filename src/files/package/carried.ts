import { inQuotes, message } from "../../common/message";
import { type Entry, isFormula } from "../../common/sheet-content";
import type { CellMarkup } from "./cell-markup";
import type { CellEdit } from "./changes";
import { mapTerms } from "./formulas";
import type { WorkbookPackage } from "./workbook-package";
import type { Worksheet } from "./worksheet";
import { type XmlElement, decodeText } from "./xml";

/** Words with formats of their own, or a guide to their pronunciation. */
const RICH_TEXT = /[<:](r|rPh)[\s>]/;
const PREFIXED_CALL = /(_xlfn\.(?:_xlws\.)?)([\w.]+)\(/g;

/**
 * What the grid does not hold of the cells that are about to be overwritten. After a row is inserted or deleted, the
 * same text or function comes back in another cell, and gets it again.
 */
export class CarriedMarkup {
  /** By text: the markup of each cell that held it, or undefined for a plain one. */
  private readonly texts = new Map<string, (CellMarkup | undefined)[]>();
  private readonly prefixes = new Map<string, string>();
  private richStrings: XmlElement[] | undefined;

  constructor(
    private readonly book: WorkbookPackage,
    private readonly sheet: Worksheet,
    edits: CellEdit[],
  ) {
    for (const { row, column } of edits) {
      const cell = sheet.cell(row, column);
      if (cell) this.remember(cell);
    }
  }

  /** A formula with the prefixes that this file gives its functions, however new they are. */
  prefixed(entry: Entry): Entry {
    if (!isFormula(entry) || this.prefixes.size === 0) return entry;
    const formula = mapTerms(entry.formula, ({ text, isCall }) => {
      const prefix = isCall ? this.prefixes.get(text.toUpperCase()) : undefined;
      return prefix && prefix + text.toUpperCase();
    });
    return { ...entry, formula };
  }

  /** The markup that this text had, if it was more than plain. */
  richText(entry: Entry): CellMarkup | undefined {
    const found = typeof entry === "string" ? this.texts.get(withLineFeeds(entry)) : undefined;
    if (!found || found.length === 1) return found?.[0];
    this.book.warn(
      message(
        "On {sheet}, some cells have the same text with its words formatted in different ways. Where those cells were moved, the text will be in one format.",
        { sheet: inQuotes(this.sheet.name) },
      ),
    );
    return undefined;
  }

  private remember(cell: XmlElement): void {
    for (const [, prefix, name] of cell.first("f")?.text.matchAll(PREFIXED_CALL) ?? []) {
      this.prefixes.set(name.toUpperCase(), prefix);
    }
    const type = cell.get("t");
    const item = type === "s" ? this.sharedStrings()[Number(cell.first("v")?.text)] : cell.first("is");
    if (!item) return;
    const runs = [item, ...item.all("r")].map((run) => run.first("t")?.text ?? "");
    const text = withLineFeeds(decodeText(runs.join("")));
    const markup = RICH_TEXT.test(item.inner) ? { type, inner: cell.inner } : undefined;
    const known = this.texts.get(text) ?? [];
    if (known.length < 2 && !known.some((other) => other?.inner === markup?.inner)) {
      this.texts.set(text, [...known, markup]);
    }
  }

  /** Most files have no rich text, and then the strings need not be parsed. */
  private sharedStrings(): XmlElement[] {
    if (!this.richStrings) {
      const { archive, path } = this.book;
      const [part] = archive.related(path, "sharedStrings");
      this.richStrings = part !== undefined && RICH_TEXT.test(archive.text(part)) ? archive.xml(part).all("si") : [];
    }
    return this.richStrings;
  }
}

function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}
