/** A seeded xorshift generator: one seed gives one sequence on every platform. */
export class Random {
  private state: number;

  /** `stream` separates the independent searches that share a seed. */
  constructor(seed: number, stream = 0) {
    this.state = scramble(scramble(seed) + stream) || 1;
  }

  /** A number in (0, 1). */
  next(): number {
    let x = this.state;
    x ^= x << 13;
    x ^= x >>> 17;
    x ^= x << 5;
    this.state = x;
    return (Math.imul(x, 0x9e3779bb) >>> 0) / 2 ** 32;
  }

  below(limit: number): number {
    return (this.next() * limit) | 0;
  }

  pick<T>(items: ArrayLike<T>): T {
    return items[this.below(items.length)];
  }

  shuffle<T>(items: T[]): T[] {
    for (let last = items.length - 1; last > 0; last--) {
      const other = this.below(last + 1);
      [items[last], items[other]] = [items[other], items[last]];
    }
    return items;
  }
}

function scramble(value: number): number {
  let x = (value + 0x9e3779b9) | 0;
  x = Math.imul(x ^ (x >>> 16), 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return x ^ (x >>> 16);
}
