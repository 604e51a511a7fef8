import type { RowReason } from "../roster";
import { type Sign, among, sign } from "../signs";
import { isKnownName, isSpeltAsName } from "../words/known-names";
import { wordsOf } from "../words/lexicon";
import { isJust, isOwnNameHeader, says } from "../words/meanings";
import { type Body, MOST_ROWS_LOOKED_AT } from "./body";
import type { Likeness } from "./likeness";
import { isUnlikeNames } from "./profile";
import type { Row } from "./row";
import { SURPRISE } from "./totals";
import { NOTE, isRemark, withoutAdditions } from "./writing";

// The signs that a row's words give. They only add evidence: "Average" may be a step of a scale, and "Max" a name.

/** With a question mark, the user is asked. */
export type RowSign = Sign<Row, RowReason | `${RowReason | "person" | "teacher"}?`>;

/** As where a page says when it was printed, or a form where it was signed. */
const DATE = /\d{1,4}([./-])\d\d?\1\d{2,4}/;
/** "XXX" or "aaaa bbbb", typed to fill a cell. */
const HELD_KEYS = /^(?:(\p{L})\1{2,}(?: |$))+$/u;

/** Whether the label stands for the whole row, and is not a category that people have too. */
const hasCaption = (row: Row): boolean =>
  row.words !== "" && !row.hasKey && row.hasWholeLabel() && !(row.labelProfile!.recurs && row.shared > 0);
const isCalledMax = (row: Row): boolean => row.sharesNothing() && hasCaption(row) && isJust.summaryOrName(row.words);
const saysSummary = (row: Row): boolean =>
  hasCaption(row) &&
  !isJust.summaryOrName(row.words) &&
  (says.summary(row.words) || (says.summaryOrName(row.words) && (says.thing(row.words) || says.measure(row.words))));
const isBareSummary = (row: Row): boolean => row.shared === 0 && !(row.hasSerial && row.name) && saysSummary(row);
const mayBeStep = ({ labelProfile, body, lacks, isSetOff, followsTotals }: Row): boolean =>
  labelProfile!.kind === "word" &&
  !labelProfile!.role &&
  body.labels === "none" &&
  !lacks &&
  !isSetOff &&
  !followsTotals;
const isApart = (row: Row): boolean => row.isSetOff || row.isOdd() || (row.lacks > 0 && row.isBottom);
const isTerse = ({ words }: Row): boolean => !words.includes(" ") || says.thing(words);
/** "Name 2" stands in for a name. */
const saysName = ({ words }: Row): boolean => isOwnNameHeader(words) && !/\d/.test(words);

export const LABEL_SIGNS: RowSign[] = [
  sign("says Total", "totals", (row) => isJust.total(row.words) && row.hasWholeLabel()),
  ...among("in the names", (row: Row) => row.hasLabelInNames() && row.words !== "", [
    sign("has a date", "note", (row) => row.lacks > 0 && DATE.test(row.label) && row.isOdd() && !row.hasMarkedName()),
    sign(
      "says Class average",
      "totals",
      (row) => !row.hasKey && !row.hasSerial && says.summary(row.words) && says.thing(row.words),
    ),
    sign(
      "says Mean, unnumbered",
      "totals",
      (row) => row.lacksNumber() && row.hasWholeLabel() && isJust.summary(row.words),
    ),
    sign("says Name", "header?", (row) => hasCaption(row) && row.sharesNothing() && saysName(row)),
  ]),
  ...among("at the top", (row: Row) => row.isTop && hasCaption(row), [
    sign(
      "says Points or the like",
      "header",
      (row) => (row.shared === 0 || row.lacks > 0) && isJust.headerRow(row.words),
    ),
  ]),
  ...among("is called Max or the like", isCalledMax, [
    sign("follows totals", "totals", (row) => row.followsTotals),
    sign(
      "is unlike, and sums up",
      "totals",
      (row) => row.surprise() >= SURPRISE.ifUnlike && (row.lacks > 0 || row.isOdd()),
    ),
    sign("sums up", "totals?", (row) => row.surprise() >= SURPRISE.ifUnlike),
    sign("stands apart with extreme values", "totals", (row) => isApart(row) && row.isExtreme()),
    sign("stands apart at an end", "totals?", (row) => isApart(row) && !row.isMiddle),
  ]),
  sign(
    "says and is a summary",
    "totals",
    (row) => !row.isMiddle && saysSummary(row) && row.surprise() >= SURPRISE.ifUnlike,
  ),
  ...among("says a summary", (row: Row) => isBareSummary(row) && !mayBeStep(row), [
    sign("has no usual name", "totals", (row) => row.name === "" || row.isOdd() || row.followsTotals),
    sign("tersely, and is unlike", "totals", (row) => isTerse(row) && (row.lacks > 0 || row.isBottom)),
    sign("tersely", "totals?", isTerse),
  ]),
  sign("stands above sums that leave it out", "totals", (row) => row.sharesNothing() && row.precedesSums()),
  ...among("may be called Max", isCalledMax, [
    sign("has extreme values", "person?", (row) => (row.isBottom || row.nonZeros >= 3) && row.isExtreme()),
    sign("nearly sums up", "person?", (row) => row.isBottom && row.surprise() > 0),
  ]),
  ...among("may say a summary", isBareSummary, [
    sign("nearly sums up", "totals?", (row) => mayBeStep(row) && row.isBottom && row.surprise() > 0),
    sign("is at an end, or lacks a cell", "person?", (row) => !mayBeStep(row) && (!row.isMiddle || row.lacks > 0)),
  ]),
];

const isLone = (row: Row): boolean => row.filled.length === 1 && row.body.isWide() && row.label !== "" && !row.hasKey;
const standsApart = (row: Row): boolean => row.isSetOff || row.lacks > +row.isBottom;
/** One word with a star is as often a footnote. A formula cannot ask, and would count one. */
export const isStarredName = (row: Row): boolean =>
  !row.body.literal && withoutAdditions(row.name).includes(" ") && row.hasMarkedName() && row.isOdd();
/** A newcomer's family name may not be typed yet. */
const mayBeNewcomer = ({ label, labelProfile, isSetOff }: Row): boolean =>
  !isSetOff && (!isUnlikeNames(label, labelProfile!) || (!label.includes(" ") && isKnownName(label)));
const isWordy = ({ label }: Row): boolean => NOTE.test(label) && (!isSpeltAsName(label) || isRemark(label));
const isOutOfPlace = ({ label, labelProfile, shared, isSetOff }: Row): boolean =>
  labelProfile!.kind === "number" ? isSetOff || /\p{L}{3}.* /u.test(label) : !shared && (isSetOff || NOTE.test(label));

/** A note, a heading, or somebody who has no marks yet. */
export const LONE_TEXT_SIGNS: RowSign[] = among("has one text alone", isLone, [
  sign("a name with a star or a remark", "person?", isStarredName),
  sign("merged across", "note", (row) => row.isMergedAcross()),
  sign("a footnote", "note", ({ label }) => /^[*†※]|: /.test(label) || says.footnote(wordsOf(label))),
  ...among("no name, where the others have one", (row: Row) => row.name === "" && row.body.labels !== "none", [
    sign("a category, at an end", "note?", (row) => row.shared > 0 && !row.isMiddle && !row.isSetOff),
    sign("anything else", "note", () => true),
  ]),
  sign("out of place, where nobody is named", "note", (row) => row.name === "" && isOutOfPlace(row)),
  ...among("in the names", (row: Row) => row.name !== "", [
    sign("says Boys or the like", "header", (row) => isJust.subheading(row.words)),
    // Newcomers are typed at the end.
    sign("the numbering passes over it", "header?", (row) => row.lacksNumber() && !row.isBottom),
    sign("odd and wordy", "note", (row) => row.isOdd() && isWordy(row)),
    sign("odd and apart", "note?", (row) => row.isOdd() && standsApart(row) && !mayBeNewcomer(row)),
    sign("out of place", "person?", (row) => row.isOdd() || standsApart(row) || row.lacksNumber() || row.breaksOrder()),
  ]),
]);

/** Where more than this share of the rows show the same, it is a made-up class or a list of staff. */
function rarely(share: number, test: (row: Likeness, body: Body) => boolean): (row: Row) => boolean {
  return (row) => test(row, row.body) && row.body.shareOf(test) <= share;
}

function isTestStudent({ name }: Likeness): boolean {
  return says.testStudent(wordsOf(name));
}

/** A form's example says so in place of its line number. */
function isTestAccount({ name, label, labelProfile }: Likeness): boolean {
  const isExample = labelProfile?.kind === "number" && says.testAccount(wordsOf(label));
  return isExample || says.testAccount(wordsOf(name)) || HELD_KEYS.test(wordsOf(name));
}

function isTeacher({ name, filled }: Likeness, body: Body): boolean {
  const roles = filled.filter(({ profile }) => body.roles().includes(profile)).map(({ value }) => String(value));
  const inBrackets = /[(（]([^)）]+)[)）]$/.exec(name)?.slice(1) ?? [];
  return name !== "" && [...inBrackets, ...roles].some((role) => says.teacher(wordsOf(role)));
}

const isOnlyTestStudent = (row: Row): boolean =>
  row.body.rows.length > 1 && rarely(1.5 / Math.min(row.body.rows.length, MOST_ROWS_LOOKED_AT), isTestStudent)(row);

/** Rows that are filled as the people's are, and that only a word gives away. */
export const STAND_IN_SIGNS: RowSign[] = [
  sign("is the test student", "test", isOnlyTestStudent),
  sign(
    "says Vacant",
    "filler?",
    rarely(0.49, ({ name, hasEmail }) => says.vacancy(wordsOf(name)) && !hasEmail()),
  ),
];

export const ROLE_SIGNS: RowSign[] = [
  sign("is called Test or XXX", "person?", rarely(0.1, isTestAccount)),
  sign("has a teacher's role", "teacher?", rarely(0.25, isTeacher)),
];
