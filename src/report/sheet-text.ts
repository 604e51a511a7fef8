import { areaAddress } from "../common/cells";
import { counted, semicolonList } from "../common/words";
import type { Result } from "../planner/model";
import { describeUsed } from "../planner/notes";
import { describeBounds } from "../planner/sizes";
import type { Roster } from "../roster/roster";
import { describeScenario } from "./scenario";
import { brokenRules, outcomeNotes } from "./sentences";
import { wishAnswers } from "./wish-answers";

const MOST_LISTED_RULES = 60;
const MOST_LISTED_BREACHES = 20;

export interface Finding {
  text: string;
  isBad?: boolean;
  /** Where it is true of only one of several rounds. */
  round?: number;
}

/** The rules that are broken, the answer to each wish, and how the search ended. */
export function findingsOf(result: Result): Finding[] {
  const isSecret = tellsOfHiddenColumn(result.plan.roster);
  const broken = [...new Set(brokenRules(result).map((rule) => (isSecret(rule) ? "a rule on a hidden column" : rule)))];
  const further = broken.length - MOST_LISTED_BREACHES;
  const listed = further > 0 ? [...broken.slice(0, MOST_LISTED_BREACHES), counted(further, "further rule")] : broken;
  return [
    ...listed.map((rule) => ({ text: `Not kept: ${rule}.`, isBad: true })),
    ...wishAnswers(result).map(({ text, isMet, round }) => ({
      text: isSecret(text) ? `A wish on a hidden column ${isMet ? "is met" : "falls short"}.` : text,
      round,
    })),
    ...outcomeNotes(result).flatMap((text) => (isSecret(text) ? [] : [{ text }])),
  ];
}

/** What it takes to make these groups again. */
export function settingsOf(result: Result, source: string): [label: string, text: string][] {
  const { roster, request, problem, notes } = result.plan;
  const isSecret = tellsOfHiddenColumn(roster);
  const { rules, aim } = describeScenario(result);
  const area = areaAddress({ ...roster.area, top: Math.max(0, roster.area.top), left: Math.max(0, roster.area.left) });
  const columns = roster.kind === "attributes" ? describeUsed(roster).join(", ") : "";
  const work = request.seconds === undefined ? "fixed amount of work" : `${request.seconds} s`;
  const rows: [string, string][] = [
    ["List", `${source}, ${area}${roster.kind === "distances" ? ", read as distances" : ""}`],
    ["Columns", columns && `${columns} (scale: ${request.scale})`],
    ["Sizes", describeBounds(problem.bounds, roster.rows.length)],
    [
      "Rules",
      semicolonList(
        rules.filter((rule) => !isSecret(rule)),
        MOST_LISTED_RULES,
      ),
    ],
    ["Aim", `${aim} (objective: ${request.objective})`],
    ["Search", [`method ${request.method}`, `seed ${request.seed}`, work, ...result.history].join(", ")],
    ["Notes", notes.filter((note) => !isSecret(note)).join(" ")],
  ];
  return rows.filter(([, text]) => text !== "");
}

/** Even the name of a hidden column may be confidential, and this sheet gets printed. */
function tellsOfHiddenColumn({ columns }: Roster): (text: string) => boolean {
  const names = columns.filter(({ isHidden }) => isHidden).map(({ name }) => name.replace(/[^\p{L}\p{N}]/gu, "."));
  const mention = new RegExp(`(^|[^\\p{L}\\p{N}])(${names.join("|")})(?![\\p{L}\\p{N}])`, "su");
  return (text) => names.length > 0 && mention.test(text);
}
