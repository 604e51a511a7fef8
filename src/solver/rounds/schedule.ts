import { pairCount, sum } from "../lists";
import type { Assignment } from "../model";
import type { Problem } from "../problem";
import { bondsOf } from "../rulebook/units";
import { certainSizes } from "../sizes";
import { COST_TOLERANCE, type Costs, levelsOf } from "../tiers";
import { Meetings } from "./meetings";
import { type OddGroupTurns, oddGroupOf } from "./odd-group";
import { RoundState, type RoundMove } from "./round-state";

/** What each counts for in the energy, beside a repeat. */
const WEIGHTS = { oddTurn: 0.25, lesserWish: 0.3 };

/** Several rounds of one problem, with their costs summed over all rounds. */
export class Schedule {
  readonly rounds: RoundState[];
  /** What a unit of `excess` counts for in the energy. */
  penalty = 1;
  /** How far, in all, the rounds are behind the model on the rules and the wishes that outrank repeats. */
  excess = 0;
  /** The same for the other wishes. */
  private lesserExcess = 0;
  private readonly totals: Costs;
  private readonly meetings: Meetings;
  private readonly odd?: OddGroupTurns;
  /** A person's k-th return to the odd-sized group costs k. */
  private oddCost = 0;
  private readonly ranks: Record<"repeats" | "worst" | "odd", number>;
  private readonly hasCertainSizes: boolean;
  /** How many times the average pair meets. */
  readonly load: number;

  /** `model` holds the costs of a good single round. */
  constructor(
    problem: Problem,
    assignments: Assignment[],
    private readonly model: Costs,
  ) {
    const { bounds, distances, earlierRounds } = problem;
    const levels = levelsOf(problem);
    const repeats = levels.indexOf("repeats");
    this.ranks = { repeats, worst: levels.indexOf("worst-repeat"), odd: levels.indexOf("odd-group") };
    this.totals = levels.map(() => 0);
    this.hasCertainSizes = certainSizes(bounds, distances.count) !== undefined;
    this.odd = oddGroupOf(problem);
    this.rounds = assignments.map((assignment) => new RoundState(problem, assignment));
    const pairs = sum(this.rounds[0].members.map(({ length }) => pairCount(length)));
    this.load = ((assignments.length + earlierRounds.length) * pairs) / Math.max(1, pairCount(distances.count));
    this.meetings = new Meetings(bondsOf(problem), earlierRounds, assignments.length, this.load);
    for (const round of this.rounds) {
      this.meetings.addRound(round.groupOf);
      this.countCosts(round.costs, 1);
      for (const people of round.members) this.countTurns(people, 1);
    }
  }

  /** By the problem's levels. When pairs last met is left to the order of the rounds. */
  get costs(): Costs {
    const costs = [...this.totals];
    costs[this.ranks.repeats] = this.meetings.cost;
    costs[this.ranks.worst] = this.meetings.worst;
    costs[this.ranks.odd] = this.oddCost;
    return costs;
  }

  /** All the costs as one number, for annealing. */
  get energy(): number {
    return this.meetings.energy + WEIGHTS.oddTurn * this.oddCost + this.wishEnergy;
  }

  get wishEnergy(): number {
    return this.penalty * this.excess + WEIGHTS.lesserWish * this.lesserExcess;
  }

  /** Whether counting shows that repeats and turns cannot be shared out better, and no round is behind the model. */
  get isSettled(): boolean {
    const { meetings, odd } = this;
    return (
      this.excess + this.lesserExcess < COST_TOLERANCE &&
      (meetings.cost === 0 || (this.hasCertainSizes && meetings.isLevel)) &&
      (!odd || Math.max(...odd.turns) - Math.min(...odd.turns) <= 1)
    );
  }

  /** The least that a move can add to the energy. It is cheap to find for two single people, and else no bound. */
  leastPrice({ members, costs }: RoundState, { from, to, going, coming }: RoundMove): number {
    if (going.length !== 1 || coming.length !== 1) return -Infinity;
    const { meetings, odd } = this;
    const [first, second] = [going[0], coming[0]];
    let price =
      meetings.priceMove(first, members[from], members[to], second) +
      meetings.priceMove(second, members[to], members[from], first);
    const direction = +(members[from].length === odd?.size) - +(members[to].length === odd?.size);
    if (odd && direction !== 0) price += WEIGHTS.oddTurn * (direction * (odd.turns[second] - odd.turns[first]) + 1);
    if (this.wishEnergy < COST_TOLERANCE) return price;
    for (let rank = 0; rank < costs.length; rank++) {
      price -=
        Math.max(0, costs[rank] - this.model[rank]) * (rank < this.ranks.repeats ? this.penalty : WEIGHTS.lesserWish);
    }
    return price;
  }

  apply(round: RoundState, move: RoundMove): void {
    const { costs, members } = round;
    this.countTurns(members[move.from], -1);
    this.countTurns(members[move.to], -1);
    round.apply(move, this.onMeet);
    this.countTurns(members[move.from], 1);
    this.countTurns(members[move.to], 1);
    if (round.costs === costs) return;
    this.countCosts(costs, -1);
    this.countCosts(round.costs, 1);
  }

  /** Doing it again undoes it. */
  swapSeats(going: number[], coming: number[]): void {
    for (const round of this.rounds) {
      const [from, to] = [round.groupOf[going[0]], round.groupOf[coming[0]]];
      if (from !== to) this.apply(round, { from, to, going, coming });
    }
  }

  private readonly onMeet = (person: number, others: number[], change: number): void =>
    this.meetings.meet(person, others, change);

  private countCosts(costs: Costs, sign: number): void {
    for (let rank = 0; rank < costs.length; rank++) {
      this.totals[rank] += sign * costs[rank];
      const behind = sign * Math.max(0, costs[rank] - this.model[rank]);
      if (rank < this.ranks.repeats) this.excess += behind;
      else this.lesserExcess += behind;
    }
  }

  private countTurns(people: number[], sign: number): void {
    if (people.length !== this.odd?.size) return;
    const { turns } = this.odd;
    for (const person of people) this.oddCost += sign > 0 ? turns[person]++ : -(--turns[person]);
  }
}
