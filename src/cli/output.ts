import { accessSync, chmodSync, constants, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, extname } from "node:path";
import { widthOf } from "../common/cells";
import { InputError } from "../common/errors";
import { format } from "../common/language";
import { checkRoomForGroups } from "../files/limits";
import { changesToCreate } from "../files/package/from-book";
import { readLook } from "../files/package/look";
import { type Extension, patchPackage } from "../files/package/patch";
import type { Plan, Result } from "../planner/model";
import { givenColumns, publish } from "../publish/publish";
import { SettingsStore } from "../settings/store";
import { type Input, fileFault } from "./input";
import { writeJoined } from "./join";
import type { Flags } from "./options";
import { csvWithGroups } from "./output-csv";
import { filesToImport, idColumnFor } from "./output-import";
import { FileWorkbook } from "./output-workbook";

const WRITABLE = 0o222;

/** Checked before the search, so that no long run ends in a refusal. */
export function checkOutPath(out: string, input: string): void {
  if (!/\.(xlsx|xlsm|csv)$/i.test(out)) {
    throw new InputError(`--out must end in .xlsx or .csv (or .xlsm, to keep macros), but it is ${out}.`);
  }
  try {
    accessSync(dirname(out), constants.W_OK);
    const [source, target] = [input, out].map((path) => statSync(path, { throwIfNoEntry: false, bigint: true }));
    if (source && target && source.ino === target.ino && source.dev === target.dev) {
      throw new InputError("--out names the input file, which is never changed. Choose another name.");
    }
    // The new file takes the old one's place, which its permissions would not prevent.
    if (target && (Number(target.mode) & WRITABLE) === 0) throw new InputError(`Cannot write ${out}: it is read-only.`);
    if (target) accessSync(out, constants.W_OK);
  } catch (error) {
    throw fileFault("write", out, error);
  }
}

/** `--into` names a column for each round. One name may hold a comma. */
function namesInto({ into }: Partial<Flags>, { request }: Plan): string[] | undefined {
  return into === undefined ? undefined : request.rounds > 1 ? into.split(",").map((name) => name.trim()) : [into];
}

function columnsInto(flags: Partial<Flags>, plan: Plan): number[] | undefined {
  const names = namesInto(flags, plan);
  const columns = names && givenColumns(plan.roster, names, plan.request.rounds);
  const hidden = columns?.find(({ isHidden }) => isHidden);
  if (hidden) throw new InputError(`--into names the column "${hidden.name}", which is hidden.`);
  return columns?.map(({ index }) => index);
}

/** What can be refused once the list is read, before the search. */
export function checkOutput(path: string, input: Input, plan: Plan, flags: Flags): void {
  const isCsv = /\.csv$/i.test(path);
  if (flags.export && !isCsv) throw new InputError("--export writes a csv file, so --out must end in .csv.");
  if (flags.export) idColumnFor(flags.export, plan.roster, flags);
  if (!isCsv) checkRoomForGroups(input.book, plan.roster.rows.length, plan.request.rounds);
  columnsInto(flags, plan);
}

/** Returns notes on what the copy does not keep. */
export async function writeOutput(
  path: string,
  input: Input,
  result: Result,
  flags: Partial<Flags> = {},
): Promise<string[]> {
  if (flags.export) {
    const { files, notes } = filesToImport(flags.export, path, result, flags);
    for (const file of files) checkOutPath(file.path, input.path);
    for (const file of files) replaceFile(file.path, file.bytes);
    return notes;
  }
  const extension = extname(path).slice(1).toLowerCase();
  const [list, groups] = flags.into === undefined ? [input, result] : withNothingAdded(input, result);
  const { bytes, notes } =
    extension === "csv"
      ? csvWithGroups(list.sheet, groups, columnsInto(flags, result.plan))
      : await workbookWithGroups(list, groups, extension as Extension, namesInto(flags, result.plan));
  replaceFile(path, bytes);
  return notes;
}

/** A system's template must keep its columns, so neither joined answers nor roles are written beside them. */
function withNothingAdded(input: Input, result: Result): [Input, Result] {
  const { plan } = result;
  const sheet = input.book.sheets.find(({ name }) => name === input.sheet.name)!;
  return [
    { ...input, sheet, joins: [] },
    { ...result, plan: { ...plan, request: { ...plan.request, roles: undefined } } },
  ];
}

function replaceFile(path: string, bytes: Uint8Array): void {
  // Written beside the target first, so that a failure leaves an earlier file whole.
  const draft = `${path}.${process.pid}.part`;
  try {
    const mode = statSync(path, { throwIfNoEntry: false })?.mode;
    writeFileSync(draft, bytes, { mode });
    // The mode of a new file is narrowed by the umask.
    if (mode !== undefined) chmodSync(draft, mode);
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw fileFault("write", path, error);
  }
}

/** Written as the pane would, so that the pane and a later run know the column and the sheet as ours. */
async function workbookWithGroups(
  input: Input,
  result: Result,
  extension: Extension,
  into?: string[],
): Promise<{ bytes: Uint8Array; notes: string[] }> {
  const { bytes, book, sheet } = input;
  const original = book.format === "xlsx" ? bytes : undefined;
  const look = original && readLook(original);
  const workbook = new FileWorkbook(book, sheet.name, look);
  const settings = new SettingsStore(workbook);
  const { roster } = result.plan;
  // Past the last cell, the workbook decides: where all the rest of a sheet is hidden, the new column is shown.
  const usedWidth = original ? widthOf(sheet.entries) : Infinity;
  const hiddenColumns = new Set([...(sheet.hiddenColumns ?? [])].filter((column) => column < usedWidth));
  await writeJoined(input, workbook, settings);
  await publish(result, {
    workbook,
    settings,
    sheetId: sheet.name,
    into,
    roster: { ...roster, grid: { ...roster.grid, hiddenColumns } },
  });
  const patched = patchPackage(original, [...(original ? [] : changesToCreate(book)), ...workbook.changes], extension);

  const notes = patched.warnings.map(format);
  if (look?.sheets.some(({ name, isProtected }) => name === sheet.name && isProtected)) {
    notes.push(`The sheet "${sheet.name}" is protected. The copy has the groups, and is protected too.`);
  }
  if (book.format === "other workbook") {
    notes.push(
      "The copy has this file's values, but not its formulas, colours or charts. To keep them, save it as xlsx first.",
    );
  }
  return { bytes: patched.bytes, notes };
}
