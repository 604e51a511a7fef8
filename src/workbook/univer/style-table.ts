import type { IStyleData, Styles } from "@univerjs/presets";
import type { CellLook } from "../../files/package/look-types";
import type { Look } from "../memory/model";
import { restyled, toStyle } from "./styles";

/** Univer keeps a key that it does not know through every edit, so a style remembers the look that it came from. */
type TracedStyle = IStyleData & { trace?: string };

const LEAST_PIXELS_PER_CHARACTER = 8;

/** The looks of the model and Univer's styles, each by the other. */
export class StyleTable {
  /** For cells with no style. */
  readonly plain: IStyleData;
  /** A file gives widths in digits of its usual font, for which a wider one may stand in here. */
  readonly pixelsPerCharacter: number;
  private readonly ids = new Map<Look, string>();
  private readonly looks = new Map<string, Look>();
  private unsent: Record<string, TracedStyle> = {};

  constructor(private readonly fileStyles: CellLook[]) {
    const { fontName = "Arial", fontSize = 10 } = fileStyles[0] ?? {};
    this.plain = toStyle({ fontName, fontSize });
    const canvas = document.createElement("canvas").getContext("2d")!;
    canvas.font = `${fontSize}pt ${this.plain.ff}`;
    this.pixelsPerCharacter = Math.max(LEAST_PIXELS_PER_CHARACTER, canvas.measureText("0").width);
  }

  idOf(look: Look): string {
    let id = this.ids.get(look);
    if (id === undefined) {
      id = `look-${this.ids.size}`;
      this.unsent[id] = { ...this.styleOf(look), trace: id };
      this.ids.set(look, id);
      this.looks.set(id, look);
    }
    return id;
  }

  fontSizeOf(look: Look | undefined): number {
    return look?.extra?.fontSize ?? this.fileStyles[look?.base ?? 0]?.fontSize ?? 0;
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

  private styleOf({ base = 0, extra }: Look): IStyleData {
    return toStyle({ ...this.fileStyles[base], ...extra });
  }

  private fromStyle(style: TracedStyle): Look {
    const origin = this.looks.get(style.trace ?? "");
    if (origin) return restyled(origin, this.styleOf(origin), style);
    const under = { ...this.plain, ...this.styleOf({}) };
    return restyled({}, under, { ...under, ...style });
  }
}
