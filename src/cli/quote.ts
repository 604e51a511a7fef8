import { format } from "../common/language";
import { inQuotes, listOf } from "../common/message";

export function quote(text: string): string {
  return format(inQuotes(text));
}

export function quoteAll(texts: string[]): string {
  return format(listOf(texts.map(inQuotes)));
}
