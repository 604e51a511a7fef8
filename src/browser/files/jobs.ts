import { type Text, message } from "../../common/message";
import { openFile } from "../../files/open";
import { readLook } from "../../files/package/look";
import type { PackageLook } from "../../files/package/look-types";
import { type Patched, patchPackage } from "../../files/package/patch";
import { chooseSheet } from "../../roster/choose-sheet";
import { gridOfModel } from "../../workbook/memory";
import { changesBetween } from "../../workbook/memory/changes";
import { modelOfBook } from "../../workbook/memory/from-file";
import type { BookModel } from "../../workbook/memory/model";
import { withTypedCells } from "./typed-cells";

export interface ReadFile {
  book: BookModel;
  /** The sheet to show first. */
  activeId: string;
  /** "patch": the download is the file with the changes. "rebuild": it is a new file, with less. "text": a new file, with all. */
  download: "patch" | "rebuild" | "text";
  encoding?: string;
  notes: Text[];
}

export interface SavedFile extends Omit<Patched, "warnings"> {
  /** Sentences about what the file lacks. */
  losses: Text[];
}

const REBUILT = message(
  "The download is a new xlsx file with the values of the cells. Formulas, formatting, charts, comments and macros in the file that you opened may be missing from it.",
);

/** The slow work on files, which a worker does. */
export const fileJobs = {
  async read(bytes: Uint8Array, name: string, options?: Parameters<typeof openFile>[2]): Promise<ReadFile> {
    const file = await openFile(bytes, name, options);
    const look = file.format === "xlsx" ? lookOf(bytes) : undefined;
    const book = modelOfBook(
      file.format === "text" ? { ...file, sheets: file.sheets.map(withTypedCells) } : file,
      look,
    );
    return {
      book,
      activeId: firstSheet(book, file.activeSheet),
      download: look ? "patch" : file.format === "text" ? "text" : "rebuild",
      encoding: file.encoding,
      notes: file.notes,
    };
  },

  save(download: ReadFile["download"], original: Uint8Array | undefined, opened: BookModel, now: BookModel): SavedFile {
    const { warnings, ...file } =
      download === "patch"
        ? patchPackage(original, changesBetween(opened, now))
        : patchPackage(undefined, changesBetween(undefined, now));
    return {
      ...file,
      losses: [...(download === "rebuild" ? [REBUILT] : []), ...warnings],
    };
  },
};

/** A package too odd to patch still opens, for its cells. */
function lookOf(bytes: Uint8Array): PackageLook | undefined {
  try {
    return readLook(bytes);
  } catch {
    return undefined;
  }
}

/** The sheet that the command would read: the active one, unless only another has a list. */
function firstSheet({ sheets }: BookModel, activeName?: string): string {
  const visible = sheets.some(({ isHidden }) => !isHidden) ? sheets.filter(({ isHidden }) => !isHidden) : sheets;
  const active = visible.findIndex(({ name }) => name === activeName);
  try {
    return visible[
      visible.length > 1 ? chooseSheet(visible.map(gridOfModel), {}, active, { seeksRival: false }).index : 0
    ].id;
  } catch {
    // The pane will say what is wrong with the sheet.
    return visible[Math.max(0, active)].id;
  }
}
