import { InputError } from "../common/errors";
import { type Message, message } from "../common/message";
import { columnNamed, findColumn, labelsIn } from "../roster/names";
import { type Column, type Roster, reguess } from "../roster/roster";
import { distancesOf } from "../roster/scale";
import { MOST_IN_MATRIX } from "../solver/limits";
import type { Points } from "../solver/problem";
import { findConflict } from "../solver/rulebook/conflicts";
import { type ReadRules, constraintsOn, readRules } from "./constraints";
import { eventOf } from "./event/event-of";
import { layOutRounds } from "./event/frames";
import { describeEventConflict } from "./event/refusals";
import { checkRoles, earlierRoleColumns } from "./event/roles";
import { groupKey } from "./group-names";
import { type Layout, layOutGroups } from "./layout/layout";
import type { Plan } from "./model";
import { describeBends, rosterNotes } from "./notes";
import { describeConflict } from "./refusals";
import { MOST_ROUNDS, type Request } from "./request";
import { type RuleRequest, columnsOf, kindOf } from "./rules";
import { orderWishes } from "./wishes";

/**
 * Throws an InputError where the request is impossible on its face. It does no search, so a pane can ask at every
 * keystroke. `running` names, for each section, the chosen groups that a search has picked.
 */
export function makePlan(wholeRoster: Roster, request: Request, running?: (string[] | undefined)[]): Plan {
  const roster = withoutRuleColumns(wholeRoster, request);
  checkRequest(roster, request);
  const read = readRules(roster, request);
  const present = request.from === undefined ? undefined : labelsIn(findColumn(roster, request.from), request.names);
  const byRound = layOutRounds(read, request, present);
  const layout = byRound?.layout ?? layOutGroups(read.needs, request, roster.names, present, running);
  const groupNames = renamed(layout.names, request.renames);
  const plan = { ...assemblePlan(read, request, layout, groupNames, false), frames: byRound?.frames };
  const refusal = describeAnyConflict(plan);
  if (refusal) throw new InputError(refusal, "rules");
  return plan;
}

/** What counting alone shows to be impossible, unless best effort is asked for. */
export function describeAnyConflict(plan: Plan): Message | undefined {
  if (plan.request.bestEffort) return undefined;
  const event = eventOf(plan);
  if (event) return describeEventConflict(plan, event);
  const conflict = findConflict(plan.problem);
  return conflict && describeConflict(conflict, plan);
}

/** `areGiven` is for groups that were made earlier, and are only to be judged. */
export function assemblePlan(
  read: ReadRules,
  request: Request,
  layout: Layout,
  groupNames: string[],
  areGiven: boolean,
): Plan {
  const { roster, earlierRounds, alike } = read;
  const { constraints, notes } = constraintsOn(layout, groupNames, read, request, areGiven);
  const alikeRoster = { ...roster, matrix: undefined, columns: alike };
  return {
    roster,
    request,
    problem: {
      distances: distancesOf(roster, request.scale),
      alike: alike.length > 0 ? (distancesOf(alikeRoster, request.scale) as Points) : undefined,
      bounds: layout.bounds,
      objective: request.objective,
      rules: constraints,
      earlierRounds: earlierRounds.map(({ assignment }) => assignment),
      sections: layout.sections,
      wishOrder: orderWishes(request.wishOrder).map((wish) => (wish === "free" ? "shared-time" : wish)),
      bestEffort: request.bestEffort,
    },
    layout,
    groupNames,
    home: layout.home,
    earlierNames: earlierRounds.map(({ name }) => name),
    alike,
    notes: [...rosterNotes(roster, request.rules), ...read.notes, ...layout.notes, ...describeBends(layout), ...notes],
  };
}

/** A new name that another group has by now is not used. */
function renamed(names: string[], renames: Record<string, string> = {}): string[] {
  const shown = names.map((name) => (Object.hasOwn(renames, name) ? renames[name] : name));
  const kept = new Set(names.filter((name, group) => shown[group] === name).map(groupKey));
  return shown.map((name, group) => (kept.has(groupKey(name)) ? names[group] : name));
}

/** A column that only instructs, such as one of pins, says nothing of what people are like. */
export function withoutRuleColumns(
  roster: Roster,
  { rules, from, roles }: { rules: RuleRequest<unknown>[]; from?: string; roles?: string[] },
): Roster {
  const named = (names: string[]): (Column | undefined)[] => names.map((name) => columnNamed(roster, name));
  const instructing = named([
    ...(from ? [from] : []),
    ...earlierRoleColumns(roster, roles).map(({ name }) => name),
    ...rules.filter(({ kind }) => !kindOf(kind).describesPeople).flatMap(columnsOf),
  ]);
  // Mixing on a column would undo being alike in it, so there even the user's own weight gives way.
  const unmixed = named(rules.filter(({ kind }) => kindOf(kind).sort === "objective").flatMap(columnsOf));
  return {
    ...roster,
    columns: roster.columns.map((column) =>
      unmixed.includes(column)
        ? { ...column, leftOut: "rule", weight: 0 }
        : instructing.includes(column) && !column.leftOut
          ? reguess(column, "rule")
          : column,
    ),
  };
}

function checkRequest({ rows }: Roster, request: Request): void {
  const { method, rules, rounds, from, maxMoves, fewestMoves, locked = [], seed } = request;
  if (rows.length < 2) {
    throw new InputError(message("There is only one person in this list, and groups need at least two."));
  }
  if (!(Number.isInteger(seed) && Math.abs(seed) < 2 ** 32)) {
    throw new InputError(message("The seed must be a whole number, at most {most, number}.", { most: 2 ** 32 - 1 }));
  }
  if (!(Number.isInteger(rounds) && rounds >= 1 && rounds <= MOST_ROUNDS)) {
    throw new InputError(
      message("The number of rounds must be a whole number from 1 to {most, number}.", { most: MOST_ROUNDS }),
    );
  }
  if ((maxMoves !== undefined || fewestMoves) && from === undefined) {
    throw new InputError(message("A limit on moves needs a column of present groups to start from."));
  }
  if (maxMoves !== undefined && !(Number.isInteger(maxMoves) && maxMoves >= 0)) {
    throw new InputError(message("The most people to move must be a whole number, 0 or more."));
  }
  if (request.roles) checkRoles(request.roles);
  if (method === "auto") return;
  if (rules.some(({ kind }) => kind !== "within") || rounds > 1 || from !== undefined || locked.length > 0) {
    throw new InputError(
      message(
        "The {method} method cannot honour rules, wishes, rounds, locked groups or present groups. Use the auto method.",
        { method },
      ),
    );
  }
  if (rows.length > MOST_IN_MATRIX) {
    throw new InputError(
      message("The {method} method takes at most {most, number} people. Use the auto method.", {
        method,
        most: MOST_IN_MATRIX,
      }),
    );
  }
}
