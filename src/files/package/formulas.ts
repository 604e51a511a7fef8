import { columnLetters } from "../../common/cells";
import { SHEET_COLUMNS, SHEET_ROWS, columnOf } from "./addresses";
import { functionPrefix } from "./newer-functions";

/** An operand of a formula, or the name of a function. */
export interface Term {
  text: string;
  /** Without quotes. A reference through several sheets has "First:Last". */
  sheet?: string;
  /** The text after the sheet. */
  local: string;
  range?: string;
  name?: string;
  /** What follows a table's name. */
  brackets?: string;
  isCall: boolean;
}

const WORD = String.raw`[\p{L}\p{M}\p{N}_.\\?]`;
const STRING = `"(?:[^"]|"")*"`;
const SHEET = String.raw`'(?:[^']|'')+'|(?:\[\d+\])?${WORD}+(?::${WORD}+)?|\[\d+\]`;
const [COLUMN, ROW] = [String.raw`\$?[A-Z]{1,3}`, String.raw`\$?\d+`];
const RANGE = String.raw`(?:${COLUMN}${ROW}(?::${COLUMN}${ROW})?|${COLUMN}:${COLUMN}|${ROW}:${ROW})(?!${WORD}|[(\[])#?`;
const BRACKETS = String.raw`\[(?:'.|[^\[\]']|\[(?:'.|[^\]'])*\])*\]`;
const ERROR = String.raw`#[A-Z/0]+[!?]?`;
const TERM = new RegExp(`${STRING}|(?:(${SHEET})!)?((${RANGE})|(${WORD}+)(${BRACKETS})?|${ERROR}|${BRACKETS})`, "giu");
/** Excel stores an add-in's function under this prefix, and looks for no other. */
const OWN_FUNCTION = "_xldudf_MDGP_";

/** Rewrites the terms for which `change` gives a text. Strings are left alone. */
export function mapTerms(formula: string, change: (term: Term) => string | undefined): string {
  return formula.replace(TERM, (text: string, ...found: unknown[]) => {
    const [sheet, local, range, name, brackets] = found as (string | undefined)[];
    if (local === undefined) return text;
    const isCall = formula[(found[5] as number) + text.length] === "(";
    const plainSheet = sheet?.replace(/^'(.*)'$/s, "$1").replace(/''/g, "'");
    return change({ text, sheet: plainSheet, local, range, name, brackets, isCall }) ?? text;
  });
}

export function termsOf(formula: string): Term[] {
  const terms: Term[] = [];
  mapTerms(formula, (term) => void terms.push(term));
  return terms;
}

/** One of the innermost brackets after a table's name: a column, or a word such as [#All]. */
export const TABLE_ITEM = /\[(?:'.|[^[\]'])+\]/gs;

/** The columns that a table's brackets name, in lower case. */
export function columnsIn(brackets: string): string[] {
  const items = (brackets.match(TABLE_ITEM) ?? []).filter((item) => !item.startsWith("[#"));
  return items.map((item) => item.slice(1, -1).replace(/'(.)/gs, "$1").toLowerCase());
}

/** The formula as it would be if copied so far down and to the right. */
export function shiftFormula(formula: string, rows: number, columns: number): string {
  const shift = (part: string): string => {
    if (part.startsWith("$")) return part;
    return /\d/.test(part)
      ? String(((Number(part) - 1 + rows + SHEET_ROWS) % SHEET_ROWS) + 1)
      : columnLetters((columnOf(part) + columns + SHEET_COLUMNS) % SHEET_COLUMNS);
  };
  return mapTerms(
    formula,
    ({ text, range }) => range && text.slice(0, -range.length) + range.replace(/\$?(?:[A-Z]+|\d+)/gi, shift),
  );
}

/** A typed formula as files hold it: with no "=", and with the prefixes of all that is newer than Excel 2007. */
export function storedFormula(typed: string): string {
  const variables = variablesOf(typed);
  return mapTerms(typed.replace(/^=/, ""), ({ text, sheet, range, name, brackets, isCall }) => {
    if (range?.endsWith("#")) return `_xlfn.ANCHORARRAY(${text.slice(0, -1)})`;
    if (name === undefined || sheet !== undefined) return undefined;
    if (brackets === "[@]") return `${name}[#This Row]`;
    if (brackets?.startsWith("[@")) return `${name}[[#This Row],${brackets.slice(2, -1).replace(/^[^[].*/s, "[$&]")}]`;
    if (variables.has(name.toUpperCase()) && !name.startsWith("_xlpm.")) return `_xlpm.${text}`;
    if (isCall && /^MDGP\./i.test(name)) return name.toUpperCase().replace("MDGP.", OWN_FUNCTION);
    const prefix = isCall ? functionPrefix(name.toUpperCase()) : "";
    return prefix === "" ? undefined : prefix + name.toUpperCase();
  });
}

/** A stored formula as it is typed. */
export function typedFormula(stored: string): string {
  if (!stored.includes(OWN_FUNCTION)) return `=${stored}`;
  return `=${mapTerms(stored, ({ text, isCall }) => (isCall ? text.replace(OWN_FUNCTION, "MDGP.") : undefined))}`;
}

/** The names that LET and LAMBDA declare. */
function variablesOf(formula: string): Set<string> {
  const variables = new Set<string>();
  if (!/(LET|LAMBDA)\(/i.test(formula)) return variables;
  const calls: { name: string; position: number }[] = [];
  let word = "";
  for (const [token] of formula.toUpperCase().matchAll(new RegExp(`${TERM.source}|\\S`, "gu"))) {
    const call = calls.at(-1);
    if (token === "(" || token === "{") calls.push({ name: word, position: 0 });
    else if (token === ")" || token === "}") calls.pop();
    else if (token === "," && call) {
      if (call.name === "LAMBDA" || (call.name === "LET" && call.position % 2 === 0)) variables.add(word);
      call.position++;
    }
    word = token;
  }
  return variables;
}
