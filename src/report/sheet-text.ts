import { areaAddress } from "../common/cells";
import { format, say } from "../common/language";
import { type Concerns, type Text, listOf, message } from "../common/message";
import { breachesOf } from "../planner/breaches";
import type { Result } from "../planner/model";
import { describeUsed } from "../planner/notes";
import { describeBounds } from "../planner/sizes";
import { distinctMessages, inRound } from "../planner/wording";
import type { Roster } from "../roster/roster";
import { describeScenario, isAnyHidden } from "./scenario";
import { outcomeNotes } from "./sentences";
import { notKept, wishAnswers } from "./wish-answers";

const MOST_LISTED_RULES = 60;
const MOST_LISTED_BREACHES = 20;

export interface SheetLine {
  text: string;
  isBad?: boolean;
  /** Where it is true of only one of several rounds. */
  round?: number;
}

function isPrintable(roster: Roster, note: Text): boolean {
  return typeof note === "string" || !isAnyHidden(roster, (note as Concerns).columns);
}

/** The rules that are broken, the answer to each wish, and how the search ended. */
export function linesOf(result: Result): SheetLine[] {
  const { roster } = result.plan;
  const all = breachesOf(result).map((rule) =>
    isPrintable(roster, rule) ? rule : message("a rule on a hidden column"),
  );
  const broken = distinctMessages(all.map(({ pattern, values }) => ({ pattern, values })));
  const count = broken.length - MOST_LISTED_BREACHES;
  const further =
    count > 0 ? [message("{count, plural, one {# further rule} other {# further rules}}", { count })] : [];
  return [
    ...[...broken.slice(0, MOST_LISTED_BREACHES), ...further].map((rule) => ({
      text: format(notKept(rule)),
      isBad: true,
    })),
    ...wishAnswers(result).map(({ text, isMet, columns, round }) => {
      const veiled = isMet
        ? message("A wish on a hidden column is met.")
        : message("A wish on a hidden column falls short.");
      return { text: format(isAnyHidden(roster, columns) ? veiled : text), round };
    }),
    ...outcomeNotes(result).flatMap((note) => (isPrintable(roster, note) ? [{ text: format(note) }] : [])),
  ];
}

/** What it takes to make these groups again. */
export function settingsOf(result: Result, source: string): [label: string, text: string][] {
  const { roster, request, problem, frames, notes } = result.plan;
  const { scale, objective, method, seed, seconds } = request;
  const { rules, aim } = describeScenario(result);
  const area = areaAddress({ ...roster.area, top: Math.max(0, roster.area.top), left: Math.max(0, roster.area.left) });
  const columns = roster.kind === "attributes" ? describeUsed(roster) : [];
  const sizes = frames?.map(({ bounds, people }, round) =>
    inRound(
      request,
      round,
      describeBounds(
        bounds.filter(({ max }) => max > 0),
        people.length,
      ),
    ),
  ) ?? [describeBounds(problem.bounds, roster.rows.length)];
  const search = [
    message("method {method}", { method }),
    message("seed {seed}", { seed }),
    seconds === undefined ? message("fixed amount of work") : message("{seconds, number} s", { seconds }),
    ...result.history,
  ];
  const rows: [string, string][] = [
    [
      say("List"),
      roster.kind === "distances"
        ? say("{source}, {area}, read as distances", { source, area })
        : say("{source}, {area}", { source, area }),
    ],
    [
      say("Columns"),
      columns.length > 0
        ? say("{columns} (scale: {scale})", { columns: listOf(columns, Infinity, "comma"), scale })
        : "",
    ],
    [say("Sizes"), format(listOf(sizes, Infinity, "semicolon"))],
    [say("Rules"), format(listOf(rules, MOST_LISTED_RULES, "semicolon"))],
    [say("Aim"), say("{aim} (objective: {objective})", { aim, objective })],
    [say("Search"), format(listOf(search, Infinity, "comma"))],
    [
      say("Notes"),
      notes
        .filter((note) => isPrintable(roster, note))
        .map(format)
        .join(" "),
    ],
  ];
  return rows.filter(([, text]) => text !== "");
}
