import { format, say } from "../common/language";
import { type Message, listOf, message } from "../common/message";
import { worthOf } from "../planner/gains";
import type { Result, Session } from "../planner/model";
import { makePlan } from "../planner/plan";
import type { Request } from "../planner/request";
import { findGroups } from "../planner/result";
import { planForGroups } from "../planner/revise";
import { sum } from "../solver/lists";
import { sizeWeight } from "../solver/metric";
import { type Check, checksOf } from "./checks";
import { LEAST_TOLD_GAIN, percent } from "./sentences";

/** What the groups would gain without one rule or wish. */
export interface RuleCost {
  /** By how much the objective would be better, 0 or more. */
  percent: number;
  text: string;
}

const ROUNDING = 1e-9;

/**
 * Searches without each rule and wish in turn, with the same groups and sizes. The costs are in the order of
 * `checksOf(result)`; broken sizes have none, nor have those that a stopped search did not reach.
 */
export async function costsOf(result: Result, session: Session): Promise<(RuleCost | undefined)[]> {
  const checks = checksOf(result);
  if (checks.length === 0) return [];
  const search = (from: Result, change: Partial<Request>, step: number): Promise<Result> => {
    const { plan, rounds } = from;
    const start = rounds[0].assignment;
    const request = { ...plan.request, bestEffort: true, ...change };
    const onProgress = (fraction: number): void => session.onProgress?.((step + fraction) / (checks.length + 1));
    const changed = plan.frames
      ? makePlan(plan.roster, request)
      : planForGroups({ roster: plan.roster, request }, plan, [start], plan.problem.bounds);
    return findGroups(changed, { ...session, onProgress, onGroups: undefined }, { method: "auto", start });
  };
  // What a second search gains with every rule in place is no rule's cost.
  const baseline = await search(result, {}, 0);
  const costs: (RuleCost | undefined)[] = checks.map(() => undefined);
  for (const [at, { without }] of checks.entries()) {
    if (!without || baseline.interruption) continue;
    const freed = await search(baseline, without, at + 1);
    if (freed.interruption) break;
    costs[at] = compare(baseline, freed);
  }
  return costs;
}

/** The objective of a mean round, and its size, which alike columns would otherwise cancel. */
function objectiveOf({ plan, rounds }: Result): { value: number; magnitude: number } {
  const weighted = rounds.map((round) =>
    sum(
      worthOf(plan, round).terms.map(
        (terms, group) => terms * sizeWeight(plan.problem.objective, round.members[group].length),
      ),
    ),
  );
  const magnitudes = rounds.map((round) => worthOf(plan, round).magnitude);
  return { value: sum(weighted) / rounds.length, magnitude: sum(magnitudes) / rounds.length };
}

function compare(baseline: Result, freed: Result): RuleCost {
  const [before, after] = [baseline, freed].map(objectiveOf);
  const change = before.magnitude > 0 ? (after.value - before.value) / before.magnitude : 0;
  const gain = change > ROUNDING ? change : 0;
  const shortOf = (checks: Check[], rule: string): number =>
    sum(checks.filter((check) => check.rule === rule && !check.kept).map(({ people }) => 1 + people.length));
  const [was, is] = [baseline, freed].map((result) => checksOf(result));
  const isSame = ({ rule }: Check): boolean =>
    was.filter((check) => check.rule === rule).length === is.filter((check) => check.rule === rule).length;
  const helped = is.filter((check) => isSame(check) && shortOf(is, check.rule) < shortOf(was, check.rule));
  const sentences = [
    ...(gain > 0 ? [format(describeGain(baseline, gain))] : []),
    ...(helped.length > 0
      ? [
          say("Without it, other rules and wishes would fare better: {lines}", {
            lines: listOf(
              helped.map(({ text }) => text),
              3,
              "semicolon",
            ),
          }),
        ]
      : []),
  ];
  return {
    percent: 100 * gain,
    text: sentences.join(" ") || say("Free: the search found no better groups without it."),
  };
}

function describeGain({ plan: { problem } }: Result, gain: number): Message {
  const amount =
    gain < LEAST_TOLD_GAIN ? message("under {amount}", { amount: percent(LEAST_TOLD_GAIN) }) : percent(gain);
  return problem.alike || problem.objective === "even"
    ? message("Without it, the groups would be {amount} better by your aim.", { amount })
    : message("Without it, the groups would be {amount} more mixed.", { amount });
}
