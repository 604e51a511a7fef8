import type { Column } from "../roster";
import type { ColumnSource } from "./numeric";

export interface ColumnContext extends ColumnSource, Pick<Column, "index" | "plainName" | "words" | "isHidden"> {
  /** See ReadOptions. */
  literal: boolean;
  /** Whether our own formulas fill it. */
  isComputed: boolean;
  /** Whether the column before it holds numbers. */
  followsNumbers: boolean;
}
