const NONE = -1;

/**
 * A network for a minimum-cost maximum flow, by the primal–dual method: prices from shortest paths, then
 * Dinic's blocking flows along all the cheapest paths at once. Costs are whole numbers, and not negative.
 */
export class FlowNetwork {
  /** Arcs come in pairs: `arc ^ 1` is the way back. */
  private readonly heads: number[] = [];
  private readonly room: number[] = [];
  private readonly costs: number[] = [];
  private readonly nextArc: number[] = [];
  private readonly firstArc: Int32Array;
  private readonly prices: Float64Array;

  constructor(private readonly nodeCount: number) {
    this.firstArc = new Int32Array(nodeCount).fill(NONE);
    this.prices = new Float64Array(nodeCount);
  }

  addArc(from: number, to: number, capacity: number, cost = 0): number {
    const arc = this.heads.length;
    this.heads.push(to, from);
    this.room.push(capacity, 0);
    this.costs.push(cost, -cost);
    this.nextArc.push(this.firstArc[from], this.firstArc[to]);
    this.firstArc[from] = arc;
    this.firstArc[to] = arc + 1;
    return arc;
  }

  flowOn(arc: number): number {
    return this.room[arc ^ 1];
  }

  /** Returns how much flows. */
  saturate(source: number, sink: number): number {
    let flow = 0;
    while (this.reprice(source, sink)) {
      for (let levels = this.levelsFrom(source); levels[sink] !== NONE; levels = this.levelsFrom(source)) {
        flow += this.block(source, sink, levels);
      }
    }
    return flow;
  }

  private reducedCost(from: number, arc: number): number {
    return this.costs[arc] + this.prices[from] - this.prices[this.heads[arc]];
  }

  /** Dijkstra's search, with a bucket for each distance since few differ. The cheapest paths then cost nothing. */
  private reprice(source: number, sink: number): boolean {
    const { heads, room, nextArc, firstArc, prices } = this;
    const distances = new Float64Array(this.nodeCount).fill(Infinity);
    const buckets = new Map([[0, [source]]]);
    distances[source] = 0;
    while (buckets.size > 0) {
      let nearest = Infinity;
      for (const distance of buckets.keys()) nearest = Math.min(nearest, distance);
      if (nearest >= distances[sink]) break;
      for (const node of buckets.get(nearest)!) {
        if (distances[node] < nearest) continue;
        for (let arc = firstArc[node]; arc !== NONE; arc = nextArc[arc]) {
          const distance = nearest + this.reducedCost(node, arc);
          if (room[arc] === 0 || distance >= distances[heads[arc]]) continue;
          distances[heads[arc]] = distance;
          if (!buckets.has(distance)) buckets.set(distance, []);
          buckets.get(distance)!.push(heads[arc]);
        }
      }
      buckets.delete(nearest);
    }
    if (distances[sink] === Infinity) return false;
    distances.forEach((distance, node) => (prices[node] += Math.min(distance, distances[sink])));
    return true;
  }

  /** How many free arcs away each node is. */
  private levelsFrom(source: number): Int32Array {
    const { heads, room, nextArc, firstArc } = this;
    const levels = new Int32Array(this.nodeCount).fill(NONE);
    const queue = [source];
    levels[source] = 0;
    for (const node of queue) {
      for (let arc = firstArc[node]; arc !== NONE; arc = nextArc[arc]) {
        if (room[arc] === 0 || levels[heads[arc]] !== NONE || this.reducedCost(node, arc) !== 0) continue;
        levels[heads[arc]] = levels[node] + 1;
        queue.push(heads[arc]);
      }
    }
    return levels;
  }

  /** Sends one unit at a time down the levels, until no such path is left. */
  private block(source: number, sink: number, levels: Int32Array): number {
    const { heads, room, nextArc } = this;
    const untried = this.firstArc.slice();
    const path: number[] = [];
    let flow = 0;
    for (let node = source; ;) {
      const arc = untried[node];
      if (node === sink) {
        for (const used of path.splice(0)) {
          room[used]--;
          room[used ^ 1]++;
        }
        flow++;
        node = source;
      } else if (arc === NONE) {
        if (node === source) return flow;
        levels[node] = NONE;
        node = heads[path.pop()! ^ 1];
      } else if (room[arc] > 0 && levels[heads[arc]] === levels[node] + 1 && this.reducedCost(node, arc) === 0) {
        path.push(arc);
        node = heads[arc];
      } else untried[node] = nextArc[arc];
    }
  }
}
