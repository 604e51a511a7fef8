import { InputError } from "../../common/errors";
import { listIn } from "../../common/maps";
import { breathe } from "../../common/steps";
import type { Plan, Result, Session } from "../../planner/model";
import type { Request } from "../../planner/request";

import { rescore } from "../../planner/revise";
import { placesIn, restsOn } from "../../publish/realign";
import { columnNamed } from "../../roster/names";
import type { Roster } from "../../roster/roster";
import { convertPeople } from "../../settings/people";
import { rowsOf } from "../../settings/rows";
import type { Pane, Scenario, SetAside, Version, Work } from "./state";

/** Rescoring the versions behind undo takes time, so a large list keeps fewer of them. */
const MOST_PEOPLE_IN_PAST_VERSIONS = 20_000;

/** The list as it is now, mixed on the columns that the plan was mixed on. */
function weighedAs({ roster: before }: Plan, now: Roster): Roster {
  const used = before.columns.filter(({ weight }) => weight > 0);
  const found = rowsOf(now).findColumns(used.map(({ index }) => rowsOf(before).mark(index)));
  const columns = now.columns.map((column) => ({
    ...column,
    weight: used[found.indexOf(column.index)]?.weight ?? 0,
    isChosen: true,
  }));
  return { ...now, columns };
}

/**
 * The same groups, scored on the list as it is now. `places` has each of the result's people at their position in
 * `roster`, and `formerOf` is its inverse.
 */
export async function rescoreOn(
  result: Result,
  roster: Roster,
  places: (number | undefined)[],
  formerOf: (person: number) => number,
  session: Session,
): Promise<Result> {
  const { rules, locked, from, maxMoves } = result.plan.request;
  const request: Request = {
    ...result.plan.request,
    rules: rules.map((rule) => convertPeople(rule, (person) => places[person])),
    locked: locked?.map(({ name, people }) => ({ name, people: people.flatMap((person) => places[person] ?? []) })),
    ...(from !== undefined && columnNamed(roster, from)
      ? { from, maxMoves }
      : { from: undefined, maxMoves: undefined }),
  };
  const weighed = weighedAs(result.plan, roster);
  return rescore(result, { roster: weighed, request }, session, formerOf).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    // A rule's column is gone, or has a slip in it. The groups are judged by the present rules in any case.
    const byName = request.rules.filter((rule) => "people" in rule);
    return rescore(result, { roster: weighed, request: { ...request, rules: byName } }, session, formerOf);
  });
}

/** The work on a later reading of the same people, after a sort or a corrected cell. Undefined for other people. */
export async function carry(pane: Pane, work: SetAside, roster: Roster): Promise<Work | undefined> {
  const places = placesIn(work.roster, roster);
  if (!places) return undefined;
  const formers: number[] = [];
  places.forEach((place, person) => (formers[place] = person));
  const isUnmoved = places.every(
    (place, person) => place === person && work.roster.rows[person] === roster.rows[person],
  );
  const isCurrent = ({ plan }: Result): boolean => isUnmoved && restsOn(plan, roster, places);
  const { current, round, locked } = work;
  const written = work.written && isInSheet(work.written, roster, places) ? work.written : undefined;
  if (work.scenarios.every(isCurrent) && (!written || isCurrent(written.result))) {
    return { scenarios: work.scenarios, current, round, locked, written };
  }

  try {
    return await pane.withPool(async (runner) => {
      const renew = async <Kind extends Result>(result: Kind): Promise<Kind> => {
        if (isCurrent(result)) return result;
        if (roster.rows.length > MOST_PEOPLE_IN_PAST_VERSIONS / 20) await breathe();
        return { ...result, ...(await rescoreOn(result, roster, places, (person) => formers[person], { runner })) };
      };
      const renewAll = async (versions: Version[]): Promise<Version[]> => {
        const renewed: Version[] = [];
        for (const version of versions.slice(-Math.ceil(MOST_PEOPLE_IN_PAST_VERSIONS / places.length))) {
          renewed.push(await renew(version));
        }
        return renewed;
      };
      const scenarios: Scenario[] = [];
      for (const scenario of work.scenarios) {
        const { id, isHandmade } = scenario;
        const [past, future] = [await renewAll(scenario.past), await renewAll(scenario.future)];
        scenarios.push({ ...(await renew(scenario)), id, isHandmade, past, future });
      }
      // After a corrected mark, the figures on the Groups sheet are out of date, and worth writing again.
      const isTrue = written && restsOn(written.result.plan, roster, places);
      return {
        scenarios,
        current,
        round,
        locked,
        written: isTrue ? { ...written, result: await renew(written.result) } : undefined,
      };
    });
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Whether the written columns still split the people as the result does. */
function isInSheet({ result, columns }: NonNullable<Work["written"]>, roster: Roster, places: number[]): boolean {
  return result.rounds.every(({ members }, round) => {
    const cells = columnNamed(roster, columns[round] ?? "")?.cells;
    if (!cells) return false;
    const groups = new Map<unknown, number[]>();
    members.forEach((people, group) => {
      for (const cell of new Set(people.map((person) => cells[places[person]]))) listIn(groups, cell).push(group);
    });
    const filled = members.filter(({ length }) => length > 0);
    return !groups.has("") && groups.size === filled.length && [...groups.values()].every(({ length }) => length === 1);
  });
}
