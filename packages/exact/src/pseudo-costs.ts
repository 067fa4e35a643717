/** The mean rise of the bound, for each unit that an arc's share was moved, when it was kept (0) or cut (1). */
export class PseudoCosts {
  private readonly sums: Float64Array;
  private readonly counts: Int32Array;
  private readonly overall = [0, 0];
  private readonly overallCounts = [0, 0];

  constructor(arcCount: number) {
    this.sums = new Float64Array(2 * arcCount);
    this.counts = new Int32Array(2 * arcCount);
  }

  record(arc: number, side: number, share: number, rise: number): void {
    const rate = Math.max(0, rise) / Math.abs(side - share);
    this.sums[2 * arc + side] += rate;
    this.counts[2 * arc + side]++;
    this.overall[side] += rate;
    this.overallCounts[side]++;
  }

  isKnown(arc: number): boolean {
    return this.counts[2 * arc] > 0 && this.counts[2 * arc + 1] > 0;
  }

  /** High when both branches promise a rise. */
  score(arc: number, share: number): number {
    return this.rate(arc, 0) * share * this.rate(arc, 1) * (1 - share);
  }

  private rate(arc: number, side: number): number {
    const usual = this.overall[side] / this.overallCounts[side] || 1;
    const count = this.counts[2 * arc + side];
    return count === 0 ? usual : this.sums[2 * arc + side] / count + 1e-3 * usual;
  }
}
