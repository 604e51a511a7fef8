import { membersOf } from "../lists";
import type { Assignment } from "../model";
import type { Problem } from "../problem";
import { Evaluator } from "../rulebook/evaluator";
import { type Costs, levelsOf } from "../tiers";

/** Some people of one group change places with some of another. Either list may be empty. */
export interface RoundMove {
  from: number;
  to: number;
  going: number[];
  coming: number[];
}

export const reverseOf = ({ from, to, going, coming }: RoundMove): RoundMove => ({
  from,
  to,
  going: coming,
  coming: going,
});

/** One grouping, with what its rules and wishes cost. Repeats are left to the schedule. */
export class RoundState {
  readonly groupOf: Assignment;
  readonly members: number[][];
  costs: Costs;
  private readonly evaluator?: Evaluator;

  constructor(problem: Problem, assignment: Assignment) {
    this.groupOf = assignment.slice();
    this.members = membersOf(assignment, problem.bounds.length);
    if (problem.rules.length > 0) this.evaluator = new Evaluator({ ...problem, earlierRounds: [] });
    this.evaluator?.load(assignment);
    this.costs = this.evaluator?.costs() ?? levelsOf(problem).map(() => 0);
  }

  /** `onMeet` hears of each person as they leave (−1) or join (+1) the others of a group. */
  apply(move: RoundMove, onMeet?: (person: number, others: number[], change: number) => void): void {
    const { from, to, going, coming } = move;
    for (const person of going) this.relocate(person, to, onMeet);
    for (const person of coming) this.relocate(person, from, onMeet);
    if (!this.evaluator) return;
    this.evaluator.exchange(going, from, to, coming);
    this.costs = this.evaluator.costs();
  }

  private relocate(
    person: number,
    to: number,
    onMeet?: (person: number, others: number[], change: number) => void,
  ): void {
    const left = this.members[this.groupOf[person]];
    left[left.indexOf(person)] = left[left.length - 1];
    left.pop();
    onMeet?.(person, left, -1);
    onMeet?.(person, this.members[to], 1);
    this.members[to].push(person);
    this.groupOf[person] = to;
  }
}
