import type { RunOptions } from "@feedarc/graph-core";

/** Times an analysis and reports its steps, beginning with "0 of `total`". */
export class StepCounter {
  done = 0;
  private readonly started = performance.now();

  constructor(
    private readonly unit: string,
    private readonly total: number,
    private readonly onProgress: RunOptions["onProgress"],
  ) {
    onProgress?.({ type: "step", seconds: 0, unit, done: 0, total });
  }

  get seconds(): number {
    return Math.round(performance.now() - this.started) / 1000;
  }

  finishOne(value?: number): void {
    const { seconds, unit, total } = this;
    this.done++;
    this.onProgress?.({ type: "step", seconds, unit, done: this.done, total, value });
  }
}
