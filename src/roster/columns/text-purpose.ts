import type { CellValue } from "../../common/cells";
import type { ColumnData, LeftOut } from "../roster";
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
import { type Category, type Multi, countUses, varietyOf } from "./levels";
import { isEmail, isFullName, isGroupLabel, tidy } from "./text";

/** A category with more values than this, of which few recur, is no category. */
const MOST_RARE_VALUES = 30;
/** What fewer than this share of the people have, and no two alike, cannot be shared out. */
const RARE_SHARE = 0.01;
/** A question that is answered by picking offers at most so many answers. */
const MOST_PICKS = 7;
const MOST_IN_A_GROUP = 15;
const FEWEST_OWN_ANSWERS = 10;
const LEAST_DISTINCT_STREETS = 0.1;
const LONGEST_YES_OR_NO = 5;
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
  people: number;
  filled: number;
  values: number;
  distinctShare: number;
  hasDigits: boolean;
  /** A sample of the different values. */
  labels: string[];
  /** Whether most of the different values pass a test. */
  mostly: (test: (label: string) => boolean) => boolean;
}

/** Why texts are no attribute, as far as the column shows by itself. `data` is what they would be read as. */
export function purposeOfText(
  words: string,
  cells: CellValue[],
  category: Category,
  data: ColumnData,
): LeftOut | undefined {
  const { filled, values } = varietyOf(category);
  const sample = category.levels.slice(0, 200).flatMap(({ key, label }) => (key === "" ? [] : [label]));
  const mostly: Texts["mostly"] = (test) => sample.filter(test).length > sample.length / 2;
  const hasDigits = mostly((label) => /\d/.test(label));
  const texts = {
    words,
    labels: sample,
    people: cells.length,
    filled,
    values,
    distinctShare: values / filled,
    hasDigits,
    mostly,
  };

  if (areGroups(texts, cells)) return "groups";
  if (mostly(isEmail)) return "email";
  if (says.timestamp(words)) return "timestamp";
  if (areNames(texts)) return isIdHeader(words) && hasDigits ? "id" : "name";
  if (category.levels.length === 1) return "constant";
  if (says.moment(words) && !isQuestion(words) && mostly((label) => CLOCK.test(label))) return "timestamp";
  if (!isTraitHeader(words) && mostly((label) => DEVICE.test(label))) return "id";
  if (!isQuestion(words) && mostly((label) => BROWSER.test(label))) return "bookkeeping";
  if (areRelatives(texts)) return "people";
  if (areCalledIds(texts)) return "id";
  if (areContacts(texts)) return "contact";
  if (mostly((label) => LINK.test(label) || label.length > LONGEST_ANSWER)) return "text";
  if (values > MOST_RARE_VALUES && !isTraitHeader(words) && mostly((label) => LONG_NUMBER.test(label))) {
    return mostly((label) => PHONE.test(label)) ? "contact" : "id";
  }
  // "Lee, Ana" lists no options.
  if (data.type === "multi" && texts.distinctShare > 0.9 && mostly(isFullName) && areKnownNames(sample)) return "name";
  if (data.type === "multi") return listsOwnWords(data, texts) ? "text" : undefined;
  return data === category ? purposeOfCategory(texts) : undefined;
}

function purposeOfCategory(texts: Texts): LeftOut | undefined {
  const { words, people, filled, values, distinctShare, hasDigits, mostly } = texts;
  if (distinctShare === 1 && filled < RARE_SHARE * people) return "sparse";
  const instructs = says.friend(words) || says.apart(words) || says.pin(words);
  const isPicked = isQuestion(words) && filled > people / 2 && values <= Math.min(MOST_PICKS, filled / 4);
  if (instructs && filled < people && !isPicked) {
    return mostly(({ length }) => length > 3) && distinctShare > 0.5 && !says.pin(words) ? "people" : "instructions";
  }
  if (says.otherPerson(words) && says.code(words) && hasDigits) return "people";
  if (says.otherPerson(words) && distinctShare > 0.5 && (says.name(words) || values > MOST_RARE_VALUES)) {
    return "people";
  }
  if (areOwnWords(texts)) return "text";

  // Values that hardly ever recur say who somebody is, not what they are like.
  const hardlyRecurs = filled >= 3 && (distinctShare > 0.9 || (values > MOST_RARE_VALUES && distinctShare > 0.6));
  if (!hardlyRecurs) return undefined;
  if (mostly((label) => PHONE.test(label))) return "contact";
  return hasDigits ? "id" : filled > 0.8 * people ? "name" : "text";
}

function areGroups({ words, filled, values, mostly }: Texts, cells: CellValue[]): boolean {
  if (words === "") return cells.every((cell) => isGroupLabel(cell) || tidy(cell) === "");
  // In many languages a class is called a group. The product writes only the English word.
  const areClasses =
    !/group\b|round/.test(words) &&
    values > 1 &&
    (mostly((label) => CLASS_NAME.test(label)) ||
      (filled > MOST_IN_A_GROUP * values && mostly((label) => /\p{L}{2}/u.test(label))));
  return isGroupsHeader(words) && !areClasses;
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
function areRelatives({ words, values, hasDigits }: Texts): boolean {
  return (
    says.relative(words) &&
    (says.name(words) || !words.includes(" ") || values > FEWEST_OWN_ANSWERS) &&
    values > 3 &&
    !isQuestion(words) &&
    !hasDigits &&
    !isTraitHeader(words)
  );
}

function areCalledIds({ words, filled, values, distinctShare, hasDigits, mostly }: Texts): boolean {
  const isCalledCode = says.code(words) && !isTraitHeader(words) && distinctShare > LEAST_DISTINCT_IDS;
  if (hasDigits && values > MOST_PICKS && (words === "id" || isCalledCode)) return true;
  // The others may all have a word for "not given".
  if (isIdHeader(words) && !says.contact(words) && values > 2 && mostly((label) => DOCUMENT.test(label))) return true;
  const leastDistinct = filled > 30 ? LEAST_DISTINCT_IDS : 0.5;
  return isIdHeader(words) && distinctShare > leastDistinct && values > 2 && !says.otherPerson(words);
}

function areContacts({ labels, words, filled, values, distinctShare, hasDigits, mostly }: Texts): boolean {
  // These would pass for a scale of ranges.
  if (filled > 5 && distinctShare > 0.9 && mostly((label) => LOCAL_PHONE.test(label))) return true;
  if (!isTraitHeader(words) && arePostcodes(labels)) return true;
  if (!isTraitHeader(words) && mostly((label) => GROUPED_PHONE.test(label))) return true;
  // Neighbours share a street, but a campus or a bus route may be called after one.
  const areStreets = (): boolean =>
    (says.street(words) && !isQuestion(words)) || mostly((label) => says.street(wordsOf(label)));
  if (values > 2 && distinctShare > LEAST_DISTINCT_STREETS && !isTraitHeader(words) && areStreets()) return true;
  if (says.placeNumber(words) && hasDigits) return true;
  if (distinctShare > 0.5) return says.contact(words) || (says.email(words) && values > 3 && !isQuestion(words));
  const areMany = values > MOST_PICKS && !isTraitHeader(words);
  return says.contact(words) && !isQuestion(words) && (areMany || mostly((label) => /\d.*\d/.test(label)));
}

/** Rooms such as 10-104 and terms such as 2024 FA are written alike, but start in few ways or with a year. */
function arePostcodes(labels: string[]): boolean {
  const codes = labels.filter((label) => POSTCODE.test(label) && !/^(19|20)\d\d ?[A-Z]/.test(label));
  return codes.length > labels.length / 2 && new Set(codes.map((code) => code.split(/[- ]/)[0])).size > MOST_PICKS;
}

function areOwnWords({ words, people, filled, values, distinctShare, hasDigits, mostly }: Texts): boolean {
  const wordsIn = (text: string): number => text.split(" ").length;
  const isProse = mostly((label) => wordsIn(label) > 6 || (wordsIn(label) > 4 && / \p{Ll}{4}/u.test(label)));
  if (says.comment(words) && !isQuestion(words) && mostly(({ length }) => length > LONGEST_YES_OR_NO)) return true;
  if (says.remark(words)) {
    if (filled < people / 2 || (isProse && wordsIn(words) < 4)) return true;
    if (distinctShare > 0.5 && mostly(({ length }) => length > 2)) return true;
  }
  if (isProse && distinctShare > 0.6) return true;
  if (isTraitHeader(words)) return false;
  if (isProse && values > MOST_RARE_VALUES) return true;
  // Those who worked together may share a remark, but nobody picks from so many phrases.
  const arePhrases = mostly((label) => wordsIn(label) > 2 && / \p{Ll}/u.test(label));
  if (arePhrases && values > FEWEST_OWN_ANSWERS && distinctShare > 0.4) return true;
  return isQuestion(words) && !hasDigits && !mostly(isFullName) && filled >= FEWEST_OWN_ANSWERS && distinctShare > 0.75;
}

/** Addresses and sentences have commas too, but most of what stands between them comes only once. */
function listsOwnWords({ choices, levels }: Multi, { words, people, distinctShare }: Texts): boolean {
  if (says.remark(words) && distinctShare > 0.5) return true;
  const once = countUses(levels, choices).filter((count) => count === 1).length;
  const areEndless = levels.length > Math.max(2 * MOST_RARE_VALUES, people);
  return distinctShare > 0.8 && (areEndless || once > Math.max(2 * MOST_PICKS, levels.length / 2, people / 2));
}
