import type { Unit } from "../constraints/kind";
import type { SizeBounds } from "../model";
import type { Problem } from "../problem";
import type { Random } from "../random";
import { searchUnitsOf } from "../rulebook/units";
import { levelsOf } from "../tiers";
import type { RoundState, RoundMove } from "./round-state";

/** The chance that somebody moves with nobody in return, where the sizes allow it. */
const MOVE_CHANCE = 0.2;
/** Sets of different sizes are evened out by adding at most this many others. */
const MOST_MAKEWEIGHTS = 6;

/** Draws moves that keep the sizes within their bounds, and keep together those who must be. */
export class RoundMoveGenerator {
  readonly units: Unit[];
  readonly unitOf: Unit[];
  private readonly bounds: SizeBounds[];

  /** People whom a wish above the repeats has brought together in `model` stay so. */
  constructor(
    problem: Problem,
    model: Int32Array,
    private readonly random: Random,
  ) {
    const levels = levelsOf(problem);
    const mayPart = levels.indexOf("pairs") > levels.indexOf("repeats");
    const rules = problem.rules.filter(({ kind }) => !mayPart || kind !== "prefer-together");
    ({ units: this.units, unitOf: this.unitOf } = searchUnitsOf({ ...problem, rules }, model));
    this.bounds = problem.bounds;
  }

  /** A move within one round, or undefined if the draw does not fit. */
  draw(round: RoundState): RoundMove | undefined {
    const { random, units, unitOf } = this;
    const [going, coming] = [random.pick(units).people, random.pick(units).people];
    const move = { from: round.groupOf[going[0]], to: round.groupOf[coming[0]], going, coming };
    if (move.from === move.to) return undefined;
    if (this.fits(round, move, going.length) && random.next() < MOVE_CHANCE) return { ...move, coming: [] };
    for (let tries = 0; tries <= MOST_MAKEWEIGHTS; tries++) {
      const surplus = move.going.length - move.coming.length;
      if (this.fits(round, move, surplus)) return move;
      const side = surplus > 0 ? "coming" : "going";
      const { people } = unitOf[random.pick(round.members[surplus > 0 ? move.to : move.from])];
      if (!move[side].includes(people[0])) move[side] = [...move[side], ...people];
    }
    return undefined;
  }

  /** Two whole groups exchange their names, which matters only to rules that name groups. */
  drawRenaming(round: RoundState): RoundMove | undefined {
    const [from, to] = [this.random.below(this.bounds.length), this.random.below(this.bounds.length)];
    const move = { from, to, going: [...round.members[from]], coming: [...round.members[to]] };
    return from !== to && this.fits(round, move, move.going.length - move.coming.length) ? move : undefined;
  }

  /** Two people, or two sets of one size, who can exchange their seats in every round. */
  drawSeats(): [number[], number[]] | undefined {
    const [first, second] = [this.random.pick(this.units).people, this.random.pick(this.units).people];
    return first !== second && first.length === second.length ? [first, second] : undefined;
  }

  private fits({ members }: RoundState, { from, to }: RoundMove, surplus: number): boolean {
    return this.holds(from, members[from].length - surplus) && this.holds(to, members[to].length + surplus);
  }

  private holds(group: number, size: number): boolean {
    return size >= this.bounds[group].min && size <= this.bounds[group].max;
  }
}
