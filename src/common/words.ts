import { languageTag } from "./language";

const formats = new Map<string, Intl.NumberFormat>();

/** Making a format takes far longer than using one. */
function format(value: number, minimumFractionDigits: number, maximumFractionDigits: number): string {
  const key = `${languageTag()} ${minimumFractionDigits} ${maximumFractionDigits}`;
  if (!formats.has(key)) {
    formats.set(key, new Intl.NumberFormat(languageTag(), { minimumFractionDigits, maximumFractionDigits }));
  }
  return formats.get(key)!.format(value);
}

export function formatNumber(value: number, mostDecimals = 0): string {
  return format(value, 0, mostDecimals);
}

export function formatFixed(value: number, decimals: number): string {
  return format(value, decimals, decimals);
}

/** The first of "Group", "Group 2", "Group 3" and so on that is not taken, in any letter case. */
export function freeName(base: string, taken: string[]): string {
  const used = new Set(taken.map((name) => name.toLowerCase()));
  for (let number = 1; ; number++) {
    const name = number === 1 ? base : `${base} ${number}`;
    if (!used.has(name.toLowerCase())) return name;
  }
}

export const naturalOrder = new Intl.Collator("en", { numeric: true }).compare;
