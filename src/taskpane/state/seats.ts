import { InputError } from "../../common/errors";
import { format } from "../../common/language";
import { naturalOrder } from "../../common/words";
import { withGivenFrames } from "../../planner/event/frames";
import { groupKey, groupTitle, tallyGroups } from "../../planner/group-names";
import type { Plan, Result, Session } from "../../planner/model";
import type { Request } from "../../planner/request";
import { scoreGroups } from "../../planner/result";
import { type Asking, planForGroups } from "../../planner/revise";
import { columnsOf } from "../../planner/rules";
import { readCategory } from "../../roster/columns/levels";
import { columnNamed, labelsIn } from "../../roster/names";
import type { Column, Roster } from "../../roster/roster";
import { membersOf, sum } from "../../solver/lists";
import { NO_GROUP, type SizeBounds } from "../../solver/model";
import type { Seats } from "./model";

const known = new WeakMap<Result, Seats[]>();

export function seatsOf(result: Result): Seats[] {
  const { roster, groupNames } = result.plan;
  if (!known.has(result)) {
    const seats = result.rounds.map(
      ({ members }): Seats =>
        new Map(members.flatMap((people, group) => people.map((person) => [roster.rows[person], groupNames[group]]))),
    );
    known.set(result, seats);
  }
  return known.get(result)!;
}

export function seatsIn({ rows, headerRow }: Roster, column: Column, groupNames?: string[]): Seats {
  // With no header, a group's number is written as its title.
  const bare = (label: string): string => {
    const [number] = /\d+/.exec(label) ?? [];
    return number !== undefined && format(groupTitle(number)) === label ? number : label;
  };
  const labels = labelsIn(column, groupNames).map((label) => (headerRow === undefined ? bare(label) : label));
  return new Map(labels.flatMap((label, person) => (label === "" ? [] : [[rows[person], label]])));
}

export function isSameGroup(first = "", second = ""): boolean {
  return first === second || groupKey(first) === groupKey(second);
}

export function isSameRound(first: Seats, second: Seats): boolean {
  return first.size === second.size && [...first].every(([row, name]) => isSameGroup(name, second.get(row)));
}

export function areSameRounds(first: Seats[], second: Seats[]): boolean {
  return first.length === second.length && first.every((seats, round) => isSameRound(seats, second[round]));
}

export function rowsIn(rounds: Seats[]): Set<number> {
  return new Set(rounds.flatMap((seats) => [...seats.keys()]));
}

/** The roster as if some rounds stood in columns of these names, so that a request can start from them or avoid them. */
export function withRounds(roster: Roster, rounds: [name: string, seats: Seats][]): Roster {
  const added = rounds.map(([name, seats], at): Column => {
    const cells = roster.rows.map((row) => seats.get(row) ?? "");
    return {
      ...{ name, plainName: name, words: "", index: roster.area.left + roster.area.width + at, cells },
      ...{ data: readCategory(cells), weight: 0, leftOut: "groups", isChosen: true, isHidden: false },
      ...{ notes: [], otherReadings: [] },
    };
  });
  const others = roster.columns.filter((column) => !rounds.some(([name]) => name === column.name));
  return { ...roster, columns: [...others, ...added] };
}

/** Given groups, scored and judged. They keep the order, the sizes and the history of `earlier`, where it has them. */
export async function resultOf(rounds: Seats[], asking: Asking, session: Session, earlier?: Result): Promise<Result> {
  const { roster, request } = asking;
  const present = tallyGroups(rounds.flatMap((seats) => [...seats.values()])).map(({ name }) => name);
  const presentKeys = new Set(present.map(groupKey));
  // A group that was emptied on the board stays, so that it can be filled again.
  const kept = [...(earlier?.plan.groupNames.keys() ?? [])].filter(
    (group) =>
      presentKeys.has(groupKey(earlier!.plan.groupNames[group])) ||
      earlier!.rounds.every(({ members }) => members[group].length === 0),
  );
  const ofKept = <Item>(items?: Item[]): Item[] => kept.map((group) => items![group]);
  const keptKeys = new Set(ofKept(earlier?.plan.groupNames).map(groupKey));
  const fresh = present.filter((name) => !keptKeys.has(groupKey(name))).sort(naturalOrder);
  const groupNames = [...ofKept(earlier?.plan.groupNames), ...fresh];
  const groupOf = new Map(groupNames.map((name, group) => [groupKey(name), group]));
  const byName = new Map(
    [...new Set(rounds.flatMap((seats) => [...seats.values()]))].map((name) => [name, groupOf.get(groupKey(name))]),
  );
  const assignments = rounds.map((seats) =>
    Int32Array.from(roster.rows, (row) => byName.get(seats.get(row)!) ?? NO_GROUP),
  );

  const sizes = assignments.map((assignment) => membersOf(assignment, groupNames.length).map(({ length }) => length));
  const all = around(sizes.flat());
  const asked = groupNames.map((_, group): SizeBounds => {
    const own = sizes.map((round) => round[group]);
    if (group >= kept.length) return all.max - all.min > 1 ? around(own) : all;
    // A group that is smaller or larger by those who left or joined breaks no size.
    const { min, max } = earlier!.plan.problem.bounds[kept[group]];
    return around([
      min,
      max,
      ...own.filter((size, round) => size !== earlier!.rounds[round].members[kept[group]].length),
    ]);
  });
  // After moves by hand, those who joined or left may be more than the sizes that were asked for can hold.
  const [least, most] = [sum(asked.map(({ min }) => min)), sum(asked.map(({ max }) => max))];
  const bounds = sizes.every((round) => least <= sum(round) && sum(round) <= most)
    ? asked
    : asked.map(({ min, max }, group) => around([min, max, ...sizes.map((round) => round[group])]));

  const firstNames = new Map(Object.entries(request.renames ?? {}).map(([first, shown]) => [shown, first]));
  const names = fresh.map((name) => firstNames.get(name) ?? name);
  const hasSections = request.rules.some(({ kind }) => kind === "within");
  const layout = {
    ...(earlier?.plan.layout ?? { dropped: [] }),
    names: [...ofKept(earlier?.plan.layout.names), ...names],
    bareNames: [
      ...ofKept(earlier?.plan.layout.bareNames),
      ...names.map((name) => (hasSections ? name.replace(/^.+-/, "") : name)),
    ],
  };
  // The seats say who is away.
  const roundPlans = request.roundPlans?.map(({ name, sizes }) => ({ name, sizes }));
  const planWith = (rules: Request["rules"]): Plan =>
    planForGroups(
      { roster, request: { ...request, rules, roundPlans, locked: undefined, rounds: rounds.length } },
      { groupNames, layout } as Plan,
      assignments,
      bounds,
    );
  let plan: Plan;
  try {
    plan = planWith(request.rules.filter((rule) => columnsOf(rule).every((name) => columnNamed(roster, name))));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // A rule's column has a slip in it. The groups are judged by the present rules in any case.
    plan = planWith(request.rules.filter((rule) => "people" in rule));
  }
  return {
    ...(await scoreGroups(withGivenFrames(plan, assignments), assignments, session)),
    history: earlier?.history ?? [],
  };
}

function around(sizes: number[]): SizeBounds {
  return { min: sizes.reduce((a, b) => Math.min(a, b)), max: sizes.reduce((a, b) => Math.max(a, b)) };
}
