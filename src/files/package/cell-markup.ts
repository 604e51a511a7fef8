import type { Area, CellValue } from "../../common/cells";
import { type Entry, isFormula } from "../../common/sheet-content";
import { formatArea } from "./addresses";
import { storedFormula } from "./formulas";
import { type XmlElement, decodeText, encodeText, escapeXml, tag } from "./xml";

/** Newer errors, such as #SPILL!, need parts of their own, so they are written as text. */
const STORED_ERROR = /^#(N\/A|REF!|NAME\?|DIV\/0!|NULL!|VALUE!|NUM!)$/;
export const MOST_CELL_CHARACTERS = 32_767;

export interface CellMarkup {
  type?: string;
  inner: string;
}

/** Text is written into the cell, so that the shared strings need no change. */
export function entryMarkup(entry: Entry, spill?: Area): CellMarkup {
  if (isFormula(entry)) {
    const { type, inner } = resultMarkup(entry.value);
    const array = spill && { t: "array", ref: formatArea(spill) };
    return { type, inner: tag("f", array, escapeXml(encodeText(storedFormula(entry.formula)))) + inner };
  }
  if (entry === "") return { inner: "" };
  if (typeof entry !== "string" || STORED_ERROR.test(entry)) return resultMarkup(entry);
  const space = /^\s|\s$|\n/.test(entry) ? "preserve" : undefined;
  return { type: "inlineStr", inner: `<is>${tag("t", { "xml:space": space }, textMarkup(entry))}</is>` };
}

/** A formula's result, as files store it. */
export function resultMarkup(value: CellValue): CellMarkup {
  if (typeof value === "boolean") return { type: "b", inner: `<v>${+value}</v>` };
  if (typeof value === "number") return Number.isFinite(value) ? { inner: `<v>${value}</v>` } : resultMarkup("#NUM!");
  return { type: STORED_ERROR.test(value) ? "e" : "str", inner: `<v>${textMarkup(value)}</v>` };
}

function textMarkup(text: string): string {
  return escapeXml(encodeText(text.slice(0, MOST_CELL_CHARACTERS)));
}

export function isEmptyCell(cell: XmlElement | undefined): boolean {
  return !cell?.all().some(({ name, inner }) => name === "f" || (name !== "extLst" && inner !== ""));
}

/** The text or number of a cell that `entryMarkup` wrote. */
export function writtenText(cell: XmlElement | undefined): string {
  return decodeText((cell?.first("is")?.first("t") ?? cell?.first("v"))?.text ?? "");
}
