import { InputError } from "../common/errors";
import { format } from "../common/language";
import { listOf } from "../common/message";
import { writeCsv } from "../common/write-csv";
import type { Result } from "../planner/model";
import { checkImport, guessIdColumn, importFiles } from "../report/handouts/imports";
import type { ImportSystem } from "../report/handouts/systems";
import { findColumn } from "../roster/names";
import type { Column, Roster } from "../roster/roster";
import type { Flags } from "./options";

/** Also refuses, before the search, flags that could give no file. */
export function idColumnFor(system: ImportSystem, roster: Roster, { id, course }: Partial<Flags>): Column {
  const column = id === undefined ? guessIdColumn(system, roster) : findColumn(roster, id);
  if (!column) throw new InputError(`--export ${system} needs a column of IDs or emails. Name one with --id.`);
  if (system === "moodle" && !course) throw new InputError("--export moodle needs --course, the course's short name.");
  checkImport(system, column, course);
  return column;
}

/** A system imports one arrangement at a time, so later rounds get files of their own, named after `path`. */
export function filesToImport(
  system: ImportSystem,
  path: string,
  result: Result,
  flags: Partial<Flags>,
): { files: { path: string; bytes: Uint8Array }[]; notes: string[] } {
  const { roster } = result.plan;
  const id = idColumnFor(system, roster, flags);
  const rounds = result.rounds.map((_, round) => importFiles(system, result, round, id, flags.course));
  const files = rounds.flatMap((made, round) =>
    made.files.map(({ suffix, rows }) => ({
      path: path.replace(/\.csv$/i, `${round > 0 ? `-round-${round + 1}` : ""}${suffix}$&`),
      bytes: writeCsv(rows),
    })),
  );
  const skipped = [...new Set(rounds.flatMap((made) => made.skipped))].map((person) => roster.names[person]);
  const notes = [
    `For ${system}, people are known by "${id.name}", in ${format(listOf(files.map((file) => file.path)))}.`,
  ];
  if (skipped.length > 0) {
    notes.push(`Not exported, for want of an ID or email: ${format(listOf(skipped, Infinity, "semicolon"))}.`);
  }
  return { files, notes };
}
