import { isBlank, valueAt } from "../../common/cells";
import { commonest } from "../../common/commonest";
import { keyOf, tidy } from "../columns/text";
import type { RowReason } from "../roster";
import { firstSign } from "../signs";
import { startsWithName } from "../words/known-names";
import { type Body, MOST_ROWS_LOOKED_AT } from "./body";
import { identifies } from "./likeness";
import { SAMPLE_ROWS } from "./profile";
import { BOTTOM_ROWS, Row, type RowsAbove, TOP_ROWS } from "./row";
import { ROW_SIGNS } from "./row-signs";

export interface RowVerdict {
  /** The name of the sign that decided. */
  sign: string;
  /** What the row is taken for. A "person" or a "teacher" counts. */
  kind: RowReason | "person" | "teacher";
  isDoubtful?: boolean;
  /** In another table, which a wish to keep all rows does not reach. */
  isOutside?: boolean;
}

export function reasonIn(verdict: RowVerdict | undefined): RowReason | undefined {
  return verdict?.kind === "person" || verdict?.kind === "teacher" ? undefined : verdict?.kind;
}

/** Judges each row once, from the top down. A row that shows no sign is a person, and gets no verdict. */
export function judgeRows(body: Body): Map<number, RowVerdict> {
  const { rows } = body;
  const verdicts = new Map<number, RowVerdict>();
  const spacing = commonest(rows.slice(1, SAMPLE_ROWS).map((row, at) => row - rows[at])) ?? 1;
  const above: RowsAbove = { people: [], inPart: 0, isSetOff: false };
  let followsHead = false;
  rows.forEach((at, index) => {
    const isNearEnd = index > body.last || index >= rows.length - BOTTOM_ROWS;
    const followsBreak = at - rows[index - 1] > spacing || above.reason !== undefined;
    above.isSetOff ||= isNearEnd && followsBreak && above.people.length > body.length - index;
    above.isSetOff &&= !followsHead;

    const isDeepInside = rows.length > MOST_ROWS_LOOKED_AT && !isNearEnd && above.people.length >= TOP_ROWS;
    const row = isDeepInside && !body.heads.has(at) && isComplete(body, at) ? undefined : new Row(body, index, above);
    const verdict = row && judge(row);
    if (verdict) verdicts.set(at, verdict);
    followsHead = row?.isHead() ?? false;
    above.reason = reasonIn(verdict);
    above.inPart = above.reason ? 0 : above.inPart + 1;
    if (!above.reason) above.people.push(at);
  });
  return verdicts;
}

function judge(row: Row): RowVerdict | undefined {
  const found = firstSign(ROW_SIGNS, row);
  if (!found) return undefined;
  const kind = found.means.replace("?", "") as RowVerdict["kind"];
  return { sign: found.name, kind, isDoubtful: kind !== found.means || mayBePerson(row, kind) };
}

/** Whatever the sign, nobody is left out in silence who has something of a person. */
function mayBePerson(row: Row, kind: RowVerdict["kind"]): boolean {
  if (row.body.literal || kind === "test" || kind === "repeat") return false;
  const isStarred = (kind === "note" || kind === "unlike") && row.hasMarkedName();
  return isStarred || row.body.habits().fits(row.row) || namesNewcomer(row);
}

/** Whether a row that touches the people holds a name that is none of theirs, in whatever column. */
function namesNewcomer({ row, body, above, filled }: Row): boolean {
  if (above.people.at(-1) !== row - 1 && !body.usual().includes(row + 1)) return false;
  const texts = filled.map(({ value }) => tidy(value));
  const name = texts.find(startsWithName);
  // After "Teacher:" stands a name too.
  if (name === undefined || texts.some((text) => /\p{L} ?[:：]/u.test(text))) return false;
  const holdsIt = (other: number): boolean =>
    body.likeness(other).filled.some(({ value }) => keyOf(value) === keyOf(name));
  return !body.usual().some((other) => other !== row && holdsIt(other));
}

/** A quick test that spares most rows of a long list the closer look. */
function isComplete({ grid, profiles }: Body, row: number): boolean {
  let texts = 0;
  for (const profile of profiles) {
    const cell = valueAt(grid, row, profile.column);
    if (typeof cell === "number") continue;
    if (isBlank(cell) && (profile.role === "name" || identifies(profile))) return false;
    if (profile.kind === "number" && cell !== "" && !/^\W?\d/.test(String(cell))) texts++;
  }
  const isNameAlone = profiles.every(({ column, role }) => role === "name" || valueAt(grid, row, column) === "");
  return texts < 2 && (!isNameAlone || profiles.every(({ role }) => role === "name"));
}
