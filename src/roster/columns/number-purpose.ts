import type { LeftOut } from "../roster";
import { isGroupsHeader, isJust, isQuestion, says } from "../words/meanings";
import type { NumericReading } from "./numeric";

/** Dates that lie within so many days of each other are no births and no hirings. */
const DAYS_OF_A_TERM = 120;
const LEAST_PHONE_NUMBER = 1e6;

/** Why numbers are no attribute, as far as the column shows by itself. `numbers` are its own, without the blanks. */
export function purposeOfNumbers(
  words: string,
  numbers: Float64Array,
  numeric: NumericReading,
  literal: boolean,
): LeftOut | undefined {
  if (isGroupsHeader(words)) return "groups";
  const { unit, isTimestamp, isClock } = numeric;
  const isOfLife = says.lifeDate(words);
  if (says.timestamp(words) || (isTimestamp && !isOfLife)) return "timestamp";
  let [least, most] = [Infinity, -Infinity];
  for (const number of numbers) {
    if (number < least) least = number;
    if (number > most) most = number;
  }
  if (least === most) return numbers.length < numeric.numbers.length / 2 && !literal ? "sparse" : "constant";
  if (literal) return undefined;
  // With no date, "Joined" is about a meeting.
  const isMoment = isClock ? says.moment(words) || isOfLife : unit === "date" && says.moment(words) && !isOfLife;
  if (isMoment && !isQuestion(words)) return "timestamp";
  if (unit === "date") {
    return (!isOfLife || isTimestamp) && numbers.length > 4 && most - least < DAYS_OF_A_TERM ? "timestamp" : undefined;
  }
  // "Lat" is short for Latin too, but no mark has so many decimals.
  const isCoordinate = isJust.coordinate(words) && numbers.some((number) => /\.\d{3,8}$/.test(String(number)));
  if (says.placeNumber(words) || isCoordinate) return "contact";
  if (says.measure(words)) return undefined;
  if (says.contact(words) && least >= LEAST_PHONE_NUMBER) return "contact";
  if (!numbers.every(Number.isInteger)) return undefined;
  if (says.contact(words) && (most >= 1000 || says.code(words))) return "contact";
  if (says.givenNumber(words) && most > 10) return "id";
  if ((says.pin(words) || words === "id") && least > 100) return "id";
  const numbersGroups = least >= 0 && most <= numbers.length / 2 && (says.code(words) || !words.includes(" "));
  return says.team(words) && numbersGroups ? "groups" : undefined;
}
