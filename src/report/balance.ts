import { say } from "../common/language";
import { formatNumber } from "../common/words";
import type { Plan, Round } from "../planner/model";
import { isoDate } from "../roster/columns/dates";
import { shownLabel } from "../roster/columns/levels";
import { type Column, usedColumns } from "../roster/roster";
import { levelCounts, scaleColumn, summarise } from "../roster/scale";
import { diversityOf } from "../solver/distances";
import { membersOf, pairCount, sum } from "../solver/lists";
import { distance } from "../solver/metric";
import type { Distances, Problem } from "../solver/problem";
import { Random } from "../solver/random";

/** A longer list is sampled for its mean distance. */
const MOST_PAIRS = 1e6;

const meansBySection = new WeakMap<Problem, number[]>();

/** One attribute in each group, and last in the whole roster. */
export type ColumnProfile =
  | { column: Column; means: number[]; least: number; most: number }
  /** `counts` are by group, then by label. */
  | { column: Column; labels: string[]; counts: number[][] };

/** Rarer values than the first `mostLabels` are counted as one. */
export function profileOf(column: Column, groups: number[][], mostLabels: number): ColumnProfile {
  const { data } = column;
  if ("numbers" in data) {
    // Steps of a scale are shown counted from 1.
    const numbers = data.type === "ordered" ? data.numbers.map((step) => step + 1) : data.numbers;
    const { mean, least, most } = summarise(numbers);
    const means = groups.map((people) => summarise(people.map((person) => numbers[person])).mean);
    return { column, means: [...means, mean], least, most };
  }
  const totals = levelCounts(data);
  const ranked = [...totals.keys()].sort((a, b) => totals[b] - totals[a]);
  const shown = ranked.length > mostLabels ? ranked.slice(0, mostLabels - 1) : ranked;
  const labels = [
    ...shown.map((code) => shownLabel(data.levels[code].label)),
    ...(shown.length < ranked.length ? [say("(others)")] : []),
  ];
  const labelOf = totals.map((_, code) => (shown.includes(code) ? shown.indexOf(code) : shown.length));
  const counts = [...groups, []].map(() => labels.map(() => 0));
  groups.forEach((people, group) => {
    for (const code of people.flatMap((person) =>
      data.type === "category" ? data.codes[person] : data.choices[person],
    )) {
      counts[group][labelOf[code]]++;
    }
  });
  totals.forEach((total, code) => (counts[groups.length][labelOf[code]] += total));
  return { column, labels, counts };
}

export function formatMean({ data }: Column, mean: number): string {
  if (Number.isNaN(mean)) return "–";
  const unit = data.type === "number" ? data.unit : undefined;
  return unit === "date"
    ? isoDate(mean)
    : unit === "percent"
      ? say("{share, number, percent}", { share: mean })
      : formatNumber(mean, Math.abs(mean) >= 1000 ? 0 : Math.abs(mean) >= 10 ? 1 : 2);
}

/**
 * How much smaller the differences between the groups are than drawing lots would leave: 1 where the
 * groups are all alike, 0 for lots. Lots leave (G − 1) ÷ (M − 1) of the sum of squares between the
 * groups on average, so nothing is simulated. Undefined where no attribute varies.
 */
export function evenness({ roster, problem }: Plan, { members }: Round): number | undefined {
  const sections = peopleBySection(problem);
  const groups = members.filter(({ length }) => length > 0);
  const groupsIn = sections.map(() => 0);
  members.forEach(({ length }, group) => (groupsIn[problem.sections?.ofGroup[group] ?? 0] += +(length > 0)));
  let between = 0;
  let byLots = 0;
  for (const column of usedColumns(roster)) {
    const scaled = scaleColumn(column, "standard");
    const squares = (people: number[]): number =>
      "axes" in scaled
        ? sum(scaled.axes.map((axis) => squaresAboutMean(axis, people)))
        : (scaled.mismatchCost * unlikePairs(scaled.codes, people)) / people.length;
    const totals = sections.map(squares);
    between += sum(totals) - sum(groups.map(squares));
    byLots += sum(
      totals.map((total, section) => (total * (groupsIn[section] - 1)) / Math.max(1, sections[section].length - 1)),
    );
  }
  return byLots > 1e-9 ? 1 - Math.sqrt(Math.max(0, between) / byLots) : undefined;
}

function peopleBySection({ distances, sections }: Problem): number[][] {
  const ofPerson = sections?.ofPerson ?? new Int32Array(distances.count);
  return membersOf(ofPerson, ofPerson.reduce((last, section) => Math.max(last, section), 0) + 1);
}

function squaresAboutMean(axis: Float64Array, people: number[]): number {
  let total = 0;
  let squares = 0;
  for (const person of people) {
    total += axis[person];
    squares += axis[person] ** 2;
  }
  return squares - (total * total) / people.length;
}

function unlikePairs(codes: Int32Array, people: number[]): number {
  const seen = new Map<number, number>();
  let alike = 0;
  for (const person of people) {
    const earlier = seen.get(codes[person]) ?? 0;
    alike += earlier;
    seen.set(codes[person], earlier + 1);
  }
  return pairCount(people.length) - alike;
}

/** The diversity that lots give on average: every pair is then as likely to share a group as any other in its section. */
export function diversityByLots({ problem }: Plan, { members }: Round): number {
  if (!meansBySection.has(problem)) {
    const pairsEach = Math.ceil(MOST_PAIRS / problem.distances.count);
    meansBySection.set(
      problem,
      peopleBySection(problem).map((people) => meanAmong(problem.distances, people, pairsEach)),
    );
  }
  const means = meansBySection.get(problem)!;
  return sum(members.map(({ length }, group) => pairCount(length) * means[problem.sections?.ofGroup[group] ?? 0]));
}

/** The mean distance of all pairs. In a sample everybody is in as many pairs, so that no outlier counts too much. */
function meanAmong(distances: Distances, people: number[], pairsEach: number): number {
  const count = people.length;
  if (count <= 2 * pairsEach + 1) return diversityOf(distances, people) / Math.max(1, pairCount(count));
  const ring = new Random(1).shuffle([...people]);
  let total = 0;
  for (let at = 0; at < count; at++) {
    for (let step = 1; step <= pairsEach; step++) total += distance(distances, ring[at], ring[(at + step) % count]);
  }
  return total / (count * pairsEach);
}

/** The share by which the groups are more diverse than random ones of their sizes. Undefined where nobody differs. */
export function gainOverLots(plan: Plan, round: Round): number | undefined {
  const expected = diversityByLots(plan, round);
  return expected > 0 ? sum(round.diversities) / expected - 1 : undefined;
}
