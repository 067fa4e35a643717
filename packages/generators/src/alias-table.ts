import type { Random } from "@feedarc/graph-core";

/** Draws an index with probability proportional to its weight, in constant time (Walker's alias method). */
export class AliasTable {
  private readonly ownShare: Float64Array;
  private readonly alias: Int32Array;

  constructor(weights: Float64Array) {
    const scale = weights.length / weights.reduce((sum, weight) => sum + weight, 0);
    const share = weights.map((weight) => weight * scale);
    const heaviest = share.reduce((best, value, index) => (value > share[best] ? index : best), 0);
    this.ownShare = share;
    this.alias = new Int32Array(share.length).fill(heaviest);
    const light: number[] = [];
    const heavy: number[] = [];
    for (let index = 0; index < share.length; index++) (share[index] < 1 ? light : heavy).push(index);
    while (light.length > 0 && heavy.length > 0) {
      const filled = light.pop() as number;
      const donor = heavy[heavy.length - 1];
      this.alias[filled] = donor;
      share[donor] -= 1 - share[filled];
      if (share[donor] < 1) light.push(heavy.pop() as number);
    }
  }

  draw(random: Random): number {
    const index = random.below(this.alias.length);
    return random.float() < this.ownShare[index] ? index : this.alias[index];
  }
}
