import type { Entry, SheetContent, SheetLayout } from "../common/sheet-content";
import { naturalOrder } from "../common/words";
import { groupTitle } from "../planner/groups";
import type { Result } from "../planner/result";

const GROUPS_ACROSS = 4;

/** Each group's title and its names in alphabetical order, so that the order gives nothing away. */
export function namesOnly({ plan, rounds }: Result, round: number): { title: string; names: string[] }[] {
  return rounds[round].members.map((people, group) => ({
    title: groupTitle(plan.groupNames[group]),
    names: people.map((person) => plan.roster.names[person]).sort(naturalOrder),
  }));
}

/** A sheet for the projector or the printer: names, and nothing else about anybody. */
export function namesSheet(result: Result, round: number): SheetContent {
  const groups = namesOnly(result, round);
  const entries: Entry[][] = [];
  const styles: SheetLayout["styles"] = [];
  for (let first = 0; first < groups.length; first += GROUPS_ACROSS) {
    const band = groups.slice(first, first + GROUPS_ACROSS);
    styles.push({
      area: { top: entries.length, left: 0, height: 1, width: band.length },
      style: { bold: true, fill: "#107C41", fontColor: "#FFFFFF" },
    });
    entries.push(band.map(({ title }) => title));
    for (let row = 0; row <= Math.max(...band.map(({ names }) => names.length)); row++) {
      entries.push(band.map(({ names }) => names[row] ?? ""));
    }
  }
  styles.unshift({ area: { top: 0, left: 0, height: entries.length, width: GROUPS_ACROSS }, style: { fontSize: 16 } });
  return { entries, layout: { styles, columnWidths: Array<number>(GROUPS_ACROSS).fill(32) } };
}
