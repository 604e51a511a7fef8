import { listIn } from "../../common/maps";
import { splitList } from "../../roster/columns/levels";
import { Directory } from "../../roster/names";
import type { Roster } from "../../roster/roster";
import { wordsOf } from "../../roster/words/lexicon";

const wordsIn = (name: string): string[] => wordsOf(name.toLowerCase()).split(" ").filter(Boolean);

/** A directory that also knows a name in any order, without its accents, or cut to an initial, as in "Ben L.". */
export class PeopleFinder extends Directory {
  private readonly names: string[];
  private byWord?: Map<string, number[]>;
  private readonly known = new Map<string, number[]>();

  constructor(roster: Pick<Roster, "names" | "rows" | "columns">) {
    super(roster);
    this.names = roster.names;
  }

  override matches(text: string): number[] {
    const exact = super.matches(text);
    if (exact.length > 0 || /[\d@]/.test(text)) return exact;
    if (!this.known.has(text)) this.known.set(text, this.looseMatches(text));
    return this.known.get(text)!;
  }

  /** Commas separate names, but for those inside "Lee, Ana". */
  override entriesIn(cell: string): string[] {
    return splitList(cell, /[;|\n]/).flatMap((entry) => {
      if (super.matches(entry).length > 0) return [entry];
      const pieces = splitList(entry, /,| and | & /);
      const entries: string[] = [];
      while (pieces.length > 0) entries.push(pieces.splice(0, this.areOneName(pieces) ? 2 : 1).join(", "));
      return entries;
    });
  }

  private areOneName([first, second]: string[]): boolean {
    if (second === undefined) return false;
    const [one, other] = [this.matches(first), this.matches(second)];
    const areTwoPeople = one.length === 1 && other.length === 1 && one[0] !== other[0];
    return !areTwoPeople && this.matches(`${first}, ${second}`).length > 0;
  }

  /** Those whose name has each of the words, and for each initial another word that starts with it. */
  private looseMatches(text: string): number[] {
    const words = wordsIn(text).sort((a, b) => b.length - a.length);
    if (words.length === 0 || words[0].length < 2) return [];
    return (this.index().get(words[0]) ?? []).filter((person) => {
      const own = wordsIn(this.names[person]);
      return words.every((word) => {
        const at = own.findIndex((other) => (word.length === 1 ? other.startsWith(word) : other === word));
        return at >= 0 && own.splice(at, 1).length > 0;
      });
    });
  }

  private index(): Map<string, number[]> {
    if (this.byWord) return this.byWord;
    const byWord = new Map<string, number[]>();
    this.names.forEach((name, person) => {
      for (const word of new Set(wordsIn(name))) listIn(byWord, word).push(person);
    });
    return (this.byWord = byWord);
  }
}
