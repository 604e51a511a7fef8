import { readFileSync } from "node:fs";
import { fileJobs } from "../../src/browser/files/jobs";
import { listAt, sortPeople } from "../../src/browser/sort";
import { MemoryWorkbook } from "../../src/workbook/memory";
import { range } from "../support/data";
import { Package, addressOf, place } from "../support/package";
import { packageFaults } from "../support/package-checks";

export const fixture = (name: string) => new Uint8Array(readFileSync(`test/fixtures/sheet/${name}`));

export const valuesOf = (book: Package, sheet: string, height: number, width: number) =>
  range(height).map((row) => range(width).map((column) => book.value(sheet, addressOf(row + 1, column + 1))));

/** The page's workbook with no browser. In place of the grid, there is only its history. */
export async function openSheet(bytes: Uint8Array, name = "list.xlsx") {
  const { book, activeId: sheetId, download } = await fileJobs.read(bytes, name);
  const workbook = new MemoryWorkbook(book, sheetId);
  let history: (() => void)[] = [];
  workbook.attach((): any => ({
    pull: (model) => model,
    activate() {},
    showChanges() {},
    remember: (undo) => history.push(undo),
    forgetHistory: () => (history = []),
  }));
  return {
    workbook,
    sheetId,
    sheet: () => workbook.current().sheets.find(({ id }) => id === sheetId)!,
    undo: () => history.pop()?.(),
    async sort(cell: string, isAscending = true, takesAlong = async (): Promise<boolean | undefined> => true) {
      const [top, left] = place(cell).map((number) => number - 1);
      const list = await listAt(workbook, { sheetId, area: { top, left, height: 5, width: 1 } });
      return sortPeople(workbook, list, isAscending, takesAlong);
    },
    save() {
      const file = fileJobs.save(download, bytes, book, workbook.current());
      expect([packageFaults(file.bytes), file.losses]).toEqual([[], []]);
      return { bytes: file.bytes, after: new Package(file.bytes) };
    },
  };
}
