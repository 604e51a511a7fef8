import { useMemo } from "react";
import type { Result } from "../../../planner/model";
import { marksOf, tiesOf } from "../../../planner/ties";
import { type Column, summarisedColumns } from "../../../roster/roster";
import { usePaneState } from "../../context";
import { isPinnedByName } from "../../state/rules";
import { finderOf } from "../find";
import { colouringOf } from "./colouring";
import { measureOf } from "./figures";
import type { BoardLook } from "./group-column";
import { type Mark, ownMarks, tiedPeople } from "./marks";
import type { Display } from "./tools";
import type { Hand } from "./use-hand";

export const MAIN_FIGURES = 5;
/** A page of the board holds about this many names, so that drawing it never blocks. */
const NAMES_PER_PAGE = 400;
const LEAST_NAMES_PER_GROUP = 40;
/** Of those found, and of each kind of tie, this many are fetched from later pages. */
const MOST_WANTED = 12;

export function colourableColumns({ plan }: Result): Column[] {
  return plan.roster.columns.filter(({ isHidden, leftOut }) => !isHidden && leftOut !== "name" && leftOut !== "empty");
}

/** All that the board draws, each part worked out again only when it has changed. */
export function useLook(
  result: Result,
  roundIndex: number,
  display: Display,
  hand: Hand,
): BoardLook & { marksUsed: Mark[] } {
  const { plan } = result;
  const { roster } = plan;
  const { picked, followed, pick } = hand;
  const colourColumn = colourableColumns(result).find(({ name }) => name === display.colourBy);
  const colouring = useMemo(() => colourColumn && colouringOf(colourColumn), [colourColumn]);

  const measures = useMemo(
    () => summarisedColumns(roster).map((column) => ({ name: column.name, measure: measureOf(column) })),
    [roster],
  );
  const figureRows = useMemo(() => {
    if (display.figures === "none") return [];
    const isUnmeasured = colourColumn && !measures.some(({ name }) => name === colourColumn.name);
    return [...measures, ...(isUnmeasured ? [{ name: colourColumn.name, measure: measureOf(colourColumn) }] : [])].map(
      (row, at) => ({
        ...row,
        isAlwaysShown: display.figures === "all" || at < MAIN_FIGURES || row.name === colourColumn?.name,
      }),
    );
  }, [measures, colourColumn, display.figures]);

  const setup = usePaneState((state) => state.setup);
  const marks = useMemo(() => {
    // Somebody who was pinned on the board is so before the groups are made again.
    const pins = setup.rules.some(({ kind }) => kind === "pin");
    return marksOf(result, roundIndex).map((own, person) =>
      ownMarks(pins && isPinnedByName(setup, roster, person) ? { ...own, isPinned: true } : own),
    );
  }, [result, roundIndex, setup, roster]);
  const find = useMemo(() => finderOf(roster.names), [roster]);
  const matches = useMemo(() => (display.query.trim() ? find(display.query) : undefined), [find, display.query]);

  return useMemo(() => {
    const ties = picked === undefined ? [] : tiedPeople(tiesOf(plan, picked));
    const hasChoices = plan.request.rules.some(({ kind }) => kind === "choices");
    const tieSets = ties.map(([mark, people]) => ({ mark, people: new Set(people) }));
    const wanted = [matches ?? [], ...ties.map(([, people]) => people)].flatMap((people) =>
      people.slice(0, MOST_WANTED),
    );
    return {
      result,
      roundIndex,
      namesPerPage: Math.max(LEAST_NAMES_PER_GROUP, Math.floor(NAMES_PER_PAGE / plan.groupNames.length)),
      figureRows,
      colouring,
      marksUsed: [...new Set(marks.flat())].sort(),
      marksFor(person) {
        const tied = tieSets.filter(({ people }) => people.has(person)).map(({ mark }) => mark);
        return tied.length > 0 ? [...marks[person].filter((mark) => mark !== "ruled"), ...tied] : marks[person];
      },
      rankOf: (person) =>
        hasChoices ? tiesOf(plan, person).choices.indexOf(result.rounds[roundIndex].assignment[person]) + 1 : 0,
      picked,
      found: matches && new Set(matches),
      wanted: new Set([...wanted, picked ?? -1, followed?.person ?? -1]),
      onPick: pick,
    };
  }, [result, plan, roundIndex, figureRows, colouring, marks, matches, picked, followed, pick]);
}
