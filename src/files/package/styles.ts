import type { CellStyle } from "../../common/sheet-content";
import { type Attributes, XmlElement, parseNodes, tag } from "./xml";

const LIST_ORDER = ["numFmts", "fonts", "fills", "borders", "cellStyleXfs", "cellXfs", "cellStyles"];
const FONT_ORDER = "b i strike condense extend outline shadow u vertAlign sz color name family charset scheme".split(
  " ",
);
const BORDER_ORDER = ["start", "left", "end", "right", "top", "bottom"];
const LAST_BUILT_IN_FORMAT = 163;
const PLAIN = 'numFmtId="0" fontId="0" fillId="0" borderId="0"';

export const BLANK_STYLES =
  '<fonts count="1"><font><sz val="11"/><name val="Calibri"/><family val="2"/></font></fonts>' +
  '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
  '<borders count="1"><border/></borders>' +
  `<cellStyleXfs count="1"><xf ${PLAIN}/></cellStyleXfs><cellXfs count="1"><xf ${PLAIN} xfId="0"/></cellXfs>` +
  '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>';

type List = "fonts" | "fills" | "borders" | "cellXfs";

/** The styles part. Entries are only ever added, so that every cell keeps its look. */
export class Styles {
  private readonly lists = new Map<List, XmlElement[]>();
  private readonly positions = new Map<string, number>();
  private readonly derived = new Map<string, number>();

  constructor(readonly root: XmlElement) {}

  item(list: List, index: number | undefined): XmlElement {
    const items = this.items(list);
    return items[index ?? 0] ?? items[0];
  }

  items(list: List): XmlElement[] {
    if (!this.lists.has(list)) {
      const element = this.root.ensure(list, LIST_ORDER);
      // The first entries are the defaults, and Excel takes the second fill for its own whatever it says.
      const defaults = (parseNodes(BLANK_STYLES) as XmlElement[]).find(({ name }) => name === list)!.all();
      const missing = defaults.slice(element.all().length);
      for (const { name, attributes, inner } of missing) element.add(name, attributes).inner = inner;
      if (missing.length > 0) element.set({ count: defaults.length });
      this.lists.set(list, element.all());
      element.all().forEach((item, index) => this.positions.set(item.toString(), index));
    }
    return this.lists.get(list)!;
  }

  /** The style that is `base` with `style` laid over it. */
  overlay(base: number, style: CellStyle): number {
    return this.derive(base, JSON.stringify(style), (format) => {
      const { bold, fontSize, fontColor, fill, lineBelow, numberFormat, wrap, align, verticalAlign } = style;
      if (bold !== undefined || fontSize || fontColor) {
        const font = this.item("fonts", format.number("fontId")).clone();
        // Some writers leave a font's parts in another order than the Open XML SDK wants.
        font.content = font.all().sort((a, b) => FONT_ORDER.indexOf(a.name) - FONT_ORDER.indexOf(b.name));
        font.remove(...(bold === undefined ? [] : ["b"]), ...(fontColor ? ["color"] : []));
        if (bold) font.ensure("b", FONT_ORDER);
        if (fontSize) font.ensure("sz", FONT_ORDER).set({ val: fontSize });
        if (fontColor) font.ensure("color", FONT_ORDER).set(colour(fontColor));
        format.set({ fontId: this.intern("fonts", font), applyFont: 1 });
      }
      if (fill) {
        const solid = this.item("fills", 0).clone();
        solid.inner = tag("patternFill", { patternType: "solid" }, tag("fgColor", colour(fill)));
        format.set({ fillId: this.intern("fills", solid), applyFill: 1 });
      }
      if (lineBelow) {
        const border = this.item("borders", format.number("borderId")).clone();
        border.ensure("bottom", BORDER_ORDER).set({ style: "thin" }).inner = tag("color", colour(lineBelow));
        format.set({ borderId: this.intern("borders", border), applyBorder: 1 });
      }
      if (numberFormat) format.set({ numFmtId: this.numberFormatId(numberFormat), applyNumberFormat: 1 });
      if (wrap !== undefined || align || verticalAlign) {
        const alignment = format.set({ applyAlignment: 1 }).ensure("alignment", ["alignment"]);
        if (align) alignment.set({ horizontal: align });
        if (verticalAlign) alignment.set({ vertical: verticalAlign });
        if (wrap !== undefined) alignment.set({ wrapText: wrap ? 1 : undefined });
      }
    });
  }

  /** The style that `change` makes of a copy of `base`. `key` stands for the change. */
  derive(base: number, key: string, change: (format: XmlElement) => void): number {
    const known = this.derived.get(`${base} ${key}`);
    if (known !== undefined) return known;
    const original = this.item("cellXfs", base);
    const format = original.clone();
    change(format);
    const index = format.toString() === original.toString() ? base : this.intern("cellXfs", format);
    this.derived.set(`${base} ${key}`, index);
    return index;
  }

  private intern(list: List, item: XmlElement): number {
    const items = this.items(list);
    const markup = item.toString();
    if (!this.positions.has(markup)) {
      this.positions.set(markup, items.push(item) - 1);
      this.root.ensure(list, LIST_ORDER).set({ count: items.length }).nodes.push(item);
    }
    return this.positions.get(markup)!;
  }

  private numberFormatId(formatCode: string): number {
    if (formatCode === "General") return 0;
    const list = this.root.ensure("numFmts", LIST_ORDER);
    const known = list.all().find((format) => format.get("formatCode") === formatCode);
    if (known) return known.number("numFmtId")!;
    // Conditional formats draw on the same numbers.
    const taken = this.root.find("numFmt").map((format) => format.number("numFmtId") ?? 0);
    const numFmtId = Math.max(LAST_BUILT_IN_FORMAT, ...taken) + 1;
    list.add("numFmt", { numFmtId, formatCode });
    list.set({ count: list.all().length });
    return numFmtId;
  }
}

function colour(hex: string): Attributes {
  return { rgb: `FF${hex.slice(1).toUpperCase()}` };
}
