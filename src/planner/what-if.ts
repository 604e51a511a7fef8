import { InputError } from "../common/errors";
import { finding, message } from "../common/message";
import type { Roster } from "../roster/roster";
import { distanceToAll } from "../solver/distances";
import { membersOf, splitByLabel, sum } from "../solver/lists";
import { type Assignment, NO_GROUP } from "../solver/problem";
import { Random } from "../solver/random";
import { structureOf } from "../solver/rulebook/structure";
import { unitsOf } from "../solver/rulebook/units";
import type { Move } from "./gains";
import { withFirmSizes } from "./loosen";
import type { Plan, Result, Round, Session } from "./model";
import { makePlan } from "./plan";
import type { Request } from "./request";
import { findGroups, scoreGroups, withRepeats } from "./result";
import { planForGroups } from "./revise";
import type { PlannedConstraint } from "./rules/kind";
import { distinctMessages } from "./wording";

const ATTEMPTS_AT_ANOTHER = 6;

/** How many people must move to turn one grouping into the other, whatever the groups are called. */
export function countMoved(before: Assignment, after: Round): number {
  const overlaps = after.members.flatMap((people, group) =>
    [...splitByLabel(people, before)].map(([old, { length }]) => ({ group, old, length })),
  );
  const [newGroups, oldGroups] = [new Set<number>(), new Set<number>()];
  let moved = before.filter((group) => group !== NO_GROUP).length;
  for (const { group, old, length } of overlaps.sort((a, b) => b.length - a.length)) {
    if (newGroups.has(group) || oldGroups.has(old)) continue;
    newGroups.add(group);
    oldGroups.add(old);
    moved -= length;
  }
  return moved;
}

/** A grouping unlike any of `seen`. Where a new seed finds one of them again, one of its pairs is split. */
export async function tryAnother(plan: Plan, seen: Assignment[], session: Session): Promise<Result> {
  const random = new Random(plan.request.seed);
  const { unitOf } = unitsOf(plan.problem);
  let splits: PlannedConstraint[] = [];
  for (let attempt = 0; attempt < ATTEMPTS_AT_ANOTHER + seen.length; attempt++) {
    try {
      const problem = { ...plan.problem, rules: [...plan.problem.rules, ...splits] };
      const result = await findGroups(
        splits.length > 0 ? withFirmSizes({ ...plan, problem }) : plan,
        session,
        splits.length > 0 ? { method: "auto" } : {},
      );
      if (splits.length === 0) plan = result.plan;
      const [round] = result.rounds;
      const isNew = seen.every((earlier) => countMoved(earlier, round) > 0);
      if (isNew || result.interruption) {
        return {
          ...result,
          plan,
          ...(splits.length > 0 && { isOptimal: false, history: [message("made to differ from earlier tries")] }),
        };
      }
      const pairs = round.members.flatMap((people) => people.slice(1).map((person) => [people[0], person]));
      const loose = pairs.filter(
        ([a, b]) => unitOf[a] !== unitOf[b] && (unitOf[a].pinnedTo === NO_GROUP || unitOf[b].pinnedTo === NO_GROUP),
      );
      if (loose.length === 0) break;
      splits.push({ kind: "apart", people: random.pick(loose), source: "apart", stated: [] });
    } catch (error) {
      if (!(error instanceof InputError) || splits.length === 0) throw error;
      splits = splits.slice(0, -1);
    }
  }
  throw new InputError(message("No other grouping was found that keeps these sizes and rules."), "no-other");
}

/** Continues from a result's groups. It never comes back with worse ones. */
export async function searchLonger(result: Result, seconds: number, seed: number, session: Session): Promise<Result> {
  if (!fitsItsSections(result.plan)) {
    throw new InputError(
      message("These groups do not fit the list and its sections as they are now. Make the groups again."),
      "sizes",
    );
  }
  const longer = await findGroups(result.plan, session, {
    method: "auto",
    start: result.rounds[0].assignment,
    seconds,
    seed,
  });
  return { ...longer, history: distinctMessages([...result.history, message("searched longer")]) };
}

function fitsItsSections({ problem, layout }: Plan): boolean {
  const { groupsOfSection, sectionSizes, bounds } = structureOf(problem);
  const fits = (groups: number[], section: number): boolean =>
    sum(groups.map((group) => bounds[group].min)) <= sectionSizes[section] &&
    sum(groups.map((group) => bounds[group].max)) >= sectionSizes[section];
  return !layout.strays?.length && groupsOfSection.every(fits);
}

/** The present groups as they are, and the best that the search finds with the same sizes and rules. */
export async function scorePresent(roster: Roster, request: Request, session: Session): Promise<[Result, Result]> {
  const once = { ...request, sizes: {}, names: undefined, locked: undefined, rounds: 1 };
  const asItIs = makePlan(roster, {
    ...once,
    maxMoves: 0,
    bestEffort: true,
    rules: request.rules.filter(({ kind }) => kind === "within"),
  });
  const home = asItIs.home!;
  const isComplete = home.every((group) => group !== NO_GROUP && group < asItIs.groupNames.length);
  const assignment = isComplete ? home : (await findGroups(asItIs, session)).rounds[0].assignment;
  const bounds = membersOf(assignment, asItIs.groupNames.length).map(({ length }) => ({ min: length, max: length }));
  const sameSizes = planForGroups(
    { roster, request: { ...once, maxMoves: undefined, fewestMoves: undefined } },
    asItIs,
    [assignment],
    bounds,
  );
  const present = await scoreGroups(sameSizes, [assignment], session);
  return [{ ...present, history: [message("as found in the sheet")] }, await findGroups(sameSizes, session)];
}

const BY_HAND = finding("by-hand", message("changed by hand"));

export const isChangedByHand = ({ history }: Result): boolean =>
  history.some((step) => typeof step === "object" && "kind" in step && step.kind === BY_HAND.kind);

/** Moves people by hand. The scores follow in time proportional to the groups' sizes. */
export function moveByHand(result: Result, roundIndex: number, moves: Move[]): Result {
  const { distances } = result.plan.problem;
  const round = result.rounds[roundIndex];
  const [assignment, members, diversities] = [round.assignment.slice(), [...round.members], [...round.diversities]];
  for (const { person, to } of moves) {
    const from = assignment[person];
    members[from] = members[from].filter((other) => other !== person);
    diversities[from] =
      members[from].length < 2 ? 0 : diversities[from] - distanceToAll(distances, person, members[from]);
    diversities[to] += distanceToAll(distances, person, members[to]);
    members[to] = [...members[to], person].sort((a, b) => a - b);
    assignment[person] = to;
  }
  const rounds = result.rounds.map((other) =>
    other === round ? { ...round, assignment, members, diversities } : other,
  );
  return {
    ...result,
    rounds: withRepeats(result.plan, rounds),
    isOptimal: false,
    history: distinctMessages([...result.history, BY_HAND]),
  };
}
