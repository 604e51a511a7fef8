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

/** `look`, which Univer shows as `under`, with the number format that typing gave it. Nothing else can be changed. */
export function restyled(look: Look, under: IStyleData, style: IStyleData): Look {
  if (style.n?.pattern === under.n?.pattern) return look;
  return { ...look, extra: { ...look.extra, numberFormat: style.n?.pattern ?? "General" }, isWritten: false };
}
