import type { Browser, Page } from "playwright-core";
import { InputError } from "../../src/common/errors";
import type { Workbook } from "../../src/workbook/workbook";
import { bundleOf, excelAdapterPage } from "./adapter-bundles";
import { ExcelHost } from "./excel-host/host";
import { openInExcel } from "./excel-host/page";

/** The adapter that lives in the page, callable from the test. */
function remote(page: Page, hasTables: boolean): Workbook {
  const call = async (path: string[], values: unknown[]) => {
    const json = await page.evaluate(
      async ([names, text]: any) => {
        const book = await (window as any).opened;
        const owner = names.length > 1 ? book[names[0]] : book;
        try {
          const value = await owner[names.at(-1)](...JSON.parse(text).map((item) => item ?? undefined));
          return JSON.stringify({ value }, (_, item) => (item instanceof Set ? { set: [...item] } : item));
        } catch (error: any) {
          return JSON.stringify({ message: error.message });
        }
      },
      [path, JSON.stringify(values)],
    );
    const { value, message } = JSON.parse(json, (_, item) => (item?.set ? new Set(item.set) : item));
    if (message) throw new InputError(message);
    return value;
  };
  const methodsOf = (path: string[]) =>
    new Proxy(
      {},
      {
        get: (_, name: string) =>
          name === "then"
            ? undefined
            : name === "tables"
              ? hasTables
                ? methodsOf([name])
                : undefined
              : (...values) => call([...path, name], values),
      },
    );
  return methodsOf([]) as Workbook;
}

export async function excelAdapter(browser: Browser, rows: any[][], hiddenRows: number[] = []) {
  const host = new ExcelHost(rows);
  host.active.hiddenRows = new Set(hiddenRows);
  const { page, close } = await openInExcel(browser, host, {
    html: excelAdapterPage(),
  });
  return {
    workbook: remote(page, true),
    sheetId: host.active.id,
    host,
    close,
    select: async ({ top, left, height, width }) => host.select(host.active, [top, left, height, width]),
  };
}

export async function univerAdapter(browser: Browser, rows: any[][], hiddenRows: number[] = []) {
  const page = await browser.newPage();
  await page.route("**/*", (route) =>
    route.fulfill({ contentType: "text/html", body: `<div id="root" style="height:400px"></div>` }),
  );
  await page.goto("https://localhost/");
  await page.addStyleTag({ path: `${bundleOf("univer")}.css` });
  await page.addScriptTag({ path: `${bundleOf("univer")}.js` });
  await page.evaluate(
    ([entries, hidden]) =>
      void (window as any).openBook({
        sheets: [
          { name: "Class", entries, hiddenRows: new Set(hidden as number[]), layout: { styles: [], columnWidths: [] } },
        ],
      }),
    [rows, hiddenRows],
  );
  const workbook = remote(page, false);
  const select = (area) =>
    page.evaluate(
      ({ top, left, height, width }) =>
        void (window as any).api.getActiveWorkbook().getActiveSheet().getRange(top, left, height, width).activate(),
      area,
    );
  return { workbook, sheetId: (await workbook.sheets())[0].id, close: () => page.close(), select };
}
