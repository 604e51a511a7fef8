import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Browser } from "playwright-core";
import { macHooks, webHooks, windowsHooks } from "./clients";
import type { ExcelHost } from "./host";

export const SITE = "https://localhost:3000/";
export const OFFICE_CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const OFFICE_FILES = dirname(require.resolve("@microsoft/office-js/dist/office.js"));
const EVENT = { selectionChanged: 2, richApi: 33 };

export const CLIENTS = ["Windows", "Mac", "web"] as const;
/** Where Excel on the web is played from. office.js trusts this origin without asking. */
export const WEB_HOST = "https://localhost:4000/";
export const QUERIES = {
  Windows: "",
  Mac: "?_host_Info=Excel$Mac$16.00$en-US$$$$3",
  web: "?_host_Info=Excel$Web$16.00$en-US$$$$3",
};
/** No more than the manifest asks for, so that office.js refuses any newer API. */
export const SETS = {
  ExcelApi: "1.9",
  SharedRuntime: "1.1",
  CustomFunctions: "1.7",
  CustomFunctionsRuntime: "1.3",
  DelayForCellEdit: "1.1",
  Settings: "1.1",
  DocumentEvents: "1.1",
  Selection: "1.1",
};

/** The CDN ignores letter case, and the package's folders are in lower case. */
export function officeFile(url: string) {
  const path = new URL(url).pathname.slice(new URL(OFFICE_CDN).pathname.length);
  return [path, path.toLowerCase()].map((file) => join(OFFICE_FILES, file)).find(existsSync) ?? "";
}

/** Opens the production build, or `html`, with Microsoft's own office.js. Every request is answered from disk, or refused. */
export async function openInExcel(
  browser: Browser,
  host: ExcelHost,
  {
    html = "",
    dark = false,
    client = "Windows",
    webHost = WEB_HOST,
    excelApi = SETS.ExcelApi,
    officeLocale = "en-US",
    ...options
  }: any = {},
) {
  const context = await browser.newContext({
    viewport: { width: 320, height: 720 },
    reducedMotion: "reduce",
    ...options,
  });
  context.setDefaultTimeout(Number(process.env.WAIT ?? 30_000));
  const requests: string[] = [];
  const errors: string[] = [];
  await context.route("**/*", (route) => {
    const url = route.request().url();
    requests.push(url);
    if (url === webHost) return route.fulfill({ contentType: "text/html", body: `<link rel="icon" href="data:,">` });
    if (html && url.startsWith(`${SITE}taskpane.html`)) return route.fulfill({ contentType: "text/html", body: html });
    const path = url.startsWith(OFFICE_CDN)
      ? officeFile(url)
      : url.startsWith(SITE)
        ? join(html ? "dist/test" : "dist/site", new URL(url).pathname)
        : "";
    return existsSync(path) ? route.fulfill({ path }) : route.abort();
  });
  const page = await context.newPage();
  page.on("pageerror", (error) => errors.push(String(error)));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  await page.exposeFunction("hostExecute", (body, flags) => host.execute(body, flags));
  await page.exposeFunction("hostSaveSettings", (settings) => host.saveSettings(settings));
  const holdSettings = (settings) => void ((window as any).hostSettings = settings);
  await page.addInitScript(holdSettings, host.settings);
  const address = `${SITE}taskpane.html${QUERIES[client]}`;
  const facts = {
    sets: { ...SETS, ExcelApi: excelApi },
    background: dark ? 0x262626 : 0xffffff,
    address,
    officeLocale,
  };
  let frame = page.mainFrame();
  if (client === "web") {
    await page.goto(webHost);
    [frame] = await Promise.all([page.waitForEvent("frameattached"), page.evaluate(webHooks, facts)]);
    await frame.waitForURL(address);
  } else {
    await page.addInitScript(client === "Mac" ? macHooks : windowsHooks, facts);
    await page.goto(address);
  }

  const raise = (id, entry?) =>
    page.evaluate(([event, payload]) => (window as any).raiseHostEvent(event, payload), [id, entry]);
  const until = async (condition) => {
    for (let waited = 0; !condition(); waited += 20) {
      if (waited > 60_000) throw new Error(`Still waiting for ${condition}`);
      await page.waitForTimeout(20);
    }
  };
  let invocations = 0;
  /** Excel pads omitted arguments with null. */
  const startFunction = async (name, values) => {
    await until(() => host.areFunctionsReady);
    const { functions } = await frame.evaluate(() => fetch("functions.json").then((response) => response.json()));
    const { parameters, options: flags } = functions.find(({ id }) => id === name);
    const padded = parameters.map(({ dimensionality }, at) =>
      values[at] === undefined
        ? null
        : dimensionality === "matrix" && !Array.isArray(values[at])
          ? [[values[at]]]
          : values[at],
    );
    await raise(EVENT.richApi, [
      1,
      1000,
      "",
      JSON.stringify([++invocations, name, padded, null, flags?.cancelable ? 1 : 0]),
      "",
      false,
    ]);
    return invocations;
  };
  return {
    page,
    /** The pane's own frame, which on the web is not the page's. */
    frame,
    /** Makes what a coauthor saved to `host.settings` ready for this client to fetch. */
    shareSettings: () => page.evaluate(holdSettings, host.settings),
    requests,
    errors,
    until,
    startFunction,
    close: () => context.close(),
    notifySelection: () => raise(EVENT.selectionChanged),
    showPane: (isShown) =>
      raise(EVENT.richApi, [
        65536,
        65539,
        "",
        JSON.stringify({ visibility: isShown ? "Visible" : "Hidden" }),
        "",
        false,
      ]),
    cancelFunction: (invocationId) => raise(EVENT.richApi, [1, 1001, "", JSON.stringify({ invocationId }), "", false]),
    /** The value, or `{ error, message }`. */
    async callFunction(name, ...values) {
      const id = await startFunction(name, values);
      await until(() => host.functionResults.has(id));
      const [isSuccess, value, error] = host.functionResults.get(id);
      return isSuccess ? value : { error, message: value };
    },
  };
}
