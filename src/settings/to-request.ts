import { InputError } from "../common/errors";
import type { Request, RuleRequest, SizeRequest } from "../planner/request";
import { parseSizes } from "../planner/sizes";
import type { Roster } from "../roster/roster";
import type { PersonRef, Setup } from "./format";
import { indexOf } from "./people";

/** An empty field is no number, so that it gets the same complaint as any other text. */
const required = (text: string): number => (text.trim() === "" ? NaN : Number(text.replace(",", ".")));
const optional = (text: string): number | undefined => (text.trim() === "" ? undefined : required(text));

export function toRequest(setup: Setup, roster: Roster): Request {
  const seconds = optional(setup.seconds);
  if (seconds !== undefined && !(seconds > 0 && Number.isFinite(seconds))) {
    throw new InputError("The search time must be a number of seconds above 0, or empty.");
  }
  const { scale, objective, method } = setup;
  const from = setup.from || undefined;
  return {
    sizes: toSizes(setup),
    rules: setup.rules.map((rule) => resolveRule(rule, roster)),
    rounds: required(setup.rounds),
    from,
    maxMoves: from === undefined ? undefined : optional(setup.maxMoves),
    seed: required(setup.seed),
    scale,
    objective,
    method,
    seconds,
  };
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
export function resolveRule(rule: RuleRequest<PersonRef>, roster: Roster): RuleRequest {
  return "people" in rule ? { ...rule, people: rule.people.flatMap((ref) => indexOf(roster).find(ref) ?? []) } : rule;
}

export function countLost(rule: RuleRequest<PersonRef>, roster: Roster): number {
  return "people" in rule ? rule.people.filter((ref) => indexOf(roster).find(ref) === undefined).length : 0;
}
