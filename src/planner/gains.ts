import { sum } from "../solver/lists";
import { sizeWeight, termsBetween, termsWithin } from "../solver/metric";
import type { Plan, Round } from "./model";

export interface Move {
  person: number;
  to: number;
}

/** Each group's sum of terms, and the objective's size, which alike columns would otherwise cancel. */
interface Worth {
  terms: number[];
  magnitude: number;
}

const worths = new WeakMap<Round, Worth>();

export function worthOf({ problem }: Plan, round: Round): Worth {
  if (!worths.has(round)) {
    const { distances, alike, objective } = problem;
    const { members, diversities } = round;
    const mixed =
      objective === "even" ? members.map((people) => termsWithin({ distances, objective }, people)) : diversities;
    const unlike = members.map((people) => (alike ? termsWithin({ distances: alike, objective }, people) : 0));
    worths.set(round, {
      terms: mixed.map((terms, group) => terms - unlike[group]),
      magnitude: sum(
        members.map(({ length }, group) => (Math.abs(mixed[group]) + unlike[group]) * sizeWeight(objective, length)),
      ),
    });
  }
  return worths.get(round)!;
}

/** A round's groups after some moves, and what the objective gains. Groups that no move touches keep their arrays. */
export function afterMoves(
  plan: Plan,
  round: Round,
  moves: Move[],
): Pick<Round, "assignment" | "members"> & { gain: number } {
  const { problem } = plan;
  const before = worthOf(plan, round).terms;
  const [assignment, members] = [round.assignment.slice(), [...round.members]];
  const terms = new Map<number, number>();
  for (const { person, to } of moves) {
    const from = assignment[person];
    members[from] = members[from].filter((other) => other !== person);
    terms.set(from, (terms.get(from) ?? before[from]) - termsBetween(problem, [person], members[from]));
    terms.set(to, (terms.get(to) ?? before[to]) + termsBetween(problem, [person], members[to]));
    members[to] = [...members[to], person];
    assignment[person] = to;
  }
  const weight = ({ length }: number[]): number => sizeWeight(problem.objective, length);
  const gains = [...terms].map(
    ([group, after]) => after * weight(members[group]) - before[group] * weight(round.members[group]),
  );
  return { assignment, members, gain: sum(gains) };
}
