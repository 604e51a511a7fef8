import { InputError } from "../common/errors";
import { type Message, message } from "../common/message";
import { constraintKindOf } from "../solver/constraints/registry";
import { peopleMoved } from "../solver/constraints/max-moves";
import type { Assignment } from "../solver/problem";
import { breachesOfRound } from "./breaches";
import { withFirmSizes } from "./loosen";
import { type Plan, type Result, type Session, wordingOf } from "./model";
import { describeAnyConflict } from "./plan";
import { findGroups, withRepeats } from "./result";
import type { PlannedConstraint } from "./rules/kind";
import { distinctMessages, paragraph } from "./wording";

/**
 * Keeps some people where they are in a round, and moves as few others as will let the sizes and rules hold, and the
 * wishes as far as they can. Whoever has no group gets one. It throws an InputError where the rules cannot hold so.
 */
export async function mend(result: Result, round: number, kept: number[], session: Session): Promise<Result> {
  const { plan, rounds } = result;
  const home = rounds[round].assignment;
  refuseReturns(result, round, kept);
  const rules: PlannedConstraint[] = [
    ...plan.problem.rules.filter((rule) => !constraintKindOf(rule).presentGroups),
    ...kept.map((person): PlannedConstraint => ({
      kind: "pin",
      people: [person],
      group: home[person],
      source: "lock",
      stated: [],
    })),
    { kind: "fewest-moves", home, source: "fewest-moves", stated: [] },
  ];
  const otherRounds = rounds.filter((_, other) => other !== round).map(({ assignment }) => assignment);
  const mending = withFirmSizes({
    ...plan,
    request: { ...plan.request, rounds: 1 },
    frames: plan.frames && [plan.frames[round]],
    problem: { ...plan.problem, rules, earlierRounds: [...plan.problem.earlierRounds, ...otherRounds] },
  });
  const conflict = describeAnyConflict(mending);
  if (conflict) {
    const unpinned = { ...mending.problem, rules: rules.filter(({ source }) => source !== "lock") };
    const isUsersDoing = !describeAnyConflict({ ...mending, problem: unpinned });
    const cause = message("Your own moves and the locked groups count as pinned. Undo a move, or unlock a group.");
    throw new InputError(isUsersDoing ? paragraph(conflict, cause) : conflict, "rules");
  }
  const found = await findGroups(mending, { ...session, onGroups: undefined }, { method: "auto", start: home });
  return {
    plan,
    rounds: withRepeats(
      plan,
      rounds.map((own, at) => (at === round ? found.rounds[0] : own)),
    ),
    isOptimal: false,
    interruption: found.interruption,
    history: distinctMessages([...result.history, message("mended with the fewest moves")]),
  };
}

/** No move by others can make up for somebody who is kept in a group that they visit in another round. */
function refuseReturns(result: Result, round: number, kept: number[]): void {
  const returning = breachesOfRound(result, round, true).flatMap(({ kind, people }) =>
    kind === "rotate" ? people : [],
  );
  const stuck = returning.filter((person) => kept.includes(person));
  if (stuck.length === 0) return;
  const text = message(
    "{people} {count, plural, one {is} other {are}} in the same group twice, and your own moves and locks stay. Undo the move, or change the other round.",
    { people: wordingOf(result.plan).people(stuck), count: stuck.length },
  );
  throw new InputError(text, "rules");
}

/** Who changes group between two groupings of a plan, each in a few words. Newcomers are not among them. */
export function movesBetween(plan: Plan, before: Assignment, after: Assignment): { person: number; text: Message }[] {
  const words = wordingOf(plan);
  return peopleMoved(before, after).map((person) => {
    const values = { name: plan.roster.names[person], to: words.group(after[person]) };
    const text =
      before[person] < words.groupCount
        ? message("{name} moves from {from} to {to}", { ...values, from: words.group(before[person]) })
        : message("{name} moves to {to}", values);
    return { person, text };
  });
}
