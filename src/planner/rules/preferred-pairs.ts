import { counted, formatNumber, semicolonList } from "../../common/words";
import { pairCount, splitByLabel, sum } from "../../solver/lists";
import type { Assignment } from "../../solver/problem";
import { type Wording, agreeing } from "../wording";
import type { Demand, Sentences } from "./kind";

const MOST_SETS_NAMED = 8;

/** The sentences of the two wishes that count pairs. */
export function pairSentences(wish: "together" | "apart"): Sentences<Demand<"prefer-together" | "prefer-apart">> {
  const describeShort = (people: number[], assignment: Assignment, words: Wording): string[] => {
    const parts = [...splitByLabel(people, assignment).values()].sort((a, b) => b.length - a.length);
    if (wish === "apart") return parts.filter(({ length }) => length > 1).map((part) => words.people(part));
    return [`${words.people(parts.slice(1).flat())} from ${words.people(parts[0])}`];
  };
  return {
    describe: ({ people }, words) => `${words.people(people)} preferably ${wish}`,

    answer({ own, assignment }, words) {
      if (own.length === 0) return [];
      const all = sum(own.map(({ demand }) => pairCount(demand.people.length)));
      const short = own.filter(({ shortfall }) => shortfall);
      const count = sum(short.map(({ shortfall }) => shortfall!.amount));
      const pairs = `${counted(all, "pair")} that should preferably be ${wish}`;
      if (count === 0) return [{ text: all === 1 ? `The ${pairs} is.` : `All ${pairs} are.`, isMet: true, people: [] }];
      const fault =
        wish === "apart"
          ? agreeing(count, "shares a group", "share a group")
          : agreeing(count, "is split", "are split");
      const who = short.flatMap(({ demand }) => describeShort(demand.people, assignment, words));
      const text = `Of ${pairs}, ${formatNumber(count)} ${fault}: ${semicolonList(who, MOST_SETS_NAMED)}.`;
      return [{ text, isMet: false, people: short.flatMap(({ shortfall }) => shortfall!.people) }];
    },

    compare({ people }, before, after, words) {
      const growth = (after.shortfall?.amount ?? 0) - (before.shortfall?.amount ?? 0);
      if (growth === 0) return [];
      const state = growth > 0 === (wish === "apart") ? "together" : "apart";
      const who =
        people.length === 2
          ? words.people(people)
          : `${counted(Math.abs(growth), "more pair")} of ${words.people(people)}`;
      return [{ text: `${who} would be ${state}`, isWon: growth < 0 }];
    },
  };
}
