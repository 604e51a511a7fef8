// WebKit and Firefox as Debian builds them, which Playwright cannot drive. Both take WebDriver's commands.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import net from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const ELEMENT = "element-6066-11e4-a52e-4f735466cecf";
const PATIENCE_MILLISECONDS = Number(process.env.WAIT ?? 60_000);

export async function retry<T>(attempt: () => Promise<T>): Promise<T> {
  for (const end = Date.now() + PATIENCE_MILLISECONDS; ; await sleep(250)) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

async function freePort() {
  const server = net.createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as net.AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** In a process group and a home of its own, so that nothing of it is left. */
function launch(command: string, argsIn: (home: string) => string[]) {
  const home = mkdtempSync(join(tmpdir(), "mdgp-engine-"));
  const env = { ...process.env, HOME: home, LANG: "en_US.UTF-8", LANGUAGE: "en_US" };
  const child = spawn(command, argsIn(home), { detached: true, stdio: "ignore", env });
  return async () => {
    process.kill(-child.pid!);
    await once(child, "exit");
    rmSync(home, { recursive: true, force: true, maxRetries: 10 });
  };
}

async function startWebKit() {
  const port = await freePort();
  const stop = launch("xvfb-run", () => ["-a", "-s", "-screen 0 1366x900x24", "WebKitWebDriver", `--port=${port}`]);
  const post = async (path, body = {}) => {
    const response = await fetch(`http://127.0.0.1:${port}/session${path}`, {
      method: "POST",
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${JSON.stringify(body)}`);
    return value;
  };
  const { sessionId } = await retry(() => post("", { capabilities: {} }));
  const send = (path, body?) => post(`/${sessionId}/${path}`, body);
  return {
    stop,
    go: (url) => send("url", { url }),
    find: async (xpath) => (await send("element", { using: "xpath", value: xpath }))[ELEMENT],
    click: (id) => send(`element/${id}/click`),
    run: (script) => send("execute/sync", { script, args: [] }),
  };
}

/** Marionette is Firefox's own form of WebDriver: JSON over a socket, each message after its length. */
async function startFirefox() {
  const port = await freePort();
  const stop = launch("firefox-esr", (home) => {
    const preferences = {
      "marionette.port": port,
      "network.dns.disabled": true,
      "network.proxy.type": 0,
      "browser.download.folderList": 2,
      "browser.download.dir": home,
    };
    const lines = Object.entries(preferences).map((pair) => `user_pref(${JSON.stringify(pair).slice(1, -1)});`);
    writeFileSync(join(home, "user.js"), lines.join("\n"));
    return ["--headless", "--marionette", "--profile", home];
  });
  const socket = await retry(async () => {
    const attempt = net.connect(port, "127.0.0.1");
    await once(attempt, "data");
    return attempt;
  });
  const chunks = socket[Symbol.asyncIterator]();
  const send = async (command, parameters = {}) => {
    const request = JSON.stringify([0, 1, `WebDriver:${command}`, parameters]);
    socket.write(`${Buffer.byteLength(request)}:${request}`);
    let reply = Buffer.alloc(0);
    const body = () => reply.subarray(reply.indexOf(":") + 1);
    while (body().length !== parseInt(String(reply))) reply = Buffer.concat([reply, (await chunks.next()).value]);
    const [, , error, result] = JSON.parse(String(body()));
    if (error) throw new Error(`${error.error}: ${request}`);
    return result?.value;
  };
  await send("NewSession");
  return {
    stop: () => (socket.destroy(), stop()),
    go: (url) => send("Navigate", { url }),
    find: async (xpath) => (await send("FindElement", { using: "xpath", value: xpath }))[ELEMENT],
    click: (id) => send("ElementClick", { id }),
    run: (script) => send("ExecuteScript", { script, args: [] }),
  };
}

export const ENGINES = {
  WebKit: { start: startWebKit, isInstalled: existsSync("/usr/bin/WebKitWebDriver") },
  Firefox: { start: startFirefox, isInstalled: existsSync("/usr/bin/firefox-esr") },
};
