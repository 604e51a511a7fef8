import { InputError } from "../../common/errors";
import { findColumn } from "../../roster/names";
import type { Column } from "../../roster/roster";
import { sequence } from "../../solver/lists";
import { columnField, defineForm } from "./form";
import type { Demand, RuleKind } from "./kind";
import { shownName } from "./remarks";
import { describeValue, valuesIn } from "./values";

/** Each value costs time in every step of the search. */
const MOST_VALUES = 200;
/** A column with more different numbers than this is spread by bands of rank. */
const MOST_NUMBERS_BY_VALUE = 10;
/** More bands would leave the other columns too little choice. */
const MOST_BANDS = 6;

const byColumn = defineForm({
  kind: "spread",
  way: "By column",
  fields: [columnField()],
  flag: { name: "spread", help: "give each group its share of each value, or of each band of numbers" },
  describe: ({ column }) => `Spread ${column} evenly`,
});

export const spread: RuleKind<typeof byColumn, Demand<"spread" | "fair-share"> & { column: string }> = {
  id: "spread",
  title: "Spread evenly",
  sort: "rule",
  wish: "shares",
  describesPeople: true,
  hint: "Each group gets its share of each value, or of the high, middle and low numbers.",
  forms: [byColumn],

  read(rules, { roster, notes }) {
    const columns = [...new Set(rules.map((rule) => findColumn(roster, rule.column)))];
    const byValue = columns.flatMap((column) =>
      manyNumbersIn(column) ? tieDemands(column) : valueDemands(column, notes),
    );
    return ({ sections }) => [
      ...byValue,
      ...columns.flatMap((column) => {
        const numbers = manyNumbersIn(column);
        if (!numbers) return [];
        return sections
          .flatMap(({ people, groupCount }) => bandsOf(people, numbers, groupCount))
          .map((people) => ({ kind: "fair-share" as const, people, column: shownName(column) }));
      }),
    ];
  },

  describe: ({ about, column }) => `${about ?? column} spread evenly`,

  answer({ own }, words) {
    const shares = own.filter(({ demand }) => demand.kind === "fair-share");
    return [...new Set(shares.map(({ demand }) => demand.column))].map((column) => {
      const short = shares.flatMap(({ demand, shortfall }) => (demand.column === column && shortfall) || []);
      const groups = [...new Set(short.flatMap((shortfall) => shortfall.groups))].sort((a, b) => a - b);
      const text =
        groups.length === 0
          ? `Each group has its share of ${column}, to within one person.`
          : `The share of ${column} is off by one person or more in ${words.groups(groups)}.`;
      return { text, isMet: groups.length === 0, people: short.flatMap(({ people }) => people) };
    });
  },

  compare({ column }, before, after) {
    const growth = (after.shortfall?.amount ?? 0) - (before.shortfall?.amount ?? 0);
    if (Math.abs(growth) < 1e-9) return [];
    return [{ text: `${column} would be spread ${growth > 0 ? "less" : "more"} evenly`, isWon: growth < 0 }];
  },
};

function manyNumbersIn({ data }: Column): Float64Array | undefined {
  if (data.type !== "number") return undefined;
  const filled = data.numbers.filter((number) => !Number.isNaN(number));
  const { size } = new Set(filled);
  return size > MOST_NUMBERS_BY_VALUE || (size > 2 && 2 * size > filled.length) ? data.numbers : undefined;
}

/** Beside the bands, people with the very same number are spread by the rule, unless such ties are too many to follow. */
function tieDemands(column: Column): (Demand<"spread"> & { column: string })[] {
  const shared = valuesIn(column).filter(({ people }) => people.length > 1);
  if (shared.length > MOST_VALUES) return [];
  return shared.map((value) => ({
    kind: "spread",
    people: value.people,
    about: describeValue(column, value),
    column: shownName(column),
  }));
}

function valueDemands(column: Column, notes: string[]): (Demand<"spread" | "fair-share"> & { column: string })[] {
  const all = valuesIn(column);
  const shared = all.filter(({ people }) => people.length > 1);
  if (shared.length > MOST_VALUES) {
    throw new InputError(
      `${column.name} has ${shared.length} different values, too many to spread: the limit is ${MOST_VALUES}. Use it as a column to mix on instead.`,
    );
  }
  if (shared.length === 0 || (shared[0].people.length === column.cells.length && all.length === 1)) {
    notes.push(
      `People ${shared.length === 0 ? "all differ" : "are all alike"} in ${shownName(column)}, so there is nothing to spread.`,
    );
    return [];
  }
  return (all.length > MOST_VALUES ? shared : all).flatMap((value) => {
    const common = { people: value.people, about: describeValue(column, value), column: shownName(column) };
    const kinds = value.people.length > 1 ? (["spread", "fair-share"] as const) : (["fair-share"] as const);
    return kinds.map((kind) => ({ kind, ...common }));
  });
}

/**
 * People by rank, cut twice: into the high, middle and low thirds, and into narrower bands that go
 * round the groups a whole number of times. Some grouping always shares out both.
 */
function bandsOf(people: number[], numbers: Float64Array, groupCount: number): number[][] {
  const ranked = people.filter((person) => !Number.isNaN(numbers[person])).sort((a, b) => numbers[b] - numbers[a]);
  const cut = (bandCount: number, step: number): number[][] => {
    const edge = (band: number): number => step * Math.round((band * Math.ceil(ranked.length / step)) / bandCount);
    return sequence(bandCount).map((band) => ranked.slice(edge(band), edge(band + 1)));
  };
  const blank = people.filter((person) => Number.isNaN(numbers[person]));
  const bands = [...cut(3, 1), ...cut(MOST_BANDS, groupCount), blank].filter(({ length }) => length > 1);
  return [...new Map(bands.map((band) => [`${band[0]} ${band.length}`, band])).values()];
}
