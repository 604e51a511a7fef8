import { format, languageTag, say } from "../../common/language";
import { type Text, listOf } from "../../common/message";
import type { Result } from "../../planner/model";
import { describeUsed } from "../../planner/notes";
import { countMoved } from "../../planner/what-if";
import { evenness, gainOverLots } from "../../report/balance";
import { checksOf } from "../../report/checks";
import { describeScenario } from "../../report/scenario";

/** A scenario's row in the table. */
export interface ScenarioRow {
  sizes: string;
  /** Against random groups, by the same measure as in every other row. */
  gain?: number;
  kept: number;
  asked: number;
  /** How many are placed differently than in the shown scenario. Undefined where it has other people. */
  moved?: number;
  /** Of its rules, aim, columns and history, what is not true of every scenario. */
  lines: string[];
}

interface Facts extends Pick<ScenarioRow, "sizes" | "kept" | "asked"> {
  rules: string[];
  traits: string[];
}

const known = new WeakMap<Result, Facts>();

/** Whether these are the groups that the list had already, with nobody added. */
export function isPresent({ plan: { home }, rounds: [{ assignment }] }: Result): boolean {
  return home !== undefined && home.every((group, person) => group === assignment[person]);
}

/** Where it is the aim, the verdict tells how equal the groups are rather than how mixed. */
export function aimsAtAverages({ plan }: Result): boolean {
  return plan.request.objective === "even" && plan.roster.kind === "attributes";
}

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
  const checks = checksOf(result);
  const facts = {
    sizes:
      rounds.length > 1
        ? say("{count, plural, one {# round} other {# rounds}} of {sizes}", { count: rounds.length, sizes })
        : format(sizes),
    kept: checks.filter(({ kept }) => kept).length,
    asked: checks.length,
    rules: rules.map(format),
    traits: [
      say("Aim: {aim}.", { aim: format(aim).toLocaleLowerCase(languageTag()) }),
      ...(columns.length > 0 ? [say("Mixed on {columns}.", { columns: listOf(columns, 12) })] : []),
      ...history.map(sentence),
    ],
  };
  known.set(result, facts);
  return facts;
}

export function compareScenarios(scenarios: Result[], shown: Result, part: number): ScenarioRow[] {
  const all = scenarios.map(factsOf);
  const sets = all.map(({ rules, traits }) => new Set([...rules, ...traits]));
  const isTelling = (text: string): boolean => !sets.every((set) => set.has(text));
  const measure = aimsAtAverages(shown) ? evenness : gainOverLots;
  const { rows } = shown.plan.roster;
  return scenarios.map(({ plan, rounds }, at) => {
    const { rules, traits, ...figures } = all[at];
    const round = rounds[Math.min(part, rounds.length - 1)];
    const hasSamePeople =
      plan.roster.rows.length === rows.length && rows.every((row, person) => plan.roster.rows[person] === row);
    const own = rules.filter(isTelling);
    return {
      ...figures,
      gain: measure(plan, round),
      moved: hasSamePeople ? countMoved(shown.rounds[part].assignment, round) : undefined,
      lines: [
        ...(own.length > 0 ? [say("{text}.", { text: listOf(own, Infinity, "semicolon") })] : []),
        ...traits.filter(isTelling),
      ],
    };
  });
}
