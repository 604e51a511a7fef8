import { format } from "../../common/language";
import { InputError } from "../../common/errors";
import { counted, listed } from "../../common/words";
import { groupTitle } from "../../planner/group-names";
import type { Result, Session } from "../../planner/model";
import { makePlan } from "../../planner/plan";
import type { Request } from "../../planner/request";
import { findGroups, scoreGroups } from "../../planner/result";
import { groupNamesIn } from "../../planner/rules/values";
import { findColumn } from "../../roster/names";
import type { Roster } from "../../roster/roster";
import { indexOf } from "../../settings/people";
import { toRequest } from "../../settings/to-request";
import { type Assignment, NO_GROUP } from "../../solver/problem";
import { type Newcomers, gapsIn, ownColumns } from "./group-columns";
import { search } from "./make";
import { takeDraft } from "./rules";
import { addScenarios } from "./scenarios";
import { remembering } from "./selectors";
import { refresh, reinterpret } from "./source";
import type { Pane, PaneState } from "./state";
import { writeShown } from "./write";

const MOST_NEWCOMERS_TO_NAME = 4;

const gaps = remembering(gapsIn);

/** The people of the roster who have no group in the list's latest column of groups. */
export function newcomersIn({ source, setup }: PaneState): Newcomers | undefined {
  return source?.roster && gaps(source.roster, setup, source.output);
}

/** Puts the newcomers into the present groups, moves nobody else, and writes only their cells. */
export function placeNewcomers(pane: Pane): Promise<void> {
  const { store } = pane;
  return search(pane, async (session) => {
    takeDraft(pane);
    const before = await refresh(pane);
    const found = newcomersIn(store.getState());
    if (!found) throw new InputError("Nobody in this list is waiting for a group.");
    // Anybody else with no group there was absent that time, and stays out of it.
    const groups = groupNamesIn(findColumn(before, found.column));
    const waiting = new Set(found.people);
    const others = [...groups.keys()].filter((person) => groups[person] === "" && !waiting.has(person));
    store.setState(({ absent }) => ({ absent: [...absent, ...others.map((person) => indexOf(before).refer(person))] }));
    if (others.length > 0) await reinterpret(pane);

    const roster = store.getState().source!.roster!;
    const [result, fills] = await placeInRounds(store.getState(), found.column, session);
    addScenarios(pane, [result]);
    const { plan, rounds } = result;
    const where = (old: number): string => {
      const person = roster.rows.indexOf(before.rows[old]);
      return `${roster.names[person]} is in ${format(groupTitle(plan.groupNames[rounds[0].assignment[person]]))}`;
    };
    const isBrief = waiting.size <= MOST_NEWCOMERS_TO_NAME && rounds.length === 1;
    const who = isBrief ? listed(found.people.map(where)) : `Placed ${counted(waiting.size, "person")}`;
    await writeShown(pane, { fills }, `${who}. Nobody else was moved. `);
  });
}

/** Places them in a column, and in the other rounds that were written with it. Gives the columns too. */
async function placeInRounds(
  { setup, source }: PaneState,
  column: string,
  session: Session,
): Promise<[Result, string[]]> {
  const roster = source!.roster!;
  const first = findColumn(roster, column);
  const shape = ({ cells }: typeof first): string =>
    JSON.stringify([[...new Set(cells.map(String))].sort(), cells.map((cell) => +(cell === ""))]);
  const own = ownColumns(roster, source!.output);
  const columns = (own.includes(first) ? own.filter((other) => shape(other) === shape(first)) : [first]).map(
    ({ name }) => name,
  );
  const asked = toRequest(
    { ...setup, sizeMode: "present", names: "", rounds: "1", from: column, maxMoves: "0" },
    roster,
  );
  const rules = asked.rules.filter((rule) => rule.kind !== "avoid" || !columns.includes(rule.column));
  const results: Result[] = [];
  const assignments = (): Assignment[] => results.map(({ rounds }) => rounds[0].assignment);
  for (const from of columns) {
    const request: Request = { ...asked, rules, from, method: "auto" };
    results.push(await withNobodyMoved(roster, request, assignments(), session));
  }
  if (results.length === 1) return [results[0], columns];
  const { plan } = results[0];
  // A group that grew in one round may be the smaller one in the next.
  const bounds = plan.problem.bounds.map((_, group) => ({
    min: Math.min(...results.map(({ rounds }) => rounds[0].members[group].length)),
    max: Math.max(...results.map(({ rounds }) => rounds[0].members[group].length)),
  }));
  const whole = { ...plan, problem: { ...plan.problem, bounds }, request: { ...plan.request, rounds: results.length } };
  return [await scoreGroups(whole, assignments(), session), columns];
}

/** The present groups may break a rule already. That must neither keep a newcomer out nor be mended by a move. */
async function withNobodyMoved(
  roster: Roster,
  request: Request,
  before: Assignment[],
  session: Session,
): Promise<Result> {
  const attempt = async (change: Partial<Request>): Promise<Result | undefined> => {
    try {
      const plan = makePlan(roster, { ...request, ...change });
      const earlierRounds = [...plan.problem.earlierRounds, ...before];
      const result = await findGroups({ ...plan, problem: { ...plan.problem, earlierRounds } }, session);
      const { assignment } = result.rounds[0];
      const staysPut = result.plan.home!.every((group, person) => group === NO_GROUP || group === assignment[person]);
      return staysPut ? result : undefined;
    } catch (error) {
      if (error instanceof InputError && error.kind === "rules") return undefined;
      throw error;
    }
  };
  const result =
    (await attempt({ bestEffort: false })) ??
    (await attempt({ bestEffort: true })) ??
    (await attempt({ bestEffort: false, rules: request.rules.filter(({ kind }) => kind === "within") }));
  if (!result) throw new InputError("The newcomers cannot be placed without moving somebody.");
  return result;
}
