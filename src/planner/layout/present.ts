import { listIn } from "../../common/maps";
import { evenSizes } from "../../solver/sizes";
import { sum } from "../../solver/lists";
import type { SizeBounds } from "../../solver/problem";
import { groupKey } from "../group-names";

/** With this share of its people in groups that other sections have too, a section numbers its own. */
const SHARE_IN_NAMESAKES = 1 / 3;

/**
 * Those whose present group belongs to another section, as after a change of lab. There are none
 * where each section numbers its groups anew, and so has a Team 1 of its own.
 */
export function findSwitchers(present: string[], sectionOf: Int32Array): Set<number> {
  const parts = new Map<string, Map<number, number[]>>();
  const headcounts = new Map<number, number>();
  present.forEach((name, person) => {
    if (name === "") return;
    const [key, section] = [groupKey(name), sectionOf[person]];
    const bySection = parts.get(key) ?? parts.set(key, new Map()).get(key)!;
    listIn(bySection, section).push(person);
    headcounts.set(section, (headcounts.get(section) ?? 0) + 1);
  });
  const strays: number[] = [];
  const owners = new Set<number>();
  const inNamesakes = new Map<number, number>();
  for (const bySection of parts.values()) {
    const [[owner, most], ...others] = [...bySection].sort(([, a], [, b]) => b.length - a.length);
    owners.add(owner);
    for (const [section, people] of others) {
      strays.push(...people);
      if (2 * people.length > most.length) inNamesakes.set(section, (inNamesakes.get(section) ?? 0) + people.length);
    }
  }
  const numbersAnew = [...headcounts].some(
    ([section, count]) => !owners.has(section) || (inNamesakes.get(section) ?? 0) >= SHARE_IN_NAMESAKES * count,
  );
  return new Set(numbersAnew ? [] : strays);
}

/** The most even sizes once newcomers have joined the present groups. */
export function withNewcomers(present: number[], newcomers: number): number[] {
  const count = sum(present) + newcomers;
  return evenSizes(
    present.map((size) => ({ min: size, max: count })),
    count,
  );
}

/** Spends an allowance of moves on evening out the sizes, each where a section's are the furthest apart. */
export function evenOut(sizesBySection: number[][], moves: number): number[][] {
  const all = sizesBySection.map((sizes) => [...sizes]);
  const gapIn = (sizes: number[]): number => Math.max(...sizes) - Math.min(...sizes);
  for (let move = 0; move < moves && all.length > 0; move++) {
    const sizes = all.reduce((widest, other) => (gapIn(other) > gapIn(widest) ? other : widest));
    if (gapIn(sizes) <= 1) break;
    sizes[sizes.indexOf(Math.max(...sizes))]--;
    sizes[sizes.indexOf(Math.min(...sizes))]++;
  }
  return all;
}

/** Bounds that give these sizes, and leave open which of the smallest groups takes one more. */
export function boundsAround(sizes: number[]): SizeBounds[] {
  const level = Math.min(...sizes);
  return sizes.map((size) => (size <= level + 1 ? { min: level, max: level + 1 } : { min: size, max: size }));
}
