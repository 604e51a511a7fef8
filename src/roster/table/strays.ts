import { keyOf } from "../columns/text";
import { message } from "../../common/message";
import type { Answer } from "../roster";
import type { Body } from "./body";

export const CONFIRM: Answer = { label: message("Leave them out"), change: { kind: "attributes" } };

/** Of the rows `outside` a table, those that look like its `people`, and are none of them. */
export function findStrays(body: Body, people: number[], outside: number[]): number[] {
  const fits = (row: number): boolean => body.habits().fits(row);
  // One name outside a table may be the teacher's, unless the rest of its row fits too.
  const areEnough = (rows: number[]): boolean => rows.length > 1 || rows.some(fits);
  const whoIs = (row: number): string => keyOf(body.likeness(row)[body.labels === "names" ? "name" : "label"]);
  const alike = outside.filter((row) => {
    const likeness = body.likeness(row);
    const { odd, lacks, shared, numbers, hasKey } = likeness;
    const isFilledAlike = odd + lacks === 0 || odd + lacks < (shared + numbers) / 2;
    return (
      (isFilledAlike && whoIs(row) !== "" && !likeness.hasCaption() && (hasKey || !likeness.hasOddName())) || fits(row)
    );
  });
  if (!areEnough(alike)) return [];

  const listed = new Set(people.map(whoIs));
  // Where people have several rows anyway, a known name shows nothing.
  const strays = listed.size < 0.8 * people.length ? alike : alike.filter((row) => !listed.has(whoIs(row)));
  // Where most are listed already, the rest are other spellings.
  return areEnough(strays) && strays.length > alike.length / 2 ? strays : [];
}
