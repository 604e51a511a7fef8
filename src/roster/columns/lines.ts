import { listIn } from "../../common/maps";
import { type Text, message } from "../../common/message";
import { sum } from "../../solver/lists";
import { type Answer, type Column, type Roster, amend, changeColumns, choiceFor } from "../roster";
import { type Scale, pullOf } from "../scale";

/** More different whole numbers than this are seldom codes. */
const MOST_CODES = 12;

/** What the user sees and sets as one: a column, or a series of like columns. */
export interface ColumnLine {
  title: Text;
  columns: Column[];
  weight: number;
  /** Its part of the distances between people, from 0 to 1. */
  share: number;
  /** The other ways to count it that one click chooses. */
  answers: Answer[];
}

/** In the order of the sheet. */
export function columnLines(roster: Roster, scale: Scale = "standard"): ColumnLine[] {
  const lines = new Map<string, Column[]>();
  for (const column of roster.columns) listIn(lines, column.series ?? column.name).push(column);
  const pulls = [...lines.values()].map((columns) => sum(columns.map((column) => pullOf(column, scale))));
  const wholePull = sum(pulls) || 1;
  return [...lines.values()].map((columns, at) => {
    const [first, last] = [columns[0].name, columns[columns.length - 1].name];
    const weight = Number(sum(columns.map((column) => column.weight)).toPrecision(12));
    const answers = weight > 0 ? [...forBlanks(columns, roster), ...forCodes(columns)] : [];
    return {
      title: columns.length === 1 ? first : message("{first} to {last}", { first, last }),
      columns,
      weight,
      share: pulls[at] / wholePull,
      answers: [...forTotal(columns, roster), ...answers],
    };
  });
}

/** On a total's line, and on the line of a series that has one. */
function forTotal(line: Column[], { columns }: Roster): Answer[] {
  const totals = columns.filter((total) =>
    line.length === 1 ? total === line[0] : line.every(({ name }) => total.parts?.includes(name)),
  );
  const total = totals.find(({ weight }) => weight > 0) ?? totals[0];
  const parts = columns.filter(({ name }) => total?.parts?.includes(name));
  if (parts.length === 0) return [];
  const swap = (label: Text, used: Column[], unused: Column[]): Answer[] => [
    { label, change: amend(changeColumns(used, { weight: 1 }), changeColumns(unused, { weight: 0 })) },
  ];
  return total.weight > 0 && parts.every(({ weight }) => weight === 0)
    ? swap(message("Use the parts of {total}", { total: total.name }), parts, [total])
    : swap(message("Use just {total}", { total: total.name }), [total], parts);
}

function forBlanks(line: Column[], { options }: Roster): Answer[] {
  const marks = line.filter(({ data, doubt }) => data.type === "number" && data.unit !== "date" && !doubt);
  const areZero = marks.some((column) => choiceFor(column, options).blanksAreZero);
  if (!areZero && !marks.some(({ data }) => "numbers" in data && data.numbers.some(Number.isNaN))) return [];
  const label = areZero ? message("Give blanks the mean") : message("Count blanks as 0");
  return [{ label, change: changeColumns(marks, { blanksAreZero: !areZero }) }];
}

function forCodes(line: Column[]): Answer[] {
  const [{ data, cells }] = line;
  if (line.length > 1 || data.type !== "number" || data.unit) return [];
  const values = [...new Set(data.numbers)].filter(Number.isFinite);
  const mayBeCodes =
    values.length > 2 && values.length <= Math.min(MOST_CODES, cells.length / 2) && values.every(Number.isInteger);
  return mayBeCodes
    ? [{ label: message("Treat as a category"), change: changeColumns(line, { type: "category" }) }]
    : [];
}
