import { distance as editDistance } from "fastest-levenshtein";
import { listed } from "../common/words";
import { keyOf, tidy } from "../roster/columns/text";
import { wordsOf } from "../roster/words/lexicon";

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

/** The number that a name is, as "3" and "Group 3" are; NaN for any other. */
export function groupNumber(name: string): number {
  return /^\d+$/.test(groupKey(name)) ? Number(groupKey(name)) : NaN;
}

/** The different groups among these names, each in its first spelling, with how often it comes. */
export function tallyGroups(names: string[]): { name: string; size: number }[] {
  const groups = new Map<string, { name: string; size: number }>();
  for (const name of names) {
    const key = groupKey(name);
    if (groups.has(key)) groups.get(key)!.size++;
    else groups.set(key, { name, size: 1 });
  }
  return [...groups.values()];
}

/**
 * Finds groups by what a cell says: their name; else a part of it, as "Lee" is of "7B Ms Lee", or their
 * name after a title, as in "Class 3"; else their position.
 */
export function groupMatcher(names: string[]): (text: string) => number[] {
  const known = new Map(names.map((name, group) => [groupKey(name), [group]]));
  // The plus of "C++" is no punctuation.
  const wordsIn = (text: string): string[] => wordsOf(text.replaceAll("+", "plus")).split(" ").filter(Boolean);
  let wordsOfNames: string[][] | undefined;
  const search = (text: string): number[] => {
    const [words, position] = [wordsIn(text), groupNumber(text) - 1];
    const where = (test: (name: string[]) => boolean): number[] =>
      (wordsOfNames ??= names.map(wordsIn)).flatMap((name, group) => (name.length > 0 && test(name) ? [group] : []));
    const holding = where((name) => words.length > 0 && words.every((word) => name.includes(word)));
    if (holding.length > 0) return holding;
    const titled = where((name) => words.slice(1).join(" ") === name.join(" "));
    if (titled.length === 1) return titled;
    return position in names && names.every((name) => Number.isNaN(groupNumber(name))) ? [position] : [];
  };
  return (text) => {
    const key = groupKey(text);
    if (!known.has(key)) known.set(key, search(text));
    return known.get(key)!;
  };
}

/** Whether a text is a misspelling of a name. "Team A" and "Room 12" are none of "Team B" and "Room 13". */
export function isSlipOf(text: string, name: string): boolean {
  const [first, second] = [wordsOf(text), wordsOf(name)];
  const marks = (words: string): string => (words.match(/\d+|\b(\w|[ivx]+)\b/g) ?? []).join();
  const letters = (words: string): string => [...words].sort().join("");
  const edits = editDistance(first, second);
  const isNear = edits <= Math.ceil(second.length / 8) || (edits === 2 && letters(first) === letters(second));
  return second.length >= 4 && isNear && marks(first) === marks(second);
}

/** Why a text does not name exactly one group, as the end of a sentence about it. */
export function describeNoGroup(text: string, matches: string[], names: string[]): string {
  if (matches.length > 1) return `could be more than one group: ${listed(matches.map(groupTitle))}.`;
  const likely = names.find((name) => isSlipOf(text, name));
  if (likely) return `is no group. Did you mean ${likely}?`;
  const areNumbers = names.every((name) => /(^|-)\d+$/.test(groupKey(name)));
  const advice = areNumbers && Number.isNaN(groupNumber(text)) ? " Give the groups names first." : "";
  return `is no group. The groups are ${listed(names, 12)}.${advice}`;
}
