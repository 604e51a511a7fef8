import { InvalidArgumentError } from "commander";
import { InputError } from "../common/errors";

export function whole(least: number, most = 2 ** 32 - 1): (text: string) => number {
  return (text) => {
    if (!/^-?\d+$/.test(text.trim()) || Number(text) < least || Number(text) > most) {
      throw new InvalidArgumentError(
        `It must be a whole number, ${least} or more${Number(text) > most ? ` and at most ${most}` : ""}.`,
      );
    }
    return Number(text);
  };
}

export function duration(text: string): number {
  if (!(Number(text) > 0 && Number.isFinite(Number(text)))) {
    throw new InvalidArgumentError("It must be a number of seconds above 0.");
  }
  return Number(text);
}

export function collect(text: string, earlier: unknown): string[] {
  return Array.isArray(earlier) ? [...earlier, text] : [text];
}

/** Splits a list of columns at its commas, except those inside a column's own name. */
export function splitColumns(list: string, names: string[]): string[] {
  const known = new Set(names.map((name) => name.toLowerCase()));
  const pieces = list.split(",");
  const parts: string[] = [];
  while (pieces.length > 0) {
    let length = pieces.length;
    while (
      length > 1 &&
      !known.has(
        pieces
          .slice(0, length)
          .join()
          .trim()
          .replace(/:[\d.]+$/, "")
          .toLowerCase(),
      )
    ) {
      length--;
    }
    parts.push(pieces.splice(0, length).join().trim());
  }
  return parts.filter(Boolean);
}

/** Reads "Gender=F". The column's own name may hold an equals sign. */
export function splitColumnValue(text: string, names: string[], flag: string): { column: string; value: string } {
  const at = names.find((name) => text.startsWith(`${name}=`))?.length ?? text.indexOf("=");
  if (at < 1) throw new InputError(`${flag} needs a column and a value, such as Gender=F, but got "${text}".`);
  return { column: text.slice(0, at).trim(), value: text.slice(at + 1).trim() };
}
