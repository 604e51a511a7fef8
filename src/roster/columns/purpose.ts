import type { CellValue } from "../../common/cells";
import type { LeftOut } from "../roster";
import type { Category } from "./levels";
import { tidy } from "./text";

const PERSON = "student|pupil|employee|person|participant|member|child|learner|candidate|attendee|player|staff";
const NAME_WORD =
  /\b(names?|surname|forename|firstname|lastname|fullname|nickname|username|vorname|nachname|nom|prenom|nombres?|apellidos?|nome|cognome|naam|voornaam|achternaam|navn|namn)\b|姓名|名前|имя|фамилия/;
/** "School name" and the like name something that people share. */
const NAME_OF_THING =
  /\b(school|class|team|group|department|dept|course|project|company|city|country|section|subject|job|role|office|site|program|programme|house|teacher|tutor|manager|supervisor|unit|division)\b/;
const BARE_NAME = new RegExp(`^(first|last|who|schuler|eleve|alumno|(${PERSON})s?)$`);
const ID_WORD = new RegExp(
  `\\b(id|uid|sid|pid|userid|uuid|guid|matricule|identifier|ssn|upn|phone|telephone|tel|matrikelnummer)\\b|^(#|no|nr|num|number|index|row|s no|sl no|sr no|unnamed 0)$|\\b(${PERSON}|roll|badge|serial|admission|registration|reg|personnel|payroll|emp|seat|mobile|contact) ?(id|number|no|nr|num|code|#)$`,
);
const MEASURE_WORD = /\b(rank|place|position|score|marks?|grade|points|age|years?|level|value|[a-z]\d?)\b/;
const TIMESTAMP_WORD =
  /\b(timestamp|time stamp|zeitstempel|horodateur|marca temporal)\b|^(submitted|created|modified|updated|last modified)( at| on| time)?$|^(start|completion|submission) time$/;
const TEXT_WORD = /\b(notes?|comments?|remarks?|feedback|description|bemerkung(en)?|kommentar|anything else)\b/;
const WISH_WORD =
  /\b(list|names?)\b.*\bpeople\b|\b(work|sit|pair|be|keep|not) with\b|\b(keep )?(apart|together)\b|^(avoid|friends?|pin|pinned)$/;
const GROUPS_HEADER = /^(mdgp )?(group|round \d+)( \d+)?$/;
const GROUP_LABEL = /^group \d+$/i;
const EMAIL = /^[^\s@]+@[^\s@]+\.[^\s@]+$/;

export function isGroupsHeader(headerWords: string): boolean {
  return GROUPS_HEADER.test(headerWords);
}

export function isGroupLabel(value: CellValue): boolean {
  return typeof value === "string" && GROUP_LABEL.test(value);
}

export function isNameHeader(headerWords: string): boolean {
  return (
    (NAME_WORD.test(headerWords) && !NAME_OF_THING.test(headerWords) && !WISH_WORD.test(headerWords)) ||
    BARE_NAME.test(headerWords)
  );
}

export function isKnownHeader(headerWords: string): boolean {
  const isCommon =
    /^(gender|sex|age|grade|class|level|department|team|role|section|major|house|skills?|country|e ?mail)$/.test(
      headerWords,
    );
  return isCommon || isNameHeader(headerWords) || ID_WORD.test(headerWords);
}

/** `numbers` are the column's, with blanks left out. */
export function purposeOfNumbers(
  headerWords: string,
  numbers: Float64Array,
  isTimestamp: boolean,
  mayGuessIds: boolean,
): LeftOut | undefined {
  if (isGroupsHeader(headerWords)) return "groups";
  if (TIMESTAMP_WORD.test(headerWords) || (isTimestamp && !/\b(birth|born|dob|hired?|joined)\b/.test(headerWords))) {
    return "timestamp";
  }
  if (numbers.every((number) => number === numbers[0])) return "constant";
  if (!numbers.every(Number.isInteger)) return undefined;
  const distinctShare = (): number => new Set(numbers).size / numbers.length;
  if (
    (ID_WORD.test(headerWords) || BARE_NAME.test(headerWords) || isNameHeader(headerWords)) &&
    distinctShare() > 0.5
  ) {
    return "id";
  }
  const countsUp =
    numbers.length >= 4 &&
    numbers.every((number, index) => number === numbers[0] + index) &&
    (numbers[0] <= 1 || numbers[0] >= 100);
  const isNumbering = countsUp && !MEASURE_WORD.test(headerWords);
  return mayGuessIds && isNumbering ? "id" : undefined;
}

export function purposeOfText(
  headerWords: string,
  cells: CellValue[],
  { codes, levels }: Category,
  isStructured: boolean,
): LeftOut | undefined {
  const labels = levels.filter(({ key }) => key !== "").map(({ label }) => label);
  const blankCode = levels.findIndex(({ key }) => key === "");
  const filled = codes.filter((code) => code !== blankCode).length;
  const distinctShare = labels.length / filled;
  const mostly = (test: (label: string) => boolean): boolean => {
    const sample = labels.slice(0, 200);
    return sample.filter(test).length > sample.length / 2;
  };

  if (
    isGroupsHeader(headerWords) ||
    (headerWords === "" && cells.every((cell) => tidy(cell) === "" || isGroupLabel(cell)))
  ) {
    return "groups";
  }
  if (mostly((label) => EMAIL.test(label))) return "email";
  if (TIMESTAMP_WORD.test(headerWords)) return "timestamp";
  if (isNameHeader(headerWords) && (NAME_WORD.test(headerWords) || distinctShare > 0.5)) return "name";
  if (levels.length === 1) return "constant";
  if (ID_WORD.test(headerWords) && distinctShare > 0.5 && labels.length > 2) return "id";
  if (WISH_WORD.test(headerWords) && filled < codes.length && !isStructured) return "people";
  if (isStructured) return undefined;
  if (TEXT_WORD.test(headerWords) && (distinctShare > 0.5 || filled < codes.length / 2)) return "text";

  const isProse = mostly((label) => label.split(" ").length > 4);
  if (isProse && distinctShare > 0.6) return "text";
  // Values that hardly ever recur say who somebody is, not what they are like.
  const hardlyRecurs = filled >= 3 && (distinctShare > 0.9 || (labels.length > 30 && distinctShare > 0.6));
  if (!hardlyRecurs) return undefined;
  return mostly((label) => /\d/.test(label)) ? "id" : filled > 0.8 * codes.length ? "name" : "text";
}
