import { columnNamed } from "../roster/names";
import type { Roster } from "../roster/roster";
import { type RuleRequest, columnsOf, kindOf } from "./rules";
import { readMentions } from "./rules/mentions";

/** A name in a rule's or wish's column that does not fit exactly one person. */
export interface DoubtfulName {
  /** A fingerprint, under which the user's choice goes into a request's `settledNames`. */
  key: string;
  text: string;
  /** The first column that holds it. */
  column: string;
  /** The people in whose cells it stands. */
  holders: number[];
  /** The nearest first. */
  likely: number[];
  /** Whether it has exactly one likely match. */
  isClear: boolean;
  /** Whether there are no groups until it is settled. */
  stopsRule: boolean;
}

/** Each doubtful name once, settled or not. It needs no sizes and no search, and passes over a missing column. */
export function doubtfulNames(roster: Roster, rules: RuleRequest<unknown>[]): DoubtfulName[] {
  const found = new Map<string, DoubtfulName>();
  for (const rule of rules) {
    const { cellsHold, sort } = kindOf(rule.kind);
    if (!cellsHold) continue;
    const columns = columnsOf(rule).flatMap((name) => columnNamed(roster, name) ?? []);
    for (const mention of readMentions(roster, columns, cellsHold)) {
      if (mention.is !== "doubtful") continue;
      const { key, text, column, holders, doubt } = mention;
      const earlier = found.get(key);
      found.set(key, {
        ...(earlier ?? { key, text, column: column.name, ...mention.suggest() }),
        holders: [...new Set([...(earlier?.holders ?? []), ...holders])],
        stopsRule: !!earlier?.stopsRule || (sort === "rule" && doubt !== "absent namesake"),
      });
    }
  }
  return [...found.values()];
}
