import { readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { InputError } from "../common/errors";
import { format } from "../common/language";
import type { Text } from "../common/message";
import { gridOf } from "../files/book";
import { checkFileSize } from "../files/limits";
import { type OpenedFile, openFile } from "../files/open";
import { chooseSheet } from "../roster/choose-sheet";
import { describeEnds } from "../roster/describe";
import { rowsWhere, withoutRows } from "../roster/leave-out";
import { findColumn } from "../roster/names";
import { readRoster } from "../roster/read";
import type { Doubt, Roster } from "../roster/roster";
import { splitColumnValue, splitColumns } from "./flag-values";
import { type JoinedList, blame, joinFile } from "./join";
import type { Flags } from "./options";
import { quote, quoteAll } from "./quote";
import { storedFor } from "./stored";

/** `sheet` holds the joined cells too, and `book` does not. */
export interface Input extends JoinedList {
  path: string;
  /** The file as it is on disk. */
  bytes: Uint8Array;
  book: OpenedFile;
}

const FILE_FAULTS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EBUSY: "another program has it open",
  ENOSPC: "the disk is full",
};

const HOW_TO_SETTLE: Record<Doubt["about"], string> = {
  row: "If that is wrong, use --header or --skip, or mend the row.",
  column: "If that is wrong, use --columns.",
  repeat: "If that is wrong, keep one row for each, as Excel's Remove Duplicates does.",
  list: "If that is wrong, mend the sheet.",
};

export function fileFault(action: string, path: string, error: unknown): Error {
  if (error instanceof InputError) return error;
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new InputError(`Cannot ${action} ${path}: ${FILE_FAULTS[code] ?? message}.`);
}

function readBytes(path: string): Uint8Array {
  try {
    const stats = statSync(path);
    if (stats.isCharacterDevice()) throw new InputError(`Cannot read ${path}: it is a device.`);
    checkFileSize(stats.size);
    return readFileSync(path);
  } catch (error) {
    throw fileFault("read", path, error);
  }
}

export async function readInput(path: string, flags: Flags): Promise<Input> {
  const bytes = readBytes(path);
  const book = await openFile(bytes, path, { encoding: flags.encoding });
  const found = findList(book, flags);
  const stored = await storedFor(book, found.sheet.name, found.roster);
  const { grid, options } = found.roster;
  const keepsOldMix = options.foldsColumns && stored.setup?.foldsColumns === false;
  let list: JoinedList = {
    ...found,
    ...(keepsOldMix && { roster: readRoster(grid, { ...options, foldsColumns: false }) }),
    joins: [],
  };
  for (const file of flags.join ?? []) {
    // The list's own workbook may hold the answers too, on another sheet.
    const other = resolve(file) === resolve(path) ? book : await openFile(readBytes(file), file).catch(blame(file));
    const sheets = other.sheets.filter((sheet) => !sheet.isHidden && sheet !== found.sheet);
    list = joinFile(list, file, { ...other, sheets }, flags.acceptNames ?? false, stored.setup);
  }

  const { sheet, roster: whole, joins } = list;
  const notes = [...list.notes, ...stored.notes];
  const present = withoutRows(
    whole,
    (flags.skip ?? []).flatMap((text) => rowsToSkip(whole, text, notes)),
  );
  const roster = flags.columns === undefined ? present : withColumns(present, flags.columns);
  if (!book.bounds) notes.push(describeEnds(roster));
  for (const { about, text } of roster.doubts) {
    if (about !== "column" || flags.columns === undefined) notes.push(`${format(text)} ${HOW_TO_SETTLE[about]}`);
  }
  return { path, bytes, book, sheet, notes, roster, joins };
}

function findList(book: OpenedFile, flags: Flags): Pick<Input, "sheet" | "roster" | "notes"> {
  const candidates = book.sheets.filter(({ name, isHidden }) =>
    flags.sheet === undefined ? !isHidden : name.toLowerCase() === flags.sheet.toLowerCase(),
  );
  if (candidates.length === 0 && flags.sheet !== undefined) {
    throw new InputError(
      `There is no sheet ${quote(flags.sheet)}. The sheets are ${quoteAll(book.sheets.map(({ name }) => name))}.`,
    );
  }
  const options = {
    kind: book.bounds ? "distances" : flags.kind,
    hasHeader: flags.header && flags.header === "yes",
    foldsColumns: flags.columns === undefined,
  } as const;
  const active = candidates.findIndex(({ name }) => name === book.activeSheet);
  const { index, roster: whole, rival } = chooseSheet(candidates.map(gridOf), options, active);
  const sheet = candidates[index];
  const notes: Text[] = [...book.notes];
  if (flags.encoding !== undefined && book.encoding === undefined) {
    notes.push("--encoding was not needed: a workbook says how its text is stored.");
  }
  if (candidates.length > 1) {
    notes.push(`The sheet ${quote(sheet.name)} was read, of ${candidates.length}. Choose another with --sheet.`);
  }
  const hiddenSheets = book.sheets.filter(({ isHidden }) => isHidden).map(({ name }) => name);
  if (!whole.isNamed && hiddenSheets.length > 0 && flags.sheet === undefined) {
    notes.push(
      `This list names nobody. If yours is on a hidden sheet (${quoteAll(hiddenSheets)}), choose it with --sheet.`,
    );
  }
  if (whole.kind === "distances" && !book.bounds && !flags.kind) {
    notes.push("The cells were read as a distance matrix. If they are attributes, add --kind attributes.");
  }
  if (rival !== undefined) {
    notes.push(`Your list may be on the sheet ${quote(candidates[rival].name)}. If so, use --sheet.`);
  }
  return { sheet, roster: whole, notes };
}

function rowsToSkip(roster: Roster, text: string, notes: Text[]): number[] {
  const { column: name, value } = splitColumnValue(
    text,
    roster.columns.map((column) => column.name),
    "--skip",
  );
  const column = findColumn(roster, name);
  const rows = rowsWhere(roster, column, value);
  // Not a refusal: a script that skips the absent must also run on a day when nobody is.
  if (rows.length === 0) {
    notes.push(`Nobody has ${quote(value)} in ${column.name}, so --skip leaves nobody out for it.`);
  }
  return rows;
}

function withColumns(roster: Roster, list: string): Roster {
  if (roster.kind === "distances") {
    throw new InputError(
      "--columns picks attributes, but this file was read as a distance matrix. Add --kind attributes if it is none.",
    );
  }
  const names = roster.columns.map(({ name }) => name);
  const weights = new Map<string, number>();
  for (const part of splitColumns(list, names)) {
    const [, name, weight] = (names.includes(part) ? undefined : /^(.*):([^:]*)$/.exec(part)) ?? [part, part, "1"];
    if (!(weight.trim() !== "" && Number(weight) >= 0)) {
      throw new InputError(`The weight of ${name} must be a number, 0 or more, but it is ${quote(weight)}.`);
    }
    const column = findColumn(roster, name.trim());
    weights.set(column.name, (weights.get(column.name) ?? 0) + Number(weight));
  }
  if (![...weights.values()].some((weight) => weight > 0)) {
    throw new InputError("--columns needs at least one column with a weight above 0.");
  }
  return {
    ...roster,
    columns: roster.columns.map((column) => ({ ...column, isChosen: true, weight: weights.get(column.name) ?? 0 })),
  };
}
