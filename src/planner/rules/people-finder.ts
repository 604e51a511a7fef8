import { valueAt } from "../../common/cells";
import { listIn } from "../../common/maps";
import { labelColumns } from "../../roster/columns/labels";
import { splitList } from "../../roster/columns/levels";
import { tidy } from "../../roster/columns/text";
import { nameKey, shownText } from "../../roster/names";
import type { Column, Roster } from "../../roster/roster";
import { NameMatcher } from "../name-matcher";

/**
 * Finds people by what others write for them: a name in any order, a part of one, an email or an ID.
 * Those in hidden or skipped rows are found too, and are numbered after the roster's people.
 */
export class PeopleFinder {
  private readonly names: string[];
  private readonly byFullName = new Map<string, number[]>();
  private readonly byIdentifier = new Map<string, number[]>();
  private readonly known = new Map<string, number[]>();
  private readonly emails: string[][];
  private index?: NameMatcher;
  private emailIndex?: NameMatcher;

  /** Columns that name others identify nobody, so `naming` are passed over. */
  constructor({ names, columns: all, hiddenRows, grid }: Roster, naming: Column[]) {
    const columns = all.filter((column) => !naming.includes(column));
    const absent = ({ index }: Column): string[] => hiddenRows.map((row) => tidy(valueAt(grid, row, index)));
    const parts = labelColumns(columns).map(absent);
    this.names = [...names, ...hiddenRows.map((_, at) => parts.map((cells) => cells[at]).join(" "))];
    this.names.forEach((name, person) => listIn(this.byFullName, nameKey(name)).push(person));
    this.emails = this.names.map(() => []);
    for (const column of columns.filter(
      ({ leftOut }) => leftOut === "name" || leftOut === "email" || leftOut === "id",
    )) {
      const cells = [...names.map((_, person) => shownText(column, person)), ...absent(column)];
      cells.forEach((cell, person) => listIn(this.byIdentifier, nameKey(cell)).push(person));
      if (column.leftOut === "email") cells.forEach((cell, person) => this.emails[person].push(cell));
    }
  }

  /** Everybody whom the text fits as it is written. */
  matches(text: string): number[] {
    if (!this.known.has(text)) this.known.set(text, this.byFullName.get(nameKey(text)) ?? this.search(text));
    return this.known.get(text)!;
  }

  /** Those of whom it may be a misspelling, the nearest first. */
  near(text: string): number[] {
    if (!text.includes("@")) return this.matcher.near(text);
    return (this.emailIndex ??= new NameMatcher(this.emails)).near(text);
  }

  /** Commas separate names, but for those inside "Lee, Ana". */
  entriesIn(cell: string): string[] {
    return splitList(cell, /[;|\n]/).flatMap((entry) => {
      if (this.byFullName.has(nameKey(entry)) || this.byIdentifier.has(nameKey(entry))) return [entry];
      const pieces = splitList(entry, /[,，、،]| and | & /);
      const entries: string[] = [];
      while (pieces.length > 0) entries.push(pieces.splice(0, this.areOneName(pieces) ? 2 : 1).join(", "));
      return entries;
    });
  }

  private get matcher(): NameMatcher {
    return (this.index ??= new NameMatcher(this.names.map((name) => [name])));
  }

  private search(text: string): number[] {
    const identified = this.byIdentifier.get(nameKey(text)) ?? [];
    if (text.includes("@")) return identified;
    const whole = this.matcher.exact(text);
    const byName = whole.length > 0 || /\d/.test(text) ? whole : this.matcher.partial(text);
    return [...new Set([...identified, ...byName])].sort((a, b) => a - b);
  }

  private areOneName([first, second]: string[]): boolean {
    if (second === undefined) return false;
    const [one, other] = [this.matches(first), this.matches(second)];
    const areTwoPeople = one.length === 1 && other.length === 1 && one[0] !== other[0];
    return !areTwoPeople && this.matches(`${first}, ${second}`).length > 0;
  }
}
