import type { RowReason } from "../roster";

/** A row with no reason is a person. */
export interface Verdict {
  reason?: RowReason;
  isDoubtful?: boolean;
  /** In another table, which a wish to keep all rows does not reach. */
  isOutside?: boolean;
  /** Whether its role is that of a teacher or a host. */
  leads?: boolean;
}

/** What is known of a row besides its own cells. The functions are costly, and asked only where they matter. */
export interface Setting {
  /** Before the first row that is like the others, after the last, or between them. */
  place: "top" | "middle" | "bottom";
  /** Near the end, after a blank row or a row that is no person. */
  isSetOff: boolean;
  followsTotals: boolean;
  followsHeader: boolean;
  /** Whether the lines are numbered, and this one is not. */
  lacksNumber: boolean;
  /** What tells the people of this list apart. */
  labels: "names" | "keys" | "none";
  /** Whether the others fill more than one cell. */
  isWide: boolean;
  isMergedAcross: () => boolean;
  /** Whether the name above is merged down into it. */
  sharesNameAbove: () => boolean;
  /** Whether it leaves several cells empty that most of the others fill. */
  isThin: () => boolean;
  hasOddName: () => boolean;
  hasMarkedName: () => boolean;
  holdsHeadings: () => boolean;
  /** Whether the names around it are sorted, and its own is out of place. */
  breaksOrder: () => boolean;
  /** Whether the last rows are all alike but for their number, as lines with formulas and no person are. */
  isSpareLine: () => boolean;
  /** See Arithmetic. */
  surprise: () => number;
  /** The same, against the people since the last row that was none. */
  subtotalSurprise: () => number;
  isExtreme: () => boolean;
  isRound: () => boolean;
}

/** How far the numbers must bear out a row of totals: where its other cells agree, and where they look like a person's. */
export const SURPRISE_IF_UNLIKE = 1.5;
export const SURPRISE_ALONE = 4;
/** So many cells of the sort that people have outweigh an odd name. */
export const PLAINLY_SHARED = 3;
export const NOTE = /^[^\p{L}]*$|^[*#†(※<=>←→-]|[:：]|\S+( \S+){4}|\d/u;

export const PERSON: Verdict = {};
export const MAYBE_PERSON: Verdict = { isDoubtful: true };
