import type { WorkbookPackage } from "./workbook-package";
import type { XmlElement } from "./xml";

/** As cells number them, which swaps the theme's first two pairs. */
const THEME_SLOTS = "lt1 dk1 lt2 dk2 accent1 accent2 accent3 accent4 accent5 accent6 hlink folHlink".split(" ");
const OFFICE_THEME = "FFFFFF 000000 E7E6E6 44546A 4472C4 ED7D31 A5A5A5 FFC000 5B9BD5 70AD47 0563C1 954F72".split(" ");
const BASIC = "000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF";
const INDEXED = `${BASIC} ${BASIC} 800000 008000 000080 808000 800080 008080 C0C0C0 808080 9999FF 993366 FFFFCC CCFFFF
  660066 FF8080 0066CC CCCCFF 000080 FF00FF FFFF00 00FFFF 800080 800000 008080 0000FF 00CCFF CCFFFF CCFFCC FFFF99 99CCFF
  FF99CC CC99FF FFCC99 3366FF 33CCCC 99CC00 FFCC00 FF9900 FF6600 666699 969696 003366 339966 003300 333300 993300 993366
  333399 333333`.split(/\s+/);

/** The colours of one workbook, as "#RRGGBB". */
export class Palette {
  private readonly theme: string[];
  private readonly indexed: (string | undefined)[];

  constructor({ archive, path, styles }: WorkbookPackage) {
    const scheme = archive.related(path, "theme").flatMap((theme) => archive.xml(theme).find("clrScheme"))[0];
    this.theme = THEME_SLOTS.map((slot, at) => {
      const colour = scheme?.first(slot);
      return colour?.first("srgbClr")?.get("val") ?? colour?.first("sysClr")?.get("lastClr") ?? OFFICE_THEME[at];
    });
    const own = styles.root.first("colors")?.first("indexedColors");
    this.indexed = own?.all().map((colour) => colour.get("rgb")) ?? INDEXED;
  }

  /** Undefined for "automatic". */
  resolve(colour: XmlElement | undefined): string | undefined {
    const hex =
      this.theme[colour?.number("theme") ?? -1] ?? colour?.get("rgb") ?? this.indexed[colour?.number("indexed") ?? -1];
    return hex && /^[\da-f]{6,8}$/i.test(hex) ? tinted(hex.slice(-6), colour?.number("tint") ?? 0) : undefined;
  }

  fromTheme(slot: number, tint = 0): string {
    return tinted(this.theme[slot], tint);
  }
}

/** A tint moves the lightness towards white or black, and keeps hue and saturation. */
function tinted(hex: string, tint: number): string {
  const channels = [0, 2, 4].map((at) => parseInt(hex.slice(at, at + 2), 16) / 255);
  const lightness = (Math.max(...channels) + Math.min(...channels)) / 2;
  const wanted = tint < 0 ? lightness * (1 + tint) : lightness + (1 - lightness) * tint;
  const room = (level: number): number => 1 - Math.abs(2 * level - 1);
  const chroma = room(lightness) === 0 ? 0 : room(wanted) / room(lightness);
  const bytes = channels.map((channel) => Math.round(255 * (wanted + (channel - lightness) * chroma)));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("")}`.toUpperCase();
}
