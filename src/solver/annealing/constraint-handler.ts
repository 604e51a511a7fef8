import type { Grouping } from "../grouping/grouping";
import { sum } from "../lists";
import { MoveGenerator, WORK_PER_DRAW } from "../repair/move-generator";
import type { Evaluator } from "../rulebook/evaluator";
import type { Search } from "../search";
import type { Block } from "./block";
import { PenaltyManager } from "./penalty-manager";

const WORK_PER_PERMIT = 70;
/** Penalties are reviewed this often in a cooling, but not so often that it takes more than a share of the work. */
const REVIEWS = { perCooling: 400, leastWork: 1e4, share: 0.1 };
/** Work on moves for each unit of other work: at the incumbent's costs, and above them. */
const MOVE_RATIO = { usual: 0.15, worsened: 1 };
/** How many times as long a cooling takes where everybody is constrained. */
const MOST_SLOWNESS = 6;
const FEWEST_MOVES_PER_TURN = 24;
/** The share of moves that start from a violating unit, where there is one. */
const FOCUS = 0.9;

/**
 * Applies the constraints during annealing. It answers the kernel's requests to move constrained people, and offers
 * the moves that the kernel cannot: between units of different sizes, and those that start from a violator.
 */
export class ConstraintHandler {
  readonly penalties: PenaltyManager;
  private readonly evaluator: Evaluator;
  private readonly grouping: Grouping;
  private readonly generator?: MoveGenerator;
  private readonly reviewWork: number;
  private reviewedAt = 0;
  private updatedAt = 0;
  /** Work that moves may do before it is the kernel's turn again. */
  private moveCredit = 0;

  constructor(
    private readonly block: Block,
    private readonly search: Search,
    reach: number,
    private readonly onChange: (group: number) => void,
  ) {
    const { units, groups, grouping } = block;
    const evaluator = (this.evaluator = block.evaluator!);
    this.grouping = grouping;
    this.penalties = new PenaltyManager(block, reach);
    this.penalties.begin();
    const { kernel } = grouping;
    kernel.isConstrained.set(
      units.map(({ people }) => +people.some((person) => evaluator.trackersOf[person].length > 0)),
    );
    kernel.permit = (row, partner, slack) => this.permitsSwap(row, partner, slack);
    const needsMoves = this.penalties.counted.some(({ rank }) => rank > 0) || kernel.headsOf.some((heads) => heads > 1);
    if (needsMoves) this.generator = new MoveGenerator(evaluator, units, search.random, false, groups);
    this.reviewWork = block.folding!.workOf(reach) + 6 * units.length + 500;
  }

  /** How many times as long a cooling takes as one without rules. */
  get slowness(): number {
    return 1 + (MOST_SLOWNESS - 1) * (sum(this.grouping.kernel.isConstrained) / this.grouping.count);
  }

  /** Brings the evaluator up to the grouping. It does not hear of unconstrained people's swaps. */
  sync(): void {
    const { evaluator, grouping } = this;
    const { units, groups } = this.block;
    for (let row = 0; row < units.length; row++) this.send(row, grouping.groupOf[row]);
    for (let group = 0; group < groups.length; group++) evaluator.resize(groups[group], grouping.heads[group]);
    this.search.budget.spend(6 * units.length + evaluator.takeWork());
  }

  begin(): void {
    this.sync();
    this.penalties.begin();
    this.search.budget.spend(this.reviewWork);
    this.reviewedAt = this.updatedAt = this.search.budget.work;
  }

  permitsMove(row: number, to: number, slack: number): boolean {
    const { evaluator, grouping } = this;
    const { groups } = this.block;
    const from = grouping.groupOf[row];
    const enter = (group: number, change: number): void => {
      this.send(row, group);
      evaluator.resize(groups[from], grouping.heads[from] - change);
      evaluator.resize(groups[to], grouping.heads[to] + change);
    };
    enter(to, grouping.kernel.headsOf[row]);
    const isAdmitted = this.penalties.admits(slack);
    if (!isAdmitted) enter(from, 0);
    this.search.budget.spend(WORK_PER_PERMIT + evaluator.takeWork());
    return isAdmitted;
  }

  /** Call it between the kernel's turns. At the end of a cooling, the costs may no longer get worse. */
  update(temperature: number, coolingWork: number, isEnding: boolean): void {
    const { penalties } = this;
    const { budget } = this.search;
    const interval = Math.max(coolingWork / REVIEWS.perCooling, REVIEWS.leastWork, this.reviewWork / REVIEWS.share);
    if (isEnding && !penalties.isStrict) {
      penalties.isStrict = true;
      this.applyPenalties(penalties.isWorsened);
    } else if (!isEnding && budget.work - this.reviewedAt >= interval) {
      this.applyPenalties(penalties.review(temperature));
    }

    this.moveCredit += (budget.work - this.updatedAt) * MOVE_RATIO[penalties.isWorsened ? "worsened" : "usual"];
    const startedAt = budget.work;
    if (this.generator && this.moveCredit > 0) this.offerMoves(this.generator, temperature);
    this.moveCredit -= budget.work - startedAt;
    this.updatedAt = budget.work;
  }

  private applyPenalties(fromIncumbent: boolean): void {
    const { grouping } = this;
    const { budget } = this.search;
    if (fromIncumbent) {
      grouping.load(grouping.kernel.incumbent);
      this.sync();
      budget.spend((grouping.count * grouping.stride) >> 2);
    }
    this.penalties.apply();
    for (let group = 0; group < grouping.groupCount; group++) this.onChange(group);
    budget.spend(this.reviewWork);
    this.reviewedAt = budget.work;
  }

  private permitsSwap(row: number, partner: number, slack: number): boolean {
    const { groupOf } = this.grouping;
    const from = groupOf[row];
    const to = groupOf[partner];
    this.swap(row, partner, from, to);
    const isAdmitted = this.penalties.admits(slack);
    if (!isAdmitted) this.swap(row, partner, to, from);
    this.search.budget.spend(WORK_PER_PERMIT + this.evaluator.takeWork());
    return isAdmitted;
  }

  private swap(row: number, partner: number, from: number, to: number): void {
    const { isConstrained } = this.grouping.kernel;
    if (!isConstrained[row]) return this.send(partner, from);
    if (!isConstrained[partner]) return this.send(row, to);
    const { units } = this.block;
    const going = units[row].people;
    const coming = units[partner].people;
    for (let at = 0; at < going.length; at++) this.evaluator.swap(going[at], coming[at]);
  }

  private send(row: number, group: number): void {
    const { people } = this.block.units[row];
    if (this.evaluator.groupOf[people[0]] === this.block.groups[group]) return;
    for (let at = 0; at < people.length; at++) this.evaluator.move(people[at], this.block.groups[group]);
  }

  private offerMoves(generator: MoveGenerator, temperature: number): void {
    const { grouping, penalties, block, evaluator } = this;
    const { budget, random } = this.search;
    const startedAt = budget.work;
    this.sync();
    budget.spend(generator.focusOn(penalties.worsenedComponents()).work);
    const wasWorsened = penalties.isWorsened;
    const moves = FEWEST_MOVES_PER_TURN + (2 * (budget.work - startedAt)) / WORK_PER_DRAW;
    for (let drawn = 0; drawn < moves && penalties.isWorsened >= wasWorsened; drawn++) {
      budget.spend(WORK_PER_DRAW + evaluator.takeWork());
      if (!generator.draw(FOCUS)) continue;
      const from = grouping.groupOf[generator.going[0]];
      const to = block.groupNumber(generator.to);
      const slack = priceMove(grouping, generator, from, to) - temperature * Math.log(random.next());
      if (slack <= 0 && !generator.isFocused) continue;
      generator.make();
      if (!penalties.admits(slack)) {
        generator.undo();
        continue;
      }
      for (const row of generator.going) grouping.move(row, to);
      for (const row of generator.coming) grouping.move(row, from);
      this.onChange(from);
      this.onChange(to);
      grouping.kernel.loops.updateIncumbent();
      budget.spend(200 + (generator.going.length + generator.coming.length) * (grouping.stride >> 1));
    }
  }
}

function priceMove(grouping: Grouping, { going, coming }: MoveGenerator, from: number, to: number): number {
  if (
    going.length === 1 &&
    coming.length === 1 &&
    grouping.kernel.headsOf[going[0]] === grouping.kernel.headsOf[coming[0]]
  ) {
    return grouping.priceSwap(going[0], coming[0]);
  }
  let [shared, fromChange, toChange, growth] = [0, 0, 0, 0];
  for (const row of going) {
    fromChange -= grouping.gain(row, from);
    toChange += grouping.gain(row, to);
    growth += grouping.kernel.headsOf[row];
    for (const other of going) shared += grouping.distance(row, other) / 2;
    for (const other of coming) shared -= grouping.distance(row, other);
  }
  for (const row of coming) {
    fromChange += grouping.gain(row, from);
    toChange -= grouping.gain(row, to);
    growth -= grouping.kernel.headsOf[row];
    for (const other of coming) shared += grouping.distance(row, other) / 2;
  }
  return grouping.priceChange(from, fromChange + shared, -growth) + grouping.priceChange(to, toChange + shared, growth);
}
