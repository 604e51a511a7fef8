import {
  BooleanNumber,
  BorderStyleTypes,
  HorizontalAlign,
  type IBorderStyleData,
  type IStyleData,
  type Styles,
  VerticalAlign,
  WrapStrategy,
} from "@univerjs/presets";
import type { CellStyle } from "../../common/sheet-content";
import type { CellLook } from "../../files/package/look-types";
import type { Look } from "../memory/model";

/** Univer keeps a key that it does not know through every edit, so a style remembers the file's that it came from. */
type TracedStyle = IStyleData & { base?: number };

const ON = BooleanNumber.TRUE;
const ALIGN: Record<string, HorizontalAlign> = {
  left: HorizontalAlign.LEFT,
  center: HorizontalAlign.CENTER,
  centerContinuous: HorizontalAlign.CENTER,
  right: HorizontalAlign.RIGHT,
};
const VERTICAL_ALIGN: Record<string, VerticalAlign> = {
  top: VerticalAlign.TOP,
  center: VerticalAlign.MIDDLE,
  bottom: VerticalAlign.BOTTOM,
};
const LINES: Record<string, BorderStyleTypes> = {
  medium: BorderStyleTypes.MEDIUM,
  thick: BorderStyleTypes.THICK,
  dashed: BorderStyleTypes.DASHED,
  dotted: BorderStyleTypes.DOTTED,
  double: BorderStyleTypes.DOUBLE,
};

export function toStyle(look: CellLook & Pick<CellStyle, "lineBelow">): IStyleData {
  const { fontName, fontSize, fontColor, fill, numberFormat, align, verticalAlign, rotation, lineBelow } = look;
  const borders = { ...look.borders, ...(lineBelow && { bottom: { line: "thin", color: lineBelow } }) };
  const sides = Object.entries(borders).map(([side, { line, color }]): [string, IBorderStyleData] => [
    side[0],
    { s: LINES[line] ?? BorderStyleTypes.THIN, cl: { rgb: color } },
  ]);
  return {
    ...(fontName && { ff: fontName }),
    ...(fontSize && { fs: fontSize }),
    // Black is what a file says for no colour, and would hide the white of a table's header.
    ...(fontColor && (fill || fontColor !== "#000000") && { cl: { rgb: fontColor } }),
    ...(look.bold && { bl: ON }),
    ...(look.italic && { it: ON }),
    ...(look.underline && { ul: { s: ON } }),
    ...(look.strike && { st: { s: ON } }),
    ...(fill && { bg: { rgb: fill } }),
    ...(numberFormat && numberFormat !== "General" && { n: { pattern: numberFormat } }),
    ...(look.wrap && { tb: WrapStrategy.WRAP }),
    ...(align && align in ALIGN && { ht: ALIGN[align] }),
    ...(verticalAlign && verticalAlign in VERTICAL_ALIGN && { vt: VERTICAL_ALIGN[verticalAlign] }),
    ...(rotation && { tr: { a: -rotation } }),
    ...(sides.length > 0 && { bd: Object.fromEntries(sides) }),
  };
}

/** "#RRGGBB" from that or from "rgb(r, g, b)", which is how pasted cells come. */
function hex(color: string | null | undefined | void): string | undefined {
  const channels = /^rgb\((\d+),\s*(\d+),\s*(\d+)\)$/.exec(color ?? "")?.slice(1);
  if (channels) return `#${channels.map((channel) => Number(channel).toString(16).padStart(2, "0")).join("")}`;
  return color && /^#[\da-f]{6}$/i.test(color) ? color : undefined;
}

/** For each part of a style, how a download says it. Nothing where it cannot. */
const CARRIED: { [Key in keyof IStyleData]?: (style: IStyleData) => CellStyle | false | undefined } = {
  bl: ({ bl }) => bl === ON && { bold: true },
  fs: ({ fs }) => Boolean(fs) && { fontSize: fs },
  cl: ({ cl }) => Boolean(hex(cl?.rgb)) && { fontColor: hex(cl?.rgb) },
  bg: ({ bg }) => Boolean(hex(bg?.rgb)) && { fill: hex(bg?.rgb) },
  n: ({ n }) => ({ numberFormat: n?.pattern ?? "General" }),
  tb: ({ tb }) => tb === WrapStrategy.WRAP && { wrap: true },
  ht: ({ ht }) => (ht === ALIGN.left ? { align: "left" } : ht === ALIGN.center && { align: "center" }),
  vt: ({ vt }) =>
    vt === VerticalAlign.TOP ? { verticalAlign: "top" } : vt === VerticalAlign.MIDDLE && { verticalAlign: "center" },
  bd: ({ bd }) =>
    Object.keys(bd ?? {}).join() === "b" && Boolean(hex(bd?.b?.cl.rgb)) && { lineBelow: hex(bd?.b?.cl.rgb) },
};
const COMPARED = [...Object.keys(CARRIED), "ff", "it", "ul", "st", "tr"] as (keyof IStyleData)[];

/** The looks of the model and Univer's styles, each by the other. */
export class StyleTable {
  private readonly ids = new Map<Look, string>();
  private readonly looks = new Map<string, Look>();
  private unsent: Record<string, IStyleData> = {};

  constructor(private readonly fileStyles: CellLook[]) {}

  /** For cells with no style. */
  get plain(): IStyleData {
    const { fontName, fontSize = 10 } = this.fileStyles[0] ?? {};
    return toStyle({ fontName, fontSize });
  }

  idOf(look: Look): string {
    let id = this.ids.get(look);
    if (id === undefined) {
      id = `look-${this.ids.size}`;
      const style: TracedStyle = { ...toStyle({ ...this.fileStyles[look.base ?? 0], ...look.extra }), base: look.base };
      this.unsent[id] = style;
      this.ids.set(look, id);
      this.looks.set(id, look);
    }
    return id;
  }

  /** The styles that were given an id since the last call. */
  takeNew(): Record<string, IStyleData> {
    const styles = this.unsent;
    this.unsent = {};
    return styles;
  }

  lookOf(id: string | IStyleData | null | undefined | void, styles: Styles): Look | undefined {
    if (!id) return undefined;
    if (typeof id !== "string") return this.fromStyle(id);
    if (!this.looks.has(id)) this.looks.set(id, this.fromStyle(styles.get(id) ?? {}));
    return this.looks.get(id);
  }

  private fromStyle(style: TracedStyle): Look {
    const look: Look = { base: style.base };
    const under = toStyle(this.fileStyles[style.base ?? 0] ?? {});
    for (const key of COMPARED) {
      const isInherited = style.base === undefined && !isSet(style[key]);
      if (isInherited || (isSet(style[key]) || isSet(under[key]) ? isEqual(style[key], under[key]) : true)) continue;
      const carried = CARRIED[key]?.(style);
      if (carried) look.extra = { ...look.extra, ...carried };
      else look.hasMore = true;
    }
    return look;
  }
}

/** Univer says "off" as 0, as null, or as an object whose switch or angle is 0. */
function isSet(part: unknown): boolean {
  if (typeof part !== "object" || part === null) return Boolean(part);
  return "s" in part ? isSet(part.s) : Object.values(part).some(isSet);
}

function isEqual(first: unknown, second: unknown): boolean {
  return JSON.stringify(first) === JSON.stringify(second);
}
