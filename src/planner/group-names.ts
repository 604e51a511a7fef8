import { distance as editDistance } from "fastest-levenshtein";
import { type Text, message } from "../common/message";
import { isGroupLabel, keyOf, tidy } from "../roster/columns/text";
import { withPlainDigits } from "../roster/words/lexicon";
import { areLettersSwapped, nameWords } from "./name-matcher";

const SHORTEST_BEGINNING = 3;

export function groupTitle(name: string): Text {
  return /^\d+$/.test(name) ? message("Group {number}", { number: name }) : name;
}

/** "3", "Group 3" and "group 3" are one group. "Grupo 3" and "Gruppe 3" may be two. */
export function groupKey(name: string): string {
  return keyOf(name).replace(/^group ?(?=\d+$)/, "");
}

/** Reads "Owls, Bats". Where semicolons or line breaks separate the names, a comma belongs to a name. */
export function parseNames(text: string): string[] {
  return text
    .split(/[;；؛\n]/.test(text) ? /[;；؛\n]/ : /[,，、،]/)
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

/** "Team1" is two words. The plus of "C++" and the point of "1.10" belong to theirs. */
function wordsIn(name: string): string[] {
  return nameWords(
    withPlainDigits(name)
      .replace(/(\p{Ll})(\p{Lu}|\d)/gu, "$1 $2")
      .replaceAll("+", "plus")
      .replace(/(\d)[.,](?=\d)/g, "$1point"),
  );
}

/**
 * Finds groups by what a cell says: their name; else a part of it, as "Lee" is of "7B Ms Lee", or their
 * name after a title, as in "Class 3"; else their position.
 */
export function groupMatcher(names: string[]): (text: string) => number[] {
  const known = new Map(names.map((name, group) => [groupKey(name), [group]]));
  let wordsOfNames: string[][] | undefined;
  const search = (text: string): number[] => {
    const [words, position] = [wordsIn(text), groupNumber(text) - 1];
    const where = (test: (name: string[]) => boolean): number[] =>
      (wordsOfNames ??= names.map(wordsIn)).flatMap((name, group) => (name.length > 0 && test(name) ? [group] : []));
    const holding = where((name) => words.length > 0 && words.every((word) => name.includes(word)));
    if (holding.length > 0) return holding;
    const untitled = isGroupLabel(text) ? /\d+/.exec(words.join(" "))![0] : words.slice(1).join(" ");
    const titled = where((name) => name.join(" ") === untitled);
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
  const [first, second] = [text, name].map((label) => wordsIn(label).join(" "));
  const marks = (words: string): string => (words.match(/\d+|\b(\w|[ivx]+)\b/g) ?? []).join();
  const edits = editDistance(first, second);
  const isNear = edits <= Math.ceil(second.length / 8) || (edits === 2 && areLettersSwapped(first, second));
  return second.length >= 4 && isNear && marks(first) === marks(second);
}

/** The name that a text is likely meant to be: misspelt, or cut short as "Web" is of "Website". */
export function likelyGroup(text: string, names: string[]): string | undefined {
  const key = groupKey(text);
  const mayBeCut = key.length >= SHORTEST_BEGINNING && !/\d$/.test(key);
  return names.find((name) => isSlipOf(text, name)) ?? names.find((name) => mayBeCut && groupKey(name).startsWith(key));
}
