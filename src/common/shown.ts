import { format as applyFormat } from "numfmt";
import type { CellValue } from "./cells";

/** The text that a cell shows under its number format. A number with no format keeps every digit. */
export function shownValue(value: CellValue, format?: string): string {
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value === "string" || !format || format === "General" || format === "@") return String(value);
  try {
    const text = applyFormat(format, value, { nbsp: false, dateErrorNumber: true }).trim();
    return /^#+$/.test(text) ? String(value) : text;
  } catch {
    // A format that cannot be parsed must not cost the value.
    return String(value);
  }
}
