// Seeded random numbers: Doty-Humphrey's small fast counter generator (sfc32).
import { deriveSeed } from "@feedarc/runtime";

export const DEFAULT_SEED = 1;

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
