import { format } from "../../../common/language";
import { listIn } from "../../../common/maps";
import { message } from "../../../common/message";
import { type Column, type Roster, summarisedColumns } from "../../../roster/roster";
import { summarise } from "../../../roster/scale";

/** A column as the result shows it, and the columns of the list that it stands for. */
export interface ShownColumn {
  column: Column;
  members: Column[];
}

/** The columns that are mixed on. A series of marks is one, which holds each person's mean. */
export function shownColumns(roster: Roster): ShownColumn[] {
  const lines = new Map<string, Column[]>();
  for (const column of summarisedColumns(roster)) {
    listIn(lines, (column.data.type === "number" && column.series) || column.name).push(column);
  }
  return [...lines.values()].map((members) => ({ members, column: members.length > 1 ? meanOf(members) : members[0] }));
}

function meanOf(series: Column[]): Column {
  const [first] = series;
  const marks = series.flatMap(({ data }) => (data.type === "number" ? [data] : []));
  const numbers = marks[0].numbers.map((_, person) => summarise(marks.map((mark) => mark.numbers[person])).mean);
  const name = format(message("{first} to {last}", { first: first.name, last: series[series.length - 1].name }));
  return { ...first, name, data: { ...marks[0], numbers } };
}
