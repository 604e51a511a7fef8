import * as cells from "./cells";
import * as headers from "./headers";
import { holdsOneOf, isOneOf } from "./lexicon";
import * as people from "./people";
import { BOOKKEEPING, TEST_ACCOUNT, TEST_STUDENT } from "./systems";

// What the word lists say of a text. Each test takes its `wordsOf`.

const FEWEST_WORDS_OF_A_QUESTION = 5;

export const says = {
  name: holdsOneOf(people.NAME, people.NAME_PART, people.OTHER_NAME),
  namePart: holdsOneOf(people.NAME_PART),
  otherName: holdsOneOf(people.OTHER_NAME),
  thing: holdsOneOf(people.THING),
  otherPerson: holdsOneOf(people.OTHER_PERSON, people.RELATIVE),
  relative: holdsOneOf(people.RELATIVE),
  email: holdsOneOf(people.EMAIL),
  numberOf: holdsOneOf(people.NUMBER_OF),
  vacancy: holdsOneOf(cells.VACANCY),
  teacher: holdsOneOf(cells.TEACHER),
  code: holdsOneOf(people.NUMBER),
  givenNumber: holdsOneOf(people.GIVEN_NUMBER),
  contact: holdsOneOf(people.CONTACT, people.PASSWORD),
  street: holdsOneOf(people.STREET),
  placeNumber: holdsOneOf(people.PLACE_NUMBER),
  measure: holdsOneOf(headers.MEASURE),
  totalMark: holdsOneOf(cells.TOTAL, headers.TOTAL_MARK),
  age: holdsOneOf(headers.AGE),
  twin: holdsOneOf(headers.TWIN),
  manager: holdsOneOf(headers.MANAGER),
  section: holdsOneOf(headers.SECTION),
  lifeDate: holdsOneOf(headers.LIFE_DATE),
  timestamp: holdsOneOf(headers.TIMESTAMP),
  moment: holdsOneOf(headers.MOMENT),
  numberedThing: holdsOneOf(headers.NUMBERED_THING),
  subject: holdsOneOf(headers.SUBJECT),
  remark: holdsOneOf(headers.REMARK),
  comment: holdsOneOf(headers.COMMENT),
  roundAbroad: holdsOneOf(headers.ROUND),
  role: holdsOneOf(headers.ROLE),
  team: holdsOneOf(headers.TEAM, headers.GROUP),
  friend: holdsOneOf(headers.FRIEND),
  apart: holdsOneOf(headers.APART),
  pin: holdsOneOf(headers.PIN),
  choice: holdsOneOf(headers.CHOICE),
  ordinal: holdsOneOf(headers.ORDINAL),
  free: holdsOneOf(headers.FREE),
  busy: holdsOneOf(headers.BUSY),
  lettered: holdsOneOf(people.THING, headers.LETTERED),
  grade: holdsOneOf(headers.GRADE),
  bookkeeping: holdsOneOf(BOOKKEEPING),
  summary: holdsOneOf(cells.SUMMARY, cells.TOTAL),
  summaryOrName: holdsOneOf(cells.SUMMARY_OR_NAME),
  footnote: holdsOneOf(cells.FOOTNOTE),
  timeOfWeek: holdsOneOf(cells.TIME_OF_WEEK),
  testStudent: holdsOneOf(TEST_STUDENT),
  testAccount: holdsOneOf(TEST_ACCOUNT),
};

export const isJust = {
  person: isOneOf(people.PERSON),
  thing: isOneOf(people.THING),
  ordinal: isOneOf(headers.ORDINAL),
  summary: isOneOf(cells.SUMMARY),
  total: isOneOf(cells.TOTAL),
  summaryOrName: isOneOf(cells.SUMMARY_OR_NAME),
  headerRow: isOneOf(cells.HEADER_ROW),
  coordinate: isOneOf(people.COORDINATE),
  password: isOneOf(people.PASSWORD),
  subheading: isOneOf(cells.SUBHEADING),
  unorderedTrait: isOneOf(people.UNORDERED_TRAIT),
  noMark: isOneOf(cells.NO_MARK),
};

const saysId = holdsOneOf(people.ID);
const saysNumbered = holdsOneOf(people.PERSON, people.NUMBERED);
const saysTrait = holdsOneOf(people.THING, people.UNORDERED_TRAIT, headers.COMMON, headers.GRADE);
const isCommon = isOneOf(headers.COMMON);
const isNamePart = isOneOf(people.NAME_PART);
const isNameFiller = isOneOf(people.NAME_FILLER);
const isGroupWord = isOneOf(headers.GROUP);

export function isNameHeader(words: string): boolean {
  if (isJust.person(words)) return true;
  if (!says.name(words)) return false;
  // "Nom de famille" holds the word for a family too.
  if (isNamePart(words)) return true;
  // As in "classname".
  const parted = words.replace(/(\p{L})name$/u, "$1 name");
  return ![says.thing, says.otherPerson, says.friend, says.apart].some((test) => test(parted));
}

/** "Student name" or "Nom complet", with no word that could make it the name of something else. */
export function isPlainNameHeader(words: string): boolean {
  const isPlain = (word: string): boolean => says.name(word) || isJust.person(word) || isNameFiller(word);
  return (
    says.name(words) &&
    (says.namePart(words) || (says.otherName(words) && !isQuestion(words)) || words.split(" ").every(isPlain))
  );
}

/** Such a header, for what somebody is called. "Nick" and "Login" may stand in a person's row too. */
export function isOwnNameHeader(words: string): boolean {
  return isPlainNameHeader(words) && !says.otherName(words);
}

/** A survey's question, in which a word such as "friends" or "team" says little of the answers. */
export function isQuestion(words: string): boolean {
  return words.split(" ").length >= FEWEST_WORDS_OF_A_QUESTION;
}

/** "Country" or "Job title": something that people have in common, even if few of this list do. */
export function isTraitHeader(words: string): boolean {
  return saysTrait(words) && !isQuestion(words) && !says.email(words);
}

export function isIdHeader(words: string): boolean {
  // As in "studentid".
  const parted = words.replace(/(\p{L}{3})(id|no|nr|num|number)$/u, "$1 $2");
  return saysId(words) || (saysNumbered(parted) && says.code(parted));
}

/** "Nr" or "DNI": among marks, so short a word for an ID may stand for a subject or a test. */
export function mayHeadMarks(words: string): boolean {
  return words !== "id" && /^[a-z]{1,5}$/.test(words);
}

export function isKnownHeader(words: string): boolean {
  return isCommon(words) || isNameHeader(words) || isIdHeader(words);
}

const isRoundWord = isOneOf(headers.ROUND, { en: "round,mdgp round" });

/** "Group", "Group 2", "Round 3" or "第 3 轮", as the product writes them in any language. */
export function isGroupsHeader(words: string): boolean {
  const stem = words.replace(/^第 ?\d+ ?| \d+$/, "");
  return isGroupWord(stem) || (stem !== words && isRoundWord(stem.replace(/ \d+$/, "")));
}
