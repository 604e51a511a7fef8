import type { CellValue } from "../../common/cells";
import type { LeftOut } from "../roster";
import {
  isGroupsHeader,
  isIdHeader,
  isJust,
  isNameHeader,
  isPlainNameHeader,
  isQuestion,
  says,
} from "../words/meanings";
import { LEAST_DISTINCT_IDS } from "./identifiers";
import type { Category } from "./levels";
import type { NumericReading } from "./numeric";
import { isEmail, isFullName, isGroupLabel, tidy } from "./text";

// Why a column is no attribute, as far as it shows by itself. `words` are those of its header.

/** Dates that lie within so many days of each other are no births and no hirings. */
const DAYS_OF_A_TERM = 120;
/** A category with more values than this, of which few recur, is no category. */
const MOST_RARE_VALUES = 30;
/** What fewer than this share of the people have, and no two alike, cannot be shared out. */
const RARE_SHARE = 0.01;
/** A question that is answered by picking offers at most so many answers. */
const MOST_PICKS = 7;
const FEWEST_OWN_ANSWERS = 10;
const LINK = /^(https?:\/\/|www\.)|\.(jpe?g|png|pdf|docx?)$/i;
const LOCAL_PHONE = /^\d{3,4}-\d{4}$/;
const PHONE = /^\+?[\d ()./-]{9,}$/;

/** `numbers` are the column's, with blanks left out. */
export function purposeOfNumbers(
  words: string,
  numbers: Float64Array,
  numeric: NumericReading,
  literal: boolean,
): LeftOut | undefined {
  if (isGroupsHeader(words)) return "groups";
  const { unit, isTimestamp } = numeric;
  const isOfLife = says.lifeDate(words);
  if (says.timestamp(words) || (isTimestamp && !isOfLife)) return "timestamp";
  let [least, most] = [Infinity, -Infinity];
  for (const number of numbers) {
    if (number < least) least = number;
    if (number > most) most = number;
  }
  if (least === most) return numbers.length < numeric.numbers.length / 2 && !literal ? "sparse" : "constant";
  if (literal) return undefined;
  if (unit === "date") {
    return (!isOfLife || isTimestamp) && numbers.length > 4 && most - least < DAYS_OF_A_TERM ? "timestamp" : undefined;
  }
  if (says.measure(words) || !numbers.every(Number.isInteger)) return undefined;
  if (says.contact(words) && most >= 1000) return "contact";
  if (says.givenNumber(words) && most > 10) return "id";
  const numbersGroups = least >= 0 && most <= numbers.length / 2 && (says.code(words) || !words.includes(" "));
  return says.team(words) && numbersGroups ? "groups" : undefined;
}

export function purposeOfText(
  words: string,
  cells: CellValue[],
  { codes, levels }: Category,
  isStructured: boolean,
): LeftOut | undefined {
  const blankCode = levels.findIndex(({ key }) => key === "");
  const valueCount = levels.length - +(blankCode >= 0);
  const filled = codes.reduce((count, code) => count + +(code !== blankCode), 0);
  const distinctShare = valueCount / filled;
  const sample = levels.slice(0, 200).flatMap(({ key, label }) => (key === "" ? [] : [label]));
  const mostly = (test: (label: string) => boolean): boolean => sample.filter(test).length > sample.length / 2;
  const hasDigits = mostly((label) => /\d/.test(label));

  if (isGroupsHeader(words) || (words === "" && cells.every((cell) => isGroupLabel(cell) || tidy(cell) === ""))) {
    return "groups";
  }
  if (mostly(isEmail)) return "email";
  if (says.timestamp(words)) return "timestamp";
  // "Assignment name" says "name" too, but its values recur.
  const isPlainName =
    (isPlainNameHeader(words) && !(isJust.ordinal(words) && valueCount <= MOST_RARE_VALUES)) ||
    (isJust.person(words) && valueCount > 5 && mostly(isFullName));
  if (isNameHeader(words) && (distinctShare > 0.5 || isPlainName)) {
    return isIdHeader(words) && hasDigits ? "id" : "name";
  }
  if (levels.length === 1) return "constant";
  if (
    isIdHeader(words) &&
    distinctShare > (filled > 30 ? LEAST_DISTINCT_IDS : 0.5) &&
    valueCount > 2 &&
    !says.otherPerson(words)
  ) {
    return "id";
  }
  if (says.contact(words) && (distinctShare > 0.5 || mostly((label) => /\d.*\d/.test(label)))) return "contact";
  if (mostly((label) => LINK.test(label))) return "text";
  // These would pass for a scale of ranges.
  if (filled > 5 && distinctShare > 0.9 && mostly((label) => LOCAL_PHONE.test(label))) return "contact";
  if (isStructured) return undefined;
  if (distinctShare === 1 && filled < RARE_SHARE * codes.length) return "sparse";
  const instructs = says.friend(words) || says.apart(words) || says.pin(words);
  const isPicked = isQuestion(words) && filled > codes.length / 2 && valueCount <= Math.min(MOST_PICKS, filled / 4);
  if (instructs && filled < codes.length && !isPicked) {
    return mostly(({ length }) => length > 3) && distinctShare > 0.5 && !says.pin(words) ? "people" : "instructions";
  }
  if (says.otherPerson(words) && distinctShare > 0.5 && (says.name(words) || valueCount > MOST_RARE_VALUES)) {
    return "people";
  }
  if (
    says.remark(words) &&
    (filled < codes.length / 2 || (distinctShare > 0.5 && mostly(({ length }) => length > 2)))
  ) {
    return "text";
  }

  const isProse = mostly(
    (label) => label.split(" ").length > 6 || (label.split(" ").length > 4 && / \p{Ll}{4}/u.test(label)),
  );
  if (isProse && (distinctShare > 0.6 || (says.remark(words) && words.split(" ").length < 4))) return "text";
  if (isQuestion(words) && !hasDigits && !mostly(isFullName) && filled >= FEWEST_OWN_ANSWERS && distinctShare > 0.75) {
    return "text";
  }
  // Values that hardly ever recur say who somebody is, not what they are like.
  const hardlyRecurs = filled >= 3 && (distinctShare > 0.9 || (valueCount > MOST_RARE_VALUES && distinctShare > 0.6));
  if (!hardlyRecurs) return undefined;
  if (mostly((label) => PHONE.test(label) && /^[+(]|\d \d/.test(label))) return "contact";
  return hasDigits ? "id" : filled > 0.8 * codes.length ? "name" : "text";
}
