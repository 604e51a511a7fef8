const { existsSync, readFileSync, readdirSync } = require("node:fs");
const path = require("node:path");
const { Compilation, sources } = require("webpack");
const { ROOT, policy } = require("./common");

const DOCS = path.join(ROOT, "docs");
const STYLES = path.join(ROOT, "src/browser/help.css");
const INSTALL_SCRIPT = path.join(ROOT, "src/browser/install.js");
/** Only a published site has a manifest with its own address, so the manual holds a comment in its place. */
const MANIFEST_BUTTON = `<p><a class="button" href="../manifest.xml" download="mdgp-manifest.xml">Download the manifest</a></p>
<script src="install.js" defer></script>`;
/** The pages for users, in their order. The others follow under "More". */
const FIRST_PAGES = [
  "guide",
  "install",
  "joining",
  "rules",
  "events",
  "sharing",
  "whiteboard",
  "reading",
  "browser",
  "formulas",
];

const escape = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** As on GitHub, so that one link works in both places. */
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");

function toHtml({ Marked, Renderer }, markdown, pictures) {
  const seen = new Map();
  let section = "";
  let tables = 0;
  const renderer = {
    heading({ tokens, depth, text }) {
      const count = seen.get(anchorOf(text)) ?? 0;
      seen.set(anchorOf(text), count + 1);
      section = text;
      return `<h${depth} id="${anchorOf(text)}${count ? `-${count}` : ""}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
    link({ href, tokens }) {
      const text = this.parser.parseInline(tokens);
      // The rest of the repository is not on the site.
      const isOnSite = /^(https?:|#|[\w-]+\.md(#|$))/.test(href);
      return isOnSite ? `<a href="${escape(href.replace(/^([\w-]+)\.md/, "$1.html"))}">${text}</a>` : text;
    },
    image({ href, text }) {
      pictures.add(href);
      return `<img src="${escape(href)}" alt="${escape(text)}">`;
    },
    // What scrolls sideways on a phone must be reachable by the keyboard.
    table(token) {
      const table = Renderer.prototype.table.call(this, token).replaceAll("<th></th>", "<td></td>");
      return `<div class="scrolls" tabindex="0" role="group" aria-label="${escape(section)}, table ${++tables}">${table}</div>\n`;
    },
  };
  return new Marked({ renderer }).parse(markdown).replace("<!-- manifest -->", MANIFEST_BUTTON);
}

function page({ name, title }, body, pages) {
  const links = (some) =>
    some
      .map(
        (one) =>
          `<a href="${one.name}.html"${one.name === name ? ' aria-current="page"' : ""}>${escape(one.title)}</a>`,
      )
      .join("\n");
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy()}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="../browser/icon.svg">
<link rel="stylesheet" href="help.css">
<title>${escape(title)}: MDGP help</title>
</head>
<body>
<header>
<a class="brand" href="../index.html"><img src="../browser/icon.svg" alt="" width="28" height="28">MDGP</a>
<nav aria-label="Help">${links(pages.filter((one) => FIRST_PAGES.includes(one.name)))}</nav>
</header>
<main>
${body}</main>
<footer>
<nav aria-label="More">More: ${links(pages.filter((one) => !FIRST_PAGES.includes(one.name)))}</nav>
<p>Licences of the code in <a href="../licences/browser.txt">the browser edition</a> and in <a href="../licences/excel.txt">the add-in</a>.</p>
</footer>
</body>
</html>
`;
}

/** Writes each page of the manual to help/, as a web page. */
function help() {
  const write = async (compilation) => {
    const marked = await import("marked");
    const emit = (file, content) => compilation.emitAsset(`help/${file}`, new sources.RawSource(content));
    const rank = ({ name }) => [...FIRST_PAGES, name].indexOf(name);
    const pages = readdirSync(DOCS)
      .filter((file) => file.endsWith(".md"))
      .map((file) => {
        const markdown = readFileSync(path.join(DOCS, file), "utf8");
        return { name: path.basename(file, ".md"), title: /^# (.*)/m.exec(markdown)[1], markdown };
      })
      .sort((a, b) => rank(a) - rank(b));
    const pictures = new Set();
    for (const one of pages) emit(`${one.name}.html`, page(one, toHtml(marked, one.markdown, pictures), pages));
    for (const file of pictures) {
      if (existsSync(path.join(DOCS, file))) emit(file, readFileSync(path.join(DOCS, file)));
      else throw new Error(`The manual shows ${file}, which is not in docs/.`);
    }
    emit("help.css", readFileSync(STYLES));
    emit("install.js", readFileSync(INSTALL_SCRIPT));
  };
  const when = { name: "help", stage: Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL };
  return (compiler) =>
    compiler.hooks.thisCompilation.tap(when.name, (compilation) =>
      compilation.hooks.processAssets.tapPromise(when, () => write(compilation)),
    );
}

module.exports = { help };
