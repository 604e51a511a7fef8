import { DOMParser } from "@xmldom/xmldom";
import { strFromU8, unzipSync } from "fflate";
import { posix } from "node:path";

// Reads packages with another parser than the product's, and shares no code with it.

export const children = (element, name?: string): any[] =>
  Array.from<any>(element?.childNodes ?? []).filter(
    (node) => node.nodeType === 1 && (!name || node.localName === name),
  );
export const descendants = (element, name: string): any[] => Array.from(element.getElementsByTagNameNS("*", name));
export const unescaped = (text: string) =>
  text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code) => String.fromCharCode(parseInt(code, 16)));
export const relationId = (element) =>
  Array.from<any>(element.attributes).find(({ localName, prefix }) => prefix && localName === "id")?.value;

/** Row and column, from 1. */
export function place(address: string): [number, number] {
  const [, letters, digits] = /([A-Z]+)\$?(\d+)/.exec(address)!;
  return [Number(digits), [...letters].reduce((column, letter) => 26 * column + letter.charCodeAt(0) - 64, 0)];
}
const lettersOf = (column: number): string =>
  column === 0 ? "" : lettersOf(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26));
export const addressOf = (row: number, column: number) => lettersOf(column) + row;

/** An element without what its writer is free to choose: the order of attributes, prefixes and white space. */
export function canonical(element): string {
  const attributes = Array.from<any>(element.attributes)
    .filter(({ name }) => !name.startsWith("xmlns"))
    .map(({ localName, value }) => ` ${localName}=${value}`);
  const inner = children(element).map(canonical).join("") || element.textContent.trim();
  return `<${element.localName}${attributes.sort().join("")}>${inner}</>`;
}

export interface StoredCell {
  value: string | number | boolean;
  formula?: string;
  style: number;
  /** All of it, as `canonical` gives it, but for its address. */
  markup: string;
}

export class Package {
  readonly parts: Record<string, Uint8Array>;
  readonly workbookPath: string;
  private readonly trees = new Map<string, any>();
  private readonly grids = new Map<string, Map<string, StoredCell>>();

  constructor(bytes: Uint8Array) {
    this.parts = unzipSync(new Uint8Array(bytes), { filter: ({ name }) => !name.endsWith("/") });
    this.workbookPath = this.related("", "officeDocument")[0];
  }

  text = (path: string) => strFromU8(this.parts[path]).replace(/^\ufeff/, "");

  xml(path: string) {
    const onError = (level, message) => {
      if (level !== "warning") throw new Error(`${path}: ${message}`);
    };
    if (!this.trees.has(path)) {
      this.trees.set(path, new DOMParser({ onError }).parseFromString(this.text(path), "text/xml").documentElement);
    }
    return this.trees.get(path);
  }

  relations(source: string): { id: string; kind: string; path?: string }[] {
    const list = posix.join(posix.dirname(source), "_rels", `${posix.basename(source)}.rels`);
    return (this.parts[list] ? children(this.xml(list)) : []).map((relation) => ({
      id: relation.getAttribute("Id"),
      kind: posix.basename(relation.getAttribute("Type")),
      path:
        relation.getAttribute("TargetMode") === "External"
          ? undefined
          : posix.resolve("/", posix.dirname(source), relation.getAttribute("Target")).slice(1),
    }));
  }

  related = (source: string, kind: string) =>
    this.relations(source).flatMap((relation) => (relation.kind === kind && relation.path ? [relation.path] : []));

  get sheets(): { name: string; state: string; path: string }[] {
    return descendants(this.xml(this.workbookPath), "sheet").map((sheet) => ({
      name: unescaped(sheet.getAttribute("name")),
      state: sheet.getAttribute("state") || "visible",
      path: this.relations(this.workbookPath).find(({ id }) => id === relationId(sheet))!.path!,
    }));
  }

  pathOf = (sheet: string) => this.sheets.find(({ name }) => name === sheet)!.path;
  sheet = (name: string) => this.xml(this.pathOf(name));
  tables = (sheet: string) => this.related(this.pathOf(sheet), "table").map((path) => this.xml(path));

  get names(): string[] {
    return descendants(this.xml(this.workbookPath), "definedName").map(canonical);
  }

  styles(list: string): any[] {
    const [path] = this.related(this.workbookPath, "styles");
    return path ? children(children(this.xml(path), list)[0]) : [];
  }

  /** By address. */
  cells(sheet: string): Map<string, StoredCell> {
    if (this.grids.has(sheet)) return this.grids.get(sheet)!;
    const [path] = this.related(this.workbookPath, "sharedStrings");
    const strings = path ? children(this.xml(path), "si") : [];
    const textOf = (item) =>
      [item, ...children(item, "r")].flatMap((run) => children(run, "t").map((t) => unescaped(t.textContent))).join("");
    const cells = new Map<string, StoredCell>();
    let row = 0;
    for (const element of children(children(this.sheet(sheet), "sheetData")[0], "row")) {
      row = Number(element.getAttribute("r")) || row + 1;
      let column = 0;
      for (const cell of children(element, "c")) {
        column = cell.hasAttribute("r") ? place(cell.getAttribute("r"))[1] : column + 1;
        const stored = children(cell, "v")[0]?.textContent ?? "";
        const value = {
          s: () => textOf(strings[Number(stored)]),
          inlineStr: () => textOf(children(cell, "is")[0]),
          b: () => stored === "1",
          n: () => (stored === "" ? "" : Number(stored)),
        }[cell.getAttribute("t") || "n"];
        cells.set(addressOf(row, column), {
          value: value ? value() : unescaped(stored),
          formula: children(cell, "f")[0]?.textContent,
          style: Number(cell.getAttribute("s")),
          markup: canonical(cell).replace(/ r=[A-Z]+\d+/, ""),
        });
      }
    }
    this.grids.set(sheet, cells);
    return cells;
  }

  value = (sheet: string, address: string) => this.cells(sheet).get(address)?.value ?? "";

  /** A cell's style, with its font, fill and border spelt out. */
  look(sheet: string, address: string) {
    const format = this.styles("cellXfs")[this.cells(sheet).get(address)?.style ?? 0];
    const [font, fill, border] = ["font", "fill", "border"].map((kind) =>
      canonical(this.styles(`${kind}s`)[Number(format.getAttribute(`${kind}Id`))]),
    );
    return { font, fill, border, numberFormat: Number(format.getAttribute("numFmtId")) };
  }
}

/** What differs between two packages. `cells` and `elements` are by sheet, for the sheets that both have. */
export function comparePackages(beforeBytes: Uint8Array, afterBytes: Uint8Array) {
  const [before, after] = [new Package(beforeBytes), new Package(afterBytes)];
  const paths = Object.keys(before.parts);
  const changed = paths.filter((path) => after.parts[path] && Buffer.compare(before.parts[path], after.parts[path]));
  const cells: Record<string, string[]> = {};
  const elements: Record<string, string[]> = {};
  for (const { name, path } of before.sheets.filter((sheet) => changed.includes(sheet.path))) {
    const both = [before.cells(name), after.cells(after.sheets.find((sheet) => sheet.path === path)!.name)];
    const addresses = new Set(both.flatMap((grid) => [...grid.keys()]));
    cells[name] = [...addresses].filter((address) => both[0].get(address)?.markup !== both[1].get(address)?.markup);
    // Of the rows, only their own attributes count here. `spans` and `r` say nothing that a user sees.
    const rowOf = (row) => canonical(row.cloneNode(false)).replace(/ (spans|r)=[\d: ]*\d/g, "");
    const summary = (element) =>
      element.localName === "sheetData"
        ? children(element)
            .map(rowOf)
            .filter((row) => row !== "<row></>")
            .join("")
        : canonical(element);
    const [old, now] = [before, after].map((side) => children(side.xml(path)));
    const kinds = new Set<string>([...old, ...now].map(({ localName }) => localName));
    const of = (list, kind) =>
      list
        .filter(({ localName }) => localName === kind)
        .map(summary)
        .join("");
    elements[name] = [...kinds].filter((kind) => of(old, kind) !== of(now, kind));
  }
  const added = Object.keys(after.parts).filter((path) => !before.parts[path]);
  return { before, after, changed, added, removed: paths.filter((path) => !after.parts[path]), cells, elements };
}
