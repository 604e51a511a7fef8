import type { LeftOut } from "../roster";
import { summarise } from "../scale";
import { type Sign, firstSign, sign } from "../signs";
import { isGroupsHeader, isIdHeader, isJust, isQuestion, mayHeadMarks, says } from "../words/meanings";
import type { ColumnContext } from "./column-context";
import { LEAST_DISTINCT_IDS } from "./identifiers";
import { type Numbers, numbersOf, restartsCounting } from "./numbers";
import type { NumericReading } from "./numeric";

/** Dates that lie within so many days of each other are no births and no hirings. */
const DAYS_OF_A_TERM = 120;
/** A phone number or a person's ID has at least seven digits. */
const LEAST_LONG_NUMBER = 1e6;

/** Here `least` and `most` are those of the whole column. */
type Facts = Numbers & NumericReading & Pick<ColumnContext, "literal" | "followsNumbers">;
type Purpose = LeftOut | "category" | "number";

/** What numbers are for, as far as their column shows by itself. With no sign, they are quantities. */
const NUMBER_SIGNS: Sign<Facts, Purpose>[] = [
  sign("is headed as groups", "groups", isHeadedAsGroups),
  sign("has times", "timestamp", (it) => says.timestamp(it.words) || (it.isTimestamp && !says.lifeDate(it.words))),
  sign(
    "has one value, for few",
    "sparse",
    (it) => it.least === it.most && it.count < it.numbers.length / 2 && !it.literal,
  ),
  sign("has one value", "constant", (it) => it.least === it.most),
  sign("is given to a formula", "number", (it) => it.literal),
  sign("says when something happened", "timestamp", isMoment),
  sign("has dates within one term", "timestamp", isWithinTerm),
  sign("has dates", "number", (it) => it.unit === "date"),
  sign("is a postcode or a coordinate", "contact", (it) => says.placeNumber(it.words) || isCoordinate(it)),
  sign("is a phone number", "contact", (it) => !says.measure(it.words) && isPhoneNumber(it)),
  sign("has fractions", "number", (it) => it.wholeShare < 1),
  sign("is headed as a number that is given out", "id", (it) => !says.measure(it.words) && isGivenOut(it)),
  sign("numbers teams", "groups", (it) => !says.measure(it.words) && numbersTeams(it)),
  sign("is not headed as a code", "number", (it) => it.unit !== undefined || !isHeadedAsCode(it)),
  sign("may be one more mark", "number", (it) => it.followsNumbers && (mayBeTask(it) || areHighMarks(it))),
  sign("numbers the lines of each class", "number", (it) => isIdHeader(it.words) && restartsCounting(it)),
  sign("has too many values for a code", "number", (it) => new Set(it.all).size > it.count * mostDistinctCodes(it)),
  sign("has many long codes", "id", (it) => new Set(it.all).size > 30 && it.least >= LEAST_LONG_NUMBER),
  sign("is headed as another's number", "people", (it) => says.otherPerson(it.words) || says.friend(it.words)),
  sign("is headed as a code", "category", () => true),
];

export function purposeOfNumbers(source: ColumnContext, numeric: NumericReading): Sign<Facts, Purpose> {
  const facts = { ...source, ...numeric, ...numbersOf(source.words, numeric.numbers), ...summarise(numeric.numbers) };
  return firstSign(NUMBER_SIGNS, facts)!;
}

const mayNumberGroups = (it: Facts): boolean => it.wholeShare === 1 && it.least >= 0 && it.most <= it.count / 2;

/** "Runde 1" may head a game's points. */
function isHeadedAsGroups(it: Facts): boolean {
  return isGroupsHeader(it.words) && (!says.roundAbroad(it.words) || mayNumberGroups(it));
}

function numbersTeams(it: Facts): boolean {
  return says.team(it.words) && mayNumberGroups(it) && (says.code(it.words) || !it.words.includes(" "));
}

/** With no date, "Joined" is about a meeting. */
function isMoment({ words, isClock, unit }: Facts): boolean {
  if (isQuestion(words)) return false;
  return says.lifeDate(words) ? isClock : says.moment(words) && (isClock || unit === "date");
}

function isWithinTerm({ unit, words, isTimestamp, count, least, most }: Facts): boolean {
  return unit === "date" && (!says.lifeDate(words) || isTimestamp) && count > 4 && most - least < DAYS_OF_A_TERM;
}

/** "Lat" is short for Latin too, but no mark has so many decimals. */
function isCoordinate({ words, all }: Facts): boolean {
  return isJust.coordinate(words) && all.some((number) => /\.\d{3,8}$/.test(String(number)));
}

function isPhoneNumber({ words, least, most, wholeShare }: Facts): boolean {
  return (
    says.contact(words) && (least >= LEAST_LONG_NUMBER || (wholeShare === 1 && (most >= 1000 || says.code(words))))
  );
}

function isGivenOut({ words, least, most }: Facts): boolean {
  return (says.givenNumber(words) && most > 10) || ((says.pin(words) || words === "id") && least > 100);
}

/** The number of a class or a department is no quantity. "Total no." is one, and a zero shows one under "Missed class". */
function isHeadedAsCode({ words, all }: Facts): boolean {
  if (isJust.unorderedTrait(words) && new Set(all).size > 2) return true;
  if (says.measure(words)) return says.code(words) && !/(#| no| number)$/.test(words);
  const { length } = words.split(" ");
  const isPair = length === 2 && says.numberedThing(words) && !all.includes(0) && !/^(in|per|no|num|#) /.test(words);
  return says.code(words) || isPair || (length === 1 && says.thing(words));
}

/** After other numbers, "Nr", "Project" and "Klassenarbeit" head marks. */
function mayBeTask({ words }: Facts): boolean {
  if (isIdHeader(words)) return mayHeadMarks(words);
  const isCompound = says.thing(words) && !words.includes(" ") && !isJust.thing(words);
  return (says.subject(words) || isCompound) && !says.code(words);
}

/** Codes start low, or go in tens. */
function areHighMarks({ words, least, most, all }: Facts): boolean {
  return !says.code(words) && least >= 30 && most <= 100 && all.some((number) => number % 10 !== 0);
}

/** As a share of the people. Under "Class" and no more, numbers are classes even if few have the same. */
function mostDistinctCodes({ words, count }: Facts): number {
  if (isIdHeader(words) && count > 30) return LEAST_DISTINCT_IDS;
  return isJust.thing(words) && !says.subject(words) ? 0.8 : 0.5;
}
