import { counted, listed, quoted } from "../common/words";
import { answersIn } from "../planner/answers";
import type { Result } from "../planner/model";
import { forcedRepeats, peopleRepeating } from "../planner/repeats";
import { breachesIn } from "../planner/standing";
import { sum } from "../solver/lists";

export interface WishAnswer {
  /** The name of the wish's flag. */
  wish: string;
  text: string;
  isMet: boolean;
  /** Those for whom it falls short. */
  people: number[];
  /** Which of several rounds it is about. Undefined where it is true of them all. */
  round?: number;
}

const MOST_ROUNDS_NAMED = 8;

export function inRound({ rounds }: Result, round: number, text: string): string {
  return rounds.length > 1 ? `Round ${round + 1}: ${text}` : text;
}

/** A sentence for each wish. The one on repeats is among the outcome's notes. */
export function wishAnswers(result: Result): WishAnswer[] {
  const byRound = result.rounds.map((round, index) => answersIn(result.plan, round, index));
  return byRound[0].flatMap((first, at) =>
    byRound.every((answers) => answers[at].text === first.text)
      ? [byRound.length > 1 ? { ...first, text: `Every round: ${first.text}` } : first]
      : byRound.map((answers, round) => ({ ...answers[at], round, text: inRound(result, round, answers[at].text) })),
  );
}

/** How many pairs meet again, with the rounds that were counted. Undefined where there is only one round. */
export function describeRepeats(result: Result): { text: string; count: number } | undefined {
  const { plan, rounds } = result;
  if (plan.earlierNames.length === 0 && rounds.length === 1) return undefined;
  const forced = sum(rounds.map((_, round) => forcedRepeats(result, round)));
  const count = sum(rounds.map(({ repeats }) => repeats)) - forced;
  const names = plan.earlierNames.map(quoted);
  const earlier =
    names.length > MOST_ROUNDS_NAMED
      ? [`any of the ${names.length} rounds from ${names[0]} to ${names.at(-1)}`]
      : names;
  const sources = [...earlier, ...(rounds.length > 1 ? [`an earlier one of these ${rounds.length} rounds`] : [])];
  const from = sources.length > 1 ? `${sources.slice(0, -1).join(", ")} or ${sources.at(-1)}` : listed(sources);
  const tally = count === 0 ? "No pair is" : `${counted(count, "pair")} ${count === 1 ? "is" : "are"}`;
  const asides = [
    count > 1 && rounds.length > 1 ? ", counting a pair each time" : "",
    forced > 0 ? ". Pairs that a rule keeps together are not counted" : "",
  ];
  return { text: `${tally} repeated from ${from}${asides.join("")}.`, count };
}

/** The rules and wishes that fall short. */
export function unmetOf(result: Result): Pick<WishAnswer, "wish" | "people" | "text">[] {
  const { plan, rounds } = result;
  const broken = rounds.flatMap(({ assignment }, round) =>
    breachesIn(plan, assignment, round).map(({ source, people, text }) => ({
      wish: source,
      people: [...people].sort((a, b) => a - b),
      text: inRound(result, round, `Not kept: ${text}.`),
    })),
  );
  const wishes = wishAnswers(result).flatMap(({ wish, people, text, isMet }) =>
    isMet ? [] : [{ wish, people, text }],
  );
  const repeats = describeRepeats(result);
  if (!repeats?.count) return [...broken, ...wishes];
  const people = new Set(rounds.flatMap(({ repeats: own }, round) => (own > 0 ? peopleRepeating(result, round) : [])));
  return [...broken, ...wishes, { wish: "repeats", people: [...people].sort((a, b) => a - b), text: repeats.text }];
}
