import type { Unit } from "../constraints/kind";
import type { SizeBounds } from "../model";
import type { Problem } from "../problem";
import type { Random } from "../random";
import { searchUnitsOf } from "../rulebook/units";
import { levelsOf } from "../tiers";
import type { Round, Trade } from "./round";

/** The chance that somebody moves with nobody in return, where the sizes allow it. */
const MOVE_CHANCE = 0.2;
/** Sets of different sizes are evened out by adding at most this many others. */
const MOST_MAKEWEIGHTS = 6;

/** Draws trades that keep the sizes within their bounds, and keep together those who must be. */
export class TradeDrawer {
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

  /** A trade within one round, or undefined if the draw does not fit. */
  draw(round: Round): Trade | undefined {
    const { random, units, unitOf } = this;
    const [going, coming] = [random.pick(units).people, random.pick(units).people];
    const trade = { from: round.groupOf[going[0]], to: round.groupOf[coming[0]], going, coming };
    if (trade.from === trade.to) return undefined;
    if (this.fits(round, trade, going.length) && random.next() < MOVE_CHANCE) return { ...trade, coming: [] };
    for (let tries = 0; tries <= MOST_MAKEWEIGHTS; tries++) {
      const surplus = trade.going.length - trade.coming.length;
      if (this.fits(round, trade, surplus)) return trade;
      const side = surplus > 0 ? "coming" : "going";
      const { people } = unitOf[random.pick(round.members[surplus > 0 ? trade.to : trade.from])];
      if (!trade[side].includes(people[0])) trade[side] = [...trade[side], ...people];
    }
    return undefined;
  }

  /** Two whole groups trade their names, which matters only to rules that name groups. */
  drawRenaming(round: Round): Trade | undefined {
    const [from, to] = [this.random.below(this.bounds.length), this.random.below(this.bounds.length)];
    const trade = { from, to, going: [...round.members[from]], coming: [...round.members[to]] };
    return from !== to && this.fits(round, trade, trade.going.length - trade.coming.length) ? trade : undefined;
  }

  /** Two people, or two sets of one size, who can trade their seats in every round. */
  drawSeats(): [number[], number[]] | undefined {
    const [first, second] = [this.random.pick(this.units).people, this.random.pick(this.units).people];
    return first !== second && first.length === second.length ? [first, second] : undefined;
  }

  private fits({ members }: Round, { from, to }: Trade, surplus: number): boolean {
    return this.holds(from, members[from].length - surplus) && this.holds(to, members[to].length + surplus);
  }

  private holds(group: number, size: number): boolean {
    return size >= this.bounds[group].min && size <= this.bounds[group].max;
  }
}
