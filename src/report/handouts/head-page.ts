import type { CellValue } from "../../common/cells";
import { format, say } from "../../common/language";
import { entryValue } from "../../common/sheet-content";
import { shownValue } from "../../common/shown";
import { groupsRunning } from "../../planner/event/event-of";
import { groupTitle } from "../../planner/group-names";
import { movesBetween } from "../../planner/mend";
import type { Result } from "../../planner/model";
import { describeSizes } from "../../planner/sizes";
import { isChangedByHand } from "../../planner/what-if";
import { type Check, checksOf } from "../checks";
import type { RuleCost } from "../costs";
import { balanceFigures } from "../figure-tables";
import { isAnyHidden } from "../scenario";
import { compareWithLots, percent } from "../sentences";
import type { Handout, HandoutPart } from "./handout";

/** More groups would not fit across a page, which then gives each figure's range over the groups. */
const MOST_ACROSS = 7;

/**
 * Why these groups, for whoever answers for them. `costs` are those of the checks that can be dropped, and `past` the
 * versions before this one.
 */
export function headPage(
  result: Result,
  round: number,
  { costs = [], past = [] }: { costs?: (RuleCost | undefined)[]; past?: Result[] },
): Handout {
  const { members } = result.rounds[round];
  const sizes = format(describeSizes(members.map(({ length }) => length).filter(Boolean)));
  const verdict = compareWithLots(result.plan, result.rounds[round]);
  const parts = [
    { title: say("Groups"), lines: verdict ? [sizes, verdict] : [sizes], rows: [] },
    { title: say("Checklist"), lines: checklist(result, round, costs), rows: [] },
    balance(result, round),
    { title: say("Changes by hand"), lines: changesByHand(result, round, past), rows: [] },
  ];
  return { layout: "flow", parts: parts.filter(({ lines, rows }) => lines.length + rows.length > 0) };
}

function checklist(result: Result, round: number, costs: (RuleCost | undefined)[]): string[] {
  const checks = checksOf(result, round);
  const droppable = checks.filter(({ without }) => without);
  const hidden = checks.filter(({ columns }) => isAnyHidden(result.plan.roster, columns));
  // A cost's sentence may quote another line, and so a hidden column's.
  const costOf = (cost?: RuleCost): string | undefined =>
    cost && hidden.length > 0
      ? say("Without it, the groups would be {amount} better by your aim.", { amount: percent(cost.percent / 100) })
      : cost?.text;
  const textOf = (check: Check): string =>
    [hidden.includes(check) ? say("a rule on a hidden column") : check.text, costOf(costs[droppable.indexOf(check)])]
      .filter(Boolean)
      .join(" – ");
  return checks.map((check) =>
    say("{column}: {value}", { column: check.kept ? say("Kept") : say("Falls short"), value: textOf(check) }),
  );
}

function balance(result: Result, round: number): HandoutPart {
  const { plan, rounds } = result;
  const groups = groupsRunning(plan, rounds[round]).map((group) => format(groupTitle(plan.groupNames[group])));
  const isAcross = groups.length <= MOST_ACROSS;
  const rows = balanceFigures(result, rounds[round]).map(({ title, values, numberFormat }) => {
    const shown = (value: CellValue): string => shownValue(value, numberFormat);
    const own = values.slice(0, -1).map(entryValue);
    // Dates are text that sorts as they do.
    const sorted = own.filter((value) => value !== "").sort((a, b) => (a < b ? -1 : +(a > b)));
    const range = [...new Set([sorted[0] ?? "", sorted.at(-1) ?? ""].map(shown))].join(" – ");
    return [title, ...(isAcross ? own.map(shown) : [range]), shown(entryValue(values.at(-1)!))];
  });
  const header = [say("Figures"), ...(isAcross ? groups : [say("Groups")]), say("Whole list")];
  return { title: say("Balance"), lines: [], header, rows };
}

/** Counted from the last groups that a search gave, if those are of the same people. */
function changesByHand(result: Result, round: number, past: Result[]): string[] {
  if (!isChangedByHand(result)) return [];
  const found = past.filter((version) => !isChangedByHand(version) && version.plan.roster === result.plan.roster).pop();
  if (!found) return [say("These groups were changed by hand.")];
  const moves = movesBetween(result.plan, found.rounds[round].assignment, result.rounds[round].assignment);
  return moves.map(({ text }) => format(text));
}
