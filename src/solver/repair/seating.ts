import type { Structure, Unit } from "../constraints/kind";
import { type Assignment, NO_GROUP } from "../model";
import type { Random } from "../random";
import { promisingSizes } from "../sizes";

/** A size for each group, chosen section by section. */
export function startingSizes(structure: Structure, paysToCrowd: boolean, attempt: number, random: Random): number[] {
  const sizes = structure.bounds.map(() => 0);
  structure.groupsOfSection.forEach((groups, section) => {
    const bounds = groups.map((group) => structure.bounds[group]);
    const own = promisingSizes(bounds, structure.sectionSizes[section], paysToCrowd, attempt, random);
    groups.forEach((group, at) => (sizes[group] = own[at]));
  });
  return sizes;
}

/**
 * Seats every unit whole, in its section and where it is pinned: as `preferred` has it where there is room,
 * and the rest in turn, towards `targets`. Sizes may be left broken.
 */
export function seatUnits(
  structure: Structure,
  units: Unit[],
  targets: number[],
  random: Random,
  preferred?: Assignment,
): Assignment {
  const { bounds, sectionOfGroup } = structure;
  const assignment = new Int32Array(structure.count);
  const sizes = bounds.map(() => 0);
  const seat = ({ people }: Unit, group: number): void => {
    for (const person of people) assignment[person] = group;
    sizes[group] += people.length;
  };
  for (const unit of units) if (unit.pinnedTo !== NO_GROUP) seat(unit, unit.pinnedTo);

  const free = random.shuffle(units.filter(({ pinnedTo }) => pinnedTo === NO_GROUP));
  const waiting = structure.groupsOfSection.map((): Unit[] => []);
  for (const unit of free.sort((a, b) => b.people.length - a.people.length)) {
    const hasRoom = (group: number): boolean =>
      sectionOfGroup[group] === unit.section && sizes[group] + unit.people.length <= bounds[group].max;
    const wanted = preferred && unit.people.map((person) => preferred[person]).find(hasRoom);
    if (wanted === undefined) waiting[unit.section].push(unit);
    else seat(unit, wanted);
  }

  const limits = [bounds.map(({ min }) => min), targets, bounds.map(({ max }) => max), bounds.map(() => Infinity)];
  structure.groupsOfSection.forEach((inSection, section) => {
    const groups = random.shuffle([...inSection]);
    let [turn, limit, heads] = [0, 0, 0];
    for (const unit of waiting[section]) {
      // A limit that left no room is not tried again until the units get smaller.
      if (unit.people.length !== heads) [limit, heads] = [0, unit.people.length];
      for (let tried = 1; sizes[groups[turn]] + heads > limits[limit][groups[turn]]; tried++) {
        turn = (turn + 1) % groups.length;
        if (tried % groups.length === 0) limit++;
      }
      seat(unit, groups[turn]);
      turn = (turn + 1) % groups.length;
    }
  });
  return assignment;
}
