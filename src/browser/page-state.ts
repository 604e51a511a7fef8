import { createStore } from "zustand/vanilla";
import { messageOf } from "../common/errors";
import { freeName } from "../common/words";
import { type Book, gridOf } from "../files/book";
import { checkFileSize } from "../files/limits";
import { openFile, saveXlsx } from "../files/open";
import { chooseSheet } from "../roster/choose-sheet";
import { openPane } from "../taskpane/pane-view";
import type { Sample } from "../taskpane/samples";
import { readSelection } from "../taskpane/state/source";
import type { Notice, Pane } from "../taskpane/state/state";
import { darkSystem } from "../taskpane/theme";
import { UniverWorkbook } from "../workbook/univer";
import { type Spreadsheet, mountSpreadsheet } from "../workbook/univer/mount";
import { sheetFunctions } from "./sheet-functions";

interface PageState {
  pane?: Pane;
  /** Changes with each opened file, so that the pane starts afresh. */
  opening: number;
  notice?: Notice;
}

const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

/** The file that is open in the embedded spreadsheet, and the pane beside it. */
export class Page {
  readonly store = createStore<PageState>(() => ({ opening: 0 }));
  private spreadsheet: Spreadsheet | undefined;
  private workbook: UniverWorkbook | undefined;
  private fileName = "";

  constructor(private readonly container: HTMLElement) {
    darkSystem.addEventListener("change", ({ matches }) => this.spreadsheet?.api.toggleDarkMode(matches));
    window.addEventListener("beforeunload", (event) => this.workbook?.hasUnsavedChanges && event.preventDefault());
  }

  tell(notice?: Notice): void {
    this.store.setState({ notice });
  }

  /** Adds a sheet to the open workbook, so that nothing in it is lost. With no sample, the sheet is empty, to paste into. */
  addSheet(sample?: Sample): Promise<void> {
    return this.attempt(async () => {
      const workbook = this.workbook!;
      const sheets = await workbook.sheets();
      let id = sheets.find(({ name }) => name === sample?.name)?.id;
      if (id === undefined) {
        id = await workbook.addSheet(
          sample?.name ??
            freeName(
              "My list",
              sheets.map(({ name }) => name),
            ),
        );
        if (sample) await workbook.fillSheet(id, sample);
      }
      await workbook.activate(id);
      await readSelection(this.store.getState().pane!);
      if (!sample) this.tell({ intent: "info", text: "Click cell A1, and paste your list there." });
    });
  }

  open(file: File): Promise<void> {
    return this.attempt(async () => {
      checkFileSize(file.size);
      const book = await openFile(new Uint8Array(await file.arrayBuffer()), file.name);
      if (
        this.workbook?.hasUnsavedChanges &&
        !window.confirm("The open workbook has changes that you have not downloaded. Replace it?")
      ) {
        return;
      }
      await this.show(book, file.name);
      if (book.notes.length > 0) this.tell({ intent: "info", text: book.notes.join(" ") });
    });
  }

  async show(book: Book, fileName: string): Promise<void> {
    this.store.getState().pane?.store.getState().busy?.stop?.();
    this.spreadsheet?.unmount();
    const functions = sheetFunctions((text) => this.tell({ intent: "warning", text }));
    this.spreadsheet = mountSpreadsheet(this.container, book, functions, darkSystem.matches);
    this.workbook = new UniverWorkbook(this.spreadsheet.api, book.settings);
    this.fileName = fileName;
    await this.workbook.activate((await this.workbook.sheets())[likeliestSheet(book)].id);
    this.store.setState(({ opening }) => ({ pane: openPane(this.workbook!), opening: opening + 1 }));
  }

  download(): Promise<void> {
    return this.attempt(async () => {
      const bytes = await saveXlsx(await this.workbook!.toBook());
      const link = document.createElement("a");
      link.href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>], { type: XLSX_TYPE }));
      link.download = `${this.fileName.replace(/( with groups)?\.\w+$/, "")} with groups.xlsx`;
      link.click();
      setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
      this.workbook!.hasUnsavedChanges = false;
    });
  }

  private async attempt(work: () => Promise<void>): Promise<void> {
    this.tell();
    await work().catch((error: unknown) => this.tell({ intent: "error", text: messageOf(error) }));
  }
}

function likeliestSheet({ sheets }: Book): number {
  const visible = sheets.filter(({ isHidden }) => !isHidden);
  try {
    return sheets.indexOf(visible[visible.length > 1 ? chooseSheet(visible.map(gridOf)).index : 0]);
  } catch {
    // The pane will say what is wrong with the sheet.
    return Math.max(0, sheets.indexOf(visible[0]));
  }
}
