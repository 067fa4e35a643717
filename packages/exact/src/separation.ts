import { identityOrder, Random, strongComponents } from "@feedarc/graph-core";
import type { CyclePool } from "./cycle-pool.js";
import { CycleSearch } from "./cycle-search.js";
import { NEGLIGIBLE_SHARE, type ProofState } from "./proof-state.js";

/** Tried in turn. A high toll finds the rows with few arcs; the last one misses nothing. */
const TOLLS = [0.02, 1e-3, 1e-12];
const MIN_BATCH = 200;

/** Finds the cycles that a solution of the program leaves uncovered. */
export class Separator {
  private readonly search: CycleSearch;
  private readonly roots: Int32Array;
  private nextRoot = 0;

  constructor(
    private readonly state: ProofState,
    seed: number | undefined,
  ) {
    this.search = new CycleSearch(state.problem, state.budget);
    this.roots = new Random(seed).shuffle(identityOrder(state.problem.core.nodeCount));
  }

  /** Adds cycles whose shares add up to less than `limit`, and returns whether there were any. */
  async addCycles(rows: CyclePool, shares: Float64Array, limit = 1 - 10 * NEGLIGIBLE_SHARE): Promise<boolean> {
    const { roots, search } = this;
    const { budget, problem } = this.state;
    const { sources, targets, arcCount } = problem.core;
    const tooLong = new Uint8Array(arcCount).map((_, arc) => +(shares[arc] >= limit));
    const { componentOf } = strongComponents(problem.core, tooLong);
    const lengths = shares.map((share, arc) =>
      componentOf[sources[arc]] === componentOf[targets[arc]] ? share : limit,
    );
    budget.work += 10 * arcCount;

    const known = rows.count;
    const enough = known + Math.max(MIN_BATCH, known / 2);
    for (const toll of TOLLS) {
      const onCycle = (arcs: Int32Array, length: number): void => {
        // Lengthening the arcs of each find steers the next searches elsewhere.
        if (rows.add(arcs, length)) for (let i = 0; i < length; i++) lengths[arcs[i]] += 0.1 / length;
      };
      for (let searched = 0; searched < roots.length && rows.count < enough; searched++) {
        if (budget.due && !(await budget.proceed())) return false;
        search.through(roots[this.nextRoot++ % roots.length], { lengths, toll, limit, reach: Infinity, onCycle });
      }
      if (rows.count >= known + MIN_BATCH / 10) break;
    }
    return rows.count > known;
  }
}
