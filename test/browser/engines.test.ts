import { readFileSync } from "node:fs";
import { json } from "node:stream/consumers";
import { classRows, range } from "../support/data";
import { ENGINES, retry } from "../support/engines";
import { macHooks } from "../support/excel-host/clients";
import { ExcelHost } from "../support/excel-host/host";
import { OFFICE_CDN, QUERIES, SETS, officeFile } from "../support/excel-host/page";
import { diversity, sizesOf, standardDistance } from "../support/oracle";
import { Package, addressOf } from "../support/package";
import { servePages } from "../support/site-server";

const ROWS = classRows(24);

/** Runs in the page: the hooks reach the simulated Excel through the test's server. */
function connectToHost() {
  const call =
    (name) =>
    (...values) =>
      fetch(`/host/${name}`, { method: "POST", body: JSON.stringify(values) }).then((response) => response.json());
  Object.assign(window, { hostSettings: {}, hostExecute: call("execute"), hostSaveSettings: call("saveSettings") });
}

/** The built pane under office.js's client for the Mac, which this server serves in Microsoft's place. */
function playExcel(host: ExcelHost) {
  const pages = {
    "/mac.js": `(${connectToHost})();(${macHooks})(${JSON.stringify({ sets: SETS })})`,
    [`/mdgp/taskpane.html${QUERIES.Mac}`]: readFileSync("dist/site/taskpane.html", "utf8")
      .replace(OFFICE_CDN, "/office/")
      .replace("<script", `<script src="/mac.js"></script><script`),
  };
  return async (request, response) => {
    const [, folder, rest] = /^\/(\w*)\/?(.*)/.exec(request.url)!;
    const type = { "Content-Type": /\.js$/.test(request.url) ? "text/javascript" : "text/html" };
    // Never answered: the job needs no grid, and painting one in software takes longer than the job.
    if (/\/browser\/(grid|univer)\./.test(request.url)) return true;
    if (folder === "host") return response.end(JSON.stringify(await host[rest](...((await json(request)) as any[]))));
    if (folder === "office") return response.writeHead(200, type).end(readFileSync(officeFile(OFFICE_CDN + rest)));
    const page = pages[request.url];
    return page && response.writeHead(200, type).end(page);
  };
}

function expectTrueGroups(list: any[][], scores: any[][]) {
  const labels = list.slice(1).map((row) => row[4]);
  expect(list.map((row) => row.slice(0, 4))).toEqual(ROWS);
  expect([list[0][4], sizesOf(labels)]).toEqual(["Group", [4, 4, 4, 4, 4, 4]]);
  const total = scores.find(([first]) => first === "Total")![2];
  expect(total).toBeCloseTo(diversity(standardDistance(ROWS.slice(1), [1, 2, 3]), labels), 9);
}

// Debian has both, and .ci/run installs them there.
for (const [name, { start, isInstalled }] of Object.entries(ENGINES)) {
  (isInstalled ? describe : describe.skip)(`in ${name}, from a sub-path`, () => {
    const host = new ExcelHost(ROWS);
    let engine, site;
    beforeAll(async () => ([engine, site] = await Promise.all([start(), servePages(playExcel(host))])));
    afterAll(() => Promise.all([engine.stop(), site.close()]));
    const showPage = async (error) => {
      throw new Error(`${error.message}\n${await engine.run("return document.querySelector('main')?.innerText")}`);
    };
    const sees = (text) => retry(() => engine.find(`//*[contains(text(), "${text}")]`)).catch(showPage);
    const button = (label) =>
      `//button[normalize-space()="${label}" or @aria-label="${label}"][not(@disabled or @aria-disabled="true")]`;
    const press = (label) => retry(async () => engine.click(await engine.find(button(label)))).catch(showPage);

    test("the add-in writes a class's groups to the sheet", async () => {
      await engine.go(`${site.address}taskpane.html${QUERIES.Mac}`);
      await press("Make groups");
      await press("Write to sheet");
      await sees("Undo write");
      expectTrueGroups(host.sheet("Class").values, host.sheet("Groups").values);
    });

    test("the browser edition opens a file, and gives it back with groups", async () => {
      await engine.go(site.address);
      await sees("30 people");
      await engine.run(`const input = document.querySelector("#toolbar input[type=file]");
        const transfer = new DataTransfer();
        transfer.items.add(new File([${JSON.stringify(ROWS.join("\n"))}], "list.csv"));
        input.files = transfer.files;
        input.dispatchEvent(new Event("change", { bubbles: true }));
        const { createObjectURL } = URL;
        URL.createObjectURL = (blob) => {
          blob.arrayBuffer().then((buffer) => (document.body.dataset.saved = new Uint8Array(buffer).join()));
          return createObjectURL(blob);
        };`);
      await sees("24 people");
      await press("Make groups");
      await press("Write to sheet");
      await sees("Undo write");
      await press("Download xlsx");
      await retry(() => engine.find("//body[@data-saved]"));
      const book = new Package(Uint8Array.from((await engine.run("return document.body.dataset.saved")).split(",")));
      const cells = (sheet) =>
        range(25).map((row) => range(5).map((at) => book.value(sheet, addressOf(row + 1, at + 1))));
      expectTrueGroups(cells("List"), cells("Groups"));
      expect(site.missing.filter((url) => url !== "/favicon.ico")).toEqual([]);
    });
  });
}
