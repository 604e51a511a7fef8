import { message } from "../../common/message";
import { type Column, type Doubt, type ReadOptions, changeColumns, choiceFor } from "../roster";
import { type Sign, firstSign, sign } from "../signs";
import { says } from "../words/meanings";
import { readCategory } from "./levels";
import { type Numbers, isRoundAmount, numbersOf, standsBeforeNames } from "./numbers";

type Facts = Numbers & { cells: Column["cells"]; format: string; values: number[]; isBeforeNames: boolean };

/** Whether a few numbers that come again and again are codes, such as cost centres or classes. */
const CODE_SIGNS: Sign<Facts, boolean>[] = [
  sign("is a measure or an amount", false, (it) => says.measure(it.words) || /[\p{Sc},.]/u.test(it.format)),
  sign("hardly recurs", false, (it) => it.count < 8 || it.values.length > 30 || it.distinctShare > 0.5),
  sign("has fractions", false, (it) => !it.values.every(Number.isInteger)),
  sign("has years, Persian to Buddhist", false, (it) => it.least >= 1300 && it.most <= 2600 && it.range <= 100),
  sign("has leading zeros", true, (it) => it.cells.every((cell) => cell === "" || /^0\d{3,}$/.test(String(cell)))),
  sign("sorts the list, as a class does", true, sortsList),
  sign("is short, or of many lengths", false, (it) => it.least < 1000 || it.digits(0) !== it.digits(1)),
  sign("is round", false, (it) => it.values.filter(isRoundAmount).length > it.values.length / 2),
  sign("is bare digits", true, (it) => !it.cells.some((cell) => /\d\D|\D\d/.test(String(cell).trim()))),
];

/** Takes codes for a category, and asks. */
export function readCodes(columns: Column[], options: ReadOptions, doubts: Doubt[]): Column[] {
  return columns.map((column, at) => {
    const { name, words, cells, leftOut, data, format = "" } = column;
    if (leftOut || data.type !== "number" || data.unit || choiceFor(column, options).type) return column;
    const numbers = numbersOf(words, data.numbers);
    const [values, isBeforeNames] = [[...new Set(numbers.sample)], standsBeforeNames(columns, at)];
    const seen = firstSign(CODE_SIGNS, { ...numbers, cells: cells.slice(0, 200), format, values, isBeforeNames });
    if (!seen?.means) return column;
    const answers = [
      { label: message("They are codes"), change: changeColumns([column], { type: "category" }) },
      { label: message("They are amounts"), change: changeColumns([column], { type: "number" }) },
    ];
    const text = message("{name} was taken for codes, but may hold amounts.", { name });
    doubts.push({ about: "column", text, answers });
    return { ...column, data: readCategory(cells), notes: [], otherReadings: [], sign: seen.name };
  });
}

function sortsList({ sample, values, isBeforeNames }: Facts): boolean {
  const blocks = sample.filter((number, at) => number !== sample[at - 1]).length;
  return isBeforeNames && values.length > 2 && blocks === values.length && sample.length >= 5 * blocks;
}
