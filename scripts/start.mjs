// Sideloads the add-in into desktop Excel where there is one, and elsewhere serves the browser edition.
import { once } from "node:events";
import http from "node:http";
import https from "node:https";
import { parseArgs } from "node:util";
import sirv from "sirv";
import { buildSite } from "./build-site.mjs";
import { ADD_IN_PORT, handToExcel, hasDesktopExcel } from "./desktop-excel.mjs";

const SITE = "dist/site";
const { values: flags } = parseArgs({
  options: { browser: { type: "boolean" }, port: { type: "string" }, "no-build": { type: "boolean" } },
});

if (!flags["no-build"]) {
  console.log("Building…");
  await buildSite({ out: SITE });
}
const files = sirv(SITE, {
  dev: true,
  // Excel on the web fetches functions.json from another origin.
  setHeaders: (response, path) =>
    /functions(\.\w+)?\.json$/.test(path) && response.setHeader("Access-Control-Allow-Origin", "*"),
});

async function listen(server, port) {
  await once(server.listen(port, "127.0.0.1"), "listening");
  return server.address().port;
}

async function serveBrowserEdition() {
  const server = http.createServer(files);
  const port = await listen(server, Number(flags.port ?? 8080)).catch(() => listen(server, 0));
  console.log(`MDGP is running at http://127.0.0.1:${port}/ (Ctrl+C stops it)`);
}

async function sideload() {
  const { getHttpsServerOptions } = await import("office-addin-dev-certs");
  await listen(https.createServer(await getHttpsServerOptions(), files), ADD_IN_PORT);
  await handToExcel();
  console.log("In Excel, choose Home > Make groups. Ctrl+C stops serving the add-in, and `npm stop` removes it.");
}

if (flags.browser || !hasDesktopExcel()) await serveBrowserEdition();
else {
  await sideload().catch((error) => {
    console.error(`The add-in could not be loaded into Excel (${error.message}), so here is the browser edition.`);
    return serveBrowserEdition();
  });
}
