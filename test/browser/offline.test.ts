import { once } from "node:events";
import { existsSync, readFileSync, readdirSync } from "node:fs";
import http from "node:http";
import { accessibilityFaults, launchBrowser } from "../support/browser";
import { classRows } from "../support/data";
import { openPage } from "./page";

const SITE = "dist/site";
const TYPES = { html: "text/html", js: "text/javascript", css: "text/css", svg: "image/svg+xml" };
const read = (file) => readFileSync(`${SITE}/${file}`, "utf8");

let browser, server, address;
/** A host that serves the site from a folder, can be down, and can have a newer release. */
const host = { isDown: false, release: "" };
beforeAll(async () => {
  browser = await launchBrowser();
  server = http.createServer(({ url, socket }, response) => {
    const file = url!.replace(/^\/mdgp\/|\?.*/g, "") || "index.html";
    if (host.isDown) return socket.destroy();
    if (!existsSync(`${SITE}/${file}`)) return response.writeHead(404).end();
    response.writeHead(200, {
      "Content-Type": TYPES[file.split(".").pop()!] ?? "text/plain",
      "Cache-Control": "no-store",
    });
    if (file === "index.html") return response.end(read(file).replace("<body", `<body data-release="${host.release}"`));
    response.end(
      file === "offline.js" ? read(file).replace('"id":"', `"id":"${host.release}`) : readFileSync(`${SITE}/${file}`),
    );
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  address = `http://127.0.0.1:${server.address().port}/mdgp/`;
});
afterAll(() => browser.close().then(() => server.close()));

test("after one visit the page works offline, has stored only its own files, and gives way to a new release", async () => {
  const { page, context, upload, sees, press, download, gridIsDrawn } = await openPage(browser, address, {
    serviceWorkers: "allow",
  });
  await page.waitForFunction(() => navigator.serviceWorker.controller);

  host.isDown = true;
  await page.reload();
  await sees("30 people");
  await upload("workbooks/year-seven.xlsx");
  await gridIsDrawn();
  await upload("list.csv", classRows(9).join("\n"));
  await press("Make groups");
  expect((await download()).name).toBe("list with groups.xlsx");
  // Excel's files are no business of the worker's, so they fail with the host.
  expect(await page.evaluate(() => fetch("taskpane.html").catch(() => "failed"))).toBe("failed");

  const kept = () =>
    page.evaluate(async () => {
      const names = await caches.keys();
      const requests = await Promise.all(names.map(async (name) => (await caches.open(name)).keys()));
      return { names, files: requests.flat().map(({ url }) => url) };
    });
  const { names, files } = await kept();
  expect(
    files.filter((url) => !/^(index\.html|browser\/|help\/|licences\/browser)/.test(url.slice(address.length))),
  ).toEqual([]);
  const storage = await page.evaluate(async () => [
    localStorage.length,
    sessionStorage.length,
    await indexedDB.databases(),
    document.cookie,
  ]);
  expect(storage).toEqual([0, 0, [], ""]);
  await page.goto(`${address}help/formulas.html#diversity`);
  await page.getByRole("heading", { name: "DIVERSITY" }).waitFor();

  Object.assign(host, { isDown: false, release: "Newer" });
  await page.goto(address);
  const release = () => page.locator("body").getAttribute("data-release");
  expect(await release()).toBe("Newer");
  await page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    while (!registration.waiting) await new Promise((resume) => setTimeout(resume, 50));
  });
  // Once no page uses the old release, it is dropped.
  host.isDown = true;
  let shown;
  for (let tries = 0; tries < 20 && shown !== "Newer"; tries++) {
    await page.goto("about:blank");
    await page.waitForTimeout(300);
    await page.goto(address);
    shown = await release();
  }
  expect(shown).toBe("Newer");
  expect((await kept()).names).toEqual([expect.not.stringContaining(names[0])]);
  await context.close();
  Object.assign(host, { isDown: false, release: "" });
});

test("the help has a page for each of the manual's, and every link within it leads somewhere", () => {
  const pages = readdirSync("docs").flatMap((file) => (file.endsWith(".md") ? file.replace(/md$/, "html") : []));
  const links = pages.flatMap((page) =>
    [...read(`help/${page}`).matchAll(/(?:href|src)="(?!https?:)([^"]*)"/g)].map(([, link]) => [page, link]),
  );
  const isBroken = ([page, link]) => {
    const [file, anchor] = link.split("#");
    const path = `help/${file || page}`;
    return !existsSync(`${SITE}/${path}`) || (anchor && !read(path).includes(`id="${anchor}"`));
  };
  expect(links.length).toBeGreaterThan(pages.length ** 2);
  expect(links.filter(isBroken)).toEqual([]);
});

test.each(["light", "dark"])("the guide passes axe and fits 320 px in the %s theme", async (colorScheme) => {
  const page = await browser.newPage({ colorScheme, viewport: { width: 320, height: 640 } });
  await page.goto(`${address}help/guide.html`);
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  await page.close();
});
