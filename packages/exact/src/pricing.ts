// Searches for cycles that are cheap at the current prices, from each node in turn.
import { identityOrder, type Random } from "@feedarc/graph-core";
import type { Ascent } from "./ascent.js";
import type { Budget } from "./budget.js";
import type { CyclePool } from "./cycle-pool.js";
import { CycleSearch } from "./cycle-search.js";
import type { Problem } from "./problem.js";

const FIRST_REACH = 200;
const MIN_REACH = 50;
/** Half of the work goes to searches with this many times the reach. The reach drifts towards the half that gains more. */
const FAR_FACTOR = 3;
const REACH_DRIFT = 1.1;
const FIRST_TOLL = 0.01;
const MIN_TOLL = 1e-9;
/** The toll falls when a round adds no more cycles than this share of the pool. */
const SCARCE_SHARE = 0.05;
const TOLL_DECAY = 0.9;
/** Keeps the pool within what a Set and a 32-bit index can hold. */
const MAX_CYCLES = 8_000_000;
const MAX_POOL_SIZE = 200_000_000;

export class Pricing {
  private readonly search: CycleSearch;
  private readonly roots: Int32Array;
  private nextRoot = 0;
  private reach = FIRST_REACH;
  private toll = FIRST_TOLL;

  constructor(
    problem: Problem,
    private readonly pool: CyclePool,
    private readonly ascent: Ascent,
    private readonly budget: Budget,
    random: Random,
  ) {
    this.search = new CycleSearch(problem, budget);
    this.roots = random.shuffle(identityOrder(problem.core.nodeCount));
  }

  /** Spends about `work` on searches. Each new cycle takes its amount at once, which steers the next searches away. */
  async addCycles(work: number): Promise<void> {
    const { pool, ascent, budget, roots, toll } = this;
    const near = { reach: this.reach, work: 0, gain: 0, complete: true };
    const far = { ...near, reach: FAR_FACTOR * this.reach };
    let half = near;
    const onCycle = (arcs: Int32Array, length: number): void => {
      if (pool.count >= MAX_CYCLES || pool.size >= MAX_POOL_SIZE || !pool.add(arcs, length)) return;
      const shortfall = Math.max(0, 1 - ascent.priceOf(pool.count - 1));
      half.gain += (shortfall * shortfall) / length;
      ascent.adjust(pool.count - 1);
    };
    const known = pool.count;
    for (let searched = 0; searched < roots.length && near.work + far.work < work; searched++) {
      if (budget.due && !(await budget.proceed())) return;
      half = far.work < near.work ? far : near;
      const before = budget.work;
      const settings = { lengths: ascent.pressures, toll, limit: 1, reach: half.reach, onCycle };
      if (!this.search.through(roots[this.nextRoot++ % roots.length], settings)) half.complete = false;
      half.work += budget.work - before;
    }
    if (far.gain * near.work < near.gain * far.work) this.reach = Math.max(MIN_REACH, this.reach / REACH_DRIFT);
    else if (!near.complete) this.reach *= REACH_DRIFT;
    if (pool.count - known <= SCARCE_SHARE * known) this.toll = Math.max(MIN_TOLL, toll * TOLL_DECAY);
  }
}
