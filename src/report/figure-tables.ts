import { type Area, span } from "../common/cells";
import { format, say } from "../common/language";
import type { CellStyle, Entry } from "../common/sheet-content";
import { groupsRunning } from "../planner/event/event-of";
import { groupTitle } from "../planner/group-names";
import type { Plan, Result, Round } from "../planner/model";
import { meanDistance, meanDistanceIn } from "../planner/result";
import { type Column, summarisedColumns } from "../roster/roster";
import { sum } from "../solver/lists";
import { formatMean, profileOf } from "./balance";
import { HEADER, type Paper, RULED } from "./paper";

const MOST_LABELS = 12;
/** With more groups, a table that has them across the page is hard to compare them in. */
const MOST_GROUPS_ACROSS = 15;
const DECIMAL = "#,##0.00";
const TOTAL: CellStyle = { bold: true, fill: "#E7F4EC" };

/** The formulas for a group's figures. */
export type LiveFormulas = Record<"size" | "diversity", (round: number, group: number) => string>;

/** One figure of each group, and last of the whole list. */
export interface Figure {
  title: string;
  numberFormat: string;
  values: Entry[];
}

function titlesOf({ groupNames }: Plan, groups: number[]): string[] {
  return groups.map((group) => format(groupTitle(groupNames[group])));
}

/** Returns the area under the header. */
function addTable(paper: Paper, header: string[], rows: Entry[][]): Area {
  paper.newBlock();
  const { top } = paper.rows([header], HEADER);
  const body = paper.rows(rows, RULED);
  paper.style({ top, left: 1, height: rows.length + 1, width: header.length - 1 }, { align: "center" });
  return body;
}

function addFiguresAcross(paper: Paper, corner: string, titles: string[], figures: Figure[]): Area {
  const rows = titles.map((title, row) => [title, ...figures.map(({ values }) => values[row])]);
  const body = addTable(paper, [corner, ...figures.map(({ title }) => title)], rows);
  figures.forEach(({ numberFormat }, at) => paper.style({ ...body, left: at + 1, width: 1 }, { numberFormat }));
  paper.style({ ...body, top: body.top + body.height - 1, height: 1 }, TOTAL);
  return { ...body, height: body.height - 1 };
}

/** Returns the area of the groups' rows, whose last column has their mean distances. */
export function addScores(paper: Paper, { plan, rounds }: Result, index: number, live?: LiveFormulas): Area {
  const round = rounds[index];
  const groups = groupsRunning(plan, round);
  paper.newBlock();
  const first = paper.nextRow + 2;
  const last = first + groups.length - 1;
  const sizes = `B${first}:B${last}`;
  const entry = (value: number, formula?: string): Entry => (live && formula ? { formula, value } : value);
  const size = groups.map((group) => entry(round.members[group].length, live?.size(index, group)));
  const diversity = groups.map((group) => entry(round.diversities[group], live?.diversity(index, group)));
  const mean = groups.map((group, at) => {
    const row = first + at;
    return entry(meanDistanceIn(round, group), `=C${row}/MAX(1,B${row}*(B${row}-1)/2)`);
  });
  size.push(entry(round.members.flat().length, `=SUM(${sizes})`));
  diversity.push(entry(sum(round.diversities), `=SUM(C${first}:C${last})`));
  mean.push(entry(meanDistance(round), `=C${last + 1}/MAX(1,SUMPRODUCT(${sizes},${sizes}-1)/2)`));
  return addFiguresAcross(
    paper,
    say("Group"),
    [...titlesOf(plan, groups), say("Total")],
    [
      { title: say("Size"), numberFormat: "0", values: size },
      { title: say("Diversity"), numberFormat: DECIMAL, values: diversity },
      { title: say("Mean distance"), numberFormat: DECIMAL, values: mean },
    ],
  );
}

/** A row for each round. Returns their area, whose last column has the mean distances. */
export function addScoresByRound(paper: Paper, { plan, rounds }: Result, titles: string[]): Area {
  const rows = rounds.map((round, at) => [
    titles[at],
    groupsRunning(plan, round).length,
    sum(round.diversities),
    meanDistance(round),
  ]);
  const body = addTable(paper, [say("Round"), say("Groups"), say("Diversity"), say("Mean distance")], rows);
  paper.style({ ...body, left: 2, width: 2 }, { numberFormat: DECIMAL });
  return body;
}

export function balanceFigures({ plan }: Result, round: Round): Figure[] {
  const members = groupsRunning(plan, round).map((group) => round.members[group]);
  return summarisedColumns(plan.roster).flatMap((column): Figure[] => {
    const profile = profileOf(column, members, MOST_LABELS);
    if (!("labels" in profile)) return [meanFigure(column, profile.means)];
    return profile.labels.map((label, at) => ({
      title: say("{column}: {value}", { column: column.name, value: label }),
      numberFormat: "0",
      values: profile.counts.map((counts) => counts[at]),
    }));
  });
}

function meanFigure(column: Column, means: number[]): Figure {
  const { name, data } = column;
  const unit = data.type === "number" ? data.unit : undefined;
  return {
    title:
      data.type === "ordered"
        ? say("{name} (mean, 1 = {lowest})", { name, lowest: data.levels[0]?.label ?? "" })
        : say("{name} (mean)", { name }),
    numberFormat: unit === "percent" ? "0.0%" : DECIMAL,
    // A date is text, since its number would be four years out in a workbook that counts from 1904.
    values: means.map((mean) => (Number.isNaN(mean) ? "" : unit === "date" ? formatMean(column, mean) : mean)),
  };
}

/** The groups go down the page or across it, whichever takes fewer rows. What is too wide goes on underneath. */
export function addBalance(paper: Paper, { plan, rounds }: Result, figures: Figure[], index = 0): void {
  const titles = [...titlesOf(plan, groupsRunning(plan, rounds[index])), say("Whole list")];
  const parts = (count: number): number[][] => {
    const each = Math.ceil(count / Math.ceil(count / (paper.columns - 1)));
    return span(0, Math.ceil(count / each)).map((part) => span(part * each, Math.min(each, count - part * each)));
  };
  const rowsWith = (across: unknown[], down: unknown[]): number => parts(across.length).length * (down.length + 2);
  if (titles.length > MOST_GROUPS_ACROSS || rowsWith(figures, titles) < rowsWith(titles, figures)) {
    for (const part of parts(figures.length)) {
      addFiguresAcross(
        paper,
        say("Group"),
        titles,
        part.map((at) => figures[at]),
      );
    }
    return;
  }
  for (const part of parts(titles.length)) {
    const rows = figures.map(({ title, values }) => [title, ...part.map((at) => values[at])]);
    const body = addTable(paper, ["", ...part.map((at) => titles[at])], rows);
    figures.forEach(({ numberFormat }, at) =>
      paper.style({ top: body.top + at, left: 1, height: 1, width: part.length }, { numberFormat }),
    );
    if (part.includes(titles.length - 1)) paper.style({ ...body, left: part.length, width: 1 }, TOTAL);
  }
}
