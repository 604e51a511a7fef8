import { span } from "../../common/cells";
import { textWidth } from "../../common/text-width";
import type { WhiteboardContent } from "./model";

export interface CardLayout {
  /** Cards in a row, and names side by side in a card. */
  across: number;
  nameColumns: number;
  fontPixels: number;
}

/** These follow whiteboard.css. The gap is in pixels, and the rest in ems. */
const GAP = 10;
const LINE = 1.4;
const TITLE_AND_PADDING = 2.2;
const DIGIT = 0.6;
const SIDES = 1.2;
const ROLE_SCALE = 0.65;
const FONT_PIXELS = { least: 17, most: 80 };
const MOST_NAME_COLUMNS = 6;
/** One longer name wraps, so that it does not make all the others small. */
const MOST_DIGITS = 26;

/** The arrangement with the largest names that all fit. Where none can be read, the cards run on below the screen. */
export function layOut(groups: WhiteboardContent["groups"], width: number, height: number): CardLayout {
  const widths = groups.flatMap(({ pupils }) =>
    pupils.map(({ name, role }) => textWidth(name) + (role ? ROLE_SCALE * textWidth(role) + 1 : 0)),
  );
  const nameEms = DIGIT * Math.min(MOST_DIGITS, Math.max(4, ...widths)) + SIDES;
  const titleEms = DIGIT * Math.min(MOST_DIGITS, Math.max(...groups.map(({ title }) => textWidth(title)))) + SIDES;
  const size = Math.max(...groups.map(({ pupils }) => pupils.length));
  const layouts = span(1, MOST_NAME_COLUMNS).flatMap((nameColumns) =>
    span(1, groups.length).map((across) => {
      const down = Math.ceil(groups.length / across);
      const byWidth = ((width + GAP) / across - GAP) / Math.max(titleEms, nameColumns * nameEms);
      const byHeight = ((height + GAP) / down - GAP) / (LINE * Math.ceil(size / nameColumns) + TITLE_AND_PADDING);
      return { across, nameColumns, fontPixels: Math.floor(Math.min(byWidth, byHeight, FONT_PIXELS.most)) };
    }),
  );
  const best = layouts.reduce((first, next) => (next.fontPixels > first.fontPixels ? next : first), layouts[0]);
  if (best?.fontPixels >= FONT_PIXELS.least) return best;
  const across = Math.floor((width + GAP) / (FONT_PIXELS.least * nameEms + GAP));
  const filled = Math.max(1, Math.min(across, groups.length));
  return { across: filled, nameColumns: Math.max(1, Math.floor(across / filled)), fontPixels: FONT_PIXELS.least };
}
