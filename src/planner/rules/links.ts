import { listIn } from "../../common/maps";
import { findColumn } from "../../roster/names";
import type { ConstraintWording, RuleContext } from "./kind";
import { settleMentions } from "./settle-names";

/** People whom a rule links, with the positions in the request of the rules that do. */
export interface LinkedSet {
  people: number[];
  stated: number[];
}

/** The sets of people that some rules link, by name or by column, each set once. */
export function linkedSets(
  rules: (({ people: number[] } | { column: string }) & { at: number })[],
  context: RuleContext,
  sort: "rule" | "wish",
): LinkedSet[] {
  const distinct = new Map<string, LinkedSet>();
  for (const rule of rules) {
    for (const people of "people" in rule ? [[...new Set(rule.people)]] : setsIn(rule.column, context, sort)) {
      if (people.length < 2) continue;
      const key = [...people].sort((a, b) => a - b).join();
      const set = distinct.get(key) ?? { people, stated: [] };
      if (!set.stated.includes(rule.at)) set.stated.push(rule.at);
      distinct.set(key, set);
    }
  }
  return [...distinct.values()];
}

/** Those who share a tag, and each person with those whom their cell names. */
function setsIn(column: string, context: RuleContext, sort: "rule" | "wish"): number[][] {
  const mentions = settleMentions(context, [findColumn(context.roster, column)], { sort, cellsHold: "names or tags" });
  // Somebody whose cell holds their own name lends it to the others as a tag.
  return mentions.flatMap(({ holders, person }) =>
    person === undefined || holders.includes(person) ? [holders] : holders.map((holder) => [holder, person]),
  );
}

/** Leaves out the pairs that a larger set holds too, so that they count once. */
export function withoutHeldPairs(sets: LinkedSet[]): LinkedSet[] {
  const setsOf = new Map<number, number[][]>();
  for (const { people } of sets.filter((set) => set.people.length > 2)) {
    for (const person of people) listIn(setsOf, person).push(people);
  }
  return sets.filter(
    ({ people }) => people.length > 2 || !setsOf.get(people[0])?.some((set) => set.includes(people[1])),
  );
}

/** Relates each person of a set to the others. */
export function linkedBy(
  relationship: "keepWith" | "keepFrom",
  mark?: "ruled",
): ConstraintWording<{ people: number[] }>["personal"] {
  return {
    mark,
    people: ({ people }) => people,
    relate: ({ people }, person, own) => void own[relationship].push(...people.filter((other) => other !== person)),
  };
}
