import { keyOf, tidy } from "../roster/columns/text";

export function groupTitle(name: string): string {
  return /^\d+$/.test(name) ? `Group ${name}` : name;
}

/** "3", "Group 3" and "group 3" are one group. */
export function groupKey(name: string): string {
  return keyOf(name).replace(/^group ?(?=\d+$)/, "");
}

/** Reads "Owls, Bats". Where semicolons or line breaks separate the names, a comma belongs to a name. */
export function parseNames(text: string): string[] {
  return text
    .split(/[;\n]/.test(text) ? /[;\n]/ : ",")
    .map(tidy)
    .filter(Boolean);
}
