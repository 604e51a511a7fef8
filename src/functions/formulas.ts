import { type CellValue, MOST_CELLS } from "../common/cells";
import { InputError } from "../common/errors";
import { say } from "../common/language";
import { inQuotes, message } from "../common/message";
import { naturalOrder } from "../common/words";
import { makePlan } from "../planner/plan";
import { DEFAULT_REQUEST } from "../planner/request";
import { meanDistanceIn, scoreSets } from "../planner/result";
import { type Value, valuesOf } from "../planner/rules";
import type { SizeRequest } from "../planner/sizes";
import { readNumerically } from "../roster/columns/numeric";
import { keyOf, tidy } from "../roster/columns/text";
import { type Roster, usedColumns } from "../roster/roster";
import { SCALES, axesOf, distancesOf, scaleColumn } from "../roster/scale";
import { toMatrix } from "../solver/distances";
import { MOST_IN_MATRIX } from "../solver/limits";
import { sequence, sum } from "../solver/lists";
import type { Runner } from "../solver/runner";
import { solve } from "../solver/solve";
import {
  type Argument,
  firstBodyRow,
  isOmitted,
  readData,
  readLabels,
  requireAttributes,
  toCells,
  toChoice,
  toNumbers,
} from "./arguments";

function labelledGroups(groups: Argument, roster: Roster): Value[] {
  const sets = valuesOf(readLabels(groups, roster)).filter(({ key }) => key !== "");
  if (sets.length === 0) throw new InputError(message("groups holds no labels."));
  return sets.sort((a, b) => naturalOrder(a.label, b.label));
}

export async function diversity(
  runner: Runner,
  data: Argument,
  groups?: Argument,
  group?: Argument,
  kind?: Argument,
): Promise<number> {
  const roster = requireAttributes(readData(data, kind));
  if (isOmitted(groups) && !isOmitted(group)) {
    throw new InputError(message("group picks one of the labels in groups, which is missing."));
  }
  if (isOmitted(groups)) {
    return sum(await scoreSets(distancesOf(roster, "none"), [sequence(roster.rows.length)], runner));
  }
  const [[wanted]] = toCells(group);
  const sets = labelledGroups(groups, roster).filter(({ label }) => isOmitted(group) || keyOf(label) === keyOf(wanted));
  if (sets.length === 0) throw new InputError(message("Nobody is in group {name}.", { name: inQuotes(tidy(wanted)) }));
  return sum(
    await scoreSets(
      distancesOf(roster, "none"),
      sets.map(({ people }) => people),
      runner,
    ),
  );
}

export async function summary(
  runner: Runner,
  data: Argument,
  groups: Argument,
  kind?: Argument,
): Promise<CellValue[][]> {
  const roster = requireAttributes(readData(data, kind));
  const sets = labelledGroups(groups, roster);
  const members = sets.map(({ people }) => people);
  const diversities = await scoreSets(distancesOf(roster, "none"), members, runner);
  const rows = sets.map(({ label, people }, at) => [
    String(Number(label)) === label ? Number(label) : label,
    people.length,
    diversities[at],
    meanDistanceIn({ members, diversities }, at),
  ]);
  return [[say("Group"), say("Size"), say("Diversity"), say("Mean distance")], ...rows];
}

export async function groups(
  runner: Runner,
  data: Argument,
  count: Argument,
  minSize?: Argument,
  maxSize?: Argument,
  seed?: Argument,
  kind?: Argument,
): Promise<CellValue[][]> {
  const roster = requireAttributes(readData(data, kind));
  const request = {
    ...DEFAULT_REQUEST,
    scale: "none" as const,
    seed: toNumbers(seed, "seed")?.[0] ?? DEFAULT_REQUEST.seed,
  };
  const { problem } = makePlan(roster, { ...request, sizes: sizeRequest(count, minSize, maxSize, roster.rows.length) });
  const { assignment, interruption } = await solve(problem, request, runner);
  // Groups from half a search would differ from one recalculation to the next.
  if (interruption) throw new InputError(message("The search was stopped."));
  return besideBody(roster, 1, (person) => [assignment[person] + 1]);
}

function sizeRequest(count: Argument, minSize: Argument, maxSize: Argument, people: number): SizeRequest {
  const groupCount = toNumbers(count, "count")?.[0];
  if (groupCount === undefined) throw new InputError(message("count is missing: say how many groups to make."));
  const [least, most] = Object.entries({ minSize, maxSize }).map(([name, argument]) => {
    const bounds = toNumbers(argument, name);
    if (bounds && bounds.length > 1 && bounds.length !== groupCount) {
      throw new InputError(
        message(
          "{name} has {count, plural, one {# number} other {# numbers}}, but it needs one, or one for each of the {groupCount, number} groups.",
          { name, count: bounds.length, groupCount },
        ),
      );
    }
    return bounds ?? [];
  });
  if (least.length <= 1 && most.length <= 1) return { groups: groupCount, min: least[0], max: most[0] };
  return {
    each: sequence(groupCount).map((group) => ({
      min: least[group] ?? least[0] ?? 1,
      max: most[group] ?? most[0] ?? people,
    })),
  };
}

/** A row for each row under the header, so that a spill lines up with the list. Rows with no person stay empty. */
function besideBody(roster: Roster, width: number, rowOf: (person: number) => CellValue[]): CellValue[][] {
  const first = firstBodyRow(roster);
  const rows = Array.from({ length: roster.grid.values.length - first }, () => Array<CellValue>(width).fill(""));
  roster.rows.forEach((row, person) => (rows[row - first] = rowOf(person)));
  return rows;
}

export function distance(a: Argument, b: Argument): number {
  const [first, second] = [a, b].map((argument) => toCells(argument).flat());
  if (first.length !== second.length) {
    throw new InputError(
      message("a has {a, plural, one {# value} other {# values}}, but b has {b, number}.", {
        a: first.length,
        b: second.length,
      }),
    );
  }
  const squares = first.map((cell, at) => {
    const pair = [cell, second[at]];
    const { numbers, textCount } = readNumerically({ name: "", cells: pair, addressOf: String });
    // Of two people, a blank takes the other's number, which is the column's mean.
    return textCount > 0 ? +(keyOf(pair[0]) !== keyOf(pair[1])) : (numbers[0] - numbers[1]) ** 2 || 0;
  });
  return Math.sqrt(sum(squares));
}

export function distances(data: Argument): number[][] {
  const roster = requireAttributes(readData(data));
  const count = roster.rows.length;
  if (count > MOST_IN_MATRIX) {
    throw new InputError(
      message("data has {count, number} people, and a matrix holds at most {most, number}.", {
        count,
        most: MOST_IN_MATRIX,
      }),
    );
  }
  const { values } = toMatrix(distancesOf(roster, "none"));
  return sequence(count).map((row) => Array.from(values.subarray(row * count, (row + 1) * count)));
}

export function scale(data: Argument, weights?: Argument, scaleName?: Argument): CellValue[][] {
  const roster = withWeights(
    requireAttributes(readData(data, "attributes")),
    toNumbers(weights, "weights"),
    toCells(data)[0].length,
  );
  const chosen = toChoice(scaleName, "scale", SCALES) ?? DEFAULT_REQUEST.scale;
  const scaled = usedColumns(roster).map((column) => scaleColumn(column, chosen));
  const width = sum(scaled.map((column) => ("axes" in column ? column.axes.length : column.levelCount)));
  if (width * roster.rows.length > MOST_CELLS) {
    throw new InputError(message("The scaled table would have more than {most, number} cells.", { most: MOST_CELLS }));
  }
  const axes = scaled.flatMap(axesOf);
  return besideBody(roster, Math.max(1, width), (person) => (width === 0 ? [0] : axes.map((axis) => axis[person])));
}

/** One weight for each column of the range, or for each that is used. Names and IDs stay out either way. */
function withWeights(roster: Roster, weights: number[] | undefined, rangeWidth: number): Roster {
  if (!weights) return roster;
  const used = usedColumns(roster);
  if (weights.length !== rangeWidth && weights.length !== used.length) {
    throw new InputError(
      message(
        "weights has {count, plural, one {# number} other {# numbers}}, but data has {width, plural, one {# column} other {# columns}}, of which {used, number} hold attributes.",
        { count: weights.length, width: rangeWidth, used: used.length },
      ),
    );
  }
  if (weights.some((weight) => weight < 0)) throw new InputError(message("A weight must be 0 or more."));
  return {
    ...roster,
    columns: used.map((column, at) => ({
      ...column,
      weight: weights[weights.length === rangeWidth ? column.index : at],
    })),
  };
}
