import { InputError } from "../common/errors";
import { counted, formatNumber } from "../common/words";
import { columnNamed, findColumn } from "../roster/names";
import { type Roster, reguess } from "../roster/roster";
import { distancesOf } from "../roster/scale";
import { MOST_IN_MATRIX } from "../solver/limits";
import type { Assignment, Problem } from "../solver/problem";
import { findConflict } from "../solver/rules/conflicts";
import { groupTitle, layOutGroups } from "./groups";
import { rosterNotes } from "./notes";
import { describeConflict } from "./refusals";
import { MOST_ROUNDS, type Request, type RuleRequest } from "./request";
import { type NamedRule, groupNamesIn, readRules } from "./read-rules";

/** A request turned into numbers, with what it takes to turn the answer back into words. */
export interface Plan {
  roster: Roster;
  request: Request;
  problem: Omit<Problem, "rules"> & { rules: NamedRule[] };
  groupNames: string[];
  /** The present groups, where the request starts from some. */
  home?: Assignment;
  notes: string[];
}

/** Throws an InputError where the request is impossible on its face. It does no search, so a pane can ask at every keystroke. */
export function makePlan(wholeRoster: Roster, request: Request): Plan {
  const roster = withoutRuleColumns(wholeRoster, request);
  checkRequest(roster, request);
  const { rules, pins, sections, earlierRounds, notes } = readRules(roster, request.rules);
  const present = request.from === undefined ? undefined : groupNamesIn(findColumn(roster, request.from));
  const layout = layOutGroups(sections, request, pins, roster.names, present);
  const { home, names: groupNames } = layout;

  for (const { person, group } of layout.pins) {
    rules.push({
      kind: "pin",
      people: [person],
      group,
      text: `${roster.names[person]} in ${groupTitle(groupNames[group])}`,
    });
  }
  if (home && request.maxMoves !== undefined) {
    rules.push({
      kind: "max-moves",
      home,
      limit: request.maxMoves,
      text: `at most ${counted(request.maxMoves, "person")} moved`,
    });
  }
  const problem = {
    distances: distancesOf(roster, request.scale),
    bounds: layout.bounds,
    objective: request.objective,
    rules,
    earlierRounds,
    sections: layout.sections,
  };
  const plan = { roster, request, problem, groupNames, home, notes: [...rosterNotes(roster), ...notes] };
  const conflict = findConflict(problem);
  if (conflict) throw new InputError(describeConflict(conflict, plan));
  return plan;
}

/** A column that only instructs, such as one of pins, says nothing of what people are like. */
export function withoutRuleColumns(
  roster: Roster,
  { rules, from }: { rules: RuleRequest<unknown>[]; from?: string },
): Roster {
  const names = [
    from,
    ...rules.map((rule) =>
      "column" in rule && rule.kind !== "spread" && rule.kind !== "no-lone" ? rule.column : undefined,
    ),
  ];
  const instructing = names.flatMap((name) => (name ? [columnNamed(roster, name)] : []));
  return {
    ...roster,
    columns: roster.columns.map((column) =>
      instructing.includes(column) && !column.leftOut ? reguess(column, "rule") : column,
    ),
  };
}

function checkRequest({ rows }: Roster, request: Request): void {
  const { method, rules, rounds, from, maxMoves, locked = [], seed } = request;
  if (rows.length < 2) throw new InputError("There is only one person in this list, and groups need at least two.");
  if (!(Number.isInteger(seed) && Math.abs(seed) < 2 ** 32)) {
    throw new InputError("The seed must be a whole number, at most 4,294,967,295.");
  }
  if (!(Number.isInteger(rounds) && rounds >= 1 && rounds <= MOST_ROUNDS)) {
    throw new InputError(`The number of rounds must be a whole number from 1 to ${MOST_ROUNDS}.`);
  }
  if (maxMoves !== undefined && from === undefined) {
    throw new InputError("A limit on moves needs a column of present groups to start from.");
  }
  if (maxMoves !== undefined && !(Number.isInteger(maxMoves) && maxMoves >= 0)) {
    throw new InputError("The most people to move must be a whole number, 0 or more.");
  }
  if (method === "auto") return;
  if (rules.some(({ kind }) => kind !== "within") || rounds > 1 || from !== undefined || locked.length > 0) {
    throw new InputError(
      `The ${method} method cannot honour rules, rounds, locked groups or present groups. Use the auto method.`,
    );
  }
  if (rows.length > MOST_IN_MATRIX) {
    throw new InputError(
      `The ${method} method takes at most ${formatNumber(MOST_IN_MATRIX)} people. Use the auto method.`,
    );
  }
}
