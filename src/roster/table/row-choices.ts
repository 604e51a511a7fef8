import { type Grid, valueAt } from "../../common/cells";
import { fingerprint } from "../../common/fingerprint";
import { listed, quoted } from "../../common/words";
import { tidy } from "../columns/text";
import { ROW_REASONS } from "../describe";
import type { Doubt, LeftOutRow, ReadOptions, Reading } from "../roster";
import { kindOf } from "./profile";
import type { Verdict } from "./verdict";

/** More doubtful rows of one kind than this are put as one question. */
const MOST_SINGLE_DOUBTS = 3;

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
  const open = new Map<Verdict["reason"], number[]>();
  const rows = allRows.filter((row) => {
    const { reason: guess, isDoubtful, isOutside } = verdicts.get(row) ?? {};
    const isKept = keepsAllRows && !isOutside;
    const answer = hasAnswers ? answers[markOf(row)] : undefined;
    // A formula cannot ask, so it leaves out only what is sure.
    const isPerson = answer ?? (isKept || !guess || (literal === true && isDoubtful === true));
    if (!isPerson) {
      leftOutRows.push({ row, reason: guess ?? "chosen", label: labelOf(row), change: change([row], true) });
    }
    if (isDoubtful && answer === undefined && !isKept && !grid.hiddenRows?.has(row)) {
      if (!open.has(guess)) open.set(guess, []);
      open.get(guess)!.push(row);
    }
    return isPerson;
  });

  const ask = (reason: Verdict["reason"], asked: number[]): Doubt => {
    const isOne = asked.length === 1;
    const label = isOne && labelOf(asked[0]) ? ` (${quoted(labelOf(asked[0]))})` : "";
    const subject = `${isOne ? "Row" : "Rows"} ${listed(asked.map((row) => String(row + 1)))}${label}`;
    const count = { label: isOne ? "It is a person" : "They are people", change: change(asked, true) };
    const drop = { label: isOne ? "Leave it out" : "Leave them out", change: change(asked, false) };
    const text = reason
      ? `${subject} ${isOne ? "was" : "were each"} taken for ${ROW_REASONS[reason]}, but may be ${isOne ? "a person" : "people"}.`
      : `${subject} ${isOne ? "is unlike the others, but counts as a person" : "are unlike the others, but count as people"}.`;
    return { about: "row", text, answers: reason ? [drop, count] : [count, drop] };
  };
  const doubts = [...open].flatMap(([reason, asked]) =>
    asked.length > MOST_SINGLE_DOUBTS ? [ask(reason, asked)] : asked.map((row) => ask(reason, [row])),
  );
  return { rows, leftOutRows, doubts };
}
