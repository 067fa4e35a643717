// Column generation: search for cycles that are cheap at the current prices, then rebalance the amounts of the pool.
import { identityOrder, Random } from "@feedarc/graph-core";
import { Ascent } from "./ascent.js";
import type { BestPacking } from "./best-packing.js";
import type { Budget } from "./budget.js";
import { CyclePool } from "./cycle-pool.js";
import { CycleSearch, type SearchSettings } from "./cycle-search.js";
import { GreedyPacking } from "./greedy-packing.js";
import type { BoundOptions } from "./options.js";
import type { Problem } from "./problem.js";

const FIRST_PENALTY = 0.3;
const LAST_PENALTY = 3;
const PENALTY_GROWTH = 1.01;
const MULTIPLIER_RATE = 0.5;
const SWEEPS_PER_ROUND = 8;
/** The work of a round's searches, as a multiple of the work of its sweeps. */
const SEARCH_SHARE = 1;
const FIRST_REACH = 200;
const TOLL = 0.01;
/** The reach grows when a round adds fewer cycles than this share of the pool. */
const SCARCE_SHARE = 0.05;
/** The ascent has converged when the later half of its rounds, and at least `PATIENCE`, gained less than this share. */
const NEGLIGIBLE_GAIN = 1e-5;
const PATIENCE = 40;
/** Keeps the pool within what a Set and a 32-bit index can hold. */
const MAX_CYCLES = 8_000_000;
const MAX_POOL_SIZE = 200_000_000;

/** Improves `best` until `isDone`, which is called after each offer, or until it converges or the budget is spent. */
export async function improvePacking(
  problem: Problem,
  best: BestPacking,
  budget: Budget,
  { start, seed }: BoundOptions,
  isDone: () => boolean,
): Promise<void> {
  if (isDone() || budget.spent) return;
  const { nodeCount, arcCount, weights } = problem.core;
  const random = new Random(seed);
  const pool = new CyclePool();
  await new GreedyPacking(problem, pool, budget, start.order).run(random, () => {
    best.offer(pool);
    isDone();
  });
  if (isDone() || budget.spent) return;

  let penalty = FIRST_PENALTY;
  const ascent = new Ascent(pool, weights, penalty);
  const search = new CycleSearch(problem, budget);
  const settings: SearchSettings = {
    lengths: ascent.pressures,
    toll: TOLL,
    limit: 1,
    reach: FIRST_REACH,
    onCycle(arcs, length) {
      if (pool.count >= MAX_CYCLES || pool.size >= MAX_POOL_SIZE) return;
      if (pool.add(arcs, length)) ascent.adjust(pool.count - 1);
    },
  };
  const roots = random.shuffle(identityOrder(nodeCount));
  let nextRoot = 0;
  let lastGain = { round: 0, value: best.value };

  for (let round = 1; round <= 2 * lastGain.round + PATIENCE; round++) {
    const known = pool.count;
    const searchEnd = budget.work + SEARCH_SHARE * SWEEPS_PER_ROUND * (2 * pool.size + arcCount);
    let complete = true;
    for (let searched = 0; searched < nodeCount && budget.work < searchEnd; searched++) {
      if (budget.due && !(await budget.proceed())) break;
      complete = search.through(roots[nextRoot++ % nodeCount], settings) && complete;
    }
    if (pool.count - known <= SCARCE_SHARE * known) {
      if (!complete) settings.reach *= 1.2;
      settings.toll *= 0.9;
    }

    const growth = penalty < LAST_PENALTY ? PENALTY_GROWTH : 1;
    penalty *= growth;
    for (let sweep = 0; sweep < SWEEPS_PER_ROUND && (await budget.proceed()); sweep++) {
      ascent.updateMultipliers(MULTIPLIER_RATE, sweep === 0 ? growth : 1);
      ascent.sweep();
      budget.work += 2 * pool.size + arcCount;
    }
    best.offer(pool);
    if (isDone() || budget.spent) return;
    pool.retain((cycle) => pool.amounts[cycle] > 0);
    budget.work += 2 * pool.size;
    if (best.value > lastGain.value * (1 + NEGLIGIBLE_GAIN)) lastGain = { round, value: best.value };
  }
}
