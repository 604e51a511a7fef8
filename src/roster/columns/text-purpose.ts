import type { CellValue } from "../../common/cells";
import type { ColumnData, LeftOut } from "../roster";
import { type Sign, firstSign, sign } from "../signs";
import { areKnownNames } from "../words/known-names";
import { wordsOf } from "../words/lexicon";
import {
  isGroupsHeader,
  isIdHeader,
  isJust,
  isNameHeader,
  isPlainNameHeader,
  isQuestion,
  isTraitHeader,
  says,
} from "../words/meanings";
import { LEAST_DISTINCT_IDS } from "./identifiers";
import { type Category, countUses, varietyOf } from "./levels";
import { isEmail, isFullName, isGroupLabel, tidy } from "./text";

/** A category with more values than this, of which few recur, is no category. */
const MOST_RARE_VALUES = 30;
/** A question that is answered by picking offers at most so many answers. */
const MOST_PICKS = 7;
const MOST_IN_A_GROUP = 15;
const FEWEST_OWN_ANSWERS = 10;
/** No option of a form is so long, nor are all of them together. */
const LONGEST_ANSWER = 400;
const LINK = /^(https?:\/\/|www\.)|\.(jpe?g|png|gif|webp|pdf|docx?|xlsx?|pptx?|zip)$/i;
/** Polish, Brazilian, American, Japanese and Portuguese, Dutch, British and Canadian. */
const POSTCODE =
  /^(\d\d-\d{3}|\d{5}-\d{3,4}|\d{3}-\d{4}|\d{4}-\d{3}|\d{4} ?[A-Z]{2}|[A-Z]{1,2}\d[A-Z\d]? \d[A-Z][A-Z\d])$/;
const GROUPED_PHONE = /^(\(\d{2,4}\) ?|\d{2,4}[-. ])\d{3,5}[-. ]\d{4}$/;
const LOCAL_PHONE = /^\d{3,4}-\d{4,8}$/;
/** So many digits in a row, but for spaces and dashes, are a phone's or a document's. */
const LONG_NUMBER = /\d(?:[ ()-]{0,2}\d){8}/;
const DOCUMENT = /^(?:\d[./ -]?){9,}$/;
/** IP and MAC addresses. */
const DEVICE = /^(\d{1,3}(\.\d{1,3}){3}|[\da-f]{2}([:-][\da-f]{2}){5})$/i;
const CLOCK = /^\d\d?:\d\d/;
/** A year and a letter, as in 6A. */
const CLASS_NAME = /^\d\d?\P{L}{0,2}\p{L}/u;
const BROWSER = /^(Mozilla\/|(Mobile )?(Chrome|Safari|Firefox|Edge)( Mobile)? on )/;
const PHONE = /^(?=[+(]|.*\d \d)\+?[\d ()./-]{9,}$/;

interface Texts {
  /** Those of the header. */
  words: string;
  cells: CellValue[];
  /** What they would be read as. */
  data: ColumnData;
  people: number;
  filled: number;
  values: number;
  distinctShare: number;
  hasDigits: boolean;
  isTrait: boolean;
  isAsked: boolean;
  /** A sample of the different values. */
  labels: string[];
  /** Whether most of that sample pass a test. */
  mostly: (test: RegExp | ((label: string) => boolean)) => boolean;
}

/** Why texts are no attribute, as far as their column shows by itself. With no sign, they are one. */
const TEXT_SIGNS: Sign<Texts, LeftOut | undefined>[] = [
  sign("has no value", "empty", (it) => it.values === 0),
  sign("is headed or written as groups", "groups", areGroups),
  sign("has email addresses", "email", (it) => it.mostly(isEmail)),
  sign("is headed as a timestamp", "timestamp", (it) => says.timestamp(it.words)),
  sign("has user names with digits", "id", (it) => areNames(it) && isIdHeader(it.words) && it.hasDigits),
  sign("is headed as names", "name", areNames),
  sign("has one value", "constant", (it) => it.values === 1 && it.filled === it.people),
  sign("says when something happened", "timestamp", (it) => says.moment(it.words) && !it.isAsked && it.mostly(CLOCK)),
  sign("names devices", "id", (it) => !it.isTrait && it.mostly(DEVICE)),
  sign("names browsers", "bookkeeping", (it) => !it.isAsked && it.mostly(BROWSER)),
  sign("names relatives", "people", areRelatives),
  sign("is headed as IDs", "id", areCalledIds),
  // These would pass for a scale of ranges.
  sign("has local phone numbers", "contact", (it) => it.filled > 5 && it.distinctShare > 0.9 && it.mostly(LOCAL_PHONE)),
  sign("has phone numbers", "contact", (it) => !it.isTrait && it.mostly(GROUPED_PHONE)),
  sign("has postcodes", "contact", (it) => (says.placeNumber(it.words) && it.hasDigits) || arePostcodes(it)),
  sign("has streets", "contact", areStreets),
  sign("is headed as contact details", "contact", areCalledContacts),
  sign("has links or essays", "text", (it) => it.mostly((label) => LINK.test(label) || label.length > LONGEST_ANSWER)),
  sign("has long numbers, written as phones are", "contact", (it) => areLongNumbers(it) && it.mostly(PHONE)),
  sign("has long numbers", "id", areLongNumbers),
  sign('has names such as "Lee, Ana"', "name", areTurnedNames),
  sign("has commas, but no options", "text", listsOwnWords),
  sign("is a scale, or lists options", undefined, (it) => it.data.type !== "category"),
  sign(
    "has hardly any values, and no two alike",
    "sparse",
    (it) => it.distinctShare === 1 && it.filled < it.people / 100,
  ),
  sign("asks for people", "people", (it) => instructs(it) && mayNamePeople(it)),
  sign("is headed as an instruction", "instructions", instructs),
  sign("is headed as somebody else", "people", areOtherPeople),
  sign("is headed as remarks", "text", areRemarks),
  sign("is in people's own words", "text", areOwnWords),
  sign("has values that recur", undefined, recurs),
  sign("differs, and is written as phones are", "contact", (it) => it.mostly(PHONE)),
  sign("differs, and has digits", "id", (it) => it.hasDigits),
  sign("differs, and nearly all have one", "name", (it) => it.filled > 0.8 * it.people),
  sign("differs", "text", () => true),
];

export function purposeOfText(
  words: string,
  cells: CellValue[],
  category: Category,
  data: ColumnData,
): (typeof TEXT_SIGNS)[number] | undefined {
  const { filled, values } = varietyOf(category);
  const labels = category.levels.slice(0, 200).flatMap(({ key, label }) => (key === "" ? [] : [label]));
  const mostly: Texts["mostly"] = (test) =>
    labels.filter((label) => (test instanceof RegExp ? test.test(label) : test(label))).length > labels.length / 2;
  const header = { words, isTrait: isTraitHeader(words), isAsked: isQuestion(words) };
  const counts = { people: cells.length, filled, values, distinctShare: values / filled };
  return firstSign(TEXT_SIGNS, { ...header, ...counts, cells, data, labels, mostly, hasDigits: mostly(/\d/) });
}

/** In many languages a class is called a group, so there the cells decide. */
function areGroups({ words, cells, filled, values, mostly }: Texts): boolean {
  if (words === "") return cells.every((cell) => isGroupLabel(cell) || tidy(cell) === "");
  const areClasses = values > 1 && (mostly(CLASS_NAME) || (filled > MOST_IN_A_GROUP * values && mostly(/\p{L}{2}/u)));
  const isOurs = /group\b|round/.test(words) || says.roundAbroad(words) || mostly(isGroupLabel);
  return isGroupsHeader(words) && (isOurs || !areClasses);
}

/** "Assignment name" says "name" too, but its values recur. */
function areNames({ words, values, distinctShare, mostly }: Texts): boolean {
  return (
    isNameHeader(words) &&
    (distinctShare > 0.5 ||
      (isPlainNameHeader(words) && !(isJust.ordinal(words) && values <= MOST_RARE_VALUES)) ||
      (isJust.person(words) && values > 5 && mostly(isFullName)) ||
      (says.contact(words) && values > MOST_RARE_VALUES))
  );
}

/** Brothers and sisters share a father's name. "Father's job" is a trait, and so is "Parent" over yes and no. */
function areRelatives({ words, values, hasDigits, isAsked, isTrait }: Texts): boolean {
  if (!says.relative(words) || values <= 3 || isAsked || hasDigits || isTrait) return false;
  return says.name(words) || !words.includes(" ") || values > FEWEST_OWN_ANSWERS;
}

function areCalledIds({ words, filled, values, distinctShare, hasDigits, isTrait, mostly }: Texts): boolean {
  const isCalledCode = says.code(words) && !isTrait && distinctShare > LEAST_DISTINCT_IDS;
  if (hasDigits && values > MOST_PICKS && (words === "id" || isCalledCode)) return true;
  if (!isIdHeader(words) || values <= 2) return false;
  // Those who gave no document's number may all have one word for that.
  if (!says.contact(words) && mostly(DOCUMENT)) return true;
  return distinctShare > (filled > 30 ? LEAST_DISTINCT_IDS : 0.5) && !says.otherPerson(words);
}

/** Rooms such as 10-104 and terms such as 2024 FA are written alike, but start in few ways or with a year. */
function arePostcodes({ labels, isTrait }: Texts): boolean {
  const codes = labels.filter((label) => POSTCODE.test(label) && !/^(19|20)\d\d ?[A-Z]/.test(label));
  const starts = new Set(codes.map((code) => code.split(/[- ]/)[0]));
  return !isTrait && codes.length > labels.length / 2 && starts.size > MOST_PICKS;
}

/** Neighbours share a street, but a campus or a bus route may be called after one. */
function areStreets({ words, values, distinctShare, isTrait, isAsked, mostly }: Texts): boolean {
  if (values <= 2 || distinctShare <= 0.1 || isTrait) return false;
  return (says.street(words) && !isAsked) || mostly((label) => says.street(wordsOf(label)));
}

function areCalledContacts({ words, values, distinctShare, isTrait, isAsked, mostly }: Texts): boolean {
  if (distinctShare > 0.5) return says.contact(words) || (says.email(words) && values > 3 && !isAsked);
  return says.contact(words) && !isAsked && ((values > MOST_PICKS && !isTrait) || mostly(/\d.*\d/));
}

function areLongNumbers({ values, isTrait, mostly }: Texts): boolean {
  return values > MOST_RARE_VALUES && !isTrait && mostly(LONG_NUMBER);
}

function areTurnedNames({ data, distinctShare, mostly, labels }: Texts): boolean {
  return data.type === "multi" && distinctShare > 0.9 && mostly(isFullName) && areKnownNames(labels);
}

/** Addresses and sentences have commas too, but most of what stands between them comes only once. */
function listsOwnWords({ data, words, people, distinctShare }: Texts): boolean {
  if (data.type !== "multi") return false;
  if (says.remark(words) && distinctShare > 0.5) return true;
  const { levels, choices } = data;
  const once = countUses(levels, choices).filter((count) => count === 1).length;
  const areEndless = levels.length > Math.max(2 * MOST_RARE_VALUES, people);
  return distinctShare > 0.8 && (areEndless || once > Math.max(2 * MOST_PICKS, levels.length / 2, people / 2));
}

/** A survey's question about friends, which most answer with one of a few picks, does not. */
function instructs({ words, people, filled, values, isAsked }: Texts): boolean {
  const isPicked = isAsked && filled > people / 2 && values <= Math.min(MOST_PICKS, filled / 4);
  return (says.friend(words) || says.apart(words) || says.pin(words)) && filled < people && !isPicked;
}

function mayNamePeople({ words, distinctShare, mostly }: Texts): boolean {
  return !says.pin(words) && distinctShare > 0.5 && mostly(({ length }) => length > 3);
}

function areOtherPeople({ words, hasDigits, distinctShare, values }: Texts): boolean {
  const areNamed = distinctShare > 0.5 && (says.name(words) || values > MOST_RARE_VALUES);
  return says.otherPerson(words) && (areNamed || (says.code(words) && hasDigits));
}

const wordsIn = (text: string): number => text.split(" ").length;
const isProse = (text: string): boolean => wordsIn(text) > 6 || (wordsIn(text) > 4 && / \p{Ll}{4}/u.test(text));

/** Such a header may also stand over marks, or over yes and no. */
function areRemarks({ words, people, filled, distinctShare, isAsked, mostly }: Texts): boolean {
  if (says.comment(words) && !isAsked && mostly(({ length }) => length > 5)) return true;
  const areVaried = distinctShare > 0.5 && mostly(({ length }) => length > 2);
  return says.remark(words) && (filled < people / 2 || areVaried || (mostly(isProse) && wordsIn(words) < 4));
}

function areOwnWords({ filled, values, distinctShare, hasDigits, isTrait, isAsked, mostly }: Texts): boolean {
  if (mostly(isProse) && (distinctShare > 0.6 || (!isTrait && values > MOST_RARE_VALUES))) return true;
  // Those who worked together may share a remark, but nobody picks from so many phrases.
  const arePhrases = mostly((label) => wordsIn(label) > 2 && / \p{Ll}/u.test(label));
  if (!isTrait && arePhrases && values > FEWEST_OWN_ANSWERS && distinctShare > 0.4) return true;
  return isAsked && !hasDigits && !mostly(isFullName) && filled >= FEWEST_OWN_ANSWERS && distinctShare > 0.75;
}

/** Values that hardly ever recur say who somebody is, not what they are like. */
function recurs({ filled, values, distinctShare }: Texts): boolean {
  return filled < 3 || distinctShare <= (values > MOST_RARE_VALUES ? 0.6 : 0.9);
}
