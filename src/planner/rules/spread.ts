import { InputError } from "../../common/errors";
import { type Message, type Text, finding, listOf, message } from "../../common/message";
import { findColumn, shownText } from "../../roster/names";
import type { Column } from "../../roster/roster";
import { sequence, splitByLabel } from "../../solver/lists";
import type { Wording } from "../wording";
import { columnField, defineForm } from "./form";
import type { ConstraintOf, KindAudit, RuleKind } from "./kind";
import { shownName } from "./remarks";
import { describeValue, valuesIn } from "./values";

/** `column` is as a summary may name it. */
type Spreading = ConstraintOf<"spread" | "fair-share"> & { column: Text; stated: number[] };
type Part = Pick<Spreading, "kind" | "people" | "about">;

const MOST_COUNTS_LISTED = 8;
/** Each value costs time in every step of the search. */
const MOST_VALUES = 200;
/** A column with more different numbers than this is spread by bands of rank. */
const MOST_NUMBERS_BY_VALUE = 10;
/** More bands would leave the other columns too little choice. */
const MOST_BANDS = 6;

const byColumn = defineForm({
  kind: "spread",
  fields: [columnField()],
  flag: { name: "spread", help: "give each group its share of each value, or of each band of numbers" },
  describe: ({ column }) => message("Spread {column} evenly", { column }),
});

export const spread: RuleKind<typeof byColumn, Spreading> = {
  id: "spread",
  title: message("Spread evenly"),
  sort: "rule",
  wish: "shares",
  describesPeople: true,
  comparesGroups: true,
  hint: message("Each group gets its share of each value, or of the high, middle and low numbers."),
  forms: [byColumn],

  read(rules, { roster, notes }) {
    const columnOf = (rule: { column: string }): Column => findColumn(roster, rule.column);
    const columns = [...new Set(rules.map(columnOf))];
    const of = (column: Column, parts: Part[]): Spreading[] => {
      const stated = rules.filter((rule) => columnOf(rule) === column).map(({ at }) => at);
      return parts.map((part) => ({ ...part, column: shownName(column), stated }));
    };
    const byValue = columns.flatMap((column) =>
      of(column, manyNumbersIn(column) ? repeatedNumbers(column) : valueParts(column, notes)),
    );
    return ({ sections }) => [
      ...byValue,
      ...columns.flatMap((column) => {
        const numbers = manyNumbersIn(column);
        const bands = numbers ? sections.flatMap(({ people, groupCount }) => bandsOf(people, numbers, groupCount)) : [];
        return of(
          column,
          bands.map((people) => ({ kind: "fair-share", people, about: describeBand(column, people) })),
        );
      }),
    ];
  },

  describe: ({ about, column }) => message("{about} spread evenly", { about: about ?? column }),

  report(audit, words) {
    const shares = audit.own.filter(({ constraint }) => constraint.kind === "fair-share");
    const columns = new Map(shares.map(({ constraint }) => [constraint.stated[0], constraint]));
    return [...columns].map(([at, { column, stated }]) => {
      const short = shares.filter(({ constraint, shortfall }) => shortfall && constraint.stated[0] === at);
      if (short.length === 0) {
        const text = message("Each group has its share of {column}, to within one person.", { column });
        return { text, isMet: true, people: [], stated };
      }
      const counts = short.flatMap(({ constraint, shortfall }) =>
        countsOf(constraint, shortfall!.groups, audit, words),
      );
      return {
        text: message("Not kept: each group's share of {column} ({counts}).", {
          column,
          counts: listOf(counts, MOST_COUNTS_LISTED, "semicolon"),
        }),
        isMet: false,
        people: short.flatMap(({ shortfall }) => shortfall!.people),
        stated,
      };
    });
  },

  compare({ column }, before, after) {
    const growth = (after.shortfall?.amount ?? 0) - (before.shortfall?.amount ?? 0);
    if (Math.abs(growth) < 1e-9) return [];
    const text =
      growth > 0
        ? message("{column} would be spread less evenly", { column })
        : message("{column} would be spread more evenly", { column });
    return [{ text, isWon: growth < 0 }];
  },
};

function countsOf(
  { people, about, column }: Spreading,
  groups: number[],
  { assignment, members, sectionOf = new Int32Array(assignment.length) }: KindAudit<Spreading>,
  words: Wording,
): Message[] {
  const [inGroup, inSection] = [assignment, sectionOf].map((labels) => splitByLabel(people, labels));
  const everybody = splitByLabel(sequence(assignment.length), sectionOf);
  return groups.map((group) => {
    const section = sectionOf[members[group][0]];
    return message("{group} has {count, number} with {about}, for a share of {share, number, ::.#}", {
      group: words.group(group),
      count: inGroup.get(group)?.length ?? 0,
      about: about ?? column,
      share: ((inSection.get(section)?.length ?? 0) * members[group].length) / everybody.get(section)!.length,
    });
  });
}

/** `people` are by rank, the highest first. */
function describeBand(column: Column, people: number[]): Message {
  const [highest, lowest] = [people[0], people.at(-1)!].map((person) => shownText(column, person));
  if (column.isHidden || highest === lowest) return describeValue(column, { label: highest });
  return message("{column} from {lowest} to {highest}", { column: column.name, lowest, highest });
}

function manyNumbersIn({ data }: Column): Float64Array | undefined {
  if (data.type !== "number") return undefined;
  const filled = data.numbers.filter((number) => !Number.isNaN(number));
  const { size } = new Set(filled);
  return size > MOST_NUMBERS_BY_VALUE || (size > 2 && 2 * size > filled.length) ? data.numbers : undefined;
}

/** Beside the bands, people with the very same number are spread by the rule, unless such ties are too many to follow. */
function repeatedNumbers(column: Column): Part[] {
  const shared = valuesIn(column).filter(({ people }) => people.length > 1);
  if (shared.length > MOST_VALUES) return [];
  return shared.map((value) => ({ kind: "spread", people: value.people, about: describeValue(column, value) }));
}

function valueParts(column: Column, notes: Text[]): Part[] {
  const all = valuesIn(column);
  const shared = all.filter(({ people }) => people.length > 1);
  if (shared.length > MOST_VALUES) {
    throw new InputError(
      message(
        "{column} has {count, number} different values, too many to spread: the limit is {limit, number}. Use it as a column to mix on instead.",
        { column: column.name, count: shared.length, limit: MOST_VALUES },
      ),
    );
  }
  if (shared.length === 0 || (shared[0].people.length === column.cells.length && all.length === 1)) {
    const text =
      shared.length === 0
        ? message("People all differ in {column}, so there is nothing to spread.", { column: shownName(column) })
        : message("People are all alike in {column}, so there is nothing to spread.", { column: shownName(column) });
    notes.push(finding("nothing-to-spread", text, { columns: [column.name] }));
    return [];
  }
  return (all.length > MOST_VALUES ? shared : all).flatMap((value) => {
    const kinds = value.people.length > 1 ? (["spread", "fair-share"] as const) : (["fair-share"] as const);
    return kinds.map((kind) => ({ kind, people: value.people, about: describeValue(column, value) }));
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
