import { span } from "../common/cells";
import { format, say } from "../common/language";
import { tally } from "../common/maps";
import { naturalOrder } from "../common/words";
import { groupTitle } from "../planner/group-names";
import type { Result } from "../planner/model";
import type { Roster } from "../roster/roster";
import { HEADER, type Paper, RULED } from "./paper";

/** A longer list is set in several columns, where the page has them to spare. */
const MOST_NAMES_DOWN = 36;

export interface NamedGroup {
  title: string;
  names: string[];
}

/** Namesakes get their row. */
export function distinctNames({ names, rows }: Roster): string[] {
  const uses = tally(names);
  return names.map((name, person) =>
    uses.get(name)! > 1 ? say("{name} (row {row})", { name, row: rows[person] + 1 }) : name,
  );
}

/** Each group's title and its names in alphabetical order, so that the order gives nothing away. */
export function namesOnly({ plan, rounds }: Result, round: number): NamedGroup[] {
  const names = distinctNames(plan.roster);
  return rounds[round].members
    .map((people, group) => ({
      title: format(groupTitle(plan.groupNames[group])),
      names: people.map((person) => names[person]).sort(naturalOrder),
    }))
    .filter((group) => group.names.length > 0);
}

/** The groups side by side, in as many bands as it takes, with the names down the page. */
export function addMembers(paper: Paper, groups: NamedGroup[], fontSize?: number): void {
  const longest = groups.reduce((most, { names }) => Math.max(most, names.length), 1);
  const spare = longest > 2 * MOST_NAMES_DOWN ? paper.columns : Math.floor(paper.columns / groups.length);
  const columnsEach = Math.max(1, Math.min(spare, Math.ceil(longest / MOST_NAMES_DOWN)));
  const bands = Math.ceil(groups.length / Math.floor(paper.columns / columnsEach));
  const across = Math.ceil(groups.length / bands);
  for (let first = 0; first < groups.length; first += across) {
    const band = groups.slice(first, first + across);
    const height = Math.ceil(Math.max(...band.map(({ names }) => names.length)) / columnsEach);
    const row = (cell: (group: NamedGroup, column: number) => string): string[] =>
      band.flatMap((group) => span(0, columnsEach).map((column) => cell(group, column)));
    paper.newBlock();
    paper.rows([row(({ title }, column) => (column === 0 ? title : say("{title}, continued", { title })))], {
      ...HEADER,
      fontSize,
    });
    paper.rows(
      span(0, height).map((line) => row(({ names }, column) => names[column * height + line] ?? "")),
      { ...RULED, verticalAlign: "center", fontSize },
    );
  }
}
