import { counted, listed } from "../common/words";
import { groupTitle } from "../planner/group-names";
import type { Plan, Result } from "../planner/model";
import { isByLots } from "../planner/notes";
import {
  type RuleRequest,
  WISH_TITLES,
  columnsOf,
  describeRule,
  kindOf,
  orderWishes,
  wishesIn,
} from "../planner/rules";
import { describeSizes } from "../planner/sizes";
import { columnNamed } from "../roster/names";
import type { Objective } from "../solver/problem";

const AIMS: Record<Objective, string> = {
  total: "Most mixed",
  average: "Most mixed, whatever a group's size",
  even: "Equal averages",
};

/** A result's sizes, what was asked of it, and what it aims at, in words that need no footnote. */
export function describeScenario({ plan, rounds }: Result): { sizes: string; rules: string[]; aim: string } {
  return {
    sizes: describeSizes(rounds[0].members.map(({ length }) => length)),
    rules: describeRequest(plan),
    aim: isByLots(plan.roster, plan.request.rules) ? "Drawn by lots" : AIMS[plan.request.objective],
  };
}

/** One short phrase for each rule, wish and option. */
function describeRequest(plan: Plan): string[] {
  const { rules, rounds, from, maxMoves, locked = [], wishOrder, bestEffort } = plan.request;
  const usual = wishesIn(rules, rounds);
  const order = orderWishes(wishOrder).filter((wish) => usual.includes(wish));
  return [
    ...rules.map((rule) => describeShown(rule, plan)),
    rounds > 1 && counted(rounds, "round"),
    from !== undefined && `Starting from ${from}`,
    maxMoves !== undefined && (maxMoves === 0 ? "Nobody moved" : `At most ${counted(maxMoves, "person")} moved`),
    locked.length > 0 && `${listed(locked.map(({ name }) => groupTitle(name)))} locked`,
    order.join() !== usual.join() &&
      `Wishes in this order: ${order.map((wish) => WISH_TITLES[wish].toLowerCase()).join("; ")}`,
    bestEffort === true && "Best effort where rules clash",
  ].filter((phrase) => phrase !== false);
}

function describeShown(rule: RuleRequest, { roster }: Plan): string {
  const isPrivate = columnsOf(rule).some((name) => columnNamed(roster, name)?.isHidden);
  return isPrivate
    ? `${kindOf(rule.kind).title}, by a hidden column`
    : describeRule(rule, (person) => roster.names[person]);
}
