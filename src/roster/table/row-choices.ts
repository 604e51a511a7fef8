import { type Grid, valueAt } from "../../common/cells";
import { fingerprint } from "../../common/fingerprint";
import { listIn } from "../../common/maps";
import { listed, quoted } from "../../common/words";
import { tidy } from "../columns/text";
import { ROW_REASONS } from "../describe";
import type { Answer, Doubt, LeftOutRow, ReadOptions, Reading, RowReason } from "../roster";
import { kindOf } from "./profile";
import type { Verdict } from "./verdict";

/** More doubtful rows of one kind than this are put as one question. */
const MOST_SINGLE_DOUBTS = 3;

/** Why a row was left out, or why one that counts is doubted. */
type Question = RowReason | "leads" | "stands out";

/** Applies the user's answers to the verdicts on rows, and words the questions that are still open. */
export function settleRows(
  grid: Grid,
  allRows: number[],
  columns: number[],
  verdicts: Map<number, Verdict>,
  { rows: answers = {}, keepsAllRows, literal }: ReadOptions,
): { rows: number[]; leftOutRows: LeftOutRow[]; doubts: Doubt[] } {
  const cellsOf = (row: number): string[] => columns.map((column) => tidy(valueAt(grid, row, column))).filter(Boolean);
  const markOf = (row: number): string => fingerprint(cellsOf(row).join("\t"));
  const labelOf = (row: number): string =>
    cellsOf(row).find((cell) => ["word", "code", "email"].includes(kindOf(cell))) ?? "";
  const change = (rows: number[], isPerson: boolean): Reading => ({
    rows: Object.fromEntries(rows.map((row) => [markOf(row), isPerson])),
  });
  const hasAnswers = Object.keys(answers).length > 0;

  const leftOutRows: LeftOutRow[] = [];
  const open = new Map<Question, number[]>();
  const rows = allRows.filter((row) => {
    const { reason: guess, isDoubtful, isOutside, leads } = verdicts.get(row) ?? {};
    const isKept = keepsAllRows && !isOutside;
    const answer = hasAnswers ? answers[markOf(row)] : undefined;
    // A formula cannot ask, so it leaves out only what is sure.
    const isPerson = answer ?? (isKept || !guess || (literal === true && isDoubtful === true));
    if (!isPerson) {
      leftOutRows.push({ row, reason: guess ?? "chosen", label: labelOf(row), change: change([row], true) });
    }
    if (isDoubtful && answer === undefined && !isKept && !grid.hiddenRows?.has(row)) {
      listIn(open, guess ?? (leads ? "leads" : "stands out")).push(row);
    }
    return isPerson;
  });

  const ask = (question: Question, asked: number[]): Doubt => {
    const isOne = asked.length === 1;
    const label = isOne && labelOf(asked[0]) ? ` (${quoted(labelOf(asked[0]))})` : "";
    const subject = `${isOne ? "Row" : "Rows"} ${listed(asked.map((row) => String(row + 1)))}${label}`;
    const count = { label: isOne ? "It is a person" : "They are people", change: change(asked, true) };
    const drop = { label: isOne ? "Leave it out" : "Leave them out", change: change(asked, false) };
    const doubt = (rest: string, ...answers: Answer[]): Doubt => ({
      about: "row",
      text: `${subject} ${rest}.`,
      answers,
    });
    if (question === "leads") {
      const keep = { ...count, label: "Group them too" };
      return doubt(
        isOne ? "may be a teacher or a host, but is grouped too" : "may be teachers or hosts, but are grouped too",
        keep,
        { ...drop, label: "Leave them out" },
      );
    }
    if (question === "stands out") {
      return doubt(
        isOne ? "is unlike the others, but counts as a person" : "are unlike the others, but count as people",
        count,
        drop,
      );
    }
    return doubt(
      `${isOne ? "was" : "were each"} taken for ${ROW_REASONS[question]}, but may be ${isOne ? "a person" : "people"}`,
      drop,
      count,
    );
  };
  const doubts = [...open].flatMap(([question, asked]) =>
    asked.length > MOST_SINGLE_DOUBTS ? [ask(question, asked)] : asked.map((row) => ask(question, [row])),
  );
  return { rows, leftOutRows, doubts };
}
