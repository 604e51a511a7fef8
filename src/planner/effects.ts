import { type Message, message } from "../common/message";
import { constraintKindOf } from "../solver/constraints/registry";
import { sum } from "../solver/lists";
import { pairTerm, sizeWeight, termsBetween } from "../solver/metric";
import { NO_GROUP } from "../solver/problem";
import type { Shortfall } from "../solver/rulebook/audit";
import { wordingFor } from "./constraints";
import { type Move, afterMoves, worthOf } from "./gains";
import { type Result, type Round, wordingOf } from "./model";
import { metElsewhere } from "./repeats";
import type { WishChange } from "./rules/kind";
import { type Breach, auditOf, breachesOfRound } from "./breaches";
import { distinctMessages } from "./wording";

/** What some moves would do. */
export interface Effect {
  /** The change in the objective. More is better. */
  gain: number;
  /** The same, as a share of the objective. */
  share: number;
  /** Rules that would be broken, or broken further. */
  breaks: Message[];
  /** Those that are broken, and would hold. */
  mends: Message[];
  /** Whether more people would be beyond the sizes, or none any more. */
  sizes?: "broken" | "mended";
  wishesLost: Message[];
  wishesWon: Message[];
}

type Grouping = Pick<Round, "assignment" | "members">;

/** Pricing every partner is quadratic in the group size, so a large roster prices a sample. */
const MOST_DISTANCES_TO_SUGGEST = 3e6;
/** Swaps are audited, best first, until this many people have been looked at, but at least so many swaps. */
const AUDITING = { people: 1e5, swaps: 30 };

export function swapOf({ assignment }: Round, first: number, second: number): Move[] {
  return [
    { person: first, to: assignment[second] },
    { person: second, to: assignment[first] },
  ];
}

export function effectOf(result: Result, roundIndex: number, moves: Move[]): Effect {
  const { plan } = result;
  const round = result.rounds[roundIndex];
  const after = afterMoves(plan, round, moves);
  const { magnitude } = worthOf(plan, round);
  const [was, is] = [round, after].map((grouping) => {
    const rounds = result.rounds.map((other) => (other === round ? grouping : other));
    return new Map(breachesOfRound({ plan, rounds }, roundIndex, true).map((breach) => [breach.key, breach]));
  });
  const isSize = ({ kind }: Breach): boolean => kind === "sizes";
  const texts = (breaches: Breach[]): Message[] => breaches.filter((breach) => !isSize(breach));
  const [wasOff, isOff] = [was, is].map((breaches) =>
    sum([...breaches.values()].filter(isSize).map(({ amount }) => amount)),
  );
  const changes = [...wishChanges(result, roundIndex, after), ...repeatChanges(result, roundIndex, after, moves)];
  const said = (isWon: boolean): Message[] =>
    distinctMessages(changes.filter((change) => change.isWon === isWon).map(({ text }) => text));
  return {
    gain: after.gain,
    share: magnitude > 0 ? after.gain / magnitude : 0,
    breaks: texts([...is.values()].filter(({ key, amount }) => amount > (was.get(key)?.amount ?? 0))),
    mends: texts([...was.values()].filter(({ key }) => !is.has(key))),
    sizes: isOff > wasOff ? "broken" : wasOff > 0 && isOff === 0 ? "mended" : undefined,
    wishesLost: said(false),
    wishesWon: said(true),
  };
}

function wishChanges({ plan, rounds }: Result, roundIndex: number, after: Grouping): WishChange[] {
  const before = rounds[roundIndex];
  const words = wordingOf(plan);
  const [was, is] = [before, after].map(
    ({ assignment }) =>
      new Map(
        auditOf(plan, assignment, roundIndex).shortfalls.map((shortfall): [unknown, Shortfall] => [
          shortfall.rule,
          shortfall,
        ]),
      ),
  );
  return plan.problem.rules.flatMap((constraint, rule) => {
    const { compare } = wordingFor(constraint);
    if (!compare || constraintKindOf(constraint).tier === "rules") return [];
    return compare(constraint, { ...before, shortfall: was.get(rule) }, { ...after, shortfall: is.get(rule) }, words);
  });
}

function repeatChanges(result: Result, roundIndex: number, after: Grouping, moves: Move[]): WishChange[] {
  const before = result.rounds[roundIndex];
  const words = wordingOf(result.plan);
  return moves.flatMap(({ person }) =>
    [true, false].flatMap((isWon) => {
      const [having, lacking] = isWon ? [before, after] : [after, before];
      const mates = having.members[having.assignment[person]].filter(
        (mate) => lacking.assignment[mate] !== lacking.assignment[person],
      );
      const met = metElsewhere(result, roundIndex, person, mates);
      const values = { name: words.personNames[person], others: words.people(met) };
      const text = isWon
        ? message("{name} would not meet {others} again", values)
        : message("{name} would meet {others} again", values);
      return met.length > 0 ? [{ text, isWon }] : [];
    }),
  );
}

export type Swap = { partner: number } & Effect;

/**
 * Up to `limit` swaps that break no further rule; those that mend something come first. `costly` ones
 * cost a wish, and only fill the places that the suggested ones leave. `isPinned` tells of pins that were set since.
 */
export function swapsFor(
  result: Result,
  roundIndex: number,
  person: number,
  limit: number,
  isPinned: (person: number) => boolean = () => false,
): { suggested: Swap[]; costly: Swap[] } {
  if (isPinned(person)) return { suggested: [], costly: [] };
  const round = result.rounds[roundIndex];
  const { rules, distances } = result.plan.problem;
  const peoplePerAudit =
    distances.count + sum(rules.map((rule) => wordingFor(rule).personal?.people(rule).length ?? distances.count / 2));
  const mostAudits = Math.max(AUDITING.swaps, AUDITING.people / peoplePerAudit);
  const mayMend = rules.length > 0 || round.repeats > 0;
  const [free, costly]: Swap[][] = [[], []];
  for (const partner of partnersByGain(result, round, person).slice(0, mostAudits)) {
    if (isPinned(partner)) continue;
    const effect = effectOf(result, roundIndex, swapOf(round, person, partner));
    if (effect.breaks.length === 0) (effect.wishesLost.length === 0 ? free : costly).push({ partner, ...effect });
    if (!mayMend && free.length === limit) break;
  }
  const balance = ({ wishesWon, wishesLost }: Swap): number => wishesWon.length - wishesLost.length;
  const best = (swaps: Swap[], most: number): Swap[] =>
    swaps.sort((a, b) => b.mends.length - a.mends.length || balance(b) - balance(a)).slice(0, Math.max(0, most));
  return { suggested: best(free, limit), costly: best(costly, limit - free.length) };
}

function partnersByGain({ plan: { problem } }: Result, { assignment, members }: Round, person: number): number[] {
  const { distances, objective, sections } = problem;
  const own = assignment[person];
  const pull = (who: number, group: number): number => termsBetween(problem, [who], members[group]);
  const pulls = members.map((_, group) => pull(person, group));
  const weights = members.map(({ length }) => sizeWeight(objective, length));
  const step = Math.ceil((2 * distances.count * members[own].length) / MOST_DISTANCES_TO_SUGGEST);
  return [...assignment.keys()]
    .filter(
      (partner) =>
        partner % step === 0 &&
        assignment[partner] !== own &&
        assignment[partner] !== NO_GROUP &&
        sections?.ofPerson[partner] === sections?.ofPerson[person],
    )
    .map((partner) => {
      const other = assignment[partner];
      const between = pairTerm(problem, person, partner);
      const ownGain = pull(partner, own) - pulls[own] - between;
      return {
        partner,
        gain: weights[own] * ownGain + weights[other] * (pulls[other] - pull(partner, other) - between),
      };
    })
    .sort((a, b) => b.gain - a.gain)
    .map(({ partner }) => partner);
}
