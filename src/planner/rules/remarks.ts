import { InputError } from "../../common/errors";
import { formatNumber } from "../../common/words";
import type { Column } from "../../roster/roster";

/** A sentence about one cell, worded only if it is shown: finding a likely match reads the whole list. */
export type Remark = () => string;

const MOST_IN_REFUSAL = 5;
const MOST_NOTES = 25;

/** A rule is never guessed at, so any complaint about its cells refuses it. */
export function refuseIfAny(complaints: Remark[], opening = ""): void {
  if (complaints.length > 0) throw new InputError(opening + worded(complaints, MOST_IN_REFUSAL).join(" "), "name");
}

export function asNotes(column: Column, remarks: Remark[]): string[] {
  return worded(remarks, MOST_NOTES).map((text) => (column.isHidden ? text : `${column.name}: ${text}`));
}

function worded(remarks: Remark[], limit: number): string[] {
  const rest = remarks.length - limit;
  const more = `${formatNumber(rest)} more ${rest === 1 ? "entry needs" : "entries need"} a look too.`;
  return [...remarks.slice(0, limit).map((remark) => remark()), ...(rest > 0 ? [more] : [])];
}

/** A column's name for a sentence that a summary may show. */
export function shownName({ name, isHidden }: Column): string {
  return isHidden ? "a hidden column" : name;
}

export function describeEmpty(column: Column): string {
  return `Nothing in ${shownName(column)} applies to these people, so it has no effect.`;
}
