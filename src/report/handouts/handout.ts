import type { SheetContent } from "../../common/sheet-content";
import { shownValue } from "../../common/shown";
import { RESULT_SHEET_MARK } from "../../roster/own-sheets";
import type { Column } from "../../roster/roster";
import { HEADER, Paper, RULED, widthFor } from "../paper";

/** What belongs together, and is kept on one page if it fits. */
export interface HandoutPart {
  title: string;
  lines: string[];
  header?: string[];
  rows: string[][];
}

/** One content, to be drawn as a page or as a sheet. */
export interface Handout {
  /** Each part on a page of its own, as a card to cut out, or under the one before. */
  layout: "pages" | "cards" | "flow";
  parts: HandoutPart[];
}

/** The version of a hand-out sheet's layout, which its last row states. */
const SHEET_FORMAT = 2;
/** Excel takes no more on one sheet. */
const MOST_PAGE_BREAKS = 1_026;
const COLUMN_WIDTH = { least: 14, most: 40 };
/** Sentences run on across the columns, and need room. */
const FEWEST_COLUMNS = 4;

export const shownCell = ({ cells, format }: Column, person: number): string =>
  shownValue(cells[person], format).trim();

export function handoutSheet({ layout, parts }: Handout): SheetContent {
  const rows = parts.flatMap(({ header = [], rows }) => [header, ...rows]);
  const length = rows.reduce((most, row) => Math.max(most, row.length), FEWEST_COLUMNS);
  const textsIn = (column: number): string[] => rows.map((row) => row[column] ?? "");
  const paper = new Paper(
    Array.from({ length }, (_, at) => widthFor(textsIn(at), COLUMN_WIDTH.least, COLUMN_WIDTH.most)),
  );
  const titleRows = parts.map(({ title, lines, header, rows }) => {
    paper.heading(title);
    const titleRow = paper.nextRow - 1;
    for (const line of lines) paper.paragraph(line);
    if (header) paper.rows([header], HEADER);
    paper.rows(rows, RULED);
    return titleRow;
  });
  paper.newBlock();
  paper.style(paper.rows([[RESULT_SHEET_MARK, SHEET_FORMAT]]), { fontColor: "#605E5C", align: "left" });
  const { content } = paper;
  const pageStarts = layout === "pages" ? titleRows.slice(1) : paper.pageStarts;
  content.layout.print = { orientation: "portrait", pageStarts: pageStarts.slice(0, MOST_PAGE_BREAKS) };
  return content;
}
