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
import { compareWithLots } from "../sentences";
import type { Handout, HandoutPart } from "./handout";

/** More would not fit across a page, so the figures are then the columns, in several tables. */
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
  const sizes = format(describeSizes(members.map(({ length }) => length)));
  const verdict = compareWithLots(result.plan, result.rounds[round]);
  const parts = [
    { title: say("Groups"), lines: verdict ? [sizes, verdict] : [sizes], rows: [] },
    { title: say("Checklist"), lines: checklist(result, round, costs), rows: [] },
    ...balance(result, round),
    { title: say("Changes by hand"), lines: changesByHand(result, round, past), rows: [] },
  ];
  return { layout: "flow", parts: parts.filter(({ lines, rows }) => lines.length + rows.length > 0) };
}

function checklist(result: Result, round: number, costs: (RuleCost | undefined)[]): string[] {
  const hidden = result.plan.roster.columns.filter(({ isHidden }) => isHidden).map(({ name }) => name);
  const checks = checksOf(result, round);
  const droppable = checks.filter(({ without }) => without);
  const textOf = (check: Check): string =>
    check.columns.some((name) => hidden.includes(name))
      ? say("a rule on a hidden column")
      : [check.text, costs[droppable.indexOf(check)]?.text].filter(Boolean).join(" – ");
  return checks.map((check) =>
    say("{column}: {value}", { column: check.kept ? say("Kept") : say("Falls short"), value: textOf(check) }),
  );
}

function balance(result: Result, round: number): HandoutPart[] {
  const { plan, rounds } = result;
  const groups = groupsRunning(plan, rounds[round]).map((group) => format(groupTitle(plan.groupNames[group])));
  const titles = [...groups, say("Whole list")];
  const figures = balanceFigures(result, rounds[round]).map(({ title, values, numberFormat }) => [
    title,
    ...values.map((value) => shownValue(entryValue(value), numberFormat)),
  ]);
  const part = (header: string[], rows: string[][]): HandoutPart => ({
    title: say("Balance"),
    lines: [],
    header,
    rows,
  });
  if (titles.length <= MOST_ACROSS) return [part([say("Figures"), ...titles], figures)];
  return Array.from({ length: Math.ceil(figures.length / MOST_ACROSS) }, (_, at) => {
    const some = figures.slice(at * MOST_ACROSS, (at + 1) * MOST_ACROSS);
    const rows = titles.map((title, row) => [title, ...some.map((figure) => figure[row + 1])]);
    return part([say("Group"), ...some.map(([title]) => title)], rows);
  });
}

/** Counted from the last groups that a search gave, if those are of the same people. */
function changesByHand(result: Result, round: number, past: Result[]): string[] {
  if (!isChangedByHand(result)) return [];
  const found = past.filter((version) => !isChangedByHand(version) && version.plan.roster === result.plan.roster).pop();
  if (!found) return [say("These groups were changed by hand.")];
  const moves = movesBetween(result.plan, found.rounds[round].assignment, result.rounds[round].assignment);
  return moves.map(({ text }) => format(text));
}
