import { UniverWorkbook } from "../../../src/workbook/univer";
import { mountSpreadsheet } from "../../../src/workbook/univer/mount";

const api = mountSpreadsheet(document.getElementById("root")!, [], false);
Object.assign(window, { api, open: (book) => ((window as any).opened = new UniverWorkbook(api, book)) });
