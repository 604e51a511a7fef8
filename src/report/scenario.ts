import { type Message, listOf, message } from "../common/message";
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
import type { Roster } from "../roster/roster";
import type { Objective } from "../solver/problem";

const AIMS: Record<Objective, Message> = {
  total: message("Most mixed"),
  average: message("Most mixed, whatever a group's size"),
  even: message("Equal averages"),
};

export const ROTATION = message("A new group for everybody in each round");

/** A result's sizes, what was asked of it, and what it aims at, in words that need no footnote. */
export function describeScenario({ plan, rounds }: Result): { sizes: Message; rules: Message[]; aim: Message } {
  return {
    sizes: describeSizes(rounds[0].members.map(({ length }) => length)),
    rules: describeRequest(plan),
    aim: isByLots(plan.roster, plan.request.rules) ? message("Random groups") : AIMS[plan.request.objective],
  };
}

/** One short phrase for each rule, wish and option. */
function describeRequest(plan: Plan): Message[] {
  const {
    rules,
    rounds,
    from,
    maxMoves,
    fewestMoves,
    locked = [],
    wishOrder,
    bestEffort,
    rotate,
    roles,
  } = plan.request;
  const usual = wishesIn(rules, rounds);
  const order = orderWishes(wishOrder).filter((wish) => usual.includes(wish));
  return [
    ...rules.map((rule) => describeShown(rule, plan)),
    rounds > 1 && message("{count, plural, one {# round} other {# rounds}}", { count: rounds }),
    rotate === true && ROTATION,
    roles !== undefined && message("Roles in turn: {roles}", { roles: listOf(roles) }),
    from !== undefined &&
      (isAnyHidden(plan.roster, [from])
        ? message("Starting from a hidden column")
        : message("Starting from {column}", { column: from })),
    maxMoves !== undefined && describeMoveLimit(maxMoves),
    fewestMoves === true && message("Move as few people as possible"),
    locked.length > 0 && message("{groups} locked", { groups: listOf(locked.map(({ name }) => groupTitle(name))) }),
    order.join() !== usual.join() &&
      message("Wishes in this order: {wishes}", {
        wishes: listOf(
          order.map((wish) => WISH_TITLES[wish]),
          Infinity,
          "semicolon",
        ),
      }),
    bestEffort === true && message("Best effort where rules clash"),
  ].filter((phrase) => phrase !== false);
}

export function describeMoveLimit(limit: number): Message {
  return message("{limit, plural, =0 {Nobody} one {At most # person} other {At most # people}} moved", { limit });
}

/** A rule as a summary may show it. */
export function describeShown(rule: RuleRequest, { roster }: Plan): Message {
  return isAnyHidden(roster, columnsOf(rule))
    ? message("{rule}, by a hidden column", { rule: kindOf(rule.kind).title })
    : describeRule(rule, (person) => roster.names[person]);
}

/** Even the name of a hidden column may be confidential, so what concerns one stays off all that gets printed. */
export function isAnyHidden(roster: Roster, columns: string[] = []): boolean {
  return columns.some((name) => columnNamed(roster, name)?.isHidden);
}
