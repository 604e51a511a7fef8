import { type Column, reguess } from "../roster";
import { says } from "../words/meanings";

const SAMPLE_ROWS = 200;
/** In fewer rows than this, columns agree by chance. */
const FEWEST_ROWS = 6;
const MOST_COMPARED_COLUMNS = 150;
/** A total agrees with the sum of its parts but for rounding. Under a header that says so, they may be weighted. */
const LEAST_CORRELATION = { unheaded: 0.9995, headed: 0.9 };
const DAYS_OF_A_YEAR = 365.25;

interface Sampled {
  column: Column;
  /** A blank is NaN. */
  numbers: Float64Array;
}

/** Leaves out what is worked out from other columns: a total, a mean, a percentage, or an age beside a birth date. */
export function leaveOutDerived(columns: Column[]): Column[] {
  const sampled = columns.flatMap((column): Sampled[] => {
    const { data, leftOut, doubt, cells } = column;
    if (leftOut || doubt || !("numbers" in data) || cells.length < FEWEST_ROWS) return [];
    const step = Math.ceil(cells.length / SAMPLE_ROWS);
    return [{ column, numbers: data.numbers.filter((_, person) => person % step === 0) }];
  });
  const derived = new Map<Column, Column>();
  const isFree = ({ column }: Sampled): boolean => !derived.has(column);
  const marks = sampled.filter(({ column }) => !isDate(column)).slice(-MOST_COMPARED_COLUMNS);
  const isHeaded = ({ column }: Sampled): boolean => says.totalMark(column.words);
  // Totals under their own header go first, so that they are not taken for parts of each other.
  for (const total of [...marks.filter(isHeaded), ...marks.filter((one) => !isHeaded(one))]) {
    const { column } = total;
    if (sampled.some((other) => isFree(other) && isAgeBy(total, other))) {
      derived.set(column, reguess(column, "twin", "is an age beside a birth date"));
    } else if (marks.slice(0, marks.indexOf(total)).some((other) => isFree(other) && isRescaling(total, other))) {
      derived.set(column, reguess(column, "twin", "is an earlier column on another scale"));
    } else {
      const others = marks.filter((other) => other === total || (isFree(other) && !isHeaded(other)));
      const parts = partsOf(total, others, isHeaded(total)).map((part) => part.column.name);
      if (parts.length > 1) derived.set(column, { ...reguess(column, "total", "sums up its neighbours"), parts });
    }
  }
  return columns.map((column) => derived.get(column) ?? column);
}

function isDate({ data }: Column): boolean {
  return data.type === "number" && data.unit === "date";
}

/** The columns next to a total whose sum or mean it follows most closely, if it does. */
function partsOf(total: Sampled, marks: Sampled[], isHeaded: boolean): Sampled[] {
  const at = marks.indexOf(total);
  const [before, after] = [marks.slice(0, at).reverse(), marks.slice(at + 1)];
  // A gradebook puts the totals of its quizzes and of its labs after all the marks.
  const named = before.filter(({ column }) => total.column.words.startsWith(column.words.split(" ")[0].slice(0, 4)));
  let best = { parts: [] as Sampled[], fit: LEAST_CORRELATION[isHeaded ? "headed" : "unheaded"] };
  for (const side of isHeaded ? [before, after, named] : [before]) {
    const [sums, counts] = [total.numbers.map(() => 0), total.numbers.map(() => 0)];
    side.forEach(({ numbers }, last) => {
      numbers.forEach((number, row) => {
        sums[row] += number || 0;
        counts[row] += +!Number.isNaN(number);
      });
      const means = sums.map((sum, row) => sum / counts[row]);
      const fit = Math.max(correlation(total.numbers, sums), correlation(total.numbers, means));
      if (fit > best.fit + 1e-9) best = { parts: side.slice(0, last + 1), fit };
    });
  }
  return best.parts.sort((a, b) => a.column.index - b.column.index);
}

/** Over the rows in which both have a number; 0 where there are too few. */
function correlation(xs: Float64Array, ys: Float64Array): number {
  let [count, x, y, xx, yy, xy] = [0, 0, 0, 0, 0, 0];
  for (let row = 0; row < xs.length; row++) {
    if (Number.isNaN(xs[row] + ys[row])) continue;
    count++;
    x += xs[row];
    y += ys[row];
    xx += xs[row] ** 2;
    yy += ys[row] ** 2;
    xy += xs[row] * ys[row];
  }
  const spread = Math.sqrt((count * xx - x * x) * (count * yy - y * y));
  return count >= FEWEST_ROWS && spread > 0 ? (count * xy - x * y) / spread : 0;
}

/** Birth and age add up to the same year for everybody, give or take their birthday. */
function isAgeBy(age: Sampled, birth: Sampled): boolean {
  const { words } = birth.column;
  if (age === birth || !says.lifeDate(words) || says.lifeDate(age.column.words)) return false;
  if (correlation(age.numbers, birth.numbers) > -0.5) return false;
  const unit = isDate(birth.column) ? DAYS_OF_A_YEAR : 1;
  const years = age.numbers.map((number, row) => number + birth.numbers[row] / unit).filter(Number.isFinite);
  return says.age(age.column.words) || Math.max(...years) - Math.min(...years) <= 1.01;
}

/** A mark and its percentage. Columns with few values, such as two days of a register, may agree by chance. */
function isRescaling(one: Sampled, other: Sampled): boolean {
  const isVaried = new Set(one.numbers).size >= FEWEST_ROWS;
  return isVaried && correlation(one.numbers, other.numbers) > LEAST_CORRELATION.unheaded;
}
