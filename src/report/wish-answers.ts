import { format, say } from "../common/language";
import { type Finding, type Message, finding, inQuotes, listOf, message } from "../common/message";
import { breachesOfRound } from "../planner/breaches";
import type { Result } from "../planner/model";
import { forcedRepeats, peopleRepeating } from "../planner/repeats";
import { type NamedOutcome, outcomesIn } from "../planner/wish-outcomes";
import { inRound, paragraph } from "../planner/wording";
import { sum } from "../solver/lists";

export interface WishAnswer {
  /** The name of the wish's flag. */
  wish: string;
  text: string;
  isMet: boolean;
  /** Those for whom it falls short. */
  people: number[];
  /** The columns that it is read from. */
  columns: string[];
  /** Which of several rounds it is about. Undefined where it is true of them all. */
  round?: number;
}

const MOST_ROUNDS_NAMED = 8;

export function notKept(rule: Message): Message {
  return message("Not kept: {rule}.", { rule });
}

/** A few sentences for each wish. Those on repeats are among the outcome's notes. */
export function wishAnswers({ plan, rounds }: Result): WishAnswer[] {
  const answerOf = ({ wish, text, details = [], isMet, people, columns }: NamedOutcome): WishAnswer => ({
    ...{ wish, isMet, people, columns },
    text: format(paragraph(text, ...details)),
  });
  const byRound = rounds.map((round, index) => outcomesIn(plan, round, index).map(answerOf));
  if (rounds.length === 1) return byRound[0];
  return byRound[0].flatMap((first, at): WishAnswer[] =>
    new Set(byRound.map((answers) => answers[at].text)).size === 1
      ? [{ ...first, text: say("Every round: {sentence}", { sentence: first.text }) }]
      : byRound.map((answers, round) => ({
          ...answers[at],
          round,
          text: format(inRound(plan.request, round, answers[at].text)),
        })),
  );
}

/** How many pairs meet again, with the rounds that were counted. Undefined where there is only one round. */
export function describeRepeats(result: Result): { text: Finding; count: number } | undefined {
  const { plan, rounds } = result;
  const { earlierNames } = plan;
  if (earlierNames.length === 0 && rounds.length === 1) return undefined;
  const forced = sum(rounds.map((_, round) => forcedRepeats(result, round)));
  const count = sum(rounds.map(({ repeats }) => repeats)) - forced;
  const names = earlierNames.map(inQuotes);
  const earlier =
    names.length > MOST_ROUNDS_NAMED
      ? [
          message("any of the {count, number} rounds from {first} to {last}", {
            count: names.length,
            first: names[0],
            last: names.at(-1)!,
          }),
        ]
      : names;
  const planned =
    rounds.length > 1 ? [message("an earlier one of these {count, number} rounds", { count: rounds.length })] : [];
  const values = { count, sources: listOf([...earlier, ...planned], Infinity, "or") };
  const tally =
    count > 1 && rounds.length > 1
      ? message("{count, number} pairs are repeated from {sources}, counting a pair each time.", values)
      : message(
          "{count, plural, =0 {No pair is} one {# pair is} other {# pairs are}} repeated from {sources}.",
          values,
        );
  const text = forced > 0 ? paragraph(tally, message("Pairs that a rule keeps together are not counted.")) : tally;
  return { text: finding("repeats", text, { columns: earlierNames }), count };
}

/** Those who meet somebody again in any round, though no rule makes them. */
export function allRepeating(result: Result): number[] {
  const people = result.rounds.flatMap(({ repeats }, round) => (repeats > 0 ? peopleRepeating(result, round) : []));
  return [...new Set(people)].sort((a, b) => a - b);
}

/** The rules and wishes that fall short. */
export function unmetOf(result: Result): Pick<WishAnswer, "wish" | "people" | "text">[] {
  const { rounds } = result;
  const broken = rounds.flatMap((_, round) =>
    breachesOfRound(result, round).map((breach) => ({
      wish: breach.kind,
      people: [...breach.people].sort((a, b) => a - b),
      text: format(inRound(result.plan.request, round, notKept(breach))),
    })),
  );
  const repeats = describeRepeats(result);
  return [
    ...broken,
    ...wishAnswers(result).filter(({ isMet }) => !isMet),
    ...(repeats?.count ? [{ wish: "repeats", people: allRepeating(result), text: format(repeats.text) }] : []),
  ];
}
