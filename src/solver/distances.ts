import { distance } from "./metric";
import type { Distances, Matrix } from "./model";
import { fillTerms } from "./term-rows";

export function toMatrix(distances: Distances): Matrix {
  if (distances.kind === "matrix") return distances;
  const { count } = distances;
  const values = new Float64Array(count * count);
  for (let i = 0; i < count; i++) {
    for (let j = 0; j < i; j++) values[i * count + j] = values[j * count + i] = distance(distances, i, j);
  }
  return { kind: "matrix", count, values };
}

/** The distances among some people, renumbered in the given order. */
export function subset(distances: Distances, people: number[]): Distances {
  const count = people.length;
  if (distances.kind === "points") {
    const { width } = distances;
    const coordinates = new Float64Array(count * width);
    people.forEach((person, row) => {
      coordinates.set(distances.coordinates.subarray(person * width, (person + 1) * width), row * width);
    });
    return { ...distances, count, coordinates };
  }
  const values = new Float64Array(count * count);
  people.forEach((first, i) =>
    people.forEach((second, j) => (values[i * count + j] = distance(distances, first, second))),
  );
  return { kind: "matrix", count, values };
}

export function distanceToAll(distances: Distances, person: number, others: number[]): number {
  let total = 0;
  for (const other of others) total += distance(distances, person, other);
  return total;
}

export function diversityOf(distances: Distances, people: number[]): number {
  // Large groups are gathered first, so that the quadratic loop reads memory in order.
  const gather = distances.kind === "points" && people.length > 200;
  const source = gather ? subset(distances, people) : distances;
  const rows = Int32Array.from(gather ? people.keys() : people);
  const metric = { distances: source, objective: "total" } as const;
  const between = new Float64Array(rows.length);
  let total = 0;
  for (let i = 1; i < rows.length; i++) {
    fillTerms(metric, rows[i], rows.subarray(0, i), between);
    for (let j = 0; j < i; j++) total += between[j];
  }
  return total;
}
