import {
  BooleanNumber,
  BorderStyleTypes,
  HorizontalAlign,
  type IBorderStyleData,
  type IStyleData,
  VerticalAlign,
  WrapStrategy,
} from "@univerjs/presets";
import type { CellStyle } from "../../common/sheet-content";
import type { CellLook } from "../../files/package/look-types";
import type { Look } from "../memory/model";

/** A canvas would draw a font that is not installed in a serif one. */
const FALLBACK_FONTS = "Arial, sans-serif";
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
    ...(fontName && { ff: `${fontName}, ${FALLBACK_FONTS}` }),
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

/** `look`, which Univer shows as `under`, with what the user has changed to get `style`. */
export function restyled(look: Look, under: IStyleData, style: IStyleData): Look {
  const changed = COMPARED.filter(
    (key) => (isSet(style[key]) || isSet(under[key])) && !isEqual(style[key], under[key]),
  );
  return changed.reduce((so, key): Look => {
    const carried = CARRIED[key]?.(style);
    return carried ? { ...so, extra: { ...so.extra, ...carried }, isWritten: false } : { ...so, hasMore: true };
  }, look);
}

/** Univer says "off" as 0, as null, or as an object whose switch or angle is 0. */
function isSet(part: unknown): boolean {
  if (typeof part !== "object" || part === null) return Boolean(part);
  return "s" in part ? isSet(part.s) : Object.values(part).some(isSet);
}

function isEqual(first: unknown, second: unknown): boolean {
  return JSON.stringify(first) === JSON.stringify(second);
}
