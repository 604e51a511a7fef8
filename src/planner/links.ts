import { cellAddress } from "../common/cells";
import { InputError } from "../common/errors";
import { listed, quoted } from "../common/words";
import { keyOf, meansNoMark } from "../roster/columns/text";
import { Directory, shownText } from "../roster/names";
import type { Column, Roster } from "../roster/roster";

interface Mention {
  text: string;
  holders: number[];
}

const MOST_COMPLAINTS = 5;

/**
 * The sets of people that a column links: those who share a tag, and each person with those whom
 * their cell names. A name that is misspelt or ambiguous is refused, never guessed.
 */
export function readLinks(roster: Roster, column: Column): { sets: number[][]; notes: string[] } {
  const directory = new Directory({ ...roster, columns: roster.columns.filter((other) => other !== column) });
  const mentions = mentionsIn(roster, column, directory);
  const addressOf = ({ holders }: Mention): string => cellAddress(roster.rows[holders[0]], column.index);

  // 1, 2, 3 or A, B, C may be tags or IDs. Tags are what people share.
  const isShort = ({ text }: Mention): boolean => /^(\d+|.)$/.test(text);
  const short = mentions.filter(isShort);
  const shortAreTags = short.filter(({ holders }) => holders.length > 1).length >= short.length / 2;
  const peopleNamed = (mention: Mention): number[] => {
    const people = directory.matches(mention.text);
    const isFamilyTag = people.length > 1 && people.every((person) => mention.holders.includes(person));
    return isFamilyTag || (isShort(mention) && shortAreTags) ? [] : people;
  };
  const holdsNames = mentions.some((mention) => peopleNamed(mention).length > 0);

  const sets: number[][] = [];
  const complaints: string[] = [];
  const notes: string[] = [];
  for (const mention of mentions) {
    const { text, holders } = mention;
    const people = peopleNamed(mention);
    const isShared = holders.length > 1;
    const readsLikeName = /^\D+ \D+$/.test(text);
    const isSlip = (): boolean => directory.matches(text).length === 0 && directory.likelyMatch(text) !== undefined;
    if (people.length === 1) {
      const [named] = people;
      // Somebody whose cell holds their own name lends it to the others as a tag.
      if (holders.includes(named)) sets.push(holders);
      else for (const holder of holders) sets.push([holder, named]);
    } else if (people.length === 0 && roster.hiddenNames.includes(keyOf(text))) {
      notes.push(`${quoted(text)} in ${addressOf(mention)} is in a hidden row, so that rule is left out.`);
    } else if (
      people.length > 1 ||
      (!isShared && (holdsNames || readsLikeName)) ||
      ((holdsNames || readsLikeName || !isShared) && isSlip())
    ) {
      complaints.push(directory.complaint(text, addressOf(mention)));
    } else if (isShared) sets.push(holders);
    else {
      notes.push(
        `${quoted(text)} in ${addressOf(mention)} is nobody's name and nobody else's tag, so it has no effect.`,
      );
    }
  }
  if (complaints.length > 0) {
    const more =
      complaints.length > MOST_COMPLAINTS ? ` ${complaints.length - MOST_COMPLAINTS} more names need a look too.` : "";
    throw new InputError(`${column.name}: ${complaints.slice(0, MOST_COMPLAINTS).join(" ")}${more}`);
  }
  const distinct = new Map(
    sets.filter(({ length }) => length > 1).map((people) => [[...people].sort((a, b) => a - b).join(), people]),
  );
  return {
    sets: [...distinct.values()],
    notes: notes.length > MOST_COMPLAINTS ? [listed(notes, MOST_COMPLAINTS)] : notes,
  };
}

function mentionsIn(roster: Roster, column: Column, directory: Directory): Mention[] {
  const mentions = new Map<string, Mention>();
  roster.rows.forEach((_, person) => {
    const cell = column.cells[person];
    for (const text of directory.entriesIn(typeof cell === "string" ? cell : shownText(column, person))) {
      if (
        directory.matches(text).length === 0 &&
        (meansNoMark(text) || /^(no|false|nobody|no one|anyone)$/i.test(text))
      ) {
        continue;
      }
      const mention = mentions.get(keyOf(text)) ?? { text, holders: [] };
      if (mention.holders[mention.holders.length - 1] !== person) mention.holders.push(person);
      mentions.set(keyOf(text), mention);
    }
  });
  return [...mentions.values()];
}
