import { type Message, listOf, message } from "../../common/message";
import { pairCount, splitByLabel, sum } from "../../solver/lists";
import type { Assignment } from "../../solver/problem";
import type { Wording } from "../wording";
import type { ConstraintOf, ConstraintWording } from "./kind";

const MOST_SETS_NAMED = 8;

/** What is said of the two wishes that count pairs. */
export function pairWording(
  wish: "together" | "apart",
): ConstraintWording<ConstraintOf<"prefer-together" | "prefer-apart">> {
  const describeShort = (people: number[], assignment: Assignment, words: Wording): Message[] => {
    const parts = [...splitByLabel(people, assignment).values()].sort((a, b) => b.length - a.length);
    return wish === "apart"
      ? parts.filter(({ length }) => length > 1).map((part) => message("{list}", { list: words.people(part) }))
      : [
          message("{some} from {others}", {
            some: words.people(parts.slice(1).flat()),
            others: words.people(parts[0]),
          }),
        ];
  };
  return {
    describe: ({ people }, words) =>
      message("{wish, select, apart {{people} preferably apart} other {{people} preferably together}}", {
        wish,
        people: words.people(people),
      }),

    report({ own, assignment }, words) {
      if (own.length === 0) return [];
      const all = sum(own.map(({ constraint }) => pairCount(constraint.people.length)));
      const short = own.filter(({ shortfall }) => shortfall);
      const count = sum(short.map(({ shortfall }) => shortfall!.amount));
      if (count === 0) return [{ text: describeMet(wish, all), isMet: true, people: [] }];
      const tally = describeUnmet(wish, all, count);
      const who = short.flatMap(({ constraint }) => describeShort(constraint.people, assignment, words));
      return [
        {
          text: message("{tally}: {people}.", { tally, people: listOf(who, MOST_SETS_NAMED, "semicolon") }),
          summary: message("{text}.", { text: tally }),
          isMet: false,
          people: short.flatMap(({ shortfall }) => shortfall!.people),
        },
      ];
    },

    compare({ people }, before, after, words) {
      const growth = (after.shortfall?.amount ?? 0) - (before.shortfall?.amount ?? 0);
      if (growth === 0) return [];
      const who =
        people.length === 2
          ? words.people(people)
          : message("{count, plural, one {# more pair} other {# more pairs}} of {people}", {
              count: Math.abs(growth),
              people: words.people(people),
            });
      const text =
        growth > 0 === (wish === "apart")
          ? message("{who} would be together", { who })
          : message("{who} would be apart", { who });
      return [{ text, isWon: growth < 0 }];
    },
  };
}

function describeMet(wish: "together" | "apart", all: number): Message {
  return wish === "apart"
    ? message(
        "{all, plural, one {The # pair that should preferably be apart is.} other {All # pairs that should preferably be apart are.}}",
        { all },
      )
    : message(
        "{all, plural, one {The # pair that should preferably be together is.} other {All # pairs that should preferably be together are.}}",
        { all },
      );
}

function describeUnmet(wish: "together" | "apart", all: number, count: number): Message {
  return wish === "apart"
    ? message(
        "Of {all, plural, one {# pair} other {# pairs}} that should preferably be apart, {count, plural, one {# shares} other {# share}} a group",
        { all, count },
      )
    : message(
        "Of {all, plural, one {# pair} other {# pairs}} that should preferably be together, {count, plural, one {# is} other {# are}} split",
        { all, count },
      );
}
