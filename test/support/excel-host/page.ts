import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Browser } from "playwright-core";
import type { ExcelHost } from "./host";

export const SITE = "https://localhost:3000/";
export const OFFICE_CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const OFFICE_FILES = dirname(require.resolve("@microsoft/office-js/dist/office.js"));
const EVENT = { selectionChanged: 2, richApi: 33 };

/** Runs in the page before office.js: the native hooks of Excel for Windows, which pass each batch on to the host. */
function installHooks({ settings, background }) {
  const page = window as any;
  const wrapped = (items) => ({ toArray: () => items });
  // No more than the manifest asks for, so that office.js refuses any newer API.
  const sets = {
    ExcelApi: "1.9",
    SharedRuntime: "1.1",
    CustomFunctions: "1.7",
    CustomFunctionsRuntime: "1.3",
    DelayForCellEdit: "1.1",
    Settings: "1.1",
    DocumentEvents: "1.1",
    Selection: "1.1",
  };
  const constants = {
    AppType: 1,
    SolutionRef: "mdgp",
    AppVersionMajor: 16,
    AppVersionMinor: 1,
    AppUILocale: "en-US",
    AppDataLocale: "en-US",
    DocUrl: "",
    AppCapabilities: 0,
    ActivationMode: 1,
    ControlIntegrationLevel: 0,
    HostFullVersion: "16.0.15407.10000",
    SupportedMatrix: JSON.stringify(sets),
    OfficeThemeInfo: JSON.stringify({ bodyBackgroundColor: background }),
  };
  const store = {
    Read(keys, values) {
      keys.push(...Object.keys(settings));
      values.push(...Object.values(settings));
    },
    Write: (keys, values) => page.hostSaveSettings(Object.fromEntries(keys.map((key, at) => [key, values[at]]))),
  };
  const handlers = {};
  page.raiseHostEvent = (id, entry) => handlers[id](id, wrapped(entry ? [wrapped(entry)] : []));
  page.external = {
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$3",
    GetContext: () => ({
      ...Object.fromEntries(Object.entries(constants).map(([name, value]) => [`Get${name}`, () => value])),
      GetSettings: () => store,
    }),
    Execute(id, [message], done) {
      if (id !== 93) return done(wrapped([0]));
      page.hostExecute(message[4], message[6]).then((response) => done(wrapped([0, [200, [], response]])));
    },
    RegisterEvent(id, _target, handler, done) {
      handlers[id] = handler;
      setTimeout(() => done(wrapped([0])));
    },
    UnregisterEvent: (_id, _target, done) => setTimeout(() => done(wrapped([0]))),
  };
}

/** Opens the production build, or `html`, with Microsoft's own office.js. Every request is answered from disk, or refused. */
export async function openInExcel(
  browser: Browser,
  host: ExcelHost,
  { html = "", dark = false, ...options }: any = {},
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
    if (html && url === `${SITE}taskpane.html`) return route.fulfill({ contentType: "text/html", body: html });
    const path = url.startsWith(OFFICE_CDN)
      ? join(OFFICE_FILES, url.slice(OFFICE_CDN.length))
      : url.startsWith(SITE)
        ? join(html ? "dist/test" : "dist/site", new URL(url).pathname)
        : "";
    return existsSync(path) ? route.fulfill({ path }) : route.abort();
  });
  const page = await context.newPage();
  page.on("pageerror", (error) => errors.push(String(error)));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  await page.exposeFunction("hostExecute", (body, flags) => host.execute(body, flags));
  await page.exposeFunction("hostSaveSettings", (settings) => void (host.settings = settings));
  await page.addInitScript(installHooks, { settings: host.settings, background: dark ? 0x262626 : 0xffffff });
  await page.goto(`${SITE}taskpane.html`);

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
    const { functions } = await page.evaluate(() => fetch("functions.json").then((response) => response.json()));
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
