/**
 * A sentence that is not yet in any language: an ICU pattern in English, which is also its key in the catalogue, and
 * the values for its placeholders. It is plain data, so it can go to a worker. `format` in language.ts words it.
 */
export interface Message {
  pattern: string;
  values?: Values;
}

/** A string is the user's own text, such as a name or a header, and is never translated. */
export type Text = Message | string;

export type Values = Record<string, Text | number | TextList>;

export interface TextList {
  items: Text[];
  /** Semicolons are for items that hold commas and "and" themselves. */
  joiner: "and" | "or" | "comma" | "semicolon";
  /** Items beyond so many are only counted. */
  limit: number;
}

/** Whom and what a finding is about: positions in the roster and in the groups, and columns by name. */
export interface Concerns {
  people?: number[];
  groups?: number[];
  columns?: string[];
}

/** Something that the user should know. Code goes by its kind and its concerns, never by its words. */
export interface Finding<Kind extends string = string> extends Message, Concerns {
  kind: Kind;
}

/** The pattern must be written out as a string, for `npm run messages` to find it. */
export function message(pattern: string, values?: Values): Message {
  return values ? { pattern, values } : { pattern };
}

export function finding<Kind extends string>(kind: Kind, text: Message, concerns: Concerns = {}): Finding<Kind> {
  return { ...text, ...concerns, kind };
}

/** "A, B and C", or "A, B and 7 more" past the limit. */
export function listOf(items: Text[], limit = 6, joiner: TextList["joiner"] = "and"): TextList {
  return { items, joiner, limit };
}

/** The user's text in the language's quotation marks, cut short if it is long. */
export function inQuotes(text: string): Message {
  return message('"{text}"', { text: text.length > 60 ? `${text.slice(0, 57)}…` : text });
}
