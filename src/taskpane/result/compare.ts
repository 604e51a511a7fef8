import { format, say, languageTag } from "../../common/language";
import { type Text, listOf } from "../../common/message";
import type { Result } from "../../planner/model";
import { describeUsed } from "../../planner/notes";
import { meanDistance } from "../../planner/result";
import { countMoved } from "../../planner/what-if";
import { describeScenario } from "../../report/scenario";
import { compareWithLots, percent } from "../../report/sentences";
import { wishAnswers } from "../../report/wish-answers";
import { usedColumns } from "../../roster/roster";

/** What a scenario is and does, before it is set against the others. */
interface Facts {
  sizes: string;
  againstLots?: string;
  rules: string[];
  /** Its aim, its columns, its answer to each wish, and what was done to it. */
  traits: string[];
  /** Two scenarios' distances can be compared only where this is the same. */
  yardstick: string;
}

const known = new WeakMap<Result, Facts>();

function sentence(phrase: Text): string {
  const [first, ...rest] = format(phrase);
  const text = first.toLocaleUpperCase(languageTag()) + rest.join("");
  return /\p{Sentence_Terminal}$/u.test(text) ? text : say("{text}.", { text });
}

function factsOf(result: Result): Facts {
  if (known.has(result)) return known.get(result)!;
  const { plan, rounds, history } = result;
  const { sizes, rules, aim } = describeScenario(result);
  const columns = describeUsed(plan.roster);
  const againstLots = compareWithLots(plan, rounds[0]);
  const facts = {
    sizes:
      rounds.length > 1
        ? say("{count, plural, one {# round} other {# rounds}} of {sizes}", { count: rounds.length, sizes })
        : format(sizes),
    againstLots: againstLots && format(againstLots),
    rules: rules.map(format),
    traits: [
      say("Aim: {aim}.", { aim: format(aim).toLocaleLowerCase(languageTag()) }),
      ...(columns.length > 0 ? [say("Mixed on {columns}.", { columns: listOf(columns, Infinity) })] : []),
      ...wishAnswers(result)
        .filter(({ round }) => !round)
        .map(({ text }) => format(text)),
      ...history.map(sentence),
    ],
    yardstick: JSON.stringify([
      plan.request.scale,
      usedColumns(plan.roster).map(({ name, weight, data }) => [name, weight, data.type]),
      plan.request.rules.filter(({ kind }) => kind === "alike"),
    ]),
  };
  known.set(result, facts);
  return facts;
}

function againstFirst(result: Result, first: Result, id: number): string {
  const moved = countMoved(first.rounds[0].assignment, result.rounds[0]);
  if (moved === 0) return say("The same groups as scenario {id}.", { id });
  const change = meanDistance(result.rounds[0]) / meanDistance(first.rounds[0]) - 1;
  if (
    factsOf(result).yardstick !== factsOf(first).yardstick ||
    !Number.isFinite(change) ||
    meanDistance(first.rounds[0]) < 0
  ) {
    return say("{moved, plural, one {# person} other {# people}} placed differently from scenario {id}.", {
      moved,
      id,
    });
  }
  return say(
    "{mix, select, more {{percent} more mixed than} less {{percent} less mixed than} other {About as mixed as}} scenario {id}, with {moved, plural, one {# person} other {# people}} placed differently.",
    { mix: Math.abs(change) < 0.001 ? "same" : change > 0 ? "more" : "less", percent: percent(change), id, moved },
  );
}

/** For each scenario, its sizes and some sentences. Of rules, aims and wishes it tells only what is not true of all. */
export function compareScenarios(scenarios: (Result & { id: number })[]): { sizes: string; lines: string[] }[] {
  const all = scenarios.map(factsOf);
  const sets = all.map(({ rules, traits }) => new Set([...rules, ...traits]));
  const isTelling = (text: string): boolean => !sets.every((set) => set.has(text));
  const doRulesDiffer = all.some(({ rules }) => rules.some(isTelling));
  return all.map(({ sizes, againstLots, rules, traits }, index) => {
    const own = rules.filter(isTelling);
    const lines = [
      againstLots,
      index > 0 && againstFirst(scenarios[index], scenarios[0], scenarios[0].id),
      own.length > 0 && say("{text}.", { text: listOf(own, Infinity, "semicolon") }),
      own.length === 0 &&
        doRulesDiffer &&
        (rules.length > 0 ? say("Only the rules that all these scenarios have.") : say("No rules or wishes.")),
      ...traits.filter(isTelling),
    ];
    return { sizes, lines: lines.filter((line) => typeof line === "string") };
  });
}
