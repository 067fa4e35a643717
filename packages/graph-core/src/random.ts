// Seeded random numbers: Doty-Humphrey's small fast counter generator (sfc32).

export const DEFAULT_SEED = 1;

function scramble(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return (bits ^ (bits >>> 15)) >>> 0;
}

/** A 32-bit seed for one part of a job, from the job's seed and the whole numbers that name the part. */
export function deriveSeed(seed: number, ...parts: number[]): number {
  let state = scramble(seed + 0x9e3779b9) ^ scramble(Math.floor(seed / 2 ** 32));
  for (const part of parts) state = scramble(state + scramble(part + 0x7f4a7c15));
  return state >>> 0;
}

export class Random {
  private readonly state: Int32Array;

  constructor(seed: number = DEFAULT_SEED) {
    this.state = Int32Array.of(deriveSeed(seed, 1), deriveSeed(seed, 2), deriveSeed(seed, 3), 1);
  }

  uint32(): number {
    const { state } = this;
    const result = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + result;
    return result >>> 0;
  }

  /** Uniform in [0, 1). */
  float(): number {
    return this.uint32() / 2 ** 32;
  }

  /** Uniform in `0 .. bound - 1`. */
  below(bound: number): number {
    return Math.floor(this.float() * bound);
  }

  /** Shuffles in place and returns the same list. */
  shuffle<List extends { length: number; [index: number]: unknown }>(list: List): List {
    for (let last = list.length - 1; last > 0; last--) {
      const other = this.below(last + 1);
      const item = list[last];
      list[last] = list[other];
      list[other] = item;
    }
    return list;
  }
}
