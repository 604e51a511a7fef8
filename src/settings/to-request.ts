import { InputError } from "../common/errors";
import { message } from "../common/message";
import { parseNames } from "../planner/group-names";
import type { Request } from "../planner/request";
import type { RuleRequest } from "../planner/rules/kinds";
import { type SizeRequest, parseSizes } from "../planner/sizes";
import { columnNamed } from "../roster/names";
import type { Roster } from "../roster/roster";
import { type Setup, type StoredRule, activeRules } from "./format";
import { convertPeople, indexOf } from "./people";

/** An empty field is no number, so that it gets the same complaint as any other text. */
const required = (text: string): number => (text.trim() === "" ? NaN : Number(text.replace(",", ".")));
const optional = (text: string): number | undefined => (text.trim() === "" ? undefined : required(text));

export function toRequest(setup: Setup, roster: Roster): Request {
  const seconds = optional(setup.seconds);
  if (seconds !== undefined && !(seconds > 0 && Number.isFinite(seconds))) {
    throw new InputError(message("The search time must be a number of seconds above 0, or empty."));
  }
  const { scale, objective, method, wishOrder, bestEffort } = setup;
  return {
    ...toRules(setup, roster),
    sizes: toSizes(setup),
    names: setup.names.trim() === "" ? undefined : parseNames(setup.names),
    // Present groups keep the names that the sheet gives them.
    renames: setup.from === "" ? setup.renames : undefined,
    fewestMoves: setup.from !== "" && setup.fewestMoves,
    wishOrder,
    bestEffort,
    rounds: required(setup.rounds),
    roundPlans: toRoundPlans(setup, roster),
    roles: setup.roles.trim() === "" ? undefined : parseNames(setup.roles),
    rotate: setup.rotate || undefined,
    seed: required(setup.seed),
    scale,
    objective,
    method,
    seconds,
  };
}

/** What groups must keep, whatever their sizes. `groups` names those that exist already. */
export function toRules(
  setup: Setup,
  roster: Roster,
  groups = presentGroups(setup, roster),
): Pick<Request, "rules" | "settledNames" | "from" | "maxMoves"> {
  const from = setup.from || undefined;
  // A pin knows its group by the name that it was made with, and a written column holds the one that it was given.
  const given = new Map(Object.entries(setup.renames).filter(([, name]) => groups.includes(name)));
  const rules = activeRules(setup).map((rule) =>
    "group" in rule ? { ...rule, group: given.get(rule.group) ?? rule.group } : rule,
  );
  return {
    rules: rules.map((rule) => resolveRule(rule, roster)),
    settledNames: settledPeople(setup, roster),
    from,
    maxMoves: from === undefined ? undefined : optional(setup.maxMoves),
  };
}

/** A name that was settled on somebody who is not among these people means nobody here. */
function settledPeople({ settledNames }: Setup, roster: Roster): Request["settledNames"] {
  return Object.fromEntries(
    Object.entries(settledNames).map(([key, ref]) => [key, (ref && indexOf(roster).find(ref)) ?? null]),
  );
}

/** A single round has no form of its own, so what was typed for the first of several does not bind it. */
function toRoundPlans({ roundPlans, rounds }: Setup, roster: Roster): Request["roundPlans"] {
  if (roundPlans.length === 0 || !(required(rounds) > 1)) return undefined;
  return roundPlans.slice(0, required(rounds)).map(({ name, size, away }) => ({
    name: name.trim() || undefined,
    sizes: size.trim() === "" ? undefined : { size: required(size) },
    away: away.flatMap((ref) => indexOf(roster).find(ref) ?? []),
  }));
}

function presentGroups({ from, renames }: Setup, roster: Roster): string[] {
  const column = from === "" || Object.keys(renames).length === 0 ? undefined : columnNamed(roster, from);
  return column ? [...new Set(column.cells)].map(String) : [];
}

function toSizes(setup: Setup): SizeRequest {
  switch (setup.sizeMode) {
    case "size":
      return { size: required(setup.size) };
    case "groups":
      return { groups: required(setup.groups) };
    case "range":
      return { min: required(setup.min), max: required(setup.max), groups: optional(setup.rangeGroups) };
    case "each":
      return { each: parseSizes(setup.each) };
    case "present":
      return {};
  }
}

/** The rule holds for those of its people who are still in the list. */
export function resolveRule(rule: StoredRule, roster: Roster): RuleRequest {
  return convertPeople(rule, (ref) => indexOf(roster).find(ref));
}

/** How many of a rule's people are missing, but for those whom the user left out. */
export function countLost(rule: StoredRule, roster: Roster): number {
  if (!("people" in rule)) return 0;
  const index = indexOf(roster);
  const isLeftOut = (row?: number): boolean => row !== undefined && (roster.options.skippedRows ?? []).includes(row);
  return rule.people.filter((ref) => index.find(ref) === undefined && !isLeftOut(index.findRow(ref))).length;
}
