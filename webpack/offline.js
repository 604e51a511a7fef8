const { createHash } = require("node:crypto");
const { readFileSync } = require("node:fs");
const path = require("node:path");
const { Compilation, sources } = require("webpack");
const { ROOT } = require("./common");

const WORKER = path.join(ROOT, "src/browser/offline/service-worker.js");

/** Writes a service worker to `file` that keeps what this build made. Excel's files are another build's. */
function offline(file) {
  const write = (compilation) => {
    const assets = compilation.getAssets().sort((a, b) => (a.name < b.name ? -1 : 1));
    const hash = createHash("sha256");
    for (const { name, source } of assets) hash.update(name).update(source.buffer());
    const names = (isLasting) =>
      assets.filter(({ info }) => Boolean(info.immutable) === isLasting).map(({ name }) => name);
    const release = { id: hash.digest("hex").slice(0, 16), lasting: names(true), changing: names(false) };
    const code = `const RELEASE = ${JSON.stringify(release)};\n${readFileSync(WORKER, "utf8")}`;
    compilation.emitAsset(file, new sources.RawSource(code), { minimized: true });
  };
  const when = { name: "offline", stage: Compilation.PROCESS_ASSETS_STAGE_REPORT };
  return (compiler) =>
    compiler.hooks.thisCompilation.tap(when.name, (compilation) =>
      compilation.hooks.processAssets.tap(when, () => write(compilation)),
    );
}

module.exports = { offline };
