import { instantiatePlain } from "./plain.generated";
import { SIMD_BINARY } from "./simd.generated";

/** Rows and arrays are padded to a multiple of this many words, so the vector loops need no tail. */
const ALIGNMENT = 16;
export const NOISE_LENGTH = 2048;
export const MOST_NEIGHBOURS = 48;

/** The inner loops. They are written, and described, in ./assembly. */
export interface Loops {
  exchange(gaining: number, losing: number, entering: number, leaving: number): void;
  swap(first: number, second: number): void;
  configure(leastGain: number, hasHeavyRows: boolean): void;
  offerGroup(to: number, noiseAt: number, temperature: number): number;
  offerNeighbours(reach: number, noiseAt: number, noiseMask: number, temperature: number): number;
  screenMoves(to: number, weight: number, noiseAt: number, temperature: number, fixedCost: number): number;
  refreshSwapThresholds(group: number): void;
  refreshMoveThresholds(group: number, weight: number, fixedCost: number): void;
  updateIncumbent(): void;
}

interface Arrays {
  /** [person × stride + other], and last a row of zeros. */
  distances: Int32Array;
  /** [group × stride + person]: the summed distance to the group's members. The last row is for the ungrouped. */
  gains: Int32Array;
  groupOf: Int32Array;
  slotOf: Int32Array;
  /** [group × count + slot]: the group's members. */
  members: Int32Array;
  sizes: Int32Array;
  /** To the kernel a together-set is one heavy person. This is how many people each stands for; only equals swap. */
  headsOf: Int32Array;
  /** A typical person's entry in each group's gains. */
  typicalGains: Float64Array;
  weights: Float64Array;
  diversities: Float64Array;
  value: Float64Array;

  /** Exponential variates: a change passes if it loses less than one of them times the temperature. */
  noise: Float32Array;
  /** The pull that a person needs towards another group before a swap is worth pricing. */
  swapThresholds: Float32Array;
  /** What the objective loses when each person leaves their group. */
  moveThresholds: Float32Array;
  /** A typical person's pull towards each group. Taking it off keeps a swap's halves alike where sizes differ. */
  levels: Float64Array;
  found: Int32Array;
  /** Each person's distance to the nearest other, twins included. */
  nearest: Int32Array;
  /** [person × reach + rank]: the nearest others, twins left out. A short list is padded with the person. */
  neighbours: Int32Array;
  /** The distances to them, laid out alike: reading those from the matrix would miss the cache. */
  gaps: Int32Array;
  /** The best grouping that annealing has met. */
  incumbent: Int32Array;
  incumbentValue: Float64Array;
  /** Added to the value before it is compared with the incumbent's: what the penalties took off, or −∞ to bar an incumbent. */
  incumbentOffset: Float64Array;
  /** Whether the rules must be asked before the person moves. */
  isConstrained: Int32Array;
  /** Counts the swaps that lowered the value. */
  uphillMoves: Int32Array;
}

/** One grouping's memory, and the loops that work on it. */
export interface Kernel extends Arrays {
  stride: number;
  loops: Loops;
  /** Asked before a constrained person's swap, which is made if and only if it answers true. It passed by `slack`. */
  permit?: (person: number, partner: number, slack: number) => boolean;
}

type ArrayType = Int32ArrayConstructor | Float32ArrayConstructor | Float64ArrayConstructor;
type Exports = Loops & Record<string, { value: number }>;

const padded = (length: number): number => Math.ceil(length / ALIGNMENT) * ALIGNMENT;

function shapes(count: number, groupCount: number): Record<keyof Arrays, [ArrayType, number]> {
  const stride = padded(count);
  return {
    distances: [Int32Array, (count + 1) * stride],
    gains: [Int32Array, (groupCount + 1) * stride],
    groupOf: [Int32Array, count],
    slotOf: [Int32Array, count],
    members: [Int32Array, groupCount * count],
    sizes: [Int32Array, groupCount],
    headsOf: [Int32Array, count],
    typicalGains: [Float64Array, groupCount],
    weights: [Float64Array, groupCount],
    diversities: [Float64Array, groupCount],
    value: [Float64Array, 1],
    noise: [Float32Array, NOISE_LENGTH + stride],
    swapThresholds: [Float32Array, stride],
    moveThresholds: [Float32Array, stride],
    levels: [Float64Array, groupCount],
    found: [Int32Array, count],
    nearest: [Int32Array, count],
    neighbours: [Int32Array, count * MOST_NEIGHBOURS],
    gaps: [Int32Array, count * MOST_NEIGHBOURS],
    incumbent: [Int32Array, count],
    incumbentValue: [Float64Array, 1],
    incumbentOffset: [Float64Array, 1],
    isConstrained: [Int32Array, count],
    uphillMoves: [Int32Array, 1],
  };
}

export function createKernel(count: number, groupCount: number): Kernel {
  let bytes = 0;
  const layout = Object.entries(shapes(count, groupCount)).map(([name, [Type, length]]) => {
    const offset = bytes;
    bytes += padded(length) * Type.BYTES_PER_ELEMENT;
    return { name, Type, length, offset };
  });
  const { buffer, exports } = instantiate(bytes, (person, partner, slack) => kernel.permit!(person, partner, slack));
  const arrays = Object.fromEntries(
    layout.map(({ name, Type, length, offset }) => [name, new Type(buffer, offset, length)]),
  );
  // With the spread first, V8 gives each kernel a shape of its own, and compiles the search again for every one.
  const kernel: Kernel = { stride: padded(count), loops: exports, permit: undefined, ...(arrays as unknown as Arrays) };
  for (const { name, offset } of layout) exports[name].value = offset;
  exports.count.value = count;
  exports.stride.value = kernel.stride;
  return kernel;
}

let compiled: WebAssembly.Module | undefined;

function instantiate(bytes: number, permit: NonNullable<Kernel["permit"]>): { buffer: ArrayBuffer; exports: Exports } {
  const hooks = { "annealing.as": { permit } };
  try {
    compiled ??= new WebAssembly.Module(Uint8Array.from(SIMD_BINARY));
    const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / 65536) });
    const { exports } = new WebAssembly.Instance(compiled, { ...hooks, env: { memory } });
    return { buffer: memory.buffer, exports: exports as unknown as Exports };
  } catch {
    // No WebAssembly, no SIMD (Safari before 16.4), or a policy that forbids either.
    const buffer = new ArrayBuffer(bytes);
    return { buffer, exports: instantiatePlain({ ...hooks, env: { memory: { buffer } } }) as Exports };
  }
}
