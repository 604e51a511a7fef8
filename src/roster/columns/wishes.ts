import { type Column, type Level, reguess } from "../roster";
import { wordsOf } from "../words/lexicon";
import { isJust, says } from "../words/meanings";
import { keyOf } from "./text";

const SAMPLE_ROWS = 300;
/** Without a word for it, columns are ranked choices only if chance would hardly keep every row free of a repeat. */
const MOST_CHANCE = 0.001;
const CLOCK_TIME = /\b\d{1,2}(:\d\d|h\d*\b| ?[ap]\.?m\b)/i;

/** Leaves out the columns of ranked choices and of free times. `guessed` are those that only the cells gave away. */
export function leaveOutWishes(columns: Column[]): { columns: Column[]; guessed: Column[] } {
  const open = columns.filter(({ leftOut }) => !leftOut || leftOut === "text");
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
  const guessed = areChoices ? [] : rankedByCells(open);
  const choices = areChoices ? worded : guessed;
  return {
    guessed,
    columns: columns.map((column) => {
      if (choices.includes(column)) return { ...reguess(column, "choices"), wish: "choices" };
      if (!open.includes(column) || !holdsTimes(column)) return column;
      return { ...reguess(column, "times"), wish: says.busy(column.words) ? undefined : "free" };
    }),
  };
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
  const keysOf = ({ data }: Column): string[] =>
    data.type === "category" && data.levels.length <= 100 ? data.levels.map(({ key }) => key).filter(Boolean) : [];
  const sharesValues = (a: Column, b: Column): boolean => {
    const [first, second] = [keysOf(a), keysOf(b)];
    return (
      first.length > 2 && second.length > 2 && second.filter((key) => first.includes(key)).length >= 0.7 * second.length
    );
  };
  for (const [at, column] of columns.entries()) {
    const run = [column];
    for (const next of columns.slice(at + 1)) {
      if (
        next.index !== column.index + run.length ||
        !sharesValues(column, next) ||
        neverRepeat([...run, next]) === undefined
      ) {
        break;
      }
      run.push(next);
    }
    if (run.length > 1 && neverRepeat(run)! < MOST_CHANCE) return run;
  }
  return [];
}

function holdsTimes({ data, words }: Column): boolean {
  const isAsked = says.free(words) || says.busy(words);
  if (data.type !== "multi" && !(isAsked && "levels" in data)) return false;
  const levels = (data as { levels: Level[] }).levels.slice(0, 50).filter(({ key }) => key !== "");
  const times = levels.filter(
    ({ label }) =>
      says.timeOfWeek(wordsOf(label)) || CLOCK_TIME.test(label) || (isAsked && /^\d+ ?[-–] ?\d+$/.test(label)),
  );
  return times.length > 0 && times.length >= (isAsked ? 0.5 : 0.8) * levels.length;
}
