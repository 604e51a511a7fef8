import { existsSync, readFileSync } from "node:fs";
import { execFileSync } from "node:child_process";
import type { AxeResults } from "axe-core";
import type { BrowserType, Page } from "playwright-core";

// Loaded by Node itself: in jest's sandbox it is slower, and is loaded anew for each file.
const { chromium }: { chromium: BrowserType } = process.getBuiltinModule("module").createRequire(__filename)(
  "playwright-core",
);

const INSTALLED = [
  "/usr/bin/google-chrome",
  "/usr/bin/microsoft-edge",
  "/usr/bin/chromium",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:/Program Files/Google/Chrome/Application/chrome.exe",
  "C:/Program Files (x86)/Microsoft/Edge/Application/msedge.exe",
];

/** The packaged Chromium is an ES module, and unpacks its own libraries and fonts only where it believes that it is on AWS Lambda. */
function unpackChromium() {
  const script = `const { default: chromium } = await import("@sparticuz/chromium");
    const executablePath = await chromium.executablePath();
    console.log(JSON.stringify({ executablePath, libraries: process.env.LD_LIBRARY_PATH, fonts: process.env.FONTCONFIG_PATH }));`;
  const env = { ...process.env, AWS_EXECUTION_ENV: "AWS_Lambda_nodejs20.x" };
  const { executablePath, libraries, fonts } = JSON.parse(
    execFileSync(process.execPath, ["--input-type=module", "-e", script], { env, encoding: "utf8" }),
  );
  return { executablePath, env: { ...process.env, LD_LIBRARY_PATH: libraries, FONTCONFIG_PATH: fonts } };
}

export function findBrowser() {
  const executablePath = process.env.CHROMIUM ?? INSTALLED.find((path) => existsSync(path));
  if (executablePath) return { executablePath };
  if (process.platform !== "linux") {
    throw new Error("Install Chrome, Edge or Chromium, or set CHROMIUM to a browser's path.");
  }
  // Test files inherit this from the global set-up.
  return JSON.parse((process.env.MDGP_TEST_BROWSER ??= JSON.stringify(unpackChromium())));
}

/** No name resolves, so nothing can reach the network. */
export function launchBrowser() {
  const args = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--disable-gpu",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
  ];
  return chromium.launch({ ...findBrowser(), args });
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
