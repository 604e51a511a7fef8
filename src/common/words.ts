import { languageTag } from "./language";

const IRREGULAR_PLURALS: Record<string, string> = { person: "people" };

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

export function counted(count: number, noun: string): string {
  return `${formatNumber(count)} ${count === 1 ? noun : (IRREGULAR_PLURALS[noun] ?? `${noun}s`)}`;
}

/** "A, B and C", or "A, B and 7 more" past the limit. */
export function listed(items: string[], limit = 6): string {
  const shown =
    items.length > limit ? [...items.slice(0, limit - 1), `${formatNumber(items.length - limit + 1)} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown[shown.length - 1]}`;
}

/** For items that hold commas and "and" themselves. */
export function semicolonList(items: string[], limit: number): string {
  return [
    ...items.slice(0, limit),
    ...(items.length > limit ? [`and ${formatNumber(items.length - limit)} more`] : []),
  ].join("; ");
}

export function quoted(text: string): string {
  return `"${text.length > 60 ? `${text.slice(0, 57)}…` : text}"`;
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
