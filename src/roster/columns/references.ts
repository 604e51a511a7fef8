import { type CellValue, isBlank } from "../../common/cells";
import { MOST_IN_MATRIX } from "../../solver/limits";
import { Directory, nameKey } from "../names";
import { type Column, type Roster, reguess } from "../roster";
import { wordsOf } from "../words/lexicon";
import { isIdHeader, isNameHeader, says } from "../words/meanings";
import { labelColumns } from "./labels";

const SAMPLE_CELLS = 100;
const FEWEST_VALUES_OF_AN_ID = 20;
/** Small IDs look like marks, so without a word for it, this many people must have named each other. */
const LEAST_MUTUAL_SHARE = 0.6;

/** Departments may be numbered as the first few people are. */
const LONG_ID = /[1-9]\d{3}/;

export type People = Pick<Roster, "names" | "rows" | "columns">;

/** Leaves out the columns that name other people of the list, and those that are made from a person's own name. */
export function leaveOutReferences(people: People): Column[] {
  const { columns, names } = people;
  const labels = labelColumns(columns);
  if (labels.length === 0) return columns;
  let directory: Directory | undefined;
  const ids = columns.filter(({ leftOut, data }) => leftOut === "id" && data.type === "number");
  const keys = [names, ...ids.map(({ cells }) => cells)];

  return columns.map((column) => {
    const { leftOut, data, words } = column;
    const isOpen =
      !leftOut ||
      ["text", "people", "instructions", "email", "id"].includes(leftOut) ||
      (leftOut === "name" && !isNameHeader(words));
    if (labels.includes(column) || !isOpen || data.type === "ordered") return column;
    if (data.type === "number") {
      if (ids.some((id) => id !== column && holdsIdsOf(column, id))) {
        return asReference(column, "has the IDs of others");
      }
      return !leftOut && follows(column, names) ? reguess(column, "id", "recurs as the names do") : column;
    }

    // Finding people takes long in a long list, so there the header must ask for it.
    const isWorthLooking = names.length <= MOST_IN_MATRIX || asksForPeople(words);
    if (isWorthLooking && namesOthers(column, (directory ??= new Directory(people)))) {
      return asReference(column, "names others of the list");
    }
    const mayBeId = !leftOut || (leftOut === "text" && !column.cells.some((cell) => String(cell).includes(" ")));
    if (mayBeId && isMadeFromNames(column, names)) return reguess(column, "id", "is made from the names");
    return mayBeId && keys.some((key) => follows(column, key)) ? reguess(column, "id", "recurs as an ID does") : column;
  });
}

function asksForPeople(words: string): boolean {
  return says.friend(words) || says.apart(words);
}

function asReference(column: Column, sign: string): Column {
  const { words, isHidden } = column;
  const wish = says.apart(words) || says.twin(words) ? "apart" : says.otherPerson(words) ? undefined : "friends";
  return { ...reguess(column, "people", sign), wish: isHidden ? undefined : wish };
}

function filledPeople({ cells }: Column): number[] {
  const people: number[] = [];
  for (let person = 0; person < cells.length && people.length < SAMPLE_CELLS; person++) {
    if (!isBlank(cells[person])) people.push(person);
  }
  return people;
}

/** The entries of the first filled cells, and whether each names anybody, and somebody else. */
export function mentionsIn(
  column: Column,
  directory: Directory,
): { entry: string; isKnown: boolean; isOfOther: boolean }[] {
  return filledPeople(column).flatMap((person) =>
    directory.entriesIn(String(column.cells[person])).map((entry) => {
      const named = /^[a-z]{1,2}$/i.test(entry) ? [] : directory.matches(entry);
      return { entry, isKnown: named.length > 0, isOfOther: named.length > 0 && !named.includes(person) };
    }),
  );
}

function namesOthers(column: Column, directory: Directory): boolean {
  const mentions = mentionsIn(column, directory);
  const ofOthers = mentions.filter(({ isOfOther }) => isOfOther);
  if (asksForPeople(column.words)) return ofOthers.length > mentions.length / 4;
  // However few the managers are, their IDs are no trait.
  const areIds = !column.leftOut && mentions.every(({ entry, isKnown }) => isKnown && LONG_ID.test(entry));
  if (areIds && ofOthers.length > mentions.length / 2) return true;
  // A few teachers, or houses that share a pupil's surname, are a category.
  const variety = new Set(ofOthers.map(({ entry }) => nameKey(entry))).size;
  const isSparse = column.cells.filter((cell) => !isBlank(cell)).length <= 0.8 * column.cells.length;
  const isOfSmallNumbers = ofOthers.every(({ entry }) => /^\d{1,3}$/.test(entry)) && column.data.type !== "multi";
  const isVaried = variety > Math.max(2, filledPeople(column).length / 4);
  return !isOfSmallNumbers && ofOthers.length > mentions.length / 2 && (isSparse || isVaried);
}

function isMadeFromNames(column: Column, names: string[]): boolean {
  const people = filledPeople(column);
  const made = people.filter((person) => {
    const text = wordsOf(String(column.cells[person])).replace(/ /g, "");
    return wordsOf(names[person])
      .split(" ")
      .some((part) => part.length > 2 && text.includes(part));
  });
  const variety = new Set(made.map((person) => column.cells[person])).size;
  return people.length > 2 && made.length > 0.7 * people.length && variety > made.length / 2;
}

/** In a list with several rows for each person, their number or nickname recurs just as their name or ID does. */
function follows({ data, cells, words }: Column, keys: CellValue[]): boolean {
  const isCalledId = isIdHeader(words) || says.otherName(words);
  if (!isCalledId && (data.type !== "category" || data.levels.length < FEWEST_VALUES_OF_AN_ID)) return false;
  const valueOf = new Map(keys.map((key, person) => [key, cells[person]]));
  if (valueOf.size === cells.length || (!isCalledId && valueOf.size > 0.9 * cells.length)) return false;
  return (
    new Set(cells).size >= 0.8 * valueOf.size &&
    keys.filter((key, person) => valueOf.get(key) === cells[person]).length >= 0.9 * cells.length
  );
}

function holdsIdsOf(column: Column, id: Column): boolean {
  if (column.data.type !== "number" || id.data.type !== "number") return false;
  const { numbers } = column.data;
  const ids = id.data.numbers;
  const isAsked = asksForPeople(column.words) || says.otherPerson(column.words);
  if (!isAsked && says.measure(column.words)) return false;
  const people = filledPeople(column)
    .filter((person) => numbers[person] > 0)
    .slice(0, 30);
  const named = people.map((person) => ids.indexOf(numbers[person]));
  const areLarge = people.every((person) => numbers[person] > Math.max(1000, 2 * ids.length));
  const others = people.filter((person, at) => named[at] >= 0 && named[at] !== person);
  // Whoever is at the top may be their own manager.
  const found = areLarge && others.length > people.length / 2 ? people.filter((_, at) => named[at] >= 0) : others;
  if (found.length === 0 || found.length < (isAsked ? 0.7 : 0.9) * people.length) return false;
  if (areLarge) return true;
  // "Number of friends" stays low, where references reach all through the list.
  if (isAsked) return says.code(column.words) || Math.max(...named) >= ids.length / 2;

  const mutual = people.filter((person, at) => named[at] >= 0 && numbers[named[at]] === ids[person]);
  return people.length >= 8 && mutual.length >= LEAST_MUTUAL_SHARE * people.length;
}
