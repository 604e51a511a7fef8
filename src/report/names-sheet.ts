import type { SheetContent } from "../common/sheet-content";
import type { Result } from "../planner/model";
import { addMembers, namesOnly } from "./members";
import { Paper, widthFor } from "./paper";

const FONT_SIZE = 14;
const MOST_ACROSS = 4;
/** Wider type than a column's width is measured in, and some air between the lists. */
const ENLARGEMENT = 1.4;

/** A sheet for the projector or the printer: names, and nothing else about anybody. */
export function namesSheet(result: Result, round: number, heading?: string): SheetContent {
  const groups = namesOnly(result, round);
  const width = widthFor(
    groups.flatMap(({ title, names }) => [title, ...names]),
    18,
    30,
  );
  const paper = new Paper(Array<number>(MOST_ACROSS).fill(Math.ceil(ENLARGEMENT * width)));
  if (heading) paper.heading(heading);
  addMembers(paper, groups, FONT_SIZE);
  return paper.content;
}
