import { MemoryWorkbook } from "../../../src/workbook/memory";
import { modelOfBook } from "../../../src/workbook/memory/from-file";
import { mountSpreadsheet } from "../../../src/workbook/univer/mount";

(window as any).openBook = (book) => {
  const workbook = new MemoryWorkbook(modelOfBook(book));
  const options = { functions: [], isDark: false, onRefusal: () => undefined };
  const mounting = mountSpreadsheet(document.getElementById("root")!, workbook, options);
  (window as any).opened = mounting.then(({ api }) => Object.assign(window, { api }) && workbook);
};
