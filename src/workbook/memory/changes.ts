import { freeName } from "../../common/words";
import type { Change } from "../../files/package/changes";
import { NO_CONTENT, modelOfContent } from "./from-file";
import type { BookModel, SheetModel } from "./model";
import { sheetChanges } from "./sheet-changes";

/** What turns the file that `before` was read from into `now`. With no `before`, what builds `now` from nothing. */
export function changesBetween(before: BookModel | undefined, now: BookModel): Change[] {
  const oldSheets = before?.sheets ?? [];
  const { renames, deletions } = sheetsRenamedOrDeleted(oldSheets, now.sheets);
  const contents = now.sheets.flatMap((sheet): Change[] => {
    const old = oldSheets.find(({ id }) => id === sheet.id);
    const context = { book: now, hasFileStyles: before !== undefined };
    if (old && old.filling === sheet.filling) return sheetChanges(old, sheet, context);
    const content = sheet.filling ?? NO_CONTENT;
    return [
      { kind: old ? "replaceSheet" : "addSheet", sheet: sheet.name, content },
      ...sheetChanges(modelOfContent(content, sheet), sheet, context),
    ];
  });

  const kept = oldSheets.map(({ id }) => id).filter((id) => now.sheets.some((sheet) => sheet.id === id));
  const isReordered = kept.some((id, position) => now.sheets[position].id !== id);
  const hidden = now.sheets
    .filter(({ id, isHidden }) => Boolean(isHidden) !== Boolean(oldSheets.find((old) => old.id === id)?.isHidden))
    .map(({ name, isHidden = false }) => ({ kind: "showSheet" as const, sheet: name, isHidden }));
  return [
    ...renames,
    ...contents,
    // A workbook needs a visible sheet at every step.
    ...hidden.sort((a, b) => +a.isHidden - +b.isHidden),
    ...deletions,
    ...(isReordered ? [{ kind: "orderSheets" as const, sheets: now.sheets.map(({ name }) => name) }] : []),
    ...nameChanges(before?.names ?? [], now.names),
    ...(now.settings && now.settings !== before?.settings ? [{ kind: "settings" as const, json: now.settings }] : []),
  ];
}

/** A sheet whose name another has taken first steps aside under a spare one. */
function sheetsRenamedOrDeleted(before: SheetModel[], now: SheetModel[]): { renames: Change[]; deletions: Change[] } {
  const taken = [...before, ...now].map(({ name }) => name);
  const [asides, renames, deletions]: Change[][] = [[], [], []];
  for (const { id, name } of before) {
    let sheet = name;
    if (now.some((other) => other.id !== id && other.name.toLowerCase() === name.toLowerCase())) {
      taken.push((sheet = freeName("Renamed", taken)));
      asides.push({ kind: "renameSheet", sheet: name, name: sheet });
    }
    const present = now.find((other) => other.id === id);
    if (!present) deletions.push({ kind: "deleteSheet", sheet });
    else if (present.name !== sheet) renames.push({ kind: "renameSheet", sheet, name: present.name });
  }
  return { renames: [...asides, ...renames], deletions };
}

function nameChanges(before: BookModel["names"], now: BookModel["names"]): Change[] {
  return [
    ...before.filter(({ name }) => !now.some((other) => other.name === name)).map(({ name }) => ({ name })),
    ...now.filter(({ name, reference }) => !before.some((old) => old.name === name && old.reference === reference)),
  ].map((change) => ({ kind: "name", ...change }));
}
