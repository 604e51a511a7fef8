import { sentencesOf } from "./demands";
import { type Plan, type Result, wordingOf } from "./model";
import { answersIn } from "./answers";
import type { SourcedDemand, Ties } from "./rules/kind";
import { kindOf } from "../solver/constraints/registry";
import { brokenIn } from "./standing";

export interface Marks {
  isPinned: boolean;
  /** Whether a rule about particular people, other than a pin, names them. */
  isRuled: boolean;
  lacksFriend: boolean;
  /** Whether a rule or wish about them falls short. */
  fallsShort: boolean;
}

interface TieIndex {
  byPerson: SourcedDemand[][];
  /** The demands that hold something for everybody. */
  general: SourcedDemand[];
}

const indexes = new WeakMap<Plan["problem"], TieIndex>();

/** A lock is no tie of its members: it is the group's. */
function indexOf({ problem }: Plan): TieIndex {
  if (!indexes.has(problem)) {
    const index: TieIndex = { byPerson: Array.from({ length: problem.distances.count }, () => []), general: [] };
    for (const demand of problem.rules.filter((rule) => rule.source !== "lock" && sentencesOf(rule).tie)) {
      if ("people" in demand) for (const person of demand.people) index.byPerson[person].push(demand);
      else index.general.push(demand);
    }
    indexes.set(problem, index);
  }
  return indexes.get(problem)!;
}

export function tiesOf(plan: Plan, person: number): Ties {
  const { byPerson, general } = indexOf(plan);
  const words = wordingOf(plan);
  const ties: Ties = { friends: [], keepWith: [], keepFrom: [], notIn: [], choices: [], rules: [] };
  for (const demand of [...byPerson[person], ...general]) {
    const { tie, describe } = sentencesOf(demand);
    tie!(demand, person, ties);
    if (describe) ties.rules.push(describe(demand, words));
  }
  return { ...ties, keepWith: [...new Set(ties.keepWith)], keepFrom: [...new Set(ties.keepFrom)] };
}

export function marksOf(result: Result, round: number): Marks[] {
  const { plan } = result;
  const { assignment } = result.rounds[round];
  const isPersonal = (source: string): boolean => source !== "spread";
  const answers = answersIn(plan, result.rounds[round], round).filter(({ wish }) => isPersonal(wish));
  const friendless = new Set(answers.flatMap(({ wish, people }) => (wish === "friends" ? people : [])));
  const broken = brokenIn(plan, assignment, round).filter(({ kind }) => isPersonal(kind));
  const short = new Set([...answers, ...broken].flatMap(({ people }) => people));
  return indexOf(plan).byPerson.map((demands, person) => ({
    isPinned: demands.some(({ kind }) => kind === "pin"),
    isRuled: demands.some((demand) => demand.kind !== "pin" && kindOf(demand).tier === "rules"),
    lacksFriend: friendless.has(person),
    fallsShort: short.has(person),
  }));
}
