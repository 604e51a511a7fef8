import { cellAddress } from "../../common/cells";
import { InputError } from "../../common/errors";
import { type Finding, finding, inQuotes, message } from "../../common/message";
import { keyOf, meansNoLabel } from "../../roster/columns/text";
import { findColumn, shownText } from "../../roster/names";
import type { Roster } from "../../roster/roster";
import { withPlainDigits } from "../../roster/words/lexicon";
import { sequence } from "../../solver/lists";
import { MOST_ROUNDS, type Request } from "../request";

const SEPARATOR = /[,;/&+|\n،，、]|\band\b/i;
const NUMBERS = /^(?:\p{L}+\.? ?)?(\d+)(?:st|nd|rd|th)?(?: ?(?:-|–|to) ?(\d+))?\.?$/iu;
const ALL = /^(all|every|both)( rounds?| day)?$/i;
const NONE = /^(no|none|never|false|0)$/i;
/** It says which round only where there is just one. */
const TICK = /^(x|y|yes|true|away|absent|✓|✔)$/i;

type Asked = Pick<Request, "rules" | "rounds" | "roundPlans">;

/** For each round, those who miss it. */
export function absenteesOf(roster: Roster, request: Asked): number[][] {
  return readAbsences(roster, request).away;
}

/** It refuses a cell that it cannot read, since the person would otherwise be placed while away. */
export function readAbsences(roster: Roster, request: Asked): { away: number[][]; notes: Finding[] } {
  const { rules, rounds, roundPlans = [] } = request;
  const away = sequence(rounds).map((round) => new Set(roundPlans[round]?.away));
  const names = roundPlans.map(({ name }) => name && keyOf(name));
  const notes: Finding[] = [];
  for (const column of rules.flatMap((rule) => (rule.kind === "away" ? findColumn(roster, rule.column) : []))) {
    const beyond: number[] = [];
    const addressOf = (person: number): string => cellAddress(roster.rows[person], column.index);
    for (const person of roster.rows.keys()) {
      const text = shownText(column, person);
      const missed = roundsIn(text, names, rounds);
      if (!missed) {
        throw new InputError(
          message("{text} in {address} is no round. List the rounds that the person misses, such as 2 or 1, 3.", {
            text: inQuotes(text),
            address: addressOf(person),
          }),
        );
      }
      for (const round of missed) away[round]?.add(person);
      if (missed.some((round) => round >= rounds)) beyond.push(person);
    }
    if (beyond.length === 0) continue;
    const text = message(
      "{count, plural, =1 {{address} lists} other {# cells, from {address} on, list}} a round after the last one, which is round {rounds, number}.",
      { count: beyond.length, address: addressOf(beyond[0]), rounds },
    );
    notes.push(finding("no-such-round", text, { people: beyond, columns: [column.name] }));
  }
  return { away: away.map((people) => [...people].sort((a, b) => a - b)), notes };
}

/** The rounds that a cell lists, counted from 0. Undefined where some part of it is no round. */
function roundsIn(text: string, names: (string | undefined)[], roundCount: number): number[] | undefined {
  if (text === "") return [];
  if (names.includes(keyOf(text))) return [names.indexOf(keyOf(text))];
  if (ALL.test(text)) return sequence(roundCount);
  if (TICK.test(text)) return roundCount === 1 ? [0] : undefined;
  if (NONE.test(text) || meansNoLabel(text)) return [];
  const parts = withPlainDigits(text)
    // A full stop parts two numbers as well, since a sheet may have read "1,3" as one.
    .replace(/(\d)[.\s]+(?=\d)/g, "$1,")
    .split(SEPARATOR)
    .map((part) => part.trim())
    .filter(Boolean)
    .map((part) => {
      if (names.includes(keyOf(part))) return [names.indexOf(keyOf(part))];
      const [, from, to = from] = NUMBERS.exec(part) ?? [];
      const [first, last] = [Number(from), Number(to)];
      return first >= 1 && first <= last && last <= MOST_ROUNDS ? sequence(last).slice(first - 1) : undefined;
    });
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}
