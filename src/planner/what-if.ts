import { InputError } from "../common/errors";
import type { Roster } from "../roster/roster";
import { distance, distanceToAll } from "../solver/distances";
import { type Assignment, NO_GROUP, membersOf, sizeWeight, splitByLabel } from "../solver/problem";
import { Random } from "../solver/random";
import { auditRules } from "../solver/rules/audit";
import { unitsOf } from "../solver/rules/units";
import { type Plan, makePlan } from "./plan";
import type { Request } from "./request";
import { type Result, type Round, type Session, findGroups, scoreGroups, withRepeats } from "./result";
import type { NamedRule } from "./read-rules";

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
  let splits: NamedRule[] = [];
  for (let attempt = 0; attempt < ATTEMPTS_AT_ANOTHER + seen.length; attempt++) {
    try {
      const result = await findGroups(
        { ...plan, problem: { ...plan.problem, rules: [...plan.problem.rules, ...splits] } },
        session,
        splits.length > 0 ? { method: "auto" } : {},
      );
      const [round] = result.rounds;
      const isNew = seen.every((earlier) => countMoved(earlier, round) > 0);
      if (isNew || result.interruption) {
        return {
          ...result,
          plan,
          ...(splits.length > 0 && { isOptimal: false, history: ["made to differ from earlier tries"] }),
        };
      }
      const pairs = round.members.flatMap((people) => people.slice(1).map((person) => [people[0], person]));
      const loose = pairs.filter(
        ([a, b]) => unitOf[a] !== unitOf[b] && (unitOf[a].pinnedTo === NO_GROUP || unitOf[b].pinnedTo === NO_GROUP),
      );
      if (loose.length === 0) break;
      splits.push({ kind: "apart", people: random.pick(loose), text: "different from the earlier tries" });
    } catch (error) {
      if (!(error instanceof InputError) || splits.length === 0) throw error;
      splits = splits.slice(0, -1);
    }
  }
  throw new InputError("No other grouping was found that keeps these sizes and rules.");
}

/** Continues from a result's groups. It never comes back with worse ones. */
export async function searchLonger(result: Result, seconds: number, seed: number, session: Session): Promise<Result> {
  const longer = await findGroups(result.plan, session, {
    method: "auto",
    start: result.rounds[0].assignment,
    seconds,
    seed,
  });
  return { ...longer, history: [...new Set([...result.history, "searched longer"])] };
}

/** The present groups as they are, and the best that the search finds with the same sizes and rules. */
export async function scorePresent(roster: Roster, request: Request, session: Session): Promise<[Result, Result]> {
  const asItIs = makePlan(roster, {
    ...request,
    sizes: {},
    maxMoves: 0,
    rounds: 1,
    rules: request.rules.filter(({ kind }) => kind === "within"),
  });
  const hasNewcomers = asItIs.home!.includes(NO_GROUP);
  const assignment = hasNewcomers ? (await findGroups(asItIs, session)).rounds[0].assignment : asItIs.home!;
  const free = makePlan(roster, { ...request, sizes: {}, maxMoves: undefined, rounds: 1 });
  const bounds = membersOf(assignment, asItIs.groupNames.length).map(({ length }) => ({ min: length, max: length }));
  const sameSizes = { ...free, problem: { ...free.problem, bounds } };
  const present = await scoreGroups(sameSizes, [assignment], session);
  return [{ ...present, history: ["as found in the sheet"] }, await findGroups(sameSizes, session)];
}

export interface Move {
  person: number;
  to: number;
}

export function swapOf({ assignment }: Round, first: number, second: number): Move[] {
  return [
    { person: first, to: assignment[second] },
    { person: second, to: assignment[first] },
  ];
}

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
    history: [...new Set([...result.history, "changed by hand"])],
  };
}

/** Pricing every partner is quadratic in the group size, so a large roster prices a sample. */
const MOST_DISTANCES_TO_SUGGEST = 3e6;
const MOST_SWAPS_TO_AUDIT = 60;

/** A person's best swaps among those that break no further rule, with what each gains. */
export function suggestSwaps(
  { plan, rounds }: Result,
  roundIndex: number,
  person: number,
  limit: number,
): { partner: number; gain: number }[] {
  const { problem } = plan;
  const { distances, objective, sections } = problem;
  const { assignment, members } = rounds[roundIndex];
  const own = assignment[person];
  const pulls = members.map((people) => distanceToAll(distances, person, people));
  const weights = members.map(({ length }) => sizeWeight(objective, length));
  const step = Math.ceil((2 * distances.count * members[own].length) / MOST_DISTANCES_TO_SUGGEST);
  const swaps = [...assignment.keys()]
    .filter(
      (partner) =>
        partner % step === 0 &&
        assignment[partner] !== own &&
        sections?.ofPerson[partner] === sections?.ofPerson[person],
    )
    .map((partner) => {
      const other = assignment[partner];
      const between = distance(distances, person, partner);
      const ownGain = distanceToAll(distances, partner, members[own]) - pulls[own] - between;
      return {
        partner,
        gain:
          weights[own] * ownGain +
          weights[other] * (pulls[other] - distanceToAll(distances, partner, members[other]) - between),
      };
    })
    .sort((a, b) => b.gain - a.gain);

  const broken = new Set(auditRules(problem, assignment).map(({ rule }) => rule));
  const suggestions: typeof swaps = [];
  for (const swap of swaps.slice(0, MOST_SWAPS_TO_AUDIT)) {
    const swapped = assignment.slice();
    [swapped[person], swapped[swap.partner]] = [assignment[swap.partner], own];
    if (auditRules(problem, swapped).every(({ rule }) => broken.has(rule)) && suggestions.push(swap) === limit) break;
  }
  return suggestions;
}
