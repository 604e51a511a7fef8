import type { CostComponent, Fold, Unit } from "../constraints/kind";
import type { Grouping } from "../grouping/grouping";
import { sum } from "../lists";
import type { Evaluator } from "../rulebook/evaluator";

/** One component's costs within a block, each as three numbers in a row. */
export interface Entries {
  component: CostComponent;
  /** A row, a later row, and what it costs for them to share a group. */
  pairs: Int32Array;
  /** A row, a group, and what it costs for the row to be there. */
  places: Int32Array;
  /** The penalty for one unit of cost that the kernel's tables hold at present. */
  weight: number;
}

/** Costs that are folded into the kernel's tables, so that it prices them along with the distances. */
export class Folding {
  readonly entries: Entries[];
  /** No row's costs, over all components, add up to more. */
  readonly largestRowCost: number;
  /** The rows that are in some pair. */
  private readonly pairedRows: number[];
  private unfoldedNearest?: Int32Array;

  constructor(evaluator: Evaluator, units: Unit[], groups: number[], mayFold: (component: CostComponent) => boolean) {
    const rowOf = new Int32Array(evaluator.structure.count).fill(-1);
    units.forEach(({ people }, row) => people.forEach((person) => (rowOf[person] = row)));
    const numberOf = new Int32Array(evaluator.sizes.length).fill(-1);
    groups.forEach((group, number) => (numberOf[group] = number));
    const rowCosts = new Float64Array(units.length);
    const isPaired = new Uint8Array(units.length);
    const [withRow, inGroup] = [new Int32Array(units.length), new Int32Array(groups.length)];

    /** Fills `withRow` and `inGroup`. A pair with an outsider is a cost of being in the outsider's group. */
    const gather = (person: number, fold: Fold): void => {
      if (fold.place) groups.forEach((group, number) => (inGroup[number] += fold.place!(person, group)));
      fold.pairs?.(person, (other, cost) => {
        if (rowOf[other] >= 0) withRow[rowOf[other]] += cost;
        else if (numberOf[evaluator.groupOf[other]] >= 0) inGroup[numberOf[evaluator.groupOf[other]]] += cost;
      });
    };
    const entriesOf = (component: CostComponent): Entries => {
      const [pairs, places]: number[][] = [[], []];
      units.forEach(({ people }, row) => {
        let isInvolved = false;
        for (const person of people) {
          for (const fold of evaluator.trackersOf[person].flatMap(({ folds = [] }) => folds)) {
            if (fold.component !== component) continue;
            gather(person, fold);
            isInvolved = true;
          }
        }
        if (!isInvolved) return;
        for (let other = 0; other < units.length; other++) {
          if (withRow[other] === 0 || other === row) continue;
          if (other > row) pairs.push(row, other, withRow[other]);
          rowCosts[row] += Math.abs(withRow[other]);
          isPaired[row] = 1;
        }
        inGroup.forEach((cost, group) => cost !== 0 && places.push(row, group, cost));
        rowCosts[row] += 2 * inGroup.reduce((most, cost) => Math.max(most, Math.abs(cost)), 0);
        withRow.fill(0);
        inGroup.fill(0);
      });
      return { component, pairs: Int32Array.from(pairs), places: Int32Array.from(places), weight: 0 };
    };

    const foldable = new Set(evaluator.trackers.flatMap(({ folds = [] }) => folds.map(({ component }) => component)));
    this.entries = [...foldable].filter(mayFold).map(entriesOf);
    this.largestRowCost = rowCosts.reduce((most, cost) => Math.max(most, cost), 0);
    this.pairedRows = [...isPaired.keys()].filter((row) => isPaired[row]);
  }

  /** The work of refold(). */
  workOf(reach: number): number {
    return (
      sum(this.entries.map(({ pairs, places }) => 6 * pairs.length + places.length)) +
      3 * reach * this.pairedRows.length
    );
  }

  /** What a component's entries come to in the present grouping. */
  costOf({ pairs, places }: Entries, { groupOf }: Grouping): number {
    let cost = 0;
    for (let at = 0; at < pairs.length; at += 3) {
      if (groupOf[pairs[at]] === groupOf[pairs[at + 1]]) cost += pairs[at + 2];
    }
    for (let at = 0; at < places.length; at += 3) if (groupOf[places[at]] === places[at + 1]) cost += places[at + 2];
    return cost;
  }

  /** Brings the tables to new weights, which must be whole numbers. Every row must be in a group. */
  refold(grouping: Grouping, reach: number, weightOf: (component: CostComponent) => number): void {
    const { stride, groupOf, kernel } = grouping;
    const { distances, gains, diversities, nearest, neighbours, gaps } = kernel;
    for (const entries of this.entries) {
      const { pairs, places } = entries;
      const change = entries.weight - weightOf(entries.component);
      entries.weight -= change;
      for (let at = 0; at < pairs.length && change !== 0; at += 3) {
        const first = pairs[at];
        const second = pairs[at + 1];
        const amount = change * pairs[at + 2];
        distances[second * stride + first] = distances[first * stride + second] += amount;
        gains[groupOf[first] * stride + second] += amount;
        gains[groupOf[second] * stride + first] += amount;
        if (groupOf[first] === groupOf[second]) diversities[groupOf[first]] += amount;
      }
      for (let at = 0; at < places.length && change !== 0; at += 3) {
        const amount = change * places[at + 2];
        gains[places[at + 1] * stride + places[at]] += amount;
        if (groupOf[places[at]] === places[at + 1]) diversities[places[at + 1]] += amount;
      }
    }
    grouping.resum();

    // What the kernel has noted of the distances must follow them.
    nearest.set((this.unfoldedNearest ??= nearest.slice()));
    for (const { pairs } of this.entries) {
      for (let at = 0; at < pairs.length; at += 3) {
        const between = distances[pairs[at] * stride + pairs[at + 1]];
        nearest[pairs[at]] = Math.min(nearest[pairs[at]], between);
        nearest[pairs[at + 1]] = Math.min(nearest[pairs[at + 1]], between);
      }
    }
    for (const row of this.pairedRows) {
      for (let at = row * reach; at < (row + 1) * reach; at++) gaps[at] = distances[row * stride + neighbours[at]];
    }
  }
}
