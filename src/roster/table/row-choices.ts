import { valueAt } from "../../common/cells";
import { fingerprint } from "../../common/fingerprint";
import { listIn } from "../../common/maps";
import { type Message, type Values, inQuotes, listOf, message } from "../../common/message";
import { tidy } from "../columns/text";
import { ROW_REASONS } from "../describe";
import type { Doubt, LeftOutRow, ReadOptions, Reading } from "../roster";
import type { Body } from "./body";
import { type RowVerdict, reasonIn } from "./judge";
import { kindOf } from "./profile";

/** More doubtful rows of one kind than this are put as one question. */
const MOST_SINGLE_DOUBTS = 3;

/** Applies the user's answers to the verdicts on rows, and words the questions that are still open. */
export function settleRows(
  body: Body,
  allRows: number[],
  verdicts: Map<number, RowVerdict>,
  { rows: answers, keepsAllRows, literal }: ReadOptions,
): { rows: number[]; leftOutRows: LeftOutRow[]; doubts: Doubt[] } {
  const leftOutRows: LeftOutRow[] = [];
  const open = new Map<RowVerdict["kind"], number[]>();
  const rows = allRows.filter((row) => {
    const verdict = keepsAllRows && !verdicts.get(row)?.isOutside ? undefined : verdicts.get(row);
    const answer = answers?.[markOf(body, row)];
    if (verdict?.isDoubtful && answer === undefined && !body.grid.hiddenRows?.has(row)) {
      listIn(open, verdict.kind).push(row);
    }
    // A formula cannot ask, so it leaves out only what is sure.
    if (answer ?? (!reasonIn(verdict) || (literal && verdict?.isDoubtful))) return true;
    const reason = reasonIn(verdicts.get(row)) ?? "chosen";
    leftOutRows.push({
      row,
      reason,
      sign: verdict?.sign,
      label: labelOf(body, row),
      change: changeOf(body, [row], true),
    });
    return false;
  });
  const doubts = [...open].flatMap(([kind, asked]) =>
    (asked.length > MOST_SINGLE_DOUBTS ? [asked] : asked.map((row) => [row])).map((some) => ask(body, kind, some)),
  );
  return { rows, leftOutRows, doubts };
}

function ask(body: Body, kind: RowVerdict["kind"], asked: number[]): Doubt {
  const label = asked.length === 1 ? labelOf(body, asked[0]) : "";
  const rows = label
    ? message("{row} ({label})", { row: asked[0] + 1, label: inQuotes(label) })
    : listOf(asked.map((row) => String(row + 1)));
  const values = { count: asked.length, rows };
  const arePeople = message("{count, plural, =1 {It is a person} other {They are people}}", values);
  const areNone = message("{count, plural, =1 {Leave it out} other {Leave them out}}", values);
  const keep = {
    label: kind === "teacher" ? message("Group them too") : arePeople,
    change: changeOf(body, asked, true),
  };
  const drop = {
    label: kind === "teacher" ? message("Leave them out") : areNone,
    change: changeOf(body, asked, false),
  };
  const counts = kind === "person" || kind === "teacher";
  return { about: "row", text: questionOn(kind, values), answers: counts ? [keep, drop] : [drop, keep] };
}

function questionOn(kind: RowVerdict["kind"], values: Values): Message {
  if (kind === "teacher") {
    return message(
      "{count, plural, =1 {Row {rows} may be a teacher or a host, but is grouped too.} other {Rows {rows} may be teachers or hosts, but are grouped too.}}",
      values,
    );
  }
  return kind === "person"
    ? message(
        "{count, plural, =1 {Row {rows} is unlike the others, but counts as a person.} other {Rows {rows} are unlike the others, but count as people.}}",
        values,
      )
    : message(
        "{count, plural, =1 {Row {rows} was taken for {reason}, but may be a person.} other {Rows {rows} were each taken for {reason}, but may be people.}}",
        { ...values, reason: ROW_REASONS[kind] },
      );
}

function cellsOf({ grid, columns }: Body, row: number): string[] {
  return columns.map((column) => tidy(valueAt(grid, row, column))).filter(Boolean);
}

function labelOf(body: Body, row: number): string {
  const { label, labelProfile } = body.likeness(row);
  const isName = labelProfile?.role === "name" && /\p{L}/u.test(label);
  return isName ? label : (cellsOf(body, row).find((cell) => ["word", "code", "email"].includes(kindOf(cell))) ?? "");
}

function markOf(body: Body, row: number): string {
  return fingerprint(cellsOf(body, row).join("\t"));
}

function changeOf(body: Body, rows: number[], isPerson: boolean): Reading {
  return { rows: Object.fromEntries(rows.map((row) => [markOf(body, row), isPerson])) };
}
