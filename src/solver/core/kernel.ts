import { SIMD_BINARY } from "../simd/binary.generated";

/** Rows are padded to a multiple of this many words, so the vector loops need no tail. */
export const ROW_ALIGNMENT = 16;

/**
 * The two loops that take most of a search's time, over one block of memory. Positions are in
 * 4-byte words. The SIMD and the plain kernel give the same results to the bit.
 */
export interface Kernel {
  buffer: ArrayBuffer;
  /** Adds (entering − leaving) to the row `gaining`, and takes it from the row `losing`. */
  exchange(gaining: number, losing: number, entering: number, leaving: number, length: number): void;
  /** Lists at `found` each i with gains[i] × weight − bars[i] + noise[i] × heat > floor, and returns how many. */
  screen(
    gains: number,
    weight: number,
    bars: number,
    noise: number,
    heat: number,
    floor: number,
    found: number,
    length: number,
  ): number;
}

let compiled: WebAssembly.Module | undefined;

export function simdKernel(words: number): Kernel | undefined {
  try {
    compiled ??= new WebAssembly.Module(Uint8Array.from(SIMD_BINARY));
    const memory = new WebAssembly.Memory({ initial: Math.ceil((words * 4) / 65536) });
    const loops = new WebAssembly.Instance(compiled, { env: { memory } }).exports as unknown as Kernel;
    return { buffer: memory.buffer, exchange: loops.exchange, screen: loops.screen };
  } catch {
    // No WebAssembly, no SIMD (Safari before 16.4), or a policy that forbids either.
    return undefined;
  }
}

export function plainKernel(words: number): Kernel {
  const buffer = new ArrayBuffer(words * 4);
  const integers = new Int32Array(buffer);
  const floats = new Float32Array(buffer);
  const single = Math.fround;
  return {
    buffer,
    exchange(gaining, losing, entering, leaving, length): void {
      for (let i = 0; i < length; i++) {
        const change = (integers[entering + i] - integers[leaving + i]) | 0;
        integers[gaining + i] += change;
        integers[losing + i] -= change;
      }
    },
    screen(gains, weight, bars, noise, heat, floor, found, length): number {
      const singleWeight = single(weight);
      const singleHeat = single(heat);
      const singleFloor = single(floor);
      let next = found;
      for (let i = 0; i < length; i++) {
        const pull = single(single(integers[gains + i]) * singleWeight);
        const slack = single(floats[noise + i] * singleHeat);
        if (single(single(pull - floats[bars + i]) + slack) > singleFloor) integers[next++] = i;
      }
      return next - found;
    },
  };
}

export function createKernel(words: number): Kernel {
  return simdKernel(words) ?? plainKernel(words);
}
