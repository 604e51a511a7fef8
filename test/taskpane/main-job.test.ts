import { launchBrowser } from "../support/browser";
import { classRows, labelled, matrixRows, range } from "../support/data";
import { ExcelHost } from "../support/excel-host/host";
import { CLIENTS, OFFICE_CDN, SITE, WEB_HOST, openInExcel } from "../support/excel-host/page";
import { ALL_ROWS } from "../support/excel-host/range";
import { diversity, sizesOf, standardDistance } from "../support/oracle";
import { drive } from "../support/pane";

let browser;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser.close());
afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));

async function open(host: ExcelHost, options = {}) {
  const excel = await openInExcel(browser, host, options);
  return { ...excel, ...drive(excel.page, excel.frame) };
}
/** The last two clients load Office's own diagnostics, which the policy gives no address to send to. */
const OFFICE_SCRIPTS = {
  Windows: ["excel-win32-16.01.js", "office.js"],
  Mac: ["excel-mac-16.00.js", "office.js", "telemetry/oteljs_agave.js"],
  web: ["excel-web-16.00.js", "office.js", "telemetry/oteljs_agave.js"],
};
const column = (cells) => cells.map((cell) => [cell]);
/** The members stand above the table of scores, under the same headings. */
function scoreRow(host, label) {
  const { values } = host.sheet("Groups");
  return values.slice(values.findIndex((row) => row[2] === "Diversity")).find(([first]) => first === label)!;
}

test.each(CLIENTS)(
  "in the %s client, two clicks put a class's groups in the sheet, with true diversities, and nothing leaves the computer",
  async (client) => {
    const rows = classRows(27);
    ["=1+1", "007", "<b>"].forEach((name, at) => (rows[at + 1][0] = name));
    const host = new ExcelHost(rows);
    host.select(host.active, [5, 2, 1, 1]);
    const { sees, field, press, cards, callFunction, requests, errors, frame } = await open(host, { client });
    await sees("27 people");
    await field("Split by").selectOption("groups");
    await field("Groups").fill("8");
    await sees("3 groups of 4 and 5 groups of 3");
    await press("Make groups");
    expect((await cards()).flat()).toEqual(expect.arrayContaining(["=1+1", "007", "<b>"]));
    expect(host.sheet("Class").values).toEqual(rows);
    await press("Write to sheet");

    const [header, ...labels] = host.sheet("Class").values.map((row) => row[4]);
    expect([header, sizesOf(labels)]).toEqual(["Group", [4, 4, 4, 3, 3, 3, 3, 3]]);
    expect(host.sheet("Class").values.map((row) => row.slice(0, 4))).toEqual(rows);
    expect(
      host
        .sheet("Groups")
        .cells.flat()
        .filter((cell) => cell.formula),
    ).toEqual([]);
    const distance = standardDistance(rows.slice(1), [1, 2, 3]);
    const scaled = await callFunction("SCALED", rows);
    for (const group of [undefined, 1, 8]) {
      const written = scoreRow(host, group ? `Group ${group}` : "Total")[2];
      expect(written).toBeCloseTo(diversity(distance, labels, group), 9);
      expect(await callFunction("DIVERSITY", scaled, column(labels), group)).toBeCloseTo(written, 9);
    }

    await press("Undo write");
    expect(host.sheets.map(({ values }) => values)).toEqual([rows]);
    expect(requests.filter((url) => !url.startsWith(SITE) && url !== WEB_HOST).sort()).toEqual(
      ["en-us/office_strings.js", ...OFFICE_SCRIPTS[client]].map((file) => OFFICE_CDN + file),
    );
    expect(
      requests.filter(
        (url) =>
          url.startsWith(SITE) &&
          !/\/(taskpane\.(html|js)|functions\.(js|json)|excel\/\w+\.[\da-f]{8}\.js|assets\/icon-32\.png)(\?[\w=$.-]+)?$/.test(
            url,
          ),
      ),
    ).toEqual([]);
    expect(requests.some((url) => url.includes("/solver."))).toBe(true);
    expect(errors).toEqual([]);

    const blocked = frame.evaluate(
      () =>
        new Promise((resolve) =>
          document.addEventListener("securitypolicyviolation", (event) => resolve(event.effectiveDirective)),
        ),
    );
    await frame.evaluate((url) => fetch(url).catch(() => undefined), `${OFFICE_CDN}office.js`);
    expect(await blocked).toBe("connect-src");
  },
);

test("a distance range with size bounds, by the SO method", async () => {
  const matrix = matrixRows(20);
  const host = new ExcelHost(labelled(matrix));
  const { sees, field, expand, press, callFunction } = await open(host);
  await sees("Read as distances");
  await field("Split by").selectOption("range");
  await field("Smallest").fill("3");
  await field("Largest").fill("4");
  await field("Groups").fill("4");
  await sees("4 × 4 = 16 people, but there are 20. Try 5 groups, or a maximum of 5.");
  await field("Largest").fill("7");
  await expand("Advanced options");
  await field("Method").selectOption("so");
  await press("Make groups");
  await press("Write to sheet");

  const labels = host
    .sheet("Class")
    .values.slice(1)
    .map((row) => row[21]);
  expect(sizesOf(labels).map((size) => size >= 3 && size <= 7)).toEqual([true, true, true, true]);
  expect(scoreRow(host, "Total")[2]).toBe(diversity((i, j) => matrix[i][j], labels));
  expect(await callFunction("DIVERSITY", labelled(matrix), column(labels))).toBe(scoreRow(host, "Total")[2]);
  expect(scoreRow(host, "Search")[1]).toMatch(/^method so,/);
});

test("each guess can be changed, and the changes count", async () => {
  const rows = classRows(8).map((row, at) => [
    ...row,
    ["Effort", "low", "high", "medium"][at === 0 ? 0 : 1 + (at % 3)],
  ]);
  const host = new ExcelHost([...rows, ["* provisional"]]);
  host.select(host.active, [0, 0, ALL_ROWS, 5]);
  const { sees, field, press, expand, openColumn, weigh } = await open(host);
  await expand("Advanced options");
  await press("Read as a table of distances");
  await sees("A distance matrix is square");
  await press("Guess again");
  await press("Change: count row 10 as a person");
  await sees("9 people");
  await press("Change: guess again which rows are people");
  await sees("8 people");
  await openColumn("Effort");
  await press("Edit the order of Effort");
  await press("Move high up");
  await press("Done with the order of Effort");
  await sees("low < high < medium");
  await field("Gender").uncheck();
  await weigh("Maths", 2);
  await press("Make groups");
  await press("Write to sheet");
  const labels = host.active.values.slice(1, -1).map((row) => row[5]);
  const ranked = rows.slice(1).map((row) => [...row, ["low", "high", "medium"].indexOf(row[4])]);
  expect(scoreRow(host, "Total")[2]).toBeCloseTo(diversity(standardDistance(ranked, [2, 2, 3, 5]), labels), 9);
});

test("text that can be read two ways is settled with one click", async () => {
  const extra = [
    ["Born", "Points"],
    ["01/02/2010", "1,250"],
    ["02/01/2010", "2,500"],
    ["01/03/2010", "1,125"],
    ["12/01/2010", "3,750"],
  ];
  const rows = classRows(4).map(([name], at) => [name, ...extra[at]]);
  const host = new ExcelHost(rows);
  const { sees, press, screenshot } = await open(host);
  await sees("could be day first or month first");
  await screenshot("two-readings");
  await press("Read 01/02/2010 as 2 January 2010");
  await press("Read 1,250 as 1.25");
  await sees("Read 1,250 as 1250");
  await press("Make groups");
  await press("Write to sheet");
  const labels = host.active.values.slice(1).map((row) => row[3]);
  const meant = [2, 32, 3, 335].map((dayOfYear, at) => [dayOfYear, [1.25, 2.5, 1.125, 3.75][at]]);
  expect(scoreRow(host, "Total")[2]).toBeCloseTo(diversity(standardDistance(meant, [0, 1]), labels), 9);
});

test("an empty sheet offers a sample, and the pane follows a click to another list", async () => {
  const host = new ExcelHost();
  const { sees, press, notifySelection } = await open(host);
  await press("Try a made-up class");
  await sees("30 people");
  const other = host.addSheet("Other").put(classRows(10));
  other.hiddenRows.add(3);
  host.select(other, [1, 1, 1, 1]);
  await notifySelection();
  await sees("9 people");
  await sees("without 1 hidden row");
});

test("a closed pane reads nothing, and finds the list when it opens again", async () => {
  const host = new ExcelHost(classRows(5));
  const { sees, showPane, notifySelection, page, pane } = await open(host);
  await sees("5 people");
  await showPane(false);
  host.select(host.addSheet("Other").put(classRows(7)), [1, 1, 1, 1]);
  await notifySelection();
  await page.waitForTimeout(1000);
  expect(await pane.getByText("7 people").count()).toBe(0);
  await showPane(true);
  await sees("7 people");
});

test("Stop keeps the best so far, and a worker that dies gives an error and loses no groups", async () => {
  const host = new ExcelHost(classRows(300));
  const { sees, field, expand, button, press, page, idle, cards } = await open(host);
  const progressed = () => page.waitForFunction(() => (document.querySelector("progress")?.value ?? 0) > 0.0002);
  await expand("Advanced options");
  await field("Seconds").fill("3600");
  await button("Make groups").click();
  await progressed();
  await press("Stop");
  await sees("The search was stopped");
  await press("Write to sheet");
  expect(sizesOf(host.active.values.slice(1).map((row) => row[4]))).toEqual(Array(75).fill(4));

  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    const workers = ((window as any).workers = new Set());
    Worker.prototype.postMessage = function (...message: any[]) {
      workers.add(this);
      postMessage.apply(this, message as any);
    };
  });
  const before = await cards();
  await button("Try another").click();
  await progressed();
  await page.evaluate(() =>
    (window as any).workers.forEach((worker) =>
      worker.dispatchEvent(new ErrorEvent("error", { message: "out of memory" })),
    ),
  );
  await idle();
  await sees(/The search failed.*out of memory/);
  expect(await cards()).toEqual(before);
});

test("live formulas give the numbers of the pane, or give way to plain values", async () => {
  const rows = classRows(9);
  const host = new ExcelHost(rows);
  const { button, field, expand, press, sees, weigh, callFunction } = await open(host);
  await weigh("Maths", 3);
  await expand("Advanced options");
  await field("Live MDGP formulas on the summary").check();
  await press("Make groups");
  await press("Write to sheet");
  const formulas = () =>
    host
      .sheet("Groups")
      .cells.flat()
      .flatMap((cell) => cell?.formula ?? []);
  expect(formulas()[1]).toBe(
    `=MDGP.DIVERSITY(MDGP.SCALED('Class'!$A$1:$D$10,{0,1,3,1},"standard"),'Class'!$E$1:$E$10,1,"attributes")`,
  );
  const labels = host.active.values.map((row) => row[4]);
  const value = await callFunction(
    "DIVERSITY",
    await callFunction("SCALED", rows, [[0, 1, 3, 1]], "standard"),
    column(labels),
    1,
    "attributes",
  );
  expect(value).toBeCloseTo(diversity(standardDistance(rows.slice(1), [1, 2, 2, 2, 3]), labels.slice(1), 1), 9);

  host.active.hiddenRows.add(2);
  await press("Change setup");
  await press("Make groups");
  await button('Replace "Group"').click();
  await sees('1 person would lose their group in "Group".');
  await press("Replace");
  await sees("The sheet has plain values");
  expect([host.sheets.length, formulas()]).toEqual([2, []]);
});

test("all formulas answer through office.js, errors carry their message, and a cancelled search ends its worker", async () => {
  const host = new ExcelHost();
  const { callFunction, startFunction, cancelFunction, until, page } = await open(host);
  const points = [
    [0, 0],
    [3, 4],
  ];
  expect(await callFunction("DIVERSITY", points)).toBe(5);
  expect(await callFunction("DISTANCE", [points[0]], [points[1]])).toBe(5);
  expect(await callFunction("DISTANCES", points)).toEqual([
    [0, 5],
    [5, 0],
  ]);
  expect(await callFunction("SCALE", points, undefined, "range")).toEqual([
    [0, 0],
    [1, 1],
  ]);
  expect((await callFunction("SUMMARY", points, [["a"], ["a"]]))[1]).toEqual(["a", 2, 5, 5]);
  const groups = await callFunction("GROUPS", [[1], [2], [9], [9]], 2, 2, 2);
  expect([groups.slice(0, 2).sort(), groups.slice(2).sort()]).toEqual(Array(2).fill([[1], [2]]));
  expect(await callFunction("GROUPS", points, 3)).toEqual({
    error: 7,
    message: expect.stringContaining("but there are 2"),
  });

  const warm = page.workers();
  const id = await startFunction("GROUPS", [range(20_000).map((at) => [at % 97, at % 13]), 4000]);
  // The search has begun by then, and takes many times as long.
  await page.waitForTimeout(1_000);
  await cancelFunction(id);
  await until(() => warm.some((worker) => !page.workers().includes(worker)));
  expect(host.functionResults.get(id)?.[0]).not.toBe(true);
});

test("on the web, a formula too large to arrive gives an error", async () => {
  const { callFunction } = await open(new ExcelHost(), { client: "web" });
  const people = (count) => range(count).map((at) => [Math.sqrt(at), Math.cos(at)]);
  expect(await callFunction("DISTANCES", people(100))).toHaveLength(100);
  expect(await callFunction("DISTANCES", people(560))).toEqual({ error: 7, message: expect.stringContaining("5 MB") });
});

test("under a web host that Office does not know, its consent frame may show", async () => {
  const { page, until, errors } = await open(new ExcelHost(), {
    client: "web",
    webHost: "https://office.school.test/",
  });
  await until(() => page.frames().some((frame) => frame.url().startsWith(`${OFFICE_CDN}AgaveErrorUX`)));
  expect(errors.filter((error) => error.includes("frame-src"))).toEqual([]);
});
