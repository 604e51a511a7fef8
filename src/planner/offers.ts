import { type Message, listOf, message } from "../common/message";
import { columnNamed } from "../roster/names";
import type { Column, ColumnWish, Roster } from "../roster/roster";
import { type RuleRequest, columnsOf, kindOf } from "./rules";
import { isGridOfRanks } from "./rules/grid";

/** A rule or wish that a list plainly holds: a line of text, a button's text, and what the button adds. */
export interface Offer {
  text: Message;
  action: Message;
  rule: RuleRequest<never>;
}

const naming = (columns: string[]): Message["values"] => ({ columns: listOf(columns, 4), count: columns.length });

/** The columns of one wish make one offer together. Each column of a rule makes its own. */
const OFFERS: Record<ColumnWish, (columns: string[], own: Column[]) => Offer[]> = {
  friends: (columns) => [
    {
      text: message("{columns} {count, plural, one {holds} other {hold}} names from this list.", naming(columns)),
      action: message("Give everybody a friend"),
      rule: { kind: "friends-columns", columns },
    },
  ],
  choices: (columns, own) => [
    {
      text: message("{columns} {count, plural, one {holds} other {hold}} choices of group.", naming(columns)),
      action: message("Give people their choices"),
      rule: { kind: isGridOfRanks(own) ? "ranks" : "choices", columns },
    },
  ],
  free: (columns) => [
    {
      text: message("{columns} {count, plural, one {holds} other {hold}} free times.", naming(columns)),
      action: message("Give each group a time"),
      rule: { kind: "free", columns },
    },
  ],
  apart: (columns) =>
    columns.map((column) => ({
      text: message("{column} holds people to keep apart.", { column }),
      action: message("Keep them apart"),
      rule: { kind: "apart-column", column },
    })),
  "not-in": (columns) =>
    columns.map((column) => ({
      text: message("{column} names groups or teachers to avoid.", { column }),
      action: message("Keep them out of that group"),
      rule: { kind: "not-in-column", column },
    })),
  within: (columns) =>
    columns.map((column) => ({
      text: message("{column} holds sections.", { column }),
      action: message("Group within each section"),
      rule: { kind: "within", column },
    })),
};

/** The offers of columns that no rule uses yet, and that the user has not chosen to mix on. */
export function offeredWishes(roster: Roster, rules: RuleRequest<unknown>[]): Offer[] {
  const used = new Set(rules.flatMap(columnsOf).map((name) => columnNamed(roster, name)));
  const isFree = (column: Column): boolean =>
    !column.isHidden && !(column.isChosen && column.weight > 0) && !used.has(column);
  const asked = new Set(rules.filter((rule) => columnsOf(rule).length > 0).map(({ kind }) => kindOf(kind).wish));
  const isAsked = ({ rule }: Offer): boolean => kindOf(rule.kind).sort === "wish" && asked.has(kindOf(rule.kind).wish);
  return Object.entries(OFFERS).flatMap(([wish, offer]) => {
    const own = roster.columns.filter((column) => column.wish === wish && isFree(column));
    return own.length > 0
      ? offer(
          own.map(({ name }) => name),
          own,
        ).filter((one) => !isAsked(one))
      : [];
  });
}
