import { InputError } from "../../common/errors";
import { type Finding, type Message, type Text, finding, message } from "../../common/message";
import type { Column } from "../../roster/roster";
import { UnknownGroupError, type UnknownGroup } from "../layout/finder";
import { paragraph } from "../wording";

/** A sentence about one cell, worked out only if it is shown: finding a likely match takes time. */
export type Remark = () => Message;

const MOST_IN_REFUSAL = 5;
const MOST_NOTES = 25;

/** A rule is never guessed at, so any complaint about its cells refuses it. */
export function refuseIfAny(complaints: Remark[], frame: (text: Message) => Message): void {
  if (complaints.length > 0) throw new InputError(frame(refusalFor(complaints)), "name");
}

/** The same for names of groups. The error tells the first, for a button that corrects it. */
export function refuseUnknownGroups(unknown: (() => UnknownGroup)[]): void {
  if (unknown.length === 0) return;
  throw new UnknownGroupError(refusalFor(unknown.map((group) => () => group().complaint)), unknown[0]());
}

function refusalFor(complaints: Remark[]): Message {
  const [first, ...rest] = firstOf(complaints, MOST_IN_REFUSAL);
  return paragraph(first, ...rest);
}

export function asNotes(kind: string, column: Column, remarks: Remark[], limit = MOST_NOTES): Finding[] {
  return firstOf(remarks, limit).map((text) =>
    finding(kind, column.isHidden ? text : inColumn(column, text), { columns: [column.name] }),
  );
}

export function inColumn({ name }: Column, sentence: Message): Message {
  return message("{column}: {sentence}", { column: name, sentence });
}

function firstOf(remarks: Remark[], limit: number): Message[] {
  const count = remarks.length - limit;
  const more = message("{count, plural, one {# more entry needs} other {# more entries need}} a look too.", { count });
  return [...remarks.slice(0, limit).map((remark) => remark()), ...(count > 0 ? [more] : [])];
}

/** A column's name for a sentence that a summary may show. */
export function shownName({ name, isHidden }: Column): Text {
  return isHidden ? message("a hidden column") : name;
}

export function describeEmpty(column: Column): Finding {
  const text = message("Nothing in {column} applies to these people, so it has no effect.", {
    column: shownName(column),
  });
  return finding("empty-column", text, { columns: [column.name] });
}
