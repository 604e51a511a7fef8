import { format } from "../common/language";
import { type Message, type Text, listOf, message } from "../common/message";
import { type Breach, breachesOfRound } from "../planner/breaches";
import { groupTitle } from "../planner/group-names";
import { type Result, columnsStated } from "../planner/model";
import type { Request } from "../planner/request";
import { type RuleRequest, formOf, kindOf } from "../planner/rules";
import { type NamedOutcome, outcomesIn } from "../planner/wish-outcomes";
import { inRound } from "../planner/wording";
import { ROTATION, describeMoveLimit, describeShown } from "./scenario";
import { describeMoves } from "./sentences";
import { allRepeating, describeRepeats, notKept } from "./wish-answers";

/** One line of the checklist. */
export interface Check {
  /** The name of the rule's flag. */
  rule: string;
  kept: boolean;
  /** A short line, which names nobody but those whom the rule itself names. */
  text: string;
  details: string[];
  /** Those for whom it falls short. */
  people: number[];
  /** The columns that it is read from. What concerns a hidden one belongs on nothing that is handed out. */
  columns: string[];
  /** What changes in the request if it is dropped. Sizes cannot be. */
  without?: Partial<Request>;
}

/** A breach or a wish's outcome, with its round. */
type InRound<Item> = Item & { round: number };

/** A line for every rule and wish, kept or not: in one round, or in them all. Broken sizes come first. */
export function checksOf(result: Result, only?: number): Check[] {
  const { plan, rounds } = result;
  const { rules, maxMoves, fewestMoves, rotate, locked = [] } = plan.request;
  const shown = only === undefined ? [...rounds.keys()] : [only];
  const breaches = shown.flatMap((round) =>
    breachesOfRound(result, round, only !== undefined).map((breach) => ({ ...breach, round })),
  );
  const outcomes = shown.flatMap((round) =>
    outcomesIn(plan, rounds[round], round).map((outcome) => ({ ...outcome, round })),
  );
  const lines = new CheckWriter(result, shown.length);
  const broken = (kind: string): InRound<Breach>[] => breaches.filter((breach) => breach.kind === kind);
  const positions = (test: (rule: RuleRequest) => boolean): number[] =>
    [...rules.keys()].filter((at) => test(rules[at]));
  const wishKinds = new Set(rules.map(({ kind }) => kindOf(kind)).filter(({ sort }) => sort === "wish"));

  return [
    broken("sizes").length > 0 && lines.rule("sizes", message("The sizes"), broken("sizes")),
    ...positions(({ kind }) => kindOf(kind).sort === "rule").map((at) => ({
      ...lines.rule(
        flagOf(rules[at]),
        describeShown(rules[at], plan),
        breaches.filter(({ stated }) => stated.includes(at)),
        outcomes.filter(({ stated, isMet }) => !isMet && stated.includes(at)),
      ),
      ...lines.origin([at]),
    })),
    rotate && { ...lines.rule("rotate", ROTATION, broken("rotate")), without: { rotate: undefined } },
    locked.length > 0 && {
      ...lines.rule(
        "lock",
        message("{groups} locked", { groups: listOf(locked.map(({ name }) => groupTitle(name))) }),
        broken("lock"),
      ),
      without: { locked: undefined },
    },
    maxMoves !== undefined && {
      ...lines.rule("max-moves", describeMoveLimit(maxMoves), broken("max-moves")),
      without: { maxMoves: undefined },
    },
    ...[...wishKinds]
      .filter(({ wish }) => wish !== "repeats")
      .map((kind) => {
        const stated = positions((rule) => kindOf(rule.kind) === kind);
        const own = outcomes.filter(({ wish }) => wish === kind.id);
        return { ...lines.wish(kind.id, kind.title, own), ...lines.origin(stated) };
      }),
    lines.repeats(positions(({ kind }) => kindOf(kind).wish === "repeats")),
    fewestMoves && {
      ...lines.rule("fewest-moves", message("Move as few people as possible"), []),
      details: describeMoves(result).map(format),
      without: { fewestMoves: undefined },
    },
  ].flatMap((check) => check || []);
}

function flagOf({ kind }: RuleRequest): string {
  return formOf(kind).flag?.name ?? kindOf(kind).id;
}

function peopleOf(items: { people: number[] }[]): number[] {
  return [...new Set(items.flatMap(({ people }) => people))].sort((a, b) => a - b);
}

class CheckWriter {
  constructor(
    private readonly result: Result,
    private readonly roundCount: number,
  ) {}

  origin(stated: number[]): Pick<Check, "columns" | "without"> {
    const { plan } = this.result;
    const rules = plan.request.rules.filter((_, at) => !stated.includes(at));
    return { columns: columnsStated(plan, stated), without: { rules } };
  }

  rule(rule: string, text: Message, breaches: InRound<Breach>[], unmet: InRound<NamedOutcome>[] = []): Check {
    const details = [
      ...breaches.map((breach) => this.inRound(breach.round, notKept(breach))),
      ...unmet.map((outcome) => this.inRound(outcome.round, outcome.text)),
    ];
    const people = peopleOf([...breaches, ...unmet]);
    return { rule, kept: details.length === 0, text: format(text), details, people, columns: [] };
  }

  /** Where the rounds fare differently, the line is the wish's title and the details have each round's. */
  wish(rule: string, title: Message, outcomes: InRound<NamedOutcome>[]): Check {
    const summaries = new Set(outcomes.map(({ summary, text }) => format(summary ?? text)));
    const isOneLine = summaries.size === 1;
    return {
      rule,
      kept: outcomes.every(({ isMet }) => isMet),
      text: isOneLine ? [...summaries][0] : format(title),
      details: outcomes.flatMap(({ round, text, summary, details = [] }) =>
        [...(summary || !isOneLine ? [text] : []), ...details].map((sentence) => this.inRound(round, sentence)),
      ),
      people: peopleOf(outcomes),
      columns: [],
    };
  }

  /** Repeats are counted over all the rounds. */
  repeats(stated: number[]): Check | undefined {
    const repeats = describeRepeats(this.result);
    if (!repeats) return undefined;
    const { columns, without } = this.origin(stated);
    const { count } = repeats;
    return {
      rule: stated.length > 0 ? "avoid" : "rounds",
      kept: count === 0,
      text: format(
        message("{count, plural, =0 {No pair meets} one {# pair meets} other {# pairs meet}} again.", { count }),
      ),
      details: [format(repeats.text)],
      people: count > 0 ? allRepeating(this.result) : [],
      columns,
      // One round says nothing of what the others would gain, where they differ.
      without: this.result.plan.frames ? undefined : { ...without, rounds: 1 },
    };
  }

  private inRound(round: number, sentence: Text): string {
    return format(inRound({ ...this.result.plan.request, rounds: this.roundCount }, round, sentence));
  }
}
