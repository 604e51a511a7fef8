import type { Palette } from "./colours";
import type { CellLook, Side, TableLook } from "./look-types";
import type { Styles } from "./styles";
import type { XmlElement } from "./xml";

/** The number formats that a file need not spell out, as in US English. */
const BUILT_IN_FORMATS: Record<number, string> = {
  1: "0",
  2: "0.00",
  3: "#,##0",
  4: "#,##0.00",
  9: "0%",
  10: "0.00%",
  11: "0.00E+00",
  12: "# ?/?",
  13: "# ??/??",
  14: "m/d/yy",
  15: "d-mmm-yy",
  16: "d-mmm",
  17: "mmm-yy",
  18: "h:mm AM/PM",
  19: "h:mm:ss AM/PM",
  20: "h:mm",
  21: "h:mm:ss",
  22: "m/d/yy h:mm",
  37: "#,##0 ;(#,##0)",
  38: "#,##0 ;[Red](#,##0)",
  39: "#,##0.00;(#,##0.00)",
  40: "#,##0.00;[Red](#,##0.00)",
  45: "mm:ss",
  46: "[h]:mm:ss",
  47: "mmss.0",
  48: "##0.0E+0",
  49: "@",
};
/** With their names in strict files. */
const SIDES: [Side, string][] = [
  ["top", "top"],
  ["right", "end"],
  ["bottom", "bottom"],
  ["left", "start"],
];

export function cellLooks(styles: Styles, palette: Palette): CellLook[] {
  const formats = { ...BUILT_IN_FORMATS };
  for (const format of styles.root.first("numFmts")?.all() ?? []) {
    formats[format.number("numFmtId")!] = format.get("formatCode") ?? "";
  }
  return styles.items("cellXfs").map((format) => {
    const font = styles.item("fonts", format.number("fontId"));
    const alignment = format.first("alignment");
    const rotation = alignment?.number("textRotation") ?? 0;
    const look: CellLook = {
      fontName: font.first("name")?.get("val"),
      fontSize: font.first("sz")?.number("val"),
      fontColor: palette.resolve(font.first("color")),
      bold: font.first("b")?.flag("val", true),
      italic: font.first("i")?.flag("val", true),
      strike: font.first("strike")?.flag("val", true),
      underline: font.first("u") && font.first("u")!.get("val") !== "none",
      fill: fillOf(styles.item("fills", format.number("fillId")), palette),
      numberFormat: formats[format.number("numFmtId") ?? 0],
      wrap: alignment?.flag("wrapText"),
      align: alignment?.get("horizontal"),
      verticalAlign: alignment?.get("vertical"),
      rotation: rotation > 180 ? undefined : rotation > 90 ? 90 - rotation : rotation,
      borders: bordersOf(styles.item("borders", format.number("borderId")), palette),
    };
    return Object.fromEntries(Object.entries(look).filter(([, value]) => value && !/^general$/i.test(String(value))));
  });
}

/** A pattern is shown as its background, and a gradient as its first colour. */
function fillOf(fill: XmlElement, palette: Palette): string | undefined {
  const pattern = fill.first("patternFill");
  if (!pattern) return palette.resolve(fill.find("color")[0]);
  const type = pattern.get("patternType") ?? "none";
  return type === "none" ? undefined : palette.resolve(pattern.first(type === "solid" ? "fgColor" : "bgColor"));
}

function bordersOf(border: XmlElement, palette: Palette): CellLook["borders"] {
  const lines = SIDES.flatMap(([side, strictName]) => {
    const edge = border.first(side) ?? border.first(strictName);
    const line = edge?.get("style") ?? "none";
    return line === "none" ? [] : [[side, { line, color: palette.resolve(edge!.first("color")) ?? "#000000" }]];
  });
  return lines.length > 0 ? Object.fromEntries(lines) : undefined;
}

/** Excel's table styles are not in the file. They come in rows of seven: grey, then the theme's six accents. */
export function tableColours(table: XmlElement, palette: Palette): Pick<TableLook, "header" | "stripe"> {
  const info = table.first("tableStyleInfo");
  const [, weight, number] = /^TableStyle(Light|Medium|Dark)(\d+)$/.exec(info?.get("name") ?? "") ?? [];
  if (!info || weight === undefined) return { header: info?.get("name") ? { bold: true } : undefined };
  const [row, accent] = [Math.floor((Number(number) - 1) / 7), (Number(number) - 1) % 7];
  const slot = accent === 0 ? 1 : 3 + accent;
  const hasFilledHeader = weight === "Light" ? row === 1 : row < 3;
  const hasStripes = info.flag("showRowStripes") && !(weight === "Light" && row === 1);
  return {
    header: { bold: true, ...(hasFilledHeader && { fill: palette.fromTheme(slot), fontColor: "#FFFFFF" }) },
    stripe: hasStripes ? { fill: palette.fromTheme(slot, accent === 0 ? 0.85 : 0.8) } : undefined,
  };
}
