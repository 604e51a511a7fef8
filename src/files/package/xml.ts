import { SaxesParser } from "saxes";
import { InputError } from "../../common/errors";
import { message } from "../../common/message";

export type Attributes = Record<string, string | number | undefined>;

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const DAMAGED_PACKAGE = message("The workbook is damaged. Open it in a spreadsheet and save it again.");
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

export function escapeXml(text: string): string {
  return text.replace(/&/g, "&amp;").replace(/</g, "&lt;").replace(/>/g, "&gt;");
}

export function escapeAttribute(text: string): string {
  if (/^\w*$/.test(text)) return text;
  return escapeXml(text)
    .replace(/"/g, "&quot;")
    .replace(/[\t\n\r]/g, (space) => `&#${space.charCodeAt(0)};`);
}

export function unescapeXml(markup: string): string {
  return markup.replace(/<!\[CDATA\[(.*?)\]\]>|&(#?\w+);/gs, (whole, data?: string, entity: string = "") =>
    entity.startsWith("#") ? String.fromCodePoint(Number(`0${entity.slice(1)}`)) : (data ?? ENTITIES[entity] ?? whole),
  );
}

/** Office writes the characters that XML cannot hold as _x0001_, and so must escape text that looks like that. */
export function encodeText(text: string): string {
  return text.replace(
    /_(?=x[\dA-Fa-f]{4}_)|[^\t\n\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu,
    (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
  );
}

export function decodeText(text: string): string {
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** Markup for one element. Attributes that are undefined are left out. */
export function tag(name: string, attributes: Attributes = {}, inner = ""): string {
  let start = `<${name}`;
  for (const key in attributes) {
    const value = attributes[key];
    if (value !== undefined) start += ` ${key}="${typeof value === "number" ? value : escapeAttribute(value)}"`;
  }
  return inner === "" ? `${start}/>` : `${start}>${inner}</${name}>`;
}

/** An element that prints as it was written, but for what is changed in it. Names are matched without their prefix. */
export class XmlElement {
  readonly name: string;
  /** Child elements and the markup between them; or all of it as markup, until somebody looks inside. */
  content: (XmlElement | string)[] | string = [];

  constructor(
    private readonly fullName: string,
    readonly attributes: Record<string, string>,
    private startTag?: string,
  ) {
    this.name = fullName.slice(fullName.indexOf(":") + 1);
  }

  get nodes(): (XmlElement | string)[] {
    if (typeof this.content === "string") this.content = parseNodes(this.content);
    return this.content;
  }

  get inner(): string {
    return typeof this.content === "string" ? this.content : this.content.join("");
  }

  /** New markup is written with no prefixes, and takes this element's. */
  set inner(markup: string) {
    this.content = this.prefixed(markup);
  }

  get text(): string {
    return unescapeXml(this.inner);
  }

  all(name?: string): XmlElement[] {
    return this.nodes.filter((node): node is XmlElement => typeof node !== "string" && (!name || node.name === name));
  }

  first(name: string): XmlElement | undefined {
    return this.nodes.find((node): node is XmlElement => typeof node !== "string" && node.name === name);
  }

  /** At any depth. */
  find(name: string): XmlElement[] {
    return this.all().flatMap((child) => (child.name === name ? [child] : child.find(name)));
  }

  get(key: string): string | undefined {
    return this.attributes[key];
  }

  number(key: string): number | undefined {
    return this.attributes[key] === undefined ? undefined : Number(this.attributes[key]);
  }

  flag(key: string, byDefault = false): boolean {
    return this.attributes[key] === undefined ? byDefault : /^(1|true)$/.test(this.attributes[key]);
  }

  /** The relationship that this element refers to. */
  get relationId(): string | undefined {
    return Object.entries(this.attributes).find(([key]) => key.endsWith(":id"))?.[1];
  }

  /** An undefined value removes the attribute. */
  set(attributes: Attributes): this {
    for (const [key, value] of Object.entries(attributes)) {
      if (this.attributes[key] === value?.toString()) continue;
      if (value === undefined) delete this.attributes[key];
      else this.attributes[key] = String(value);
      this.startTag = undefined;
    }
    return this;
  }

  /** Adds a child before another, or last. */
  add(name: string, attributes: Attributes = {}, before?: XmlElement): XmlElement {
    const child = new XmlElement(this.fullName.slice(0, -this.name.length) + name, {}).set(attributes);
    this.nodes.splice(before ? this.nodes.indexOf(before) : this.nodes.length, 0, child);
    return child;
  }

  /** The child of this name. A missing one is added at its place in `order`, since Excel rejects any other. */
  ensure(name: string, order: string[]): XmlElement {
    const earlier = order.slice(0, order.indexOf(name));
    const children = this.all();
    const place = children.map((child) => earlier.includes(child.name)).lastIndexOf(true) + 1;
    return this.first(name) ?? this.add(name, {}, children[place]);
  }

  remove(...unwanted: (XmlElement | string)[]): void {
    this.content = this.nodes.filter(
      (node) => typeof node === "string" || !(unwanted.includes(node) || unwanted.includes(node.name)),
    );
  }

  clone(): XmlElement {
    return parseNodes(this.toString())[0] as XmlElement;
  }

  toString(): string {
    const { inner, startTag, fullName } = this;
    if (startTag === undefined || (startTag.endsWith("/>") && inner !== "")) {
      return tag(fullName, this.attributes, inner);
    }
    return startTag.endsWith("/>") ? startTag : `${startTag}${inner}</${fullName}>`;
  }

  private prefixed(markup: string): string {
    const prefix = this.fullName.slice(0, -this.name.length);
    return prefix === "" ? markup : markup.replace(/<\/?(?=\w)/g, (start) => start + prefix);
  }
}

/** The cells of a row and the runs of a shared string are most of a file, and most of them are never looked at. */
const PARSED_ON_DEMAND = /<((?:\w+:)?(?:row|si))(?:\s[^>]*)?>/g;

export function parseNodes(markup: string): (XmlElement | string)[] {
  const top = new XmlElement("", {});
  const open = [top];
  const parser = new SaxesParser({ fragment: true });
  /** How much of the markup is in nodes, and how much of that the parser has not seen. */
  let [done, skipped] = [0, 0];
  const keepMarkupUpTo = (end: number): void => {
    if (end > done) open[open.length - 1].nodes.push(markup.slice(done, end));
  };
  const position = (): number => parser.position + skipped;
  const tagStart = (): number => markup.lastIndexOf("<", position() - 1);
  parser.on("opentag", ({ name, attributes }) => {
    const start = tagStart();
    keepMarkupUpTo(start);
    const element = new XmlElement(
      name,
      attributes as Record<string, string>,
      markup.slice(start, (done = position())),
    );
    open[open.length - 1].nodes.push(element);
    open.push(element);
  });
  parser.on("closetag", () => {
    keepMarkupUpTo(tagStart());
    done = position();
    open.pop();
  });
  parser.on("error", () => {
    throw new InputError(DAMAGED_PACKAGE);
  });

  let written = 0;
  for (const { 0: startTag, 1: name, index } of markup.matchAll(PARSED_ON_DEMAND)) {
    if (index < written || startTag.endsWith("/>")) continue;
    parser.write(markup.slice(written, (written = index + startTag.length)));
    const inner = markup.slice(written, markup.indexOf(`</${name}`, written));
    // A comment can hold what looks like either tag.
    if (done !== written || open[open.length - 1].name !== name.replace(/.*:/, "") || inner.includes("<!")) continue;
    open[open.length - 1].content = inner;
    done = written += inner.length;
    skipped += inner.length;
  }
  parser.write(markup.slice(written)).close();
  keepMarkupUpTo(markup.length);
  return top.nodes;
}
