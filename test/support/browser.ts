import { existsSync, readFileSync } from "node:fs";
import type { AxeResults } from "axe-core";
import { type Page, chromium } from "playwright-core";

const INSTALLED = [
  // First, since the tests run faster in it than in a whole browser.
  "/usr/bin/chromium-headless-shell",
  "/usr/bin/google-chrome",
  "/usr/bin/microsoft-edge",
  "/usr/bin/chromium",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:/Program Files/Google/Chrome/Application/chrome.exe",
  "C:/Program Files (x86)/Microsoft/Edge/Application/msedge.exe",
];

/** Painting in software is slow, and only a screenshot needs every pixel. */
const SMALL_PICTURES = process.env.SCREENSHOTS ? {} : { deviceScaleFactor: 0.5 };

function findBrowser() {
  const path = process.env.CHROMIUM ?? INSTALLED.find((candidate) => existsSync(candidate));
  if (!path) throw new Error("Install Chrome, Edge or Chromium, or set CHROMIUM to a browser's path.");
  return path;
}

/**
 * Runs in the page. These tests are of the pane, and the solver's own test the search. So workers do not rehearse, and
 * diversity gets a tenth of its work or time. Rules and wishes get all of theirs.
 */
function hurryWorkers() {
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (message, transfer?: any) {
    if (message?.path?.[0] === "rehearse") return;
    const [job, input] = message?.argumentList ?? [];
    if (job?.value === "search") {
      const { work, seconds, forWishes } = input.value.limit;
      const limit = work ? { work: work / 10, forWishes } : { seconds: seconds > 2 ? seconds / 10 : seconds };
      input.value = { ...input.value, limit };
    }
    postMessage.call(this, message, transfer);
  };
}

/** No name resolves, so nothing can reach the network. */
export async function launchBrowser({ isHurried = true } = {}) {
  const args = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--disable-gpu",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
  ];
  // A test's page is gone before most of its code would repay being compiled.
  if (isHurried) args.push("--js-flags=--invocation-count-for-maglev=5000 --invocation-count-for-turbofan=30000");
  const browser = await chromium.launch({ executablePath: findBrowser(), args });
  const newContext = browser.newContext.bind(browser);
  browser.newContext = async (options) => {
    const context = await newContext({ ...(isHurried && SMALL_PICTURES), ...options });
    if (isHurried) await context.addInitScript(hurryWorkers);
    return context;
  };
  return browser;
}

export async function accessibilityFaults(page: Page, selector = "html") {
  if (!(await page.evaluate(() => "axe" in window))) {
    await page.evaluate(`${readFileSync(require.resolve("axe-core/axe.min.js"), "utf8")};undefined`);
  }
  // Colours are measured once their transitions have ended.
  await page.evaluate(() =>
    Promise.allSettled(
      document
        .getAnimations()
        .filter((animation) => animation instanceof CSSTransition)
        .map(({ finished }) => finished),
    ),
  );
  // Every rule runs. Describing the elements that pass, and sending them over, would take longer than that.
  const violations: AxeResults["violations"] = await page.evaluate(
    async (within) => (await (window as any).axe.run(within, { resultTypes: ["violations"] })).violations,
    selector,
  );
  return violations.map(
    ({ id, nodes }) =>
      `${id}: ${nodes.map(({ html, failureSummary }) => `${html.slice(0, 120)} ${failureSummary}`).join(" | ")}`,
  );
}
