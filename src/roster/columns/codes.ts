import { type Column, type Doubt, type ReadOptions } from "../roster";
import { says } from "../words/meanings";
import { isRoundAmount, standsBeforeNames } from "./identifiers";
import { readCategory } from "./levels";
import { withoutBlanks } from "./numeric";

const FEWEST_ROWS = 8;
const MOST_CODES = 30;
/** Years of the Persian, the Gregorian and the Buddhist calendar. */
const YEARS = { least: 1300, most: 2600, span: 100 };

/** Takes a few long numbers that come again and again, such as cost centres or classes, for a category, and asks. */
export function readCodes(columns: Column[], options: ReadOptions): { columns: Column[]; doubts: Doubt[] } {
  const doubts: Doubt[] = [];
  const firstName = columns.findIndex(({ leftOut }) => leftOut === "name");
  const read = columns.map((column, at) => {
    const { name, plainName, cells, leftOut } = column;
    if (
      leftOut ||
      (options.columns?.[name] ?? options.columns?.[plainName])?.type ||
      !holdsCodes(column, standsBeforeNames(at, firstName))
    ) {
      return column;
    }
    doubts.push({
      about: "column",
      text: `${name} was taken for codes, but may hold amounts.`,
      answers: [
        { label: "They are codes", change: { columns: { [name]: { type: "category" } } } },
        { label: "They are amounts", change: { columns: { [name]: { type: "number" } } } },
      ],
    });
    return { ...column, data: readCategory(cells), notes: [], otherReadings: [] };
  });
  return { columns: read, doubts };
}

function holdsCodes({ data, words, cells, format = "" }: Column, isBeforeNames: boolean): boolean {
  if (data.type !== "number" || data.unit || says.measure(words) || /[\p{Sc},.]/u.test(format)) return false;
  const numbers = withoutBlanks(data.numbers).subarray(0, 2000);
  const values = [...new Set(numbers)];
  if (numbers.length < FEWEST_ROWS || values.length > Math.min(MOST_CODES, numbers.length / 2)) return false;
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const areYears = least >= YEARS.least && most <= YEARS.most && most - least <= YEARS.span;
  if (areYears || !values.every(Number.isInteger)) return false;
  if (cells.slice(0, 200).every((cell) => cell === "" || /^0\d{3,}$/.test(String(cell)))) return true;
  // A list that is sorted by a number before the names is sorted by class.
  const changes = numbers.filter((number, at) => at > 0 && number !== numbers[at - 1]).length;
  if (isBeforeNames && values.length > 2 && changes < values.length && numbers.length >= 5 * values.length) {
    return true;
  }
  return (
    least >= 1000 &&
    String(least).length === String(most).length &&
    values.filter(isRoundAmount).length <= values.length / 2 &&
    !cells.slice(0, 200).some((cell) => typeof cell === "string" && /\d\D|\D\d/.test(cell.trim()))
  );
}
