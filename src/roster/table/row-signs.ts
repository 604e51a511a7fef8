import { among, sign } from "../signs";
import { isKnownName } from "../words/known-names";
import { wordsOf } from "../words/lexicon";
import { isJust, isKnownHeader, says } from "../words/meanings";
import { MOST_ROWS_LOOKED_AT } from "./body";
import type { Row } from "./row";
import { SURPRISE } from "./totals";
import { LABEL_SIGNS, LONE_TEXT_SIGNS, ROLE_SIGNS, type RowSign, STAND_IN_SIGNS, isStarredName } from "./word-signs";
import { NOTE, isRemark } from "./writing";

/** So many cells of the sort that people have outweigh an odd name. */
const PLAINLY_SHARED = 3;

const isAnonymous = (row: Row): boolean => row.body.labels === "none";
const isFilledAcross = (row: Row): boolean =>
  row.filled.length >= 3 &&
  row.filled.every(({ value }) => value === row.filled[0].value) &&
  (row.name !== "" || (row.isTop && row.shared === 0 && row.isBareText() && row.label !== ""));
const mayBeCaption = (row: Row): boolean =>
  !row.hasKey && !row.hasSerial && (row.isTop || (row.name === "" && !isAnonymous(row)));
const isSpare = ({ body }: Row, row: number): boolean => body.labels === "names" && body.spare().has(row);
/** Between the people, nameless rows that are alike may be those who gave the same answers. */
const isUnused = (row: Row): boolean => (row.index > row.body.last || row.sharesNothing()) && isSpare(row, row.row);
/** A form may end in a model line, after its unused ones. */
const endsSpareLines = (row: Row): boolean =>
  row.row === row.body.rows.at(-1) && row.above.reason === "filler" && row.numbers > 0 && isSpare(row, row.row - 1);
/** A box that looks somebody up has the list's header, and a row of the list. */
const isLookedUp = (row: Row): boolean =>
  row.isNearEnd() && row.name !== "" && (row.above.reason === "header" || row.above.reason === "repeat");
const followsHeader = ({ above, isTop, body, index, row }: Row): boolean =>
  !isTop && above.reason === "header" && body.rows[index - 1] === row - 1;

/** What forms, printed pages and formulas leave among the people. */
const FORM_SIGNS: RowSign[] = [
  sign("repeats the header, or numbers the columns", "header", (row) => row.isHead()),
  sign("has only zeros, dashes and errors", "filler", (row) => !isAnonymous(row) && row.isFiller()),
  sign("has a heading filled across", "header", (row) => isFilledAcross(row) && isJust.headerRow(row.words)),
  sign("has one word filled across", "header?", isFilledAcross),
  sign("has a caption with a colon", "note", (row) => mayBeCaption(row) && row.hasCaption()),
  sign("is one of several unused lines", "filler", (row) => !row.isLabelled() && isUnused(row)),
  sign("is a last unused line", "filler?", (row) => endsSpareLines(row) && row.copies(row.row - 1, "name", "serial")),
  sign("shows somebody again", "repeat", (row) => isLookedUp(row) && row.above.people.some((one) => row.copies(one))),
  sign("holds headings", "header", (row) => row.sharesNothing() && row.holdsHeadings() && !isKnownName(row.name)),
  sign(
    "is a survey's header",
    "header",
    (row) => !row.shared && row.isBareText() && says.timestamp(wordsOf(row.label)),
  ),
  sign(
    "is a header's second row",
    "header",
    (row) => followsHeader(row) && row.body.labels === "names" && row.isBareText(),
  ),
  sign(
    "sums up the list",
    "totals",
    (row) => row.isNearEnd() && row.sharesNothing() && row.surprise() >= SURPRISE.alone,
  ),
];

const isPlain = (row: Row): boolean => row.shared === 0 && row.figures >= PLAINLY_SHARED;

/** Under a quiz's answers stand the shares that were right, and above them the points. */
const FIGURE_SIGNS: RowSign[] = among(
  "has numbers among words",
  (row: Row) => row.figures > row.shared + 1 && !row.hasKey && !row.hasSerial,
  [
    sign("in the middle", "person?", (row) => row.isMiddle),
    sign("many, at the top", "header", (row) => row.isTop && isPlain(row)),
    sign("at the top", "header?", (row) => row.isTop),
    sign("many, at the bottom", "totals", isPlain),
    sign("at the bottom", "totals?", () => true),
  ],
);

/** They head the list or, under it, another table. But somebody may answer in words, or have remarks for marks. */
function wordsAmongNumbers(kind: "header" | "block"): RowSign[] {
  const holds = (row: Row): boolean => row.odd > row.shared + row.numbers && row.isBottom === (kind === "block");
  const isApart = (row: Row): boolean => row.name !== "" && (row.isOdd() || row.isSetOff);
  return among(`has words among numbers, as a ${kind} has`, holds, [
    sign("between nameless rows", `${kind}?`, (row) => isAnonymous(row) && row.isMiddle && row.odd > 1),
    sign("and no name", kind, (row) => !row.name && (row.isTop || row.odd > 1 || row.body.labels === "names")),
    sign("and a heading for a name", kind, (row) => row.name !== "" && isKnownHeader(wordsOf(row.label))),
    sign("many, and stands apart", kind, (row) => isApart(row) && row.odd >= 3),
    sign("and stands apart", `${kind}?`, (row) => isApart(row) && (row.odd > 1 || !row.isMiddle)),
    sign(
      "and a name",
      "person?",
      (row) => isApart(row) || (row.name !== "" && (row.isTop || (row.odd > 1 && row.isBottom))),
    ),
  ]);
}

/** A name may stand twice, in two scripts, and only one be filled in. */
const hasOwnText = ({ labelProfile: own }: Row): boolean => own?.kind === "word" && own.isExpected && !own.recurs;
const awaitsName = (row: Row): boolean =>
  !row.name && row.body.labels === "names" && !row.numbers && row.shared <= 2 && !row.hasEmail() && !hasOwnText(row);
const isThin = (row: Row): boolean => row.filled.length + 1 < row.body.usualFill();
const mayBeHeading = (row: Row): boolean =>
  (row.filled.length === 1 && /\d/.test(row.name)) || (row.sharesNothing() && isRemark(row.name));
const lacksMuch = ({ name, lacks, gaps, hasKey, hasSerial, shared }: Row): boolean =>
  name === "" ? lacks + gaps > 1 : (hasKey || hasSerial) && lacks > shared + +hasSerial + 1;
const sharesLittle = (row: Row): boolean => !row.sharesNothing() && !row.hasKey && row.shared < PLAINLY_SHARED;
const hasFullMarks = (row: Row): boolean => row.isExtreme() && row.body.arithmetic.isRound(row.row);

const NAMED_SIGNS: RowSign[] = among("has a name or an ID", (row: Row) => row.isLabelled(), [
  sign("an ID that waits for a name", "filler?", awaitsName),
  sign("sums up its part", "totals", (row) => row.subtotalSurprise() >= SURPRISE.anywhere),
  sign(
    "seems to have left",
    "person?",
    (row) => row.shared > 0 && row.isSetOff && row.lacks + row.gaps > 2 && row.numbers < 2,
  ),
  sign("may be a room", "person?", (row) => row.shared > 0 && /[\d_]/.test(row.name) && isThin(row) && row.isOdd()),
  ...among("in the middle", (row: Row) => row.isMiddle, [
    sign(
      "may sum up",
      "person?",
      (row) => row.subtotalSurprise() >= SURPRISE.ifUnlike && (row.isOdd() || row.breaksOrder()),
    ),
    sign("may be a heading", "person?", (row) => mayBeHeading(row) && row.isOdd()),
    sign("lacks much", "person?", (row) => row.sharesNothing() && row.lacks > (row.lacksNumber() ? 0 : 1)),
    sign(
      "odd and lacking",
      "person?",
      (row) => !row.hasKey && !row.hasSerial && row.lacks > 0 && row.shared < 2 && row.isOdd(),
    ),
  ]),
  ...among("an odd one, at an end", (row: Row) => !row.isMiddle && row.isOdd(), [
    sign("lacks much", "person?", (row) => lacksMuch(row) && !row.hasEmail()),
    // A count of boys has a gender too.
    sign("shares little", "person?", (row) => sharesLittle(row) && (row.lacks > 0 || row.isSetOff)),
  ]),
  // Above the first person stand full marks and examples.
  ...among("at the top", (row: Row) => row.isTop && row.sharesNothing(), [
    sign("odd and lacking", "header?", (row) => row.isOdd() && row.lacks > (row.isExtreme() ? 0 : 1)),
    sign(
      "odd, with unusual cells",
      "person?",
      (row) => row.isOdd() && (row.lacks > 0 || !row.numbers || row.isExtreme()),
    ),
    sign("odd and out of place", "person?", (row) => row.isOdd() && (isRemark(row.name) || row.breaksOrder())),
    sign("has numbers, but lacks much", "person?", (row) => row.lacks > 1 && row.numbers > 0),
    sign(
      "has full marks",
      "person?",
      (row) => (row.lacks > 0 || row.numbers > 2 || row.breaksOrder()) && hasFullMarks(row),
    ),
  ]),
  // Under the last stand sums, counts and signatures.
  ...among("at the bottom", (row: Row) => row.isBottom && row.sharesNothing(), [
    sign(
      "sums up",
      "totals",
      (row) => row.surprise() >= (row.isOdd() || row.lacks ? SURPRISE.ifUnlike : SURPRISE.alone),
    ),
    ...among("odd", (row: Row) => row.isOdd(), [
      sign("follows totals", "totals", (row) => row.followsTotals),
      sign("by a star or a remark", "person?", isStarredName),
      sign("wordy and apart", "note", (row) => NOTE.test(row.name) && (row.isSetOff || /[:：]$/.test(row.name))),
      sign("wordy and lacking", "note?", (row) => NOTE.test(row.name) && row.lacks > 0),
      sign("apart, or lacks much", "unlike?", (row) => row.isSetOff || row.lacks > 1),
    ]),
    sign("odd or apart", "person?", (row) => row.isOdd() || row.isSetOff),
    sign("may count or sum", "person?", (row) => row.hasFewNumbers() || row.surprise() >= SURPRISE.toAsk),
    sign(
      "lacks much",
      "person?",
      (row) => row.lacks > 1 || (row.lacks > 0 && (row.lacksNumber() || row.breaksOrder())),
    ),
  ]),
]);

const hasOwnMarks = (row: Row): boolean => row.numbers > 2 * row.odd && !row.isExtreme();

const UNNAMED_SIGNS: RowSign[] = among("lacks the name or ID", (row: Row) => !row.isLabelled() && !isAnonymous(row), [
  sign("and all else", "filler", (row) => row.shared + row.nonZeros + row.odd === 0),
  sign("under a merged name", "unlike", (row) => row.sharesNameAbove()),
  sign("odd, in the middle", "unlike?", (row) => row.isMiddle && row.odd > 0 && row.shared === 0 && !hasOwnMarks(row)),
  sign("in the middle", "person?", (row) => row.isMiddle),
  sign(
    "sums up",
    "totals",
    (row) => row.numbers > 0 && row.surprise() >= (row.shared ? SURPRISE.ifUnlike : SURPRISE.any),
  ),
  sign("is like the others", "person?", (row) => !row.sharesNothing() && row.odd === 0 && !row.isSetOff),
  sign("odd or extreme, at the top", "header", (row) => row.isTop && (row.odd > 0 || row.isExtreme())),
  sign("at the top", "header?", (row) => row.isTop),
  sign("follows totals", "totals", (row) => row.followsTotals),
  sign("odd, at the bottom", "block", (row) => row.odd > 0),
  sign("stands apart", "unlike", (row) => row.isSetOff),
  sign("at the bottom", "unlike?", () => true),
]);

/** Here a row with few cells may well be a person. */
const ANONYMOUS_SIGNS: RowSign[] = among("nobody is named", (row: Row) => isAnonymous(row) && row.sharesNothing(), [
  sign("mostly odd", "person?", (row) => !row.isBottom && row.odd > 0 && row.lacks + row.odd > row.numbers),
  ...among("at the bottom", (row: Row) => row.isBottom, [
    sign("sums up", "totals", (row) => row.surprise() >= (row.lacks || row.odd ? SURPRISE.ifUnlike : SURPRISE.alone)),
    sign("odd, after totals", "totals", (row) => row.odd > 0 && row.followsTotals),
    sign("odd and lacking or apart", "unlike?", (row) => row.odd > 0 && (row.isSetOff || row.lacks > 0)),
    sign("stands apart", "person?", (row) => row.isSetOff),
  ]),
]);

function breaksHabits({ body, row, index, above }: Row): boolean {
  const isAtEnd = above.people.length === 0 || index > body.last - 3;
  return !body.literal && (isAtEnd || body.rows.length <= MOST_ROWS_LOOKED_AT) && body.habits().standsOut(row, isAtEnd);
}

export const ROW_SIGNS: RowSign[] = [
  ...FORM_SIGNS,
  ...STAND_IN_SIGNS,
  ...LABEL_SIGNS,
  ...LONE_TEXT_SIGNS,
  ...FIGURE_SIGNS,
  ...wordsAmongNumbers("header"),
  ...wordsAmongNumbers("block"),
  ...NAMED_SIGNS,
  ...UNNAMED_SIGNS,
  ...ANONYMOUS_SIGNS,
  ...ROLE_SIGNS,
  sign("breaks the habits of the people", "person?", breaksHabits),
];
