import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import type { Browser } from "playwright-core";
import { launchBrowser } from "../support/browser";
import { Package } from "../support/package";
import { drive } from "../support/pane";

/** The built site as `npm start` serves it, and a browser, for the tests of one file. */
export function useSite({ keepsPages = false } = {}) {
  const site = {} as { browser: Browser; address: string };
  let server;
  beforeAll(async () => {
    server = spawn(process.execPath, ["scripts/start.mjs", "--browser", "--no-build", "--port", "0"]);
    [site.address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(await once(server.stdout, "data")))!;
    site.browser = await launchBrowser();
  });
  if (!keepsPages) afterEach(() => Promise.all(site.browser.contexts().map((context) => context.close())));
  afterAll(() => Promise.all([server.kill(), site.browser.close()]));
  return (options = {}) => openPage(site.browser, site.address, options);
}

/** The page as a user handles it. With `withGrid: false` the grid never arrives, which is quicker. */
export async function openPage(browser: Browser, address: string, { withGrid = true, ...options }: any = {}) {
  const context = await browser.newContext({
    viewport: { width: 1366, height: 768 },
    reducedMotion: "reduce",
    permissions: ["clipboard-read", "clipboard-write"],
    serviceWorkers: "block",
    ...options,
  });

  const page = await context.newPage();
  /** Errors, and requests to anywhere but the site. */
  const strays: string[] = [];
  context.on(
    "request",
    (request) =>
      request
        .url()
        .replace(/^blob:/, "")
        .startsWith(address) || strays.push(request.url()),
  );
  page.on("pageerror", (error) => strays.push(String(error)));
  page.on("console", (message) => message.type() === "error" && strays.push(message.text()));
  if (!withGrid) await page.route("**/browser/{grid,univer}*", () => undefined);
  await page.goto(address, { waitUntil: "commit" });
  const pane = drive(page);
  await pane.sees("30 people");
  // The grid's spinner would be repainted for the whole test.
  if (!withGrid) await page.addStyleTag({ content: ".sheet-tools .fui-Spinner * { animation: none !important }" });

  let lastDownload = 0;
  const click = (name: string) => page.getByRole("button", { name, exact: true }).click();
  const settled = () => page.locator(".page-busy").waitFor({ state: "detached" });
  const dialog = page.getByRole("dialog");
  const gridIsDrawn = () => page.locator(".sheet-preview").waitFor({ state: "detached" });
  const goTo = async (cell: string) => {
    await gridIsDrawn();
    await page.getByLabel("Go to cell").fill(cell);
    await page.keyboard.press("Enter");
    await page.waitForFunction(() => document.activeElement?.getAttribute("data-u-comp") === "editor");
    // The grid takes typing a moment after it has the focus, and gives no sign of when.
    await page.waitForTimeout(300);
  };
  const offer = async (name: string, bytes: string | Uint8Array = readFileSync(`test/fixtures/${name}`)) => {
    const file = { name: name.split("/").pop()!, mimeType: "", buffer: Buffer.from(bytes) };
    await page.locator("#toolbar input[type=file]").setInputFiles(file);
    await settled();
  };
  /** `answers` are for the questions that must come first. */
  const download = async (...answers: string[]) => {
    // Chromium drops downloads that come in a burst.
    await page.waitForTimeout(Math.max(0, lastDownload + 300 - Date.now()));
    const coming = page.waitForEvent("download");
    await click("Download xlsx");
    const asked: string[] = [];
    for (const answer of answers) {
      const button = dialog.getByRole("button", { name: answer, exact: true });
      await button.waitFor();
      asked.push(await dialog.innerText());
      await button.click();
    }
    const file = await coming;
    lastDownload = Date.now();
    await settled();
    return { name: file.suggestedFilename(), bytes: new Uint8Array(readFileSync(await file.path())), asked };
  };
  return {
    ...pane,
    ...{ page, context, strays, click, dialog, gridIsDrawn, goTo, settled },
    offer,
    download,
    /** Formulas are calculated in the background, so a download may come too early. */
    async downloadWhen(isReady: (book: Package) => boolean, ...answers: string[]) {
      for (let tries = 0; ; tries++) {
        const { bytes } = await download(...answers);
        const book = new Package(bytes);
        if (isReady(book) || tries === 20) return { bytes, book };
      }
    },
    /** Opens a file in place of the last. If work would be lost, it ends on that question, which the test answers. */
    async upload(name: string, bytes?: string | Uint8Array) {
      await offer(name, bytes);
      const afresh = dialog.getByRole("button", { name: "Start afresh", exact: true });
      if (await afresh.isVisible()) await afresh.click();
      await settled();
    },
    asksToLeave: () => page.evaluate(() => !window.dispatchEvent(new Event("beforeunload", { cancelable: true }))),
    async type(cell: string, text: string) {
      await goTo(cell);
      for (const [at, part] of text.split("\t").entries()) {
        if (at > 0) await page.keyboard.press("Tab", { delay: 100 });
        await page.keyboard.type(part, { delay: 15 });
      }
      await page.keyboard.press("Enter");
    },
  };
}
