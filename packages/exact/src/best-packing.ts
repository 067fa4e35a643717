import type { Budget } from "@feedarc/runtime";
import { CyclePool } from "./cycle-pool.js";
import type { Problem } from "./problem.js";
import { repair } from "./repair.js";

/** The best packing of the core so far, and the bound that it gives for the whole graph. */
export class BestPacking {
  cycles = new CyclePool();
  value = 0;
  bound: number;

  constructor(
    private readonly problem: Problem,
    private readonly budget: Budget,
  ) {
    this.bound = problem.boundOf(0, 0);
  }

  /** Repairs a copy of the pool's amounts, and keeps it if it is the best. */
  offer(pool: CyclePool): void {
    const { core } = this.problem;
    const { amounts, value } = repair(pool, core.weights);
    this.budget.spend(6 * pool.size + core.arcCount);
    if (value <= this.value) return;
    this.cycles = pool.withAmounts(amounts);
    this.value = value;
    this.bound = Math.max(this.bound, this.problem.boundOf(value, this.cycles.count));
  }
}
