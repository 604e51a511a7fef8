import { type RuleRequest, columnsOf, valuesIn } from "../../planner/rules";
import { type Column, type Roster, summarisedColumns } from "../../roster/roster";
import type { StoredRule } from "../../settings/format";

/** A column with more values than this is seldom spread by a rule. */
const MOST_VALUES_TO_SPREAD = 12;
const MOST_SPREADS = 6;
/** A minority is one of a few values, with at most this share of the people that the commonest has. */
const MINORITY = { mostValues: 4, mostShare: 1 / 2 };
const MOST_MINORITIES = 3;

type RuleOfKind<Kind> = Extract<RuleRequest<never>, { kind: Kind }>;

/** The rules that one click can add, for columns that sort people into a few kinds. None that the setup has already. */
export function usualRules(
  roster: Roster,
  rules: StoredRule[],
): { spreads: RuleOfKind<"spread">[]; minorities: RuleOfKind<"no-lone">[] } {
  const isUsedBy = (kind: StoredRule["kind"], { name }: Column): boolean =>
    rules.some((rule) => rule.kind === kind && columnsOf(rule).includes(name));
  const columns = summarisedColumns(roster).filter(
    (column) =>
      (column.data.type === "category" || column.data.type === "ordered") &&
      column.data.levels.length <= MOST_VALUES_TO_SPREAD &&
      !column.wish,
  );
  return {
    spreads: columns
      .slice(0, MOST_SPREADS)
      .filter((column) => !isUsedBy("spread", column) && !isUsedBy("no-lone", column))
      .map(({ name }) => ({ kind: "spread", column: name })),
    minorities: columns
      .flatMap((column) => minoritiesIn(column).map((value) => ({ column, value })))
      .slice(0, MOST_MINORITIES)
      // A few people cannot both be spread out and have company.
      .filter(({ column }) => !isUsedBy("spread", column))
      .map(({ column, value }) => ({ kind: "no-lone" as const, column: column.name, value }))
      .filter(
        ({ column, value }) =>
          !rules.some((rule) => rule.kind === "no-lone" && rule.column === column && rule.value === value),
      ),
  };
}

/** The largest first. */
function minoritiesIn(column: Column): string[] {
  if (column.data.type !== "category") return [];
  const values = valuesIn(column).sort((a, b) => b.people.length - a.people.length);
  const filled = values.filter(({ key }) => key !== "");
  if (filled.length > MINORITY.mostValues) return [];
  return filled
    .filter(({ people }) => people.length > 1 && people.length <= MINORITY.mostShare * values[0].people.length)
    .map(({ label }) => label);
}
