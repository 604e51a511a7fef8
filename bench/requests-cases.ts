// Made-up lists for three common requests, and checks of an answer that share no code with the product.
import { sequence, sum } from "../src/solver/lists";
import { Random } from "../src/solver/random";

export type Rows = (string | number)[][];
/** Each person's group. */
type Groups = number[];

export const nameOf = (person: number): string => `Person ${person + 1}`;
export const marks = (random: Random): number[] => [0, 1].map(() => Math.round(50 * (random.next() + random.next())));

export function drawDistinct(count: number, draw: () => number): number[] {
  const drawn = new Set<number>();
  while (drawn.size < count) drawn.add(draw());
  return [...drawn];
}

/**
 * 150 pupils for 5 classes. Each names three friends, mostly of their own gender and circle, and a few are named
 * by many. Of the 20 pairs to keep apart, half are friends.
 */
export function classPlacement(seed: number): {
  rows: Rows;
  flags: string;
  wishFlags: string;
  friendless(groups: Groups): number;
  brokenRules(groups: Groups): number;
} {
  const random = new Random(seed);
  const pupils = sequence(150);
  const genders = pupils.map(() => random.pick(["F", "M"]));
  const support = pupils.map(() => (random.next() < 0.15 ? "Yes" : "No"));
  const friends = pupils.map((pupil) =>
    drawDistinct(3, () => {
      for (;;) {
        const inCircle = 15 * Math.floor(pupil / 15) + Math.floor(15 * random.next() ** 2);
        const other = random.next() < 0.8 ? inCircle : random.below(150);
        if (other !== pupil && (genders[other] === genders[pupil] || random.next() < 0.15)) return other;
      }
    }),
  );
  const apart = new Map(
    random
      .shuffle([...pupils])
      .slice(0, 20)
      .map((pupil, index) => [pupil, index % 2 ? friends[pupil][0] : (pupil + 1 + random.below(149)) % 150]),
  );
  const spreadGap = (groups: Groups, values: string[], value: string): number => {
    const counts = [...new Set(groups)].map(
      (group) => pupils.filter((at) => groups[at] === group && values[at] === value).length,
    );
    return Math.max(...counts) - Math.min(...counts);
  };
  return {
    rows: [
      ["Name", "Gender", "Support", "Maths", "Reading", "Friend 1", "Friend 2", "Friend 3", "Apart"],
      ...pupils.map((pupil) => [
        nameOf(pupil),
        genders[pupil],
        support[pupil],
        ...marks(random),
        ...friends[pupil].map(nameOf),
        apart.has(pupil) ? nameOf(apart.get(pupil)!) : "",
      ]),
    ],
    flags: `--groups 5 --columns Gender,Support,Maths,Reading --apart Apart --spread Gender --spread Support --seed ${seed}`,
    wishFlags: '--friends "Friend 1,Friend 2,Friend 3"',
    friendless: (groups) =>
      pupils.filter((pupil) => friends[pupil].every((other) => groups[other] !== groups[pupil])).length,
    brokenRules: (groups) =>
      [...apart].filter(([a, b]) => groups[a] === groups[b]).length +
      +(spreadGap(groups, genders, "F") > 1) +
      +(spreadGap(groups, support, "Yes") > 1),
  };
}

/** A person who gets none of their choices outweighs all the ranks. */
export const NO_CHOICE = 10_000;

/** 300 people rank three of 20 projects, of which some are far more popular than others. */
export function projectAllocation(
  seed: number,
  min: number,
  max: number,
): { rows: Rows; flags: string; cost(projects: string[]): number; leastCost(): number } {
  const random = new Random(seed);
  const projects = sequence(20).map((project) => `Project ${String.fromCharCode(65 + project)}`);
  const ranked = sequence(300).map(() => drawDistinct(3, () => Math.floor(20 * random.next() ** (1.5 + (seed % 3)))));
  const costIn = (person: number, project: number): number =>
    ranked[person].includes(project) ? ranked[person].indexOf(project) : NO_CHOICE;
  return {
    rows: [
      ["Name", "Experience", "Rating", "First", "Second", "Third"],
      ...ranked.map((chosen, person) => [
        nameOf(person),
        ...marks(random),
        ...chosen.map((project) => projects[project]),
      ]),
    ],
    flags: `--names "${projects.join()}" --min ${min} --max ${max} --choices First,Second,Third --seed ${seed}`,
    cost: (given) => sum(given.map((name, person) => costIn(person, projects.indexOf(name)))),
    leastCost() {
      // A column for each seat. Stand-ins fill the seats that stay empty, and may not take a project's first `min`.
      const seats = sequence(20 * max);
      const standIn = seats.map((seat) => (seat % max < min ? 1e3 * NO_CHOICE : 0));
      return leastAssignment(
        seats.map((row) => (row < 300 ? seats.map((seat) => costIn(row, Math.floor(seat / max))) : standIn)),
      );
    },
  };
}

/** The least cost of giving each row its own column, by the Hungarian method. */
function leastAssignment(costs: number[][]): number {
  const columns = sequence(costs.length);
  const rowPrices = columns.map(() => 0);
  const columnPrices = columns.map(() => 0);
  const rowOf = columns.map(() => -1);
  for (const newRow of columns) {
    const slack = columns.map(() => Infinity);
    const cameFrom = columns.map(() => -1);
    const isInTree = columns.map(() => false);
    let last = -1;
    do {
      const row = last < 0 ? newRow : rowOf[last];
      let next = -1;
      for (const column of columns) {
        if (isInTree[column]) continue;
        const reduced = costs[row][column] - rowPrices[row] - columnPrices[column];
        if (reduced < slack[column]) [slack[column], cameFrom[column]] = [reduced, last];
        if (next < 0 || slack[column] < slack[next] || (slack[column] === slack[next] && rowOf[column] < 0)) {
          next = column;
        }
      }
      const step = slack[next];
      rowPrices[newRow] += step;
      for (const column of columns) {
        if (!isInTree[column]) slack[column] -= step;
        else {
          rowPrices[rowOf[column]] += step;
          columnPrices[column] -= step;
        }
      }
      isInTree[(last = next)] = true;
    } while (rowOf[last] >= 0);
    for (; last >= 0; last = cameFrom[last]) rowOf[last] = cameFrom[last] < 0 ? newRow : rowOf[cameFrom[last]];
  }
  return sum(rowOf.map((row, column) => costs[row][column]));
}

/** 200 people, each free at 3 of 15 times. Hidden teams of four share a time, so an answer exists. */
export function meetingTimes(seed: number): { rows: Rows; flags: string; teamsWithNoTime(groups: Groups): number } {
  const random = new Random(seed);
  const times = ["Mon", "Tue", "Wed", "Thu", "Fri"].flatMap((day) =>
    ["morning", "noon", "evening"].map((hour) => `${day} ${hour}`),
  );
  const planted = random.shuffle(sequence(50).flatMap(() => Array<number>(4).fill(random.below(15))));
  const free = planted.map((time) => [
    time,
    ...random.shuffle(sequence(15).filter((other) => other !== time)).slice(0, 2),
  ]);
  const canMeet = (team: number[][]): boolean => team[0].some((time) => team.every((own) => own.includes(time)));
  return {
    rows: [
      ["Name", "Maths", "Reading", "Free"],
      ...free.map((own, person) => [
        nameOf(person),
        ...marks(random),
        times.filter((_, time) => own.includes(time)).join("; "),
      ]),
    ],
    flags: `--size 4 --free Free --seed ${seed}`,
    teamsWithNoTime: (groups) =>
      [...new Set(groups)].filter((group) => !canMeet(free.filter((_, person) => groups[person] === group))).length,
  };
}
