import { type Solution, isBetter } from "../problem";

const MOST_MEMBERS = 64;

const compare = (first: Solution, second: Solution): number => +isBetter(second, first) - +isBetter(first, second);

/** Good groupings, best first. No two have the same value, which keeps out copies under other group numbers. */
export class Population {
  private readonly members: Solution[] = [];

  /** Adds a copy. A child only ever takes its parent's place, so that no one line crowds out the rest. */
  admit(solution: Solution, parent?: Solution): void {
    const { members } = this;
    if ((parent && isBetter(parent, solution)) || members.some((member) => compare(member, solution) === 0)) return;
    if (parent) members.splice(members.indexOf(parent), 1);
    members.push({ ...solution, assignment: solution.assignment.slice() });
    members.sort(compare).splice(MOST_MEMBERS);
  }

  /** The best share of the members, and at least one. */
  leaders(share: number): Solution[] {
    return this.members.slice(0, Math.max(1, Math.ceil(share * this.members.length)));
  }
}
