import { strToU8, unzipSync, zipSync } from "fflate";
import { InputError } from "../../common/errors";
import { DAMAGED_PACKAGE, XML_DECLARATION, XmlElement, parseNodes, tag } from "./xml";

export interface Relation {
  id: string;
  /** The last word of its type, which is the same in strict files. */
  kind: string;
  /** The part's path, or "" where the target is outside the package. */
  path: string;
}

const CONTENT_TYPES = "[Content_Types].xml";
const RELATIONSHIPS = "http://schemas.openxmlformats.org/package/2006/relationships";
export const RELATIONSHIPS_TYPE = "application/vnd.openxmlformats-package.relationships+xml";

interface Part {
  name: string;
  bytes?: Uint8Array;
  /** What `bytes` say. */
  original?: string;
  /** Once it is parsed, the nodes are the truth. */
  content?: string | (XmlElement | string)[];
}

/** The parts of an Office package, with their relationships and content types. A part keeps its bytes unless its text changes. */
export class Archive {
  private readonly parts = new Map<string, Part>();

  constructor(bytes?: Uint8Array) {
    try {
      const files = bytes ? unzipSync(bytes, { filter: ({ name }) => !name.endsWith("/") }) : {};
      for (const [name, data] of Object.entries(files)) this.parts.set(keyOf(name), { name, bytes: data });
    } catch {
      throw new InputError(DAMAGED_PACKAGE);
    }
  }

  get paths(): string[] {
    return [...this.parts.values()].map(({ name }) => name);
  }

  has(path: string): boolean {
    return this.parts.has(keyOf(path));
  }

  text(path: string): string {
    const part = this.parts.get(keyOf(path));
    if (!part) throw new InputError(DAMAGED_PACKAGE);
    part.content ??= part.original = decode(part.bytes!);
    return typeof part.content === "string" ? part.content : part.content.join("");
  }

  /** Elements that were taken from the part earlier are no longer part of it. */
  setText(path: string, content: string): void {
    this.parts.set(keyOf(path), { name: path, ...this.parts.get(keyOf(path)), content });
  }

  xml(path: string): XmlElement {
    const part = this.parts.get(keyOf(path));
    if (!Array.isArray(part?.content)) {
      const [, declaration, markup] = /^(\s*<\?xml.*?\?>|)(.*)$/s.exec(this.text(path))!;
      part!.content = [declaration, ...parseNodes(markup)];
    }
    const root = (part!.content as (XmlElement | string)[]).find((node) => node instanceof XmlElement);
    if (!root) throw new InputError(DAMAGED_PACKAGE);
    return root;
  }

  /** `source` is "" for the package itself. */
  relations(source: string): Relation[] {
    if (!this.has(relationsPath(source))) return [];
    return this.xml(relationsPath(source))
      .all("Relationship")
      .map((element) => ({
        id: element.get("Id") ?? "",
        kind: element.get("Type")?.split("/").pop() ?? "",
        path: element.get("TargetMode") === "External" ? "" : resolve(source, element.get("Target") ?? ""),
      }));
  }

  related(source: string, kind: string): string[] {
    return this.relations(source).flatMap((other) => (other.kind === kind && this.has(other.path) ? [other.path] : []));
  }

  target(source: string, element: XmlElement | undefined): string | undefined {
    return this.relations(source).find(({ id, path }) => id === element?.relationId && this.has(path))?.path;
  }

  /** Adds a part that `source` refers to. A # in `pattern` stands for the first free number. */
  add(source: string, pattern: string, types: { relation: string; content: string }, markup: string): Relation {
    let number = 1;
    while (pattern.includes("#") && this.has(pattern.replace("#", String(number)))) number++;
    const path = pattern.replace("#", String(number));
    this.setText(path, XML_DECLARATION + markup);
    this.setContentType(path, types.content);
    if (!this.has(relationsPath(source))) {
      this.setText(relationsPath(source), XML_DECLARATION + tag("Relationships", { xmlns: RELATIONSHIPS }));
      // Some writers list each such part, and give the extension no type.
      if (!this.contentType(relationsPath(source))) this.setContentType(relationsPath(source), RELATIONSHIPS_TYPE);
    }
    const taken = new Set(this.relations(source).map(({ id }) => id));
    number = taken.size + 1;
    while (taken.has(`rId${number}`)) number++;
    const Target = relative(source, path);
    this.xml(relationsPath(source)).add("Relationship", { Id: `rId${number}`, Type: types.relation, Target });
    return this.relations(source).pop()!;
  }

  /** Removes relationships, and the parts that only they led to. */
  unlink(source: string, isUnwanted: (relation: Relation) => boolean): void {
    const ids = this.relations(source).flatMap((relation) => (isUnwanted(relation) ? [relation.id] : []));
    if (ids.length === 0) return;
    const before = this.reachable();
    const list = this.xml(relationsPath(source));
    list.remove(...list.all().filter((element) => ids.includes(element.get("Id") ?? "")));
    const after = this.reachable();
    for (const path of before) {
      if (after.has(path)) continue;
      for (const part of [path, relationsPath(path)]) {
        this.parts.delete(part);
        this.setContentType(part, undefined);
      }
    }
  }

  contentType(path: string): string | undefined {
    const byExtension = this.xml(CONTENT_TYPES)
      .all("Default")
      .find((type) => keyOf(path).endsWith(`.${type.get("Extension")?.toLowerCase()}`));
    return (this.override(path) ?? byExtension)?.get("ContentType");
  }

  setContentType(path: string, ContentType: string | undefined): void {
    const types = this.xml(CONTENT_TYPES);
    const override = this.override(path);
    if (ContentType !== undefined) (override ?? types.add("Override", { PartName: `/${path}` })).set({ ContentType });
    else if (override) types.remove(override);
  }

  toBytes(): Uint8Array {
    const files: Record<string, Uint8Array> = {};
    for (const { name, bytes, original, content } of this.parts.values()) {
      const text = content === undefined ? undefined : this.text(name);
      files[name] = text === original ? bytes! : strToU8(text!.replace(/^(\s*<\?xml[^>]*encoding=.)[\w-]+/, "$1UTF-8"));
    }
    // Packing is the slowest part of writing a long list, and higher levels save only a tenth of its size.
    return zipSync(files, { level: 1 });
  }

  private override(path: string): XmlElement | undefined {
    return this.xml(CONTENT_TYPES)
      .all("Override")
      .find((type) => keyOf(type.get("PartName") ?? "") === keyOf(path));
  }

  private reachable(): Set<string> {
    const found = new Set([""]);
    for (const source of found) for (const { path } of this.relations(source)) found.add(keyOf(path));
    return found;
  }
}

/** Part names ignore case, and writers differ in slashes and in how they write a space. */
function keyOf(path: string): string {
  return path.replace(/\\/g, "/").replace(/^\//, "").replace(/%20/g, " ").toLowerCase();
}

function relationsPath(source: string): string {
  return source.replace(/[^/]*$/, "_rels/$&.rels");
}

function resolve(source: string, target: string): string {
  const steps = target.startsWith("/") ? [] : source.split("/").slice(0, -1);
  for (const step of target.split(/[/\\]/)) {
    if (step === "..") steps.pop();
    else if (step !== "" && step !== ".") steps.push(step);
  }
  return steps.join("/");
}

function relative(source: string, path: string): string {
  const [from, to] = [source.split("/").slice(0, -1), path.split("/")];
  while (from.length > 0 && from[0] === to[0]) [from, to].forEach((steps) => steps.shift());
  return [...from.map(() => ".."), ...to].join("/");
}

function decode(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  return new TextDecoder(encoding).decode(bytes);
}
