import { format, say } from "../../../common/language";
import { formatNumber } from "../../../common/words";
import { formatMean } from "../../../report/balance";
import type { Column, Level } from "../../../roster/roster";
import { summarise } from "../../../roster/scale";
import { NO, YES } from "../../../roster/words/cells";
import { isOneOf, wordsOf } from "../../../roster/words/lexicon";

/** A figure stands out when it is this many standard errors from the whole list's. Lots do that one time in five. */
const STANDARD_ERRORS = 1.25;
/** Nor does a gap under this many standard deviations stand out, however large the group. */
const LEAST_DEVIATIONS = 0.15;
/** Up to this many values, each is counted in every group, with its zeros. */
const MOST_VALUES_IN_FULL = 2;
/** Rarer values are counted as one, and a longer scale shows its mean. */
const MOST_VALUES = 4;
/** A longer header, such as a form's question, does not read as "1 Support" does. */
const LONGEST_TALLY_NAME = 16;
/** In letters. Where nobody shares a value, more than fills two lines is not worth listing. */
const LONGEST_LISTED = 44;
const TICK = /^[x✓✔☑]$/i;
const [isYesWord, isNoWord] = [isOneOf(YES), isOneOf(NO)];

/** A group's mean in one column, or its count of one value. */
export interface GroupFigure {
  text: string;
  standsOut?: { side: "above" | "below"; usual: string };
}

export type Measure = (people: number[]) => GroupFigure[];

function standing(gap: number, deviation: number, size: number, usual: string): GroupFigure["standsOut"] {
  const least = deviation * Math.max(STANDARD_ERRORS / Math.sqrt(size), LEAST_DEVIATIONS);
  return Math.abs(gap) > least + 1e-9 ? { side: gap > 0 ? "above" : "below", usual } : undefined;
}

function measureMeans(column: Column, numbers: Float64Array): Measure {
  const { data } = column;
  const { mean } = summarise(numbers);
  const deviation = Math.sqrt(summarise(numbers.map((number) => (number - mean) ** 2)).mean);
  const show = (value: number): string =>
    data.type === "ordered"
      ? say("about {level}", { level: data.levels[Math.round(value)].label })
      : format(formatMean(column, value));
  return (people) => {
    const known = people.map((person) => numbers[person]).filter((number) => !Number.isNaN(number));
    if (known.length === 0) return [];
    const own = summarise(known).mean;
    return [{ text: show(own), standsOut: standing(own - mean, deviation, known.length, show(mean)) }];
  };
}

/** `codes` are each person's values, as positions in `levels`. The steps of a scale stay in their order. */
function measureCounts(levels: Level[], codes: number[][], isScale = false): Measure {
  const totals = levels.map(() => 0);
  for (const own of codes) for (const code of own) totals[code]++;
  const commonest = [...totals.keys()].sort((a, b) => (isScale ? 0 : totals[b] - totals[a])).slice(0, MOST_VALUES);
  return (people) => {
    const counts = new Map(commonest.map((code) => [code, 0]));
    for (const code of people.flatMap((person) => codes[person])) counts.set(code, (counts.get(code) ?? 0) + 1);
    const figures = [...counts].flatMap(([code, count]) => {
      const share = totals[code] / codes.length;
      const usual = share * people.length;
      // People come whole, so a count within one of its share is as fair as can be.
      const standsOut =
        Math.abs(count - usual) >= 1
          ? standing(
              count / people.length - share,
              Math.sqrt(share * (1 - share)),
              people.length,
              formatNumber(usual, 1),
            )
          : undefined;
      const { label } = levels[code];
      const text = /^\p{Nd}/u.test(label)
        ? say("{count, number} × {label}", { count, label })
        : say("{count, number} {label}", { count, label });
      return count > 0 || standsOut || totals.length <= MOST_VALUES_IN_FULL ? [{ text, standsOut, count }] : [];
    });
    const areAllDifferent =
      people.length > 2 &&
      people.every((person) => codes[person].length === 1) &&
      figures.filter(({ count, standsOut }) => count === 1 && !standsOut).length === people.length;
    if (areAllDifferent && figures.map(({ text }) => text).join().length > LONGEST_LISTED) {
      return [{ text: say("all different") }];
    }
    if (figures.length <= MOST_VALUES + 1) return figures;
    const kept = [...figures].sort((a, b) => +!a.standsOut - +!b.standsOut || b.count - a.count).slice(0, MOST_VALUES);
    const rest = figures.filter((figure) => !kept.includes(figure)).reduce((total, { count }) => total + count, 0);
    return [
      ...figures.filter((figure) => kept.includes(figure)),
      { text: say("{count, number} other", { count: rest }) },
    ];
  };
}

/** The position of the one value that means yes, in a column whose others are blanks and noes. */
function yesIn({ data }: Column): number | undefined {
  if (data.type !== "category") return undefined;
  const [yes, other] = data.levels.filter(({ key, label }) => key !== "" && !isNoWord(wordsOf(label)));
  const isTick = yes && !other && (TICK.test(yes.label) || isYesWord(wordsOf(yes.label)));
  return isTick ? data.levels.indexOf(yes) : undefined;
}

export function isTally(column: Column): boolean {
  return column.name.length <= LONGEST_TALLY_NAME && yesIn(column) !== undefined;
}

/** Blanks are not counted, nor the noes beside a yes. */
function measureAny(column: Column): Measure {
  const { data, name } = column;
  if (data.type === "multi") return measureCounts(data.levels, data.choices);
  if (data.type === "category") {
    const yes = yesIn(column);
    const counted = yes === undefined ? data.levels.filter(({ key }) => key !== "") : [data.levels[yes]];
    const positions = new Map(counted.map((level, at) => [level, [at]]));
    const codes = Array.from(data.codes, (code) => positions.get(data.levels[code]) ?? []);
    return measureCounts(isTally(column) ? [{ ...counted[0], label: name }] : counted, codes);
  }
  if (data.type === "number" || data.levels.length > MOST_VALUES) return measureMeans(column, data.numbers);
  return measureCounts(
    data.levels,
    Array.from(data.numbers, (step) => (Number.isNaN(step) ? [] : [step])),
    true,
  );
}

/** Looks at the whole column once, so that each group then costs only its own size. */
export function measureOf(column: Column): Measure {
  const measure = measureAny(column);
  return (people) => (people.length > 0 ? measure(people) : []);
}
