import { InputError } from "../../common/errors";
import { inQuotes, message } from "../../common/message";
import { keyOf } from "../../roster/columns/text";
import { shownText } from "../../roster/names";
import type { Column, Roster } from "../../roster/roster";
import { NO_ROLE, shareRoles } from "../../solver/event/roles";
import { NO_GROUP } from "../../solver/problem";
import { Random } from "../../solver/random";
import type { Plan, Result, Round } from "../model";

export const MOST_ROLES = 30;

const known = new WeakMap<Result["rounds"], { plan: Plan; roles: (string | null)[][] }>();

export function checkRoles(roles: string[]): void {
  const keys = roles.map(keyOf);
  if (roles.length === 0 || keys.includes("")) {
    throw new InputError(message("Write the roles with commas between, such as Chair, Scribe, Timer."));
  }
  if (roles.length > MOST_ROLES) {
    throw new InputError(message("There can be at most {most, number} roles.", { most: MOST_ROLES }));
  }
  const twice = roles.find((_, at) => keys.indexOf(keys[at]) < at);
  if (twice) {
    throw new InputError(message("Two roles are named {name}. Give each its own name.", { name: inQuotes(twice) }));
  }
}

/** The columns that record earlier turns: most of what they hold is these roles. */
export function earlierRoleColumns({ columns }: Roster, roles: string[] = []): Column[] {
  const keys = new Set(roles.map(keyOf));
  return columns.filter(({ cells }) => {
    const filled = keys.size > 0 ? cells.filter((cell) => cell !== "") : [];
    return 2 * filled.filter((cell) => keys.has(keyOf(cell))).length > filled.length;
  });
}

/** Each person's role in each round, or null. They follow from the groups, so they hold after any change to those. */
export function rolesOf({ plan, rounds }: Pick<Result, "plan" | "rounds">): (string | null)[][] | undefined {
  if (!plan.request.roles) return undefined;
  if (known.get(rounds)?.plan !== plan) known.set(rounds, { plan, roles: handOut(plan.request.roles, plan, rounds) });
  return known.get(rounds)!.roles;
}

function handOut(roles: string[], { roster, request, writtenRoles }: Plan, rounds: Round[]): (string | null)[][] {
  const numberOf = new Map(roles.map((role, number) => [keyOf(role), number]));
  const numbered = (roleOf: (person: number) => string): Int32Array =>
    Int32Array.from(roster.rows, (_, person) => numberOf.get(keyOf(roleOf(person))) ?? NO_ROLE);
  const earlier = earlierRoleColumns(roster, roles).map((column) => numbered((person) => shownText(column, person)));
  const kept = rounds.map(({ assignment }, round) =>
    numbered((person) => (assignment[person] === NO_GROUP ? "" : (writtenRoles?.[round]?.[person] ?? ""))),
  );
  const open = rounds.map(({ members }, round) =>
    members.filter((people) => {
      const held = people.map((person) => kept[round][person]).filter((role) => role !== NO_ROLE);
      return held.length < Math.min(people.length, roles.length) || new Set(held).size < held.length;
    }),
  );
  open.forEach((groups, round) => groups.flat().forEach((person) => (kept[round][person] = NO_ROLE)));
  const shared = shareRoles(open, roles.length, roster.rows.length, [...earlier, ...kept], new Random(request.seed));
  return shared.map((own, round) =>
    Array.from(own, (role, person) => roles[Math.max(role, kept[round][person])] ?? null),
  );
}
