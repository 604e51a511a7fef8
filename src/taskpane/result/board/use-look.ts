import { useMemo } from "react";
import { hostsOf } from "../../../planner/event/hosts";
import { rolesOf } from "../../../planner/event/roles";
import type { Result } from "../../../planner/model";
import { isByLots } from "../../../planner/notes";
import { meanDistanceIn } from "../../../planner/result";
import { marksOf, relationshipsOf } from "../../../planner/relationships";
import { kindOf } from "../../../planner/rules";
import { meetingTimes } from "../../../report/times";
import type { Column } from "../../../roster/roster";
import { NO_GROUP } from "../../../solver/model";
import { usePaneState } from "../../context";
import { isPinnedByName } from "../../state/rules";
import { finderOf } from "../find";
import { colouringOf } from "./colouring";
import { isTally, measureOf } from "./figures";
import type { FigureRow } from "./group-figures";
import type { BoardLook } from "./group-column";
import { type Mark, ownMarks, tiedPeople } from "./marks";
import { comparerOf } from "./order";
import { type ShownColumn, shownColumns } from "./shown-columns";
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

function rowOf({ column, members }: ShownColumn): Omit<FigureRow, "isAlwaysShown"> {
  return { name: column.name, members, measure: measureOf(column), isTally: isTally(column) };
}

/** A mark that everybody carries tells nobody apart. */
function withoutCommonMarks(marks: Mark[][]): Mark[][] {
  const common = marks[0].filter((mark) => marks.every((own) => own.includes(mark)));
  return common.length > 0 ? marks.map((own) => own.filter((mark) => !common.includes(mark))) : marks;
}

/** All that the board draws, each part worked out again only when it has changed. */
export function useLook(
  result: Result,
  roundIndex: number,
  display: Display,
  hand: Hand,
): BoardLook & { marksUsed: Mark[]; figureCount: number } {
  const { plan } = result;
  const { roster } = plan;
  const { picked, followed, pick } = hand;
  const colourColumn = colourableColumns(result).find(({ name }) => name === display.colourBy);
  const colouring = useMemo(() => colourColumn && colouringOf(colourColumn), [colourColumn]);

  const compare = useMemo(() => comparerOf(display.order, roster, colourColumn), [display.order, roster, colourColumn]);

  const measures = useMemo(() => shownColumns(roster).map(rowOf), [roster]);
  const figureRows = useMemo(() => {
    if (display.figures === "none") return [];
    const isUnmeasured = colourColumn && !measures.some(({ name }) => name === colourColumn.name);
    const rows = isUnmeasured ? [...measures, rowOf({ column: colourColumn, members: [colourColumn] })] : measures;
    const main = rows.filter((row) => !row.isTally).slice(0, MAIN_FIGURES);
    return rows.map((row, at) => ({
      ...row,
      isAlwaysShown:
        display.figures === "all" ||
        main.includes(row) ||
        row.name === colourColumn?.name ||
        (at < 2 * MAIN_FIGURES && row.isTally),
    }));
  }, [measures, colourColumn, display.figures]);
  const fullBar = useMemo(() => {
    const round = result.rounds[roundIndex];
    if (display.figures === "none" || isByLots(roster)) return undefined;
    return round.members.reduce((most, _, group) => Math.max(most, meanDistanceIn(round, group)), 0);
  }, [result, roundIndex, roster, display.figures]);

  const times = useMemo(() => {
    const found = meetingTimes(result, roundIndex);
    return found?.isPrivate ? undefined : found?.times;
  }, [result, roundIndex]);

  const setup = usePaneState((state) => state.setup);
  const marks = useMemo(() => {
    // Somebody who was pinned on the board is so before the groups are made again.
    const pins = setup.rules.some(({ kind }) => kind === "pin");
    return withoutCommonMarks(
      marksOf(result, roundIndex).map((own, person) =>
        ownMarks(pins && isPinnedByName(setup, roster, person) ? { ...own, isPinned: true } : own),
      ),
    );
  }, [result, roundIndex, setup, roster]);
  const find = useMemo(() => finderOf(roster.names), [roster]);
  const { assignment } = result.rounds[roundIndex];
  const matches = useMemo(
    () => (display.query.trim() ? find(display.query).filter((person) => assignment[person] !== NO_GROUP) : undefined),
    [find, display.query, assignment],
  );
  const duties = useMemo(
    () => ({ hosts: hostsOf(result)[roundIndex], roles: rolesOf(result)?.[roundIndex] }),
    [result, roundIndex],
  );

  return useMemo(() => {
    const ties = picked === undefined ? [] : tiedPeople(relationshipsOf(plan, picked));
    const hasChoices = plan.request.rules.some(({ kind }) => kindOf(kind).wish === "choices");
    const tieSets = ties.map(([mark, people]) => ({ mark, people: new Set(people) }));
    const wanted = [matches ?? [], ...ties.map(([, people]) => people)].flatMap((people) =>
      people.slice(0, MOST_WANTED),
    );
    return {
      result,
      roundIndex,
      namesPerPage: Math.max(LEAST_NAMES_PER_GROUP, Math.floor(NAMES_PER_PAGE / plan.groupNames.length)),
      figureRows,
      figureCount: measures.length,
      fullBar,
      times,
      ...duties,
      compare,
      colouring,
      marksUsed: [...new Set(marks.flat())].sort(),
      marksFor(person) {
        const tied = tieSets.filter(({ people }) => people.has(person)).map(({ mark }) => mark);
        return tied.length > 0 ? [...marks[person].filter((mark) => mark !== "ruled"), ...tied] : marks[person];
      },
      rankOf: (person) =>
        hasChoices
          ? relationshipsOf(plan, person).choices.indexOf(result.rounds[roundIndex].assignment[person]) + 1
          : 0,
      picked,
      found: matches && new Set(matches),
      wanted: new Set([...wanted, picked ?? -1, followed?.person ?? -1]),
      onPick: pick,
    };
  }, [
    result,
    plan,
    roundIndex,
    figureRows,
    measures,
    times,
    duties,
    fullBar,
    compare,
    colouring,
    marks,
    matches,
    picked,
    followed,
    pick,
  ]);
}
