import { identityOrder, Random, strongComponents } from "@feedarc/graph-core";
import type { CyclePool } from "./cycle-pool.js";
import { CycleSearch } from "./cycle-search.js";
import { NEGLIGIBLE_SHARE, type ProofState } from "./proof-state.js";

/** Tried in turn. A high toll finds the rows with few arcs; the last one misses nothing. */
const TOLLS = [0.01, 1e-3, 1e-12];
const COVERED = 1 - 10 * NEGLIGIBLE_SHARE;
const MIN_BATCH = 200;

/** Finds the cycles that a solution of the program leaves uncovered. */
export class Separator {
  private readonly search: CycleSearch;
  private readonly roots: Int32Array;
  private nextRoot = 0;

  constructor(
    private readonly state: Pick<ProofState, "problem" | "budget">,
    seed: number | undefined,
  ) {
    this.search = new CycleSearch(state.problem, state.budget);
    this.roots = new Random(seed).shuffle(identityOrder(state.problem.core.nodeCount));
  }

  /** Adds cycles whose shares add up to less than 1, and returns whether there were any. */
  async addCycles(rows: CyclePool, shares: Float64Array): Promise<boolean> {
    const known = rows.count;
    for (const toll of TOLLS) if (rows.count < known + MIN_BATCH / 10) await this.addSomeCycles(rows, shares, toll);
    return rows.count > known;
  }

  /** One pass over the nodes, which overlooks cycles that fall short by less than their tolls. */
  async addSomeCycles(rows: CyclePool, shares: Float64Array, toll = TOLLS[0]): Promise<boolean> {
    const { roots, search } = this;
    const { budget, problem } = this.state;
    const { sources, targets, arcCount } = problem.core;
    const covering = new Uint8Array(arcCount).map((_, arc) => +(shares[arc] >= COVERED));
    const { componentOf } = strongComponents(problem.core, covering);
    const lengths = shares.map((share, arc) => (componentOf[sources[arc]] === componentOf[targets[arc]] ? share : 1));
    budget.spend(10 * arcCount);

    const known = rows.count;
    const enough = known + Math.max(MIN_BATCH, known / 2);
    const onCycle = (arcs: Int32Array, length: number): void => {
      // Lengthening the arcs of each find steers the next searches elsewhere.
      if (rows.add(arcs, length)) for (let i = 0; i < length; i++) lengths[arcs[i]] += 0.1 / length;
    };
    for (let searched = 0; searched < roots.length && rows.count < enough; searched++) {
      if (budget.due && !(await budget.proceed())) break;
      const root = roots[this.nextRoot++ % roots.length];
      search.through(root, { lengths, toll, limit: COVERED, reach: Infinity, onCycle });
      // Later searches need not pass through this node again.
      for (const { starts, arcs } of [problem.forward, problem.backward]) {
        for (let slot = starts[root]; slot < starts[root + 1]; slot++) lengths[arcs[slot]] = 1;
      }
    }
    return rows.count > known;
  }
}
