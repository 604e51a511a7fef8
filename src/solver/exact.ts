import { distance, diversityOf, objectiveValue } from "./distances";
import { groupKinds } from "./numbering";
import { NO_GROUP, type Problem, type Solution, isBetter, sizeWeight, sum } from "./problem";
import { Ledger } from "./rules/ledger";
import { type Unit, groupsBySection, unitsOf } from "./rules/units";

/**
 * Branch and bound over all groupings. If it ends within `nodeLimit`, its result is proven: the
 * optimum or, with violations, that the rules cannot hold. With `anyWillDo` it takes the first
 * grouping that keeps the rules.
 */
export function searchExhaustively(
  problem: Problem,
  incumbent: Solution,
  nodeLimit: number,
  anyWillDo = false,
): Solution {
  const { bounds, distances, objective } = problem;
  const groupCount = bounds.length;
  const ledger = new Ledger(problem);
  const { sizes } = ledger;
  const groups = groupsBySection(problem);
  const units = hardestFirst(problem);
  const twinOf = previousTwins(problem);
  const peopleAfter = units.map((_, index) => sum(units.slice(index + 1).map(({ people }) => people.length)));
  const inner = units.map(({ people }) => diversityOf(distances, people));
  const between = units.map((a) =>
    units.map((b) => sum(a.people.flatMap((first) => b.people.map((second) => distance(distances, first, second))))),
  );
  // [unit][k]: the most that the unit can gain from k later units.
  const promise = between.map((row, unit) =>
    runningTotals(
      row
        .slice(unit + 1)
        .sort((a, b) => b - a)
        .map((gain) => Math.max(0, gain)),
    ),
  );
  const gains = units.map(() => new Float64Array(groupCount));
  const diversities = new Float64Array(groupCount);
  const valueOf = (assignment: Int32Array): number => objectiveValue(distances, assignment, groupCount, objective);
  const tolerance = 1e-12 * sum(between.map((row) => sum(row.map(Math.abs))));
  let best: Solution = { ...incumbent, value: valueOf(incumbent.assignment) };
  let nodes = 0;

  /** The most that `amount` can count for in a group whose final size is not yet known. */
  const atMost = (amount: number, group: number): number =>
    amount * sizeWeight(objective, amount > 0 ? Math.max(bounds[group].min, sizes[group]) : bounds[group].max);

  const upperBound = (placed: number): number => {
    let total = 0;
    for (let group = 0; group < groupCount; group++) total += atMost(diversities[group], group);
    for (let unit = placed; unit < units.length; unit++) {
      let most = -Infinity;
      for (const group of groups[units[unit].section]) {
        const room = bounds[group].max - sizes[group] - units[unit].people.length;
        if (room < 0) continue;
        most = Math.max(
          most,
          atMost(gains[unit][group] + inner[unit] + promise[unit][Math.min(room, promise[unit].length - 1)], group),
        );
      }
      total += most;
    }
    return total;
  };

  const isHopeless = (placed: number): boolean => {
    if (ledger.clashes + ledger.excessMoves > 0) return true;
    let seatsToFill = 0;
    for (let group = 0; group < groupCount; group++) seatsToFill += Math.max(0, bounds[group].min - sizes[group]);
    if (seatsToFill > peopleAfter[placed - 1]) return true;
    if (best.violations > 0 || ledger.repeats < best.repeats) return false;
    return ledger.repeats > best.repeats || upperBound(placed) <= best.value + tolerance;
  };

  const account = (unit: number, group: number, sign: number): void => {
    diversities[group] += sign * (gains[unit][group] + inner[unit]);
    for (let later = unit + 1; later < units.length; later++) gains[later][group] += sign * between[unit][later];
  };

  /** Returns false where it was cut short. */
  const place = (unit: number): boolean => {
    if (unit === units.length) {
      if (ledger.violations > 0) return true;
      const found = {
        assignment: ledger.groupOf.slice(),
        violations: 0,
        repeats: ledger.repeats,
        value: valueOf(ledger.groupOf),
      };
      if (isBetter(found, best)) best = found;
      return !anyWillDo;
    }
    const { people, pinnedTo, section } = units[unit];
    for (const group of pinnedTo === NO_GROUP ? groups[section] : [pinnedTo]) {
      if (sizes[group] + people.length > bounds[group].max || sizes[twinOf[group]] === 0) continue;
      if (++nodes > nodeLimit) return false;
      ledger.trade(people, NO_GROUP, group, []);
      account(unit, group, 1);
      if (!isHopeless(unit + 1) && !place(unit + 1)) return false;
      account(unit, group, -1);
      ledger.trade(people, group, NO_GROUP, []);
    }
    return true;
  };

  const proven = place(0);
  return { ...best, proven };
}

/** Pinned people, then those in the most rules, so that a dead end shows early. */
function hardestFirst(problem: Problem): Unit[] {
  const mentions = new Int32Array(problem.distances.count);
  for (const rule of problem.rules) {
    if (rule.kind === "max-moves") {
      rule.home.forEach((group, person) => (mentions[person] += group === NO_GROUP ? 0 : 1));
    } else if ("people" in rule) {
      for (const person of rule.people) {
        mentions[person] += rule.kind === "pin" ? 1000 : rule.kind === "spread" ? 1 : 10;
      }
    }
  }
  const difficulty = ({ people }: Unit): number => sum(people.map((person) => mentions[person]));
  return unitsOf(problem).units.sort((a, b) => difficulty(b) - difficulty(a));
}

/** For each group, the previous one that nothing tells it apart from. It need not be opened before that one. */
function previousTwins(problem: Problem): number[] {
  const kinds = groupKinds(problem);
  return kinds.map((kind, group) => (group === 0 ? NO_GROUP : kinds.lastIndexOf(kind, group - 1)));
}

function runningTotals(values: number[]): number[] {
  const totals = [0];
  for (const value of values) totals.push(totals[totals.length - 1] + value);
  return totals;
}
