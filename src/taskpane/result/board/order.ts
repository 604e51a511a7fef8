import { languageTag } from "../../../common/language";
import type { Column, Roster } from "../../../roster/roster";

/** How the names on a card are ordered. */
export type NameOrder = "list" | "name" | "last-name" | "colour";

/** In "Ali, Arthur" the last name stands first. */
const lastNameFirst = (name: string): string => (name.includes(",") ? name : name.replace(/^(.*) (\S+)$/, "$2, $1"));

/** Undefined for the order of the list. By a column, the highest come first, or like values together; blanks last. */
export function comparerOf(
  order: NameOrder,
  { names }: Roster,
  colour?: Column,
): ((first: number, second: number) => number) | undefined {
  const { compare } = new Intl.Collator(languageTag(), { numeric: true });
  if (order === "name" || order === "last-name") {
    const keys = order === "name" ? names : names.map(lastNameFirst);
    return (first, second) => compare(keys[first], keys[second]);
  }
  if (order === "list" || !colour) return undefined;
  const { data } = colour;
  if ("numbers" in data) {
    const height = (person: number): number =>
      Number.isNaN(data.numbers[person]) ? -Number.MAX_VALUE : data.numbers[person];
    return (first, second) => height(second) - height(first);
  }
  const keyOf = (person: number): string =>
    data.levels["codes" in data ? data.codes[person] : data.choices[person][0]]?.key ?? "";
  return (first, second) => +!keyOf(first) - +!keyOf(second) || compare(keyOf(first), keyOf(second));
}
