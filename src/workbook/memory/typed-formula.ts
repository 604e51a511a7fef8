import { span } from "../../common/cells";
import { entryValue } from "../../common/sheet-content";
import { columnsIn, mapTerms } from "../../files/package/formulas";
import { type FormulaPlace, reachOf, tableOf } from "./formula-reach";
import { type Call, parseFormula } from "./formula-syntax";
import { takesRanges } from "./range-functions";

/** Strings, sheets' names, tables' columns and arrays, in which a semicolon or a comma parts no arguments. */
const ENCLOSED = /("(?:[^"]|"")*"|'(?:[^']|'')*'|\[[^\]]*\]|\{[^}]*\})/;

/**
 * A typed formula as files spell it, or undefined where no file may hold it. `takes` tells whether a function takes so
 * many arguments.
 */
export function storableFormula(
  typed: string,
  place: FormulaPlace,
  takes: (name: string, count: number) => boolean = () => true,
): string | undefined {
  let isKnown = true;
  const formula = mapTerms(withCommas(typed), (term) => {
    const brackets = term.local.startsWith("[") ? term.local : term.brackets;
    if (brackets === undefined) return undefined;
    const found = tableOf(term, place);
    if (!found) return void (isKnown = false);
    const { name, area } = found.table;
    const headers = span(area.left, area.width).map((at) => entryValue(found.sheet.entries[area.top]?.[at] ?? ""));
    const spelt = spellThisRow(brackets);
    isKnown &&= columnsIn(spelt).every((column) => headers.some((header) => String(header).toLowerCase() === column));
    return name + spelt;
  });
  const { isWellFormed, calls } = parseFormula(formula);
  const countOf = ({ args }: Call): number => (args.length === 1 && args[0].length === 0 ? 0 : args.length);
  return isKnown && isWellFormed && calls.every((call) => takes(call.name, countOf(call))) ? formula : undefined;
}

/** Whoever parts arguments with semicolons writes decimals with a comma. */
function withCommas(formula: string): string {
  const parts = formula.split(ENCLOSED);
  if (!parts.some((part, at) => at % 2 === 0 && part.includes(";"))) return formula;
  const respell = (part: string): string => part.replace(/\b(\d+),(\d+)\b/g, "$1.$2").replaceAll(";", ",");
  return parts.map((part, at) => (at % 2 === 0 ? respell(part) : part)).join("");
}

function spellThisRow(brackets: string): string {
  if (!brackets.startsWith("[@")) return brackets;
  const columns = brackets.slice(2, -1);
  return columns === "" ? "[#This Row]" : `[[#This Row],${columns.startsWith("[") ? columns : `[${columns}]`}]`;
}

/**
 * Whether the formula works through a range cell by cell, as SUM(C2:C9*D2:D9) does. Unless the file marks it as an
 * array formula, Excel would take only the cells in the formula's own row.
 */
export function worksOnArrays(formula: string, place: FormulaPlace): boolean {
  return reachOf(formula, place).references.some(({ area, via, within }) => {
    if (via === "this row" || area.height * area.width === 1) return false;
    const { call, arg } = within.filter((outer) => outer.call.name !== "").at(-1) ?? {};
    return !call || !(call.name === "SUMPRODUCT" || (takesRanges(call) && arg!.length === 1 && arg![0] !== "("));
  });
}
