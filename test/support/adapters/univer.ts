import { UniverWorkbook } from "../../../src/workbook/univer";
import { mountSpreadsheet } from "../../../src/workbook/univer/mount";

(window as any).openBook = (book) => {
  const { api } = mountSpreadsheet(document.getElementById("root")!, book, [], false);
  Object.assign(window, { api, opened: new UniverWorkbook(api) });
};
