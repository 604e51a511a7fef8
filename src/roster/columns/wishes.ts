import { listOf, message } from "../../common/message";
import { Directory } from "../names";
import { type Column, type ColumnWish, type Doubt, doubtUse, reguess } from "../roster";
import { type Sign, firstSign, sign } from "../signs";
import { wordsOf } from "../words/lexicon";
import { isJust, isQuestion, says } from "../words/meanings";
import { keysOf, varietyOf } from "./levels";
import { type People, mentionsIn } from "./references";
import { keyOf } from "./text";

const SAMPLE_ROWS = 300;
/** Without a word for it, columns are ranked choices only if chance would hardly keep every row free of a repeat. */
const MOST_CHANCE = 0.001;
const CLOCK_TIME = /\b\d{1,2}(:\d\d|h\d*\b| ?[ap]\.?m\b)/i;

/** What a column asks for by its header and its cells. It changes no weight: the user is only offered the rule. */
const WISH_SIGNS: Sign<Column & { people: People }, ColumnWish>[] = [
  sign("names twins or managers", "apart", (it) => (says.twin(it.words) || says.manager(it.words)) && namesOthers(it)),
  sign("tags pairs of twins", "apart", (it) => says.twin(it.words) && tagsPairs(it)),
  sign("names teachers to avoid", "not-in", (it) => !it.wish && avoidsTeacher(it)),
  sign("has sections", "within", (it) => says.section(it.words) && !isQuestion(it.words) && hasSections(it)),
];

/** Finds what columns ask for, and leaves out ranked choices and free times. */
export function findWishes(columns: Column[], people: People, doubts: Doubt[]): Column[] {
  const open = columns.filter(({ leftOut }) => !leftOut || leftOut === "text");
  const choices = findChoices(open, doubts);
  return columns.map((column) => {
    if (choices.includes(column)) return { ...reguess(column, "choices", "is one of ranked choices"), wish: "choices" };
    if (open.includes(column) && holdsTimes(column)) {
      return { ...reguess(column, "times", "has days or hours"), wish: says.busy(column.words) ? undefined : "free" };
    }
    const seen = column.isHidden ? undefined : firstSign(WISH_SIGNS, { ...column, people });
    return seen ? { ...column, wish: seen.means } : column;
  });
}

function namesOthers(column: Column & { people: People }): boolean {
  if (column.leftOut === "people" && column.data.type === "number") return true;
  // "Number of siblings" may match the numbers of the first few lines.
  const mentions = column.data.type === "number" ? [] : mentionsIn(column, new Directory(column.people));
  return mentions.filter(({ isOfOther }) => isOfOther).length > mentions.length / 2;
}

/** "Yes" does not say whose twin somebody is. */
function tagsPairs({ data }: Column): boolean {
  if (data.type !== "category") return false;
  const { filled, alone, values } = varietyOf(data);
  return values > 1 && alone === 0 && filled <= 3 * values;
}

function avoidsTeacher({ words, leftOut }: Column): boolean {
  return says.apart(words) && says.teacher(words) && leftOut !== "empty";
}

/** Each has room for groups of its own. */
function hasSections({ data, cells, leftOut }: Column): boolean {
  const values = new Set(cells).size;
  return !leftOut && data.type !== "multi" && values > 1 && cells.length >= 4 * values;
}

/** Columns that only their cells give away are put to the user. */
function findChoices(open: Column[], doubts: Doubt[]): Column[] {
  const worded = open.filter(
    ({ words, data }) =>
      data.type !== "multi" &&
      ((says.choice(words) && says.ordinal(words)) ||
        (data.type === "category" && /^\D/.test(words) && isJust.ordinal(words))),
  );
  // "First choice" is plain by itself, but "Preference 1" may be one question of many.
  const areChoices =
    worded.length > 1
      ? neverRepeat(worded) !== undefined
      : worded.some(({ data, words }) => data.type === "category" && says.choice(words));
  if (areChoices) return worded;
  const guessed = rankedByCells(open);
  if (guessed.length > 0 && !guessed.some(({ isChosen }) => isChosen)) {
    const names = listOf(guessed.map(({ name }) => name));
    doubts.push(doubtUse(message("{names} look like ranked choices, and are not mixed on.", { names }), guessed, 0));
  }
  return guessed;
}

/** If hardly any row has one value twice, the chance of that, had the columns nothing to do with each other. */
function neverRepeat(columns: Column[]): number | undefined {
  const rows = columns[0].cells
    .slice(0, SAMPLE_ROWS)
    .map((_, person) => columns.map(({ cells }) => keyOf(cells[person])).filter(Boolean));
  const compared = rows.filter(({ length }) => length > 1);
  const repeats = compared.filter((keys) => new Set(keys).size < keys.length).length;
  if (repeats > 0.1 * compared.length) return undefined;
  const [firsts, seconds] = [0, 1].map((at) => compared.map((keys) => keys[at]));
  const coincidence =
    firsts.reduce((all, key) => all + seconds.filter((other) => other === key).length, 0) / compared.length ** 2;
  return repeats > 0.02 * compared.length ? 1 : (1 - (coincidence || 0)) ** compared.length;
}

/** Neighbouring columns that draw on one set of values, and never give a person the same one twice. */
function rankedByCells(columns: Column[]): Column[] {
  const optionsOf = ({ data }: Column): string[] =>
    data.type === "category" && data.levels.length <= 100 ? keysOf(data) : [];
  const sharesValues = (a: Column, b: Column): boolean => {
    const [first, second] = [optionsOf(a), optionsOf(b)];
    const shared = second.filter((key) => first.includes(key));
    return first.length > 2 && second.length > 2 && shared.length >= 0.7 * second.length;
  };
  for (const [at, column] of columns.entries()) {
    const run = [column];
    for (const next of columns.slice(at + 1)) {
      const isNext = next.index === column.index + run.length;
      if (!isNext || !sharesValues(column, next) || neverRepeat([...run, next]) === undefined) break;
      run.push(next);
    }
    if (run.length > 1 && neverRepeat(run)! < MOST_CHANCE) return run;
  }
  return [];
}

function holdsTimes({ data, words }: Column): boolean {
  const isAsked = says.free(words) || says.busy(words);
  if (data.type === "number" || (data.type !== "multi" && !isAsked)) return false;
  const levels = data.levels.slice(0, 50).filter(({ key }) => key !== "");
  const times = levels.filter(
    ({ label }) =>
      says.timeOfWeek(wordsOf(label)) || CLOCK_TIME.test(label) || (isAsked && /^\d+ ?[-–] ?\d+$/.test(label)),
  );
  return times.length > 0 && times.length >= (isAsked ? 0.5 : 0.8) * levels.length;
}
