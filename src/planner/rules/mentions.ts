import { cellAddress, valueAt } from "../../common/cells";
import { format } from "../../common/language";
import { quoted } from "../../common/words";
import { keyOf, meansNoMark, tidy } from "../../roster/columns/text";
import { shownText } from "../../roster/names";
import type { Column, Roster } from "../../roster/roster";
import { PeopleFinder } from "./people-finder";

/** A name or a tag, and the people in whose cells it stands. */
export interface Mention {
  text: string;
  holders: number[];
}

const NOBODY = /^(no|false|nobody|no one|anyone|anybody|no preference)$/i;

/** A column whose cells name people. */
export class NamingColumn {
  readonly mentions: Mention[];
  private readonly absentNames: Set<string>;
  private readonly absentTags: Set<string>;

  /** Columns that name others identify nobody, so people are looked up in the rest. */
  static readAll(roster: Roster, naming: Column[]): NamingColumn[] {
    if (naming.length === 0) return [];
    const columns = roster.columns.filter((column) => !naming.includes(column));
    const directory = new PeopleFinder({ ...roster, columns });
    return naming.map((column) => new NamingColumn(roster, column, directory, columns));
  }

  private constructor(
    private readonly roster: Roster,
    readonly column: Column,
    readonly directory: PeopleFinder,
    columns: Column[],
  ) {
    this.mentions = this.readMentions();
    const absentCells = ({ index }: Column): string[] =>
      roster.hiddenRows.map((row) => tidy(valueAt(roster.grid, row, index)));
    const labels = columns.filter(({ leftOut }) => leftOut === "name" || leftOut === "email" || leftOut === "id");
    const spellings = labels.flatMap(absentCells).flatMap((cell) => {
      const words = cell.split(/,? /);
      return [cell, ...words, [...words.slice(1), words[0]].join(" ")];
    });
    this.absentNames = new Set([...roster.hiddenNames, ...spellings.map(keyOf)]);
    this.absentTags = new Set(absentCells(column).flatMap((cell) => this.directory.entriesIn(cell).map(keyOf)));
  }

  /** Whether it names somebody whose row is hidden or skipped. */
  namesAbsentee({ text }: Mention): boolean {
    return this.absentNames.has(keyOf(text));
  }

  /** Whether it stands in a hidden or skipped row of this column too. */
  isAbsenteesToo({ text }: Mention): boolean {
    return this.absentTags.has(keyOf(text));
  }

  /** The text and its cell, to begin a sentence with. What a hidden column says is not repeated. */
  cite(mention: Mention): string {
    return `${this.column.isHidden ? "An entry" : quoted(mention.text)} in ${this.addressOf(mention)}`;
  }

  /** Why it does not name exactly one person, with its likely match. */
  complaint(mention: Mention): string {
    return format(this.directory.complaint(mention.text, this.addressOf(mention)));
  }

  /** The complaint for a note, which a summary may show. */
  remark(mention: Mention): string {
    return this.column.isHidden ? `${this.cite(mention)} names nobody, or several people.` : this.complaint(mention);
  }

  private addressOf({ holders }: Mention): string {
    return cellAddress(this.roster.rows[holders[0]], this.column.index);
  }

  private readMentions(): Mention[] {
    const { column, directory } = this;
    const mentions = new Map<string, Mention>();
    column.cells.forEach((cell, person) => {
      for (const text of directory.entriesIn(typeof cell === "string" ? cell : shownText(column, person))) {
        if (directory.matches(text).length === 0 && (meansNoMark(text) || NOBODY.test(text))) continue;
        const mention = mentions.get(keyOf(text)) ?? { text, holders: [] };
        if (mention.holders.at(-1) !== person) mention.holders.push(person);
        mentions.set(keyOf(text), mention);
      }
    });
    return [...mentions.values()];
  }
}
