import { pairCount, sum } from "../lists";
import type { Assignment } from "../model";
import type { Random } from "../random";
import { Meetings } from "../rounds/meetings";
import { RoundMoveGenerator } from "../rounds/round-moves";
import { type RoundMove, RoundState, reverseOf } from "../rounds/round-state";
import { bondsOf } from "../rulebook/units";
import { type Costs, levelsOf } from "../tiers";
import { type EventProblem, type RoundProblem, guestsIn, roundProblem } from "./event";

/** One round as it is searched. Its state and its moves are in its own numbers. */
export interface LiveRound extends RoundProblem {
  state: RoundState;
  generator: RoundMoveGenerator;
  /** The members of each of its groups, by the event's numbers. */
  mates: number[][];
  rowOf: Map<number, number>;
  numberOf: Map<number, number>;
  guests: Set<number>;
}

export interface EventStep {
  round: LiveRound;
  move: RoundMove;
}

/** All the rounds of an event, with their costs added up. Each return to a group counts as a broken rule. */
export class EventState {
  readonly rounds: LiveRound[];
  readonly meetings: Meetings;
  /** By the problem's levels. */
  readonly costs: Costs;
  readonly ranks: Record<"rules" | "repeats" | "worst", number>;
  /** How many times the average pair meets. */
  readonly load: number;
  /** How often each person is a guest of each group, where that matters. */
  private readonly visits?: Uint8Array[];

  constructor(event: EventProblem, assignments: Assignment[], random: Random) {
    const { problem, frames, earlierSeats } = event;
    const { count } = problem.distances;
    const levels = levelsOf(problem);
    const [rules, repeats, worst] = (["rules", "repeats", "worst-repeat"] as const).map((level) =>
      levels.indexOf(level),
    );
    this.ranks = { rules, repeats, worst };
    this.rounds = assignments.map((assignment, index): LiveRound => {
      const round = roundProblem(event, index);
      const state = new RoundState(round.problem, round.toOwn(assignment));
      return {
        state,
        generator: new RoundMoveGenerator(round.problem, state.groupOf, random),
        mates: state.members.map((rows) => rows.map((row) => round.people[row])),
        rowOf: new Map(round.people.map((person, row) => [person, row])),
        numberOf: new Map(round.groups.map((group, number) => [group, number])),
        guests: new Set(guestsIn(frames[index])),
        ...round,
      };
    });
    const pairs = sum(this.rounds.flatMap(({ mates }) => mates.map(({ length }) => pairCount(length))));
    this.load = (pairs * (1 + problem.earlierRounds.length / frames.length)) / pairCount(count);
    this.meetings = new Meetings(bondsOf(problem), problem.earlierRounds, frames.length, this.load);
    for (const assignment of assignments) this.meetings.addRound(assignment);
    this.costs = levels.map((_, rank) => sum(this.rounds.map(({ state }) => state.costs[rank])));
    this.countRepeats();
    if (!event.rotates) return;
    const visits = (this.visits = problem.bounds.map(() => new Uint8Array(count)));
    for (const seats of earlierSeats) seats.forEach((group, person) => group >= 0 && (visits[group][person] = 1));
    for (const round of this.rounds) {
      round.mates.forEach((people, group) => people.forEach((person) => this.visit(round, person, group, 1)));
    }
  }

  get assignments(): Assignment[] {
    return this.rounds.map(({ state, toWhole }) => toWhole(state.groupOf));
  }

  apply(steps: EventStep[]): void {
    for (const { round, move } of steps) this.applyIn(round, move);
    this.countRepeats();
  }

  undo(steps: EventStep[]): void {
    this.apply(steps.map(({ round, move }) => ({ round, move: reverseOf(move) })).reverse());
  }

  /** Whether the groups that some steps have touched are within their bounds. */
  fits(steps: EventStep[]): boolean {
    return steps.every(({ round: { mates, problem }, move }) =>
      [move.from, move.to].every((group) => {
        const { min, max } = problem.bounds[group];
        return mates[group].length >= min && mates[group].length <= max;
      }),
    );
  }

  private applyIn(round: LiveRound, move: RoundMove): void {
    const { state, people } = round;
    const before = state.costs;
    state.apply(move);
    state.costs.forEach((cost, rank) => (this.costs[rank] += cost - before[rank]));
    for (const row of move.going) this.relocate(round, people[row], move.from, move.to);
    for (const row of move.coming) this.relocate(round, people[row], move.to, move.from);
  }

  private relocate(round: LiveRound, person: number, from: number, to: number): void {
    const [left, joined] = [round.mates[from], round.mates[to]];
    left[left.indexOf(person)] = left[left.length - 1];
    left.pop();
    this.meetings.meet(person, left, -1);
    this.meetings.meet(person, joined, 1);
    joined.push(person);
    this.visit(round, person, from, -1);
    this.visit(round, person, to, 1);
  }

  private visit({ guests, groups }: LiveRound, person: number, group: number, change: number): void {
    if (!this.visits || !guests.has(person)) return;
    const times = this.visits[groups[group]];
    this.costs[this.ranks.rules] += change > 0 ? times[person]++ : -(--times[person]);
  }

  private countRepeats(): void {
    this.costs[this.ranks.repeats] = this.meetings.cost;
    this.costs[this.ranks.worst] = this.meetings.worst;
  }
}
