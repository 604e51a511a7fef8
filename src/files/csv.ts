import Papa from "papaparse";
import { commonest } from "../common/commonest";
import { type CellValue, span, widthOf } from "../common/cells";
import { InputError } from "../common/errors";
import { message } from "../common/message";
import { type Sheet, plainSheet } from "./book";
import { checkCellCount } from "./limits";

/** In order of preference: a comma is the likeliest to occur inside a field. */
const DELIMITERS = ["\t", ";", ",", "|"];
const LINES_SAMPLED = 60;
const TORN_QUOTES = /[\t;,|]"[^"]*$|^[^"]*"[\t;,|]|"[\t;,|]"/;
/** A file that was saved with each row in one cell, and then freed of the outer quotation marks. */
const QUOTED_TWICE = /(^|[\t;,|])""([^"\n]+)""(?=[\t;,|]|$)/gm;
/** A cell in quotation marks after a comma and a space. Papa Parse would keep the marks, and cut it at a comma. */
const SPACED_QUOTES = /([;,]) +("[^"\n]*")(?= *(?:[;,]|$))/gm;
const PLAIN_NUMBER = /^-?(0|[1-9]\d{0,14})(\.\d+)?$/;
const MAYBE_THOUSANDS = /^-?[1-9]\d{0,2}\.\d{3}$/;

export function readCsv(text: string, name: string): Sheet {
  const declared = /^"?sep=(.)"?[^\n]*\n/i.exec(text);
  const body = withoutSpacesBeforeQuotes(text.slice(declared?.[0].length ?? 0));
  const delimiter = declared?.[1] ?? guessDelimiter(body);
  checkCellCount(countOf(body, delimiter) + countOf(body, "\n"));
  const fields = readFields(body, delimiter);
  if (fields.at(-1)?.join("") === "") fields.pop();
  checkOverlongRows(fields);

  const decimals = span(0, widthOf(fields)).map((column) => decimalsIn(fields, column));
  const holdsNumbers = decimals.map(areQuantities);
  const toCell = (field: string, column: number): CellValue =>
    holdsNumbers[column] && PLAIN_NUMBER.test(field) ? Number(field) : field;
  return {
    ...plainSheet(
      name,
      fields.map((row) => row.map(toCell)),
    ),
    csv: { fields, delimiter },
    decimalMark: decimals.some((own, column) => holdsNumbers[column] && own.length > 0) ? "." : undefined,
  };
}

function decimalsIn(fields: string[][], column: number): string[] {
  return fields.map((row) => row[column] ?? "").filter((field) => field.includes(".") && PLAIN_NUMBER.test(field));
}

/** A column stays text where a number would lose something: 1.250 may be thousands, and 1.10 beside 1.2 is a label. */
function areQuantities(decimals: string[]): boolean {
  if (decimals.length > 0 && decimals.every((field) => MAYBE_THOUSANDS.test(field))) return false;
  const lengths = new Set(decimals.map((field) => field.length - field.indexOf(".")));
  return lengths.size < 2 || !decimals.some((field) => /\.\d*[1-9]0+$/.test(field));
}

/** Only where most lines are written so: elsewhere, the marks may be part of a sentence. */
function withoutSpacesBeforeQuotes(text: string): string {
  const lines = text.split("\n", LINES_SAMPLED).filter(Boolean);
  const isHabit = lines.filter((line) => line.search(SPACED_QUOTES) >= 0).length > lines.length / 2;
  return isHabit && !lines[0].includes("\t") ? text.replace(SPACED_QUOTES, "$1$2") : text;
}

function parse(text: string, delimiter: string, preview = 0): Papa.ParseResult<string[]> {
  return Papa.parse<string[]>(text, { delimiter, newline: "\n", preview });
}

/** Some programs write quotation marks inside a cell as they are, or those around it twice, or text after them. */
function readFields(text: string, delimiter: string): string[][] {
  const asWritten = parse(text, delimiter);
  const unclosed = asWritten.errors.find(isUnclosed);
  if (!unclosed) return asWritten.data;
  const mark = `\\u{${delimiter.codePointAt(0)!.toString(16)}}`;
  const textAfterQuotes = new RegExp(`(^|${mark})"([^"\\n]*)"([^"\\n${mark}]+)(?=${mark}|$)`, "gmu");
  for (const mended of [text.replace(QUOTED_TWICE, '$1"$2"'), text.replace(textAfterQuotes, '$1"$2$3"')]) {
    const { data, errors } = parse(mended, delimiter);
    const width = commonest(data.map(({ length }) => length));
    // A cell that is truly left open swallows the cells and the lines after it.
    const isWhole = ({ code, row = 0 }: Papa.ParseError): boolean =>
      code === "InvalidQuotes" && data[row].length === width && data[row].every((field) => !field.includes("\n"));
    if (errors.filter(isUnclosed).every(isWhole)) return data;
  }
  throw new InputError(
    message("The file is damaged: a quotation mark in row {row} is not closed where its cell ends.", {
      row: (unclosed.row ?? 0) + 1,
    }),
  );
}

function isUnclosed({ code }: Papa.ParseError): boolean {
  return code === "MissingQuotes" || code === "InvalidQuotes";
}

function countOf(text: string, character: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

/** The delimiter that splits the most rows, and splits them most evenly. */
function guessDelimiter(text: string): string {
  const scores = DELIMITERS.map((delimiter) => {
    const { data, errors } = parse(text.slice(0, 1_000_000), delimiter, LINES_SAMPLED);
    const rows = data.filter((row) => row.join("").trim() !== "");
    const widths = rows.map(({ length }) => length);
    // The wrong delimiter cuts quoted cells in two, or leaves the right one between quotation marks.
    const torn = rows.filter((row) => row.some((field) => TORN_QUOTES.test(field))).length;
    const split = widths.filter((width) => width > 1);
    const usual = commonest(split) ?? 0;
    return split.length < widths.length / 2
      ? 0
      : (2 * split.length + split.filter((width) => width === usual).length - errors.length - 2 * torn) / widths.length;
  });
  const best = Math.max(...scores);
  return best > 0 ? DELIMITERS[scores.indexOf(best)] : ",";
}

/** An unquoted delimiter inside a cell shifts the rest of its row into the wrong columns. */
function checkOverlongRows(fields: string[][]): void {
  const filled = fields.filter(({ length }) => length > 1);
  const usual = commonest(filled.map(({ length }) => length)) ?? 0;
  const regular = filled.filter(({ length }) => length === usual);
  if (regular.length < 0.7 * filled.length || regular.length < 3) return;
  // Some programs drop a row's last cells where they are empty, so a row may be as long as the header.
  const first = fields.indexOf(regular[0]);
  const most = widthOf(fields.slice(0, first + 1));
  const row = fields.findIndex(
    (cells, index) => index > first && cells.length > most && cells.slice(most).some((cell) => cell.trim() !== ""),
  );
  if (row >= 0) {
    throw new InputError(
      message(
        "Row {row} has {count} cells, but the other rows have {usual}. If a cell there holds the file's separator, put it in quotation marks.",
        { row: row + 1, count: fields[row].length, usual },
      ),
    );
  }
}
