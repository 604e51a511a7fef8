import { counted, listed } from "../../common/words";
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
const sentence = (phrase: string): string => `${phrase[0].toUpperCase()}${phrase.slice(1)}`.replace(/\.?$/, ".");

function factsOf(result: Result): Facts {
  if (known.has(result)) return known.get(result)!;
  const { plan, rounds, history } = result;
  const { sizes, rules, aim } = describeScenario(result);
  const columns = describeUsed(plan.roster);
  const facts = {
    sizes: rounds.length > 1 ? `${rounds.length} rounds of ${sizes}` : sizes,
    againstLots: compareWithLots(plan, rounds[0]),
    rules,
    traits: [
      `Aim: ${aim.toLowerCase()}.`,
      ...(columns.length > 0 ? [`Mixed on ${listed(columns, Infinity)}.`] : []),
      ...wishAnswers(result)
        .filter(({ round }) => !round)
        .map(({ text }) => text),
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

function againstFirst(result: Result, first: Result, name: string): string {
  const moved = countMoved(first.rounds[0].assignment, result.rounds[0]);
  if (moved === 0) return `The same groups as ${name}.`;
  const change = meanDistance(result.rounds[0]) / meanDistance(first.rounds[0]) - 1;
  const moves = `${counted(moved, "person")} placed differently`;
  if (
    factsOf(result).yardstick !== factsOf(first).yardstick ||
    !Number.isFinite(change) ||
    meanDistance(first.rounds[0]) < 0
  ) {
    return `${moves} from ${name}.`;
  }
  const mix =
    Math.abs(change) < 0.001 ? "About as mixed as" : `${percent(change)} ${change > 0 ? "more" : "less"} mixed than`;
  return `${mix} ${name}, with ${moves}.`;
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
      index > 0 && againstFirst(scenarios[index], scenarios[0], `scenario ${scenarios[0].id}`),
      own.length > 0 && `${own.join("; ")}.`,
      own.length === 0 &&
        doRulesDiffer &&
        (rules.length > 0 ? "Only the rules that all these scenarios have." : "No rules or wishes."),
      ...traits.filter(isTelling),
    ];
    return { sizes, lines: lines.filter((line) => typeof line === "string") };
  });
}
