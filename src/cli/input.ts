import { readFileSync, statSync } from "node:fs";
import { InputError } from "../common/errors";
import { listed, quoted } from "../common/words";
import { type Sheet, gridOf } from "../files/book";
import { checkFileSize } from "../files/limits";
import { type OpenedFile, openFile } from "../files/open";
import { chooseSheet } from "../roster/choose-sheet";
import { findColumn } from "../roster/names";
import type { Roster } from "../roster/roster";
import { type Flags, splitColumns } from "./options";

export interface Input {
  book: OpenedFile;
  sheet: Sheet;
  roster: Roster;
  notes: string[];
}

const FILE_FAULTS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EBUSY: "another program has it open",
  ENOSPC: "the disk is full",
};

export function fileFault(action: string, path: string, error: unknown): Error {
  if (error instanceof InputError) return error;
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new InputError(`Cannot ${action} ${path}: ${FILE_FAULTS[code] ?? message}.`);
}

export async function readInput(path: string, flags: Flags): Promise<Input> {
  let bytes: Uint8Array;
  try {
    const stats = statSync(path);
    if (stats.isCharacterDevice()) throw new InputError(`Cannot read ${path}: it is a device.`);
    checkFileSize(stats.size);
    bytes = readFileSync(path);
  } catch (error) {
    throw fileFault("read", path, error);
  }
  const book = await openFile(bytes, path);
  const candidates = book.sheets.filter(({ name, isHidden }) =>
    flags.sheet === undefined ? !isHidden : name.toLowerCase() === flags.sheet.toLowerCase(),
  );
  if (candidates.length === 0 && flags.sheet !== undefined) {
    throw new InputError(
      `There is no sheet ${quoted(flags.sheet)}. The sheets are ${listed(book.sheets.map(({ name }) => quoted(name)))}.`,
    );
  }
  const options = {
    kind: book.bounds ? "distances" : flags.kind,
    hasHeader: flags.header && flags.header === "yes",
  } as const;
  const { index, roster } = chooseSheet(candidates.map(gridOf), options);
  const sheet = candidates[index];
  const notes = [...book.notes];
  if (candidates.length > 1) {
    notes.push(`The sheet ${quoted(sheet.name)} was read, of ${candidates.length}. Choose another with --sheet.`);
  }
  if (roster.kind === "distances" && !book.bounds && !flags.kind) {
    notes.push("The cells were read as a distance matrix. If they are attributes, add --kind attributes.");
  }
  return { book, sheet, notes, roster: flags.columns === undefined ? roster : withColumns(roster, flags.columns) };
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
      throw new InputError(`The weight of ${name} must be a number, 0 or more, but it is ${quoted(weight)}.`);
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
