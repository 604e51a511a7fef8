import { IntlMessageFormat } from "intl-messageformat";
import { type Text, type TextList, type Values, message } from "./message";

export interface Language {
  /** As in BCP 47. Numbers, dates and plurals follow it. */
  tag: string;
  /** The translation of an English pattern, as text or parsed. */
  translate(pattern: string): ConstructorParameters<typeof IntlMessageFormat>[0];
}

export const ENGLISH: Language = { tag: "en", translate: (pattern) => pattern };

let language = ENGLISH;
/** Parsing a pattern takes far longer than using it. */
const parsed = new Map<string, IntlMessageFormat>();
const listeners = new Set<() => void>();

export function setLanguage(chosen: Language): void {
  language = chosen;
  parsed.clear();
  listeners.forEach((listener) => listener());
}

/** Returns what ends the listening. */
export function onLanguageChange(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function languageTag(): string {
  return language.tag;
}

/** Words a message in the language in use. Only the fronts and the report do this. */
export function format(text: Text | TextList): string {
  if (typeof text === "string") return text;
  return "items" in text ? formatList(text) : say(text.pattern, text.values);
}

/** `format(message(pattern, values))`, for a sentence that is shown at once. */
export function say(pattern: string, values: Values = {}): string {
  if (!parsed.has(pattern)) {
    parsed.set(pattern, new IntlMessageFormat(language.translate(pattern), language.tag, {}, { ignoreTag: true }));
  }
  const worded = Object.entries(values).map(([key, value]) => [key, typeof value === "object" ? format(value) : value]);
  return String(parsed.get(pattern)!.format(Object.fromEntries(worded)));
}

function formatList({ items, joiner, limit }: TextList): string {
  const isSentence = joiner === "and" || joiner === "or";
  const kept = items.length > limit && isSentence ? limit - 1 : limit;
  const count = items.length - kept;
  const rest = isSentence ? message("{count, number} more", { count }) : message("and {count, number} more", { count });
  const shown = [...items.slice(0, kept), ...(count > 0 ? [rest] : [])].map(format);
  if (!isSentence) return shown.join(joiner === "comma" ? say(", ") : say("; "));
  // The manual and the messages are in British English, which has no comma before "and".
  const tag = language.tag.startsWith("en") ? "en-GB" : language.tag;
  return new Intl.ListFormat(tag, { type: joiner === "and" ? "conjunction" : "disjunction" }).format(shown);
}
