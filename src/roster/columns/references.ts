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

type People = Pick<Roster, "names" | "rows" | "columns">;

/** Leaves out the columns that name other people of the list, and those that are made from a person's own name. */
export function leaveOutReferences(people: People): Column[] {
  const { columns, names } = people;
  const labels = labelColumns(columns);
  if (labels.length === 0) return columns;
  let known: Directory | undefined;
  const directory = (): Directory => (known ??= new Directory(people));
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
      if (ids.some((id) => id !== column && holdsIdsOf(column, id))) return asReference(column);
      return !leftOut && follows(column, names) ? reguess(column, "id") : column;
    }

    // Finding people takes long in a long list, so there the header must ask for it.
    const isWorthLooking = names.length <= MOST_IN_MATRIX || asksForPeople(words);
    if (isWorthLooking && namesOthers(column, directory)) return asReference(column);
    const mayBeId = !leftOut || (leftOut === "text" && !column.cells.some((cell) => String(cell).includes(" ")));
    return mayBeId && (isMadeFromNames(column, names) || keys.some((key) => follows(column, key)))
      ? reguess(column, "id")
      : column;
  });
}

function asksForPeople(words: string): boolean {
  return says.friend(words) || says.apart(words);
}

function asReference(column: Column): Column {
  const { words, isHidden } = column;
  const wish = says.apart(words) ? "apart" : says.otherPerson(words) ? undefined : "friends";
  return { ...reguess(column, "people"), wish: isHidden ? undefined : wish };
}

function filledPeople({ cells }: Column): number[] {
  const people: number[] = [];
  for (let person = 0; person < cells.length && people.length < SAMPLE_CELLS; person++) {
    if (!isBlank(cells[person])) people.push(person);
  }
  return people;
}

function namesOthers(column: Column, directory: () => Directory): boolean {
  const people = filledPeople(column);
  const mentions = people.flatMap((person) =>
    directory()
      .entriesIn(String(column.cells[person]))
      .map((entry) => ({
        entry,
        person,
        named: entry.length > 2 || !/^[a-z]+$/i.test(entry) ? directory().matches(entry) : [],
      })),
  );
  const ofOthers = mentions.filter(({ named, person }) => named.length > 0 && !named.includes(person));
  if (asksForPeople(column.words)) return ofOthers.length > mentions.length / 4;
  // However few the managers are, their IDs are no trait.
  const areIds = !column.leftOut && mentions.every(({ entry, named }) => named.length > 0 && LONG_ID.test(entry));
  if (areIds && ofOthers.length > mentions.length / 2) return true;
  // A few teachers, or houses that share a pupil's surname, are a category.
  const variety = new Set(ofOthers.map(({ entry }) => nameKey(entry))).size;
  const isSparse = column.cells.filter((cell) => !isBlank(cell)).length <= 0.8 * column.cells.length;
  const isOfSmallNumbers = ofOthers.every(({ entry }) => /^\d{1,3}$/.test(entry)) && column.data.type !== "multi";
  return (
    !isOfSmallNumbers && ofOthers.length > mentions.length / 2 && (isSparse || variety > Math.max(2, people.length / 4))
  );
}

function isMadeFromNames(column: Column, names: string[]): boolean {
  const people = filledPeople(column);
  const made = people.filter((person) => {
    const text = wordsOf(String(column.cells[person])).replace(/ /g, "");
    return wordsOf(names[person])
      .split(" ")
      .some((part) => part.length > 2 && text.includes(part));
  });
  return (
    people.length > 2 &&
    made.length > 0.7 * people.length &&
    new Set(made.map((person) => column.cells[person])).size > made.length / 2
  );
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
