import { excelWorkbook } from "../../../src/workbook/excel";

(window as any).opened = Office.onReady().then(() => excelWorkbook);
