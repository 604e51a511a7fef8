import { findColumn } from "../../roster/names";
import type { Column, Roster } from "../../roster/roster";
import { type Mention, NamingColumn } from "./mentions";
import { type Remark, asNotes, describeEmpty, refuseIfAny } from "./remarks";

/** The sets of people that some rules link, by name or by column, each set once. */
export function linkedSets(
  rules: ({ people: number[] } | { column: string })[],
  { roster, notes }: { roster: Roster; notes: string[] },
  sort: "rule" | "wish",
): number[][] {
  const sets = rules.flatMap((rule) =>
    "people" in rule ? [[...new Set(rule.people)]] : readLinks(roster, findColumn(roster, rule.column), sort, notes),
  );
  const distinct = new Map<string, number[]>();
  for (const people of sets) {
    const key = [...people].sort((a, b) => a - b).join();
    if (people.length > 1 && !distinct.has(key)) distinct.set(key, people);
  }
  return [...distinct.values()];
}

/** Leaves out the pairs that a larger set holds too, so that they count once. */
export function withoutHeldPairs(sets: number[][]): number[][] {
  const setsOf = new Map<number, number[][]>();
  for (const people of sets.filter(({ length }) => length > 2)) {
    for (const person of people) setsOf.set(person, [...(setsOf.get(person) ?? []), people]);
  }
  return sets.filter((people) => people.length > 2 || !setsOf.get(people[0])?.some((set) => set.includes(people[1])));
}

/**
 * Those who share a tag, and each person with those whom their cell names. A name that is misspelt
 * or ambiguous is never guessed: it refuses a rule, and is a note on a wish.
 */
function readLinks(roster: Roster, column: Column, sort: "rule" | "wish", notes: string[]): number[][] {
  const [cells] = NamingColumn.readAll(roster, [column]);
  const { directory, mentions } = cells;

  // 1, 2, 3 or A, B, C may be tags or IDs. Tags are what people share.
  const isShort = ({ text }: Mention): boolean => /^(\d+|.)$/.test(text);
  const isShared = (mention: Mention): boolean => mention.holders.length > 1 || cells.isAbsenteesToo(mention);
  const short = mentions.filter(isShort);
  const shortAreTags = short.filter(isShared).length >= short.length / 2;
  const peopleNamed = (mention: Mention): number[] => {
    const people = directory.matches(mention.text);
    const isFamilyTag = people.length > 1 && people.every((person) => mention.holders.includes(person));
    return isFamilyTag || (isShort(mention) && shortAreTags) ? [] : people;
  };
  const holdsNames = mentions.some((mention) => peopleNamed(mention).length > 0);

  const sets: number[][] = [];
  const unclear: Mention[] = [];
  const remarks: Remark[] = [];
  for (const mention of mentions) {
    const { text, holders } = mention;
    const people = peopleNamed(mention);
    const mayBeName = holdsNames || /^\D+ \D+$/.test(text);
    const isSlip = (): boolean => directory.matches(text).length === 0 && directory.likelyMatch(text) !== undefined;
    const isTag = directory.matches(text).length > 0 || (isShort(mention) && shortAreTags);
    if (people.length === 1) {
      const [named] = people;
      // Somebody whose cell holds their own name lends it to the others as a tag.
      if (holders.includes(named)) sets.push(holders);
      else for (const holder of holders) sets.push([holder, named]);
    } else if (people.length === 0 && !isTag && cells.namesAbsentee(mention)) {
      remarks.push(() => `${cells.cite(mention)} is in a hidden or skipped row, so that ${sort} is left out.`);
    } else if (
      people.length > 1 ||
      (mayBeName && !isShared(mention)) ||
      ((mayBeName || !isShared(mention)) && isSlip())
    ) {
      unclear.push(mention);
    } else if (isShared(mention)) sets.push(holders);
    else remarks.push(() => `${cells.cite(mention)} is nobody's name and nobody else's tag, so it has no effect.`);
  }
  if (sort === "rule") {
    refuseIfAny(
      unclear.map((mention) => () => cells.complaint(mention)),
      `${column.name}: `,
    );
  }
  notes.push(...asNotes(column, [...unclear.map((mention) => () => cells.remark(mention)), ...remarks]));
  if (mentions.length === 0) notes.push(describeEmpty(column));
  return sets;
}
