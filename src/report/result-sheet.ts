import type { Area } from "../common/cells";
import { format, say } from "../common/language";
import { message } from "../common/message";
import type { CellStyle, SheetContent } from "../common/sheet-content";
import { groupTitle } from "../planner/group-names";
import type { Result } from "../planner/model";
import { describeSizes } from "../planner/sizes";
import { RESULT_SHEET_MARK } from "../roster/own-sheets";
import {
  type Figure,
  type LiveFormulas,
  addBalance,
  addScores,
  addScoresByRound,
  balanceFigures,
} from "./figure-tables";
import { type NamedGroup, addMembers, namesOnly } from "./members";
import { GREEN, Paper, widthFor } from "./paper";
import { compareWithLots } from "./sentences";
import { type SheetLine, linesOf, settingsOf } from "./sheet-text";

/** The version of this sheet's layout, which its last row states. */
const SHEET_FORMAT = 2;
/** In characters. A page takes about 100 before the print gets smaller. */
const COLUMN_WIDTH = { least: 17, most: 30 };
const LINE_WIDTH = 126;
const MOST_COLUMNS = 6;
/** Wider columns make the print smaller, which a short sheet accepts to save a page. */
const WIDENINGS = [1.12, 1.25];
const MOST_PAGES_TO_SHRINK = 4;
const MOST_DETAILED_ROUNDS = 4;
const MOST_CHARTED = 60;
const CHART_ROWS = 9;
const TITLE: CellStyle = { bold: true, fontSize: 18, fontColor: GREEN };
const WARNING: CellStyle = { bold: true, fontColor: "#A4262C" };
const SMALL_PRINT: CellStyle = { fontColor: "#605E5C", align: "left" };
const SCORES_EXPLAINED = message(
  "Diversity adds up how far apart each two group mates are. Mean distance is that for one pair.",
);

/** What the sheet says, which is worked out once and may be laid out several times. */
interface Report {
  result: Result;
  live?: LiveFormulas;
  lines: SheetLine[];
  rounds: { title: string; summary: string; groups: NamedGroup[]; balance: Figure[] }[];
  settings: [label: string, text: string][];
}

/** `headers` are those of the columns that the rounds are written to. */
export function resultSheet(result: Result, source: string, live?: LiveFormulas, headers?: string[]): SheetContent {
  const { plan, rounds } = result;
  const isDetailed = rounds.length <= MOST_DETAILED_ROUNDS;
  const report: Report = {
    result,
    live,
    lines: linesOf(result),
    rounds: rounds.map((round, index) => ({
      title: roundTitle(index, headers?.[index]),
      summary: [
        say("{text}.", { text: describeSizes(round.members.map(({ length }) => length)) }),
        isDetailed ? compareWithLots(plan, round) : "",
      ]
        .join(" ")
        .trim(),
      groups: namesOnly(result, index),
      balance: isDetailed ? balanceFigures(result, round) : [],
    })),
    settings: settingsOf(result, source),
  };
  const { least, most } = COLUMN_WIDTH;
  const width = widthFor([...plan.roster.names, ...plan.groupNames.map(groupTitle).map(format)], least, most);
  const labels = [RESULT_SHEET_MARK, ...report.rounds[0].balance.map(({ title }) => title)];
  const others = Math.min(MOST_COLUMNS, Math.floor(LINE_WIDTH / width)) - 1;
  const widths = [widthFor(labels, width, most), ...Array<number>(others).fill(width)];
  let paper = layOut(report, new Paper(widths));
  for (const widening of paper.pageStarts.length < MOST_PAGES_TO_SHRINK ? WIDENINGS : []) {
    const smaller = layOut(report, new Paper(widths.map((characters) => Math.round(widening * characters))));
    if (smaller.pageStarts.length < paper.pageStarts.length) paper = smaller;
  }
  return paper.content;
}

function roundTitle(index: number, header?: string): string {
  const title = say("Round {number}", { number: index + 1 });
  return header === undefined || header === title ? title : say('{title}, in the column "{header}"', { title, header });
}

function layOut({ result, live, lines, rounds, settings }: Report, paper: Paper): Paper {
  const isSingle = rounds.length === 1;
  paper.heading(say("Groups"), TITLE);
  if (isSingle || rounds.length > MOST_DETAILED_ROUNDS) {
    const summaries = new Set(rounds.map(({ summary }) => summary));
    if (summaries.size === 1) {
      const [{ summary }] = rounds;
      paper.paragraph(
        isSingle ? summary : say("{count, number} rounds, each with {summary}", { count: rounds.length, summary }),
      );
    }
  }
  const addLines = (round?: number): void =>
    lines
      .filter((line) => line.round === round)
      .forEach(({ text, isBad }) => paper.paragraph(text, { style: isBad ? WARNING : undefined }));
  addLines();
  for (const [index, { title, summary, groups }] of rounds.entries()) {
    if (!isSingle) paper.heading(title);
    if (!isSingle && rounds.length <= MOST_DETAILED_ROUNDS) paper.paragraph(summary);
    addLines(index);
    addMembers(paper, groups);
  }

  if (rounds.length > MOST_DETAILED_ROUNDS && !live) {
    paper.heading(say("Scores"));
    paper.paragraph(format(SCORES_EXPLAINED), { style: SMALL_PRINT });
    const titles = rounds.map((_, index) => roundTitle(index));
    addChart(paper, say("Mean distance in each round"), addScoresByRound(paper, result, titles));
  } else {
    rounds.forEach(({ balance }, index) => {
      const number = index + 1;
      paper.heading(isSingle ? say("Scores") : say("Scores of round {number}", { number }));
      if (index === 0) paper.paragraph(format(SCORES_EXPLAINED), { style: SMALL_PRINT });
      if (live && index === 0) {
        paper.paragraph(say("Sizes and scores follow the list. The members and the balance are as they were written."));
      }
      const scores = addScores(paper, result, index, live);
      if (index === 0) addChart(paper, say("Mean distance in each group"), scores);
      if (balance.length === 0) return;
      paper.heading(isSingle ? say("Balance") : say("Balance of round {number}", { number }));
      addBalance(paper, result, balance, index);
    });
  }

  paper.heading(say("Settings"));
  for (const [label, text] of settings) paper.paragraph(text, { label });
  paper.style(paper.rows([[RESULT_SHEET_MARK, SHEET_FORMAT]]), SMALL_PRINT);
  return paper;
}

/** Beside the table where that leaves it room for the labels, and else under it. */
function addChart(paper: Paper, title: string, table: Area): void {
  if (table.height > MOST_CHARTED) return;
  const spare = paper.columns - table.width;
  const isBeside = spare >= 2 && table.height <= 2 * spare + 2;
  if (!isBeside) paper.newBlock();
  const place = isBeside
    ? { top: table.top - 1, left: table.width, height: CHART_ROWS, width: spare }
    : { top: paper.nextRow, left: 0, height: CHART_ROWS + 3, width: paper.columns };
  paper.rows(Array.from({ length: place.top + place.height - paper.nextRow }, () => []));
  paper.chart = { title, labels: { ...table, width: 1 }, values: { ...table, left: table.width - 1, width: 1 }, place };
}
