import { listed } from "../common/words";
import { columnNamed } from "../roster/names";
import type { ColumnWish, Roster } from "../roster/roster";
import { type RuleRequest, columnsOf } from "./rules";

/** A wish that a list plainly holds: a line of text, a button's text, and what the button adds. */
export interface Offer {
  text: string;
  action: string;
  rule: RuleRequest<never>;
}

/** The wishes of columns that no rule uses yet. */
export function offeredWishes(roster: Roster, rules: RuleRequest<unknown>[]): Offer[] {
  const used = new Set(rules.flatMap(columnsOf).map((name) => columnNamed(roster, name)));
  const holding = (wish: ColumnWish): string[] =>
    roster.columns
      .filter((column) => column.wish === wish && !column.isHidden && column.weight === 0 && !used.has(column))
      .map(({ name }) => name);
  const say = (columns: string[], what: string): string =>
    `${listed(columns, 4)} ${columns.length === 1 ? "holds" : "hold"} ${what}.`;
  const together = (
    kind: "friends-columns" | "choices" | "free",
    wish: ColumnWish,
    what: string,
    action: string,
  ): Offer[] => {
    const columns = holding(wish);
    const isAsked = rules.some((rule) => rule.kind === kind);
    return columns.length === 0 || isAsked ? [] : [{ text: say(columns, what), action, rule: { kind, columns } }];
  };
  return [
    ...together("friends-columns", "friends", "names from this list", "Give everybody a friend"),
    ...together("choices", "choices", "choices of group", "Give people their choices"),
    ...together("free", "free", "free times", "Give each group a time"),
    ...holding("apart").map((column): Offer => ({
      text: say([column], "people to keep apart"),
      action: "Keep them apart",
      rule: { kind: "apart-column", column },
    })),
  ];
}
