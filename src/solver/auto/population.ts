import type { Solution } from "../problem";

const MOST_MEMBERS = 64;

/** Good groupings, best first. No two have the same value, which keeps out copies under other group numbers. */
export class Population {
  private readonly members: Solution[] = [];

  /** Adds a copy. A child only ever takes its parent's place, so that no one line crowds out the rest. */
  admit(solution: Solution, parent?: Solution): void {
    const { members } = this;
    if ((parent && solution.value < parent.value) || members.some(({ value }) => value === solution.value)) return;
    if (parent) members.splice(members.indexOf(parent), 1);
    members.push({ ...solution, assignment: solution.assignment.slice() });
    members.sort((a, b) => b.value - a.value).splice(MOST_MEMBERS);
  }

  /** The best share of the members, and at least one. */
  leaders(share: number): Solution[] {
    return this.members.slice(0, Math.max(1, Math.ceil(share * this.members.length)));
  }
}
