// Finds the designs in src/solver/rounds/found-designs.ts, and prints that file.
// It assumes a symmetry, so that a few base rounds and their shifts give all rounds. That leaves an exact cover problem.
import { sequence, sum } from "../src/solver/lists";
import { Random } from "../src/solver/random";

interface Symmetry {
  size: number;
  /** The shifts are the product of cyclic groups of these orders. */
  orders: number[];
  /** People fall into orbits. Each orbit takes the shifts modulo these numbers. */
  orbits: number[][];
  /** For each base round, the shifts that leave it as it is: the multiples of these steps. */
  bases: number[][];
}

/** One cyclic shift. Each orbit is as long as given, and each base round has as many shifts as given. */
const cyclic = (size: number, orbits: number[], bases: number[]): Symmetry => ({
  size,
  orders: [orbits[0]],
  orbits: orbits.map((length) => [length]),
  bases: bases.map((step) => [step]),
});

// prettier-ignore
const SYMMETRIES: Symmetry[] = [
  cyclic(3, [7, 7, 1], [7]),
  cyclic(3, [4, 4, 4, 4, 1, 1], [4, 4]),
  cyclic(3, [7, 7, 7], [7, 1, 1, 1]),
  cyclic(3, [11, 11, 1, 1], [11]),
  cyclic(3, [7, 7, 7, 7, 1, 1], [7, 7]),
  cyclic(3, [11, 11, 11], [11, 1, 1, 1, 1, 1]),
  cyclic(3, [17, 17, 1, 1], [17]),
  cyclic(3, [19, 19, 1], [19]),
  cyclic(3, [20, 20, 1, 1], [20]),
  cyclic(3, [11, 11, 11, 11, 1], [11, 11]),
  cyclic(3, [23, 23, 1, 1], [23]),
  cyclic(4, [7, 7, 7, 1, 1, 1], [7]),
  { size: 4, orders: [3, 3], orbits: [[3, 3], [3, 3], [3, 3], [1, 1]], bases: [[3, 3]] },
  { size: 4, orders: [4, 4], orbits: [[4, 4], [4, 4]], bases: [[4, 2], [1, 1], [1, 1]] },
  cyclic(4, [33, 3], [11]),
  cyclic(4, [39, 1], [13]),
  { size: 4, orders: [3, 15], orbits: [[3, 15], [3, 1]], bases: [[1, 15]] },
  cyclic(4, [51, 1], [17]),
  cyclic(4, [57, 3], [19]),
  cyclic(5, [30], [6]),
];
const MOST_RESTARTS = 1000;
const NODES_PER_RESTART = 3000;

/** A group of a base round with its shifts in that round, as the orbits of people and of pairs that it uses up. */
interface Option {
  base: number;
  groups: number[][];
  items: number[];
}

function tuples(limits: number[]): number[][] {
  return limits.reduce<number[][]>(
    (all, limit) => all.flatMap((tuple) => sequence(limit).map((value) => [...tuple, value])),
    [[]],
  );
}

/** Where a shift takes each person. */
function permutation({ orbits }: Symmetry, shift: number[]): number[] {
  const people = orbits.flatMap((moduli, orbit) => tuples(moduli).map((place) => ({ orbit, place })));
  return people.map(({ orbit, place }) => {
    const target = place.map((value, axis) => (value + shift[axis]) % orbits[orbit][axis]).join();
    return people.findIndex((other) => other.orbit === orbit && other.place.join() === target);
  });
}

function listOptions(symmetry: Symmetry, base: number, pairOrbit: number[][], orbitSizes: number[]): Option[] {
  const steps = symmetry.bases[base];
  const all = tuples(symmetry.orders);
  const keeping = all
    .filter((shift) => shift.every((value, axis) => value % steps[axis] === 0))
    .map((shift) => permutation(symmetry, shift));
  const count = pairOrbit.length;
  const options: Option[] = [];
  const consider = (group: number[]): void => {
    const images = new Map<string, number[]>();
    for (const to of keeping) {
      const image = group.map((person) => to[person]).sort((a, b) => a - b);
      if (image[0] < group[0]) return;
      images.set(image.join(), image);
    }
    const groups = [...images.values()];
    const people = groups.flat();
    if (new Set(people).size < people.length) return;
    const uses = new Map<number, number>();
    group.forEach((a, index) => {
      for (const b of group.slice(0, index)) uses.set(pairOrbit[a][b], (uses.get(pairOrbit[a][b]) ?? 0) + 1);
    });
    const copies = (groups.length * all.length) / keeping.length;
    if ([...uses].some(([orbit, used]) => used * copies > orbitSizes[orbit])) return;
    const seats = people.map((person) => orbitSizes.length + base * count + person);
    options.push({ base, groups, items: [...uses.keys(), ...seats] });
  };
  const extend = (group: number[], from: number): void => {
    if (group.length === symmetry.size) consider(group);
    else for (let person = from; person < count; person++) extend([...group, person], person + 1);
  };
  extend([], 0);
  return options;
}

/** Fills every seat once and uses no orbit of pairs twice, by Knuth's algorithm X in a random order, with restarts. */
function cover(options: Option[], orbitSizes: number[], seatCount: number, sparePairs: number): Option[] | undefined {
  const random = new Random(1);
  const taken = new Uint8Array(orbitSizes.length + seatCount);
  let nodes = 0;
  const descend = (open: Option[]): Option[] | undefined => {
    const offers = new Int32Array(taken.length);
    for (const { items } of open) for (const item of items) offers[item]++;
    if (sum(orbitSizes.filter((_, orbit) => !taken[orbit] && offers[orbit] === 0)) > sparePairs) return undefined;
    let scarcest = -1;
    for (let item = sparePairs > 0 ? orbitSizes.length : 0; item < taken.length; item++) {
      if (!taken[item] && (scarcest < 0 || offers[item] < offers[scarcest])) scarcest = item;
    }
    if (scarcest < 0) return [];
    for (const option of random.shuffle(open.filter(({ items }) => items.includes(scarcest)))) {
      if (++nodes > NODES_PER_RESTART) return undefined;
      for (const item of option.items) taken[item] = 1;
      const rest = descend(open.filter(({ items }) => !items.some((item) => taken[item])));
      for (const item of option.items) taken[item] = 0;
      if (rest) return [option, ...rest];
    }
    return undefined;
  };
  for (let restart = 0; restart < MOST_RESTARTS; restart++) {
    nodes = 0;
    const chosen = descend(options);
    if (chosen || nodes <= NODES_PER_RESTART) return chosen;
  }
  return undefined;
}

/** Each round as a digit in base 36 for each person: their group. */
function findDesign(symmetry: Symmetry): string[] | undefined {
  const shifts = tuples(symmetry.orders).map((shift) => permutation(symmetry, shift));
  const count = shifts[0].length;
  const pairOrbit = sequence(count).map(() => Array<number>(count).fill(-1));
  const orbitSizes: number[] = [];
  for (const [a, b] of tuples([count, count])) {
    if (a === b || pairOrbit[a][b] >= 0) continue;
    const orbit = orbitSizes.push(0) - 1;
    for (const to of shifts) {
      if (pairOrbit[to[a]][to[b]] < 0) orbitSizes[orbit]++;
      pairOrbit[to[a]][to[b]] = pairOrbit[to[b]][to[a]] = orbit;
    }
  }
  const roundCount = sum(symmetry.bases.map((steps) => tuples(steps).length));
  const sparePairs = (count * (count - 1 - roundCount * (symmetry.size - 1))) / 2;
  const options = symmetry.bases.flatMap((_, base) => listOptions(symmetry, base, pairOrbit, orbitSizes));
  const chosen = cover(options, orbitSizes, symmetry.bases.length * count, sparePairs);
  if (!chosen) return undefined;
  return symmetry.bases.flatMap((steps, base) => {
    const groups = chosen.filter((option) => option.base === base).flatMap((option) => option.groups);
    return tuples(steps).map((shift) =>
      permutation(symmetry, shift)
        .map((person) => groups.findIndex((group) => group.includes(person)).toString(36))
        .join(""),
    );
  });
}

console.log(`// Printed by bench/rounds-search.ts.

/**
 * By "groups×size", rounds in which no pair meets twice, with spaces between.
 * A round gives each seat's group, as a digit in base 36.
 */
export const FOUND_DESIGNS: Record<string, string | undefined> = {`);
for (const symmetry of SYMMETRIES) {
  const rounds = findDesign(symmetry);
  if (!rounds) throw new Error(`No design has the symmetry ${JSON.stringify(symmetry)}.`);
  console.log(`  "${rounds[0].length / symmetry.size}×${symmetry.size}":\n    "${rounds.join(" ")}",`);
}
console.log("};");
