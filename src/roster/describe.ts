import { type Message, listOf, message } from "../common/message";
import type { LeftOutRow, Roster, RowReason } from "./roster";

/** What a left-out row looks like. */
export const ROW_REASONS: Record<RowReason, Message> = {
  header: message("a header"),
  totals: message("totals"),
  note: message("a note"),
  filler: message("a filler"),
  test: message("a course system's test student"),
  block: message("part of another table"),
  unlike: message("something other than a person"),
  repeat: message("a repeat"),
  chosen: message("no person, as you said"),
};

/** Who the first and the last person are, by which anybody can tell whether the right rows were read. */
export function describeEnds({ names, rows, isNamed }: Roster): Message {
  const who = (person: number): Message => {
    const values = { name: names[person], row: rows[person] + 1 };
    return isNamed ? message("{name} (row {row})", values) : message("row {row}", values);
  };
  const values = { first: who(0), last: who(rows.length - 1) };
  return rows.length === 1
    ? message("The only person is {first}.", values)
    : message("The list runs from {first} to {last}.", values);
}

/** A sentence for each reason. */
export function describeLeftOutRows(leftOutRows: LeftOutRow[]): Message[] {
  return [...new Set(leftOutRows.map(({ reason }) => reason))].map((reason) => {
    const rows = leftOutRows.filter((other) => other.reason === reason).map(({ row }) => String(row + 1));
    const values = { count: rows.length, rows: listOf(rows), reason: ROW_REASONS[reason] };
    return reason === "chosen"
      ? message("{count, plural, =1 {Row {rows} is} other {Rows {rows} are}} left out, as you said.", values)
      : message(
          "{count, plural, =1 {Row {rows} looks like {reason}, and is left out.} other {Rows {rows} each look like {reason}, and are left out.}}",
          values,
        );
  });
}
