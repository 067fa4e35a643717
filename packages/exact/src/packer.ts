// Column generation: search for cycles that are cheap at the current prices, then rebalance the amounts of the pool.
import { Random } from "@feedarc/graph-core";
import { Ascent } from "./ascent.js";
import type { BestPacking } from "./best-packing.js";
import type { Budget } from "./budget.js";
import { CyclePool } from "./cycle-pool.js";
import { GreedyPacking } from "./greedy-packing.js";
import type { BoundOptions } from "./options.js";
import { Pricing } from "./pricing.js";
import type { Problem } from "./problem.js";

const FIRST_PENALTY = 1.5;
const LAST_PENALTY = 10;
const PENALTY_GROWTH = 1.005;
const MULTIPLIER_RATE = 0.25;
const SWEEPS_PER_ROUND = 5;
/** The work of a round's searches, as a multiple of the work of its sweeps. */
const SEARCH_SHARE = 3;
/** An unused cycle stays in the pool below this price, because finding it again would cost more. */
const KEEP_PRICE = 1.15;
/** The ascent has converged when the later half of its rounds, and at least `PATIENCE`, gained less than this share. */
const NEGLIGIBLE_GAIN = 1e-5;
const PATIENCE = 40;

/** Improves `best` until `isDone`, which is called after each offer, or until it converges or the budget is spent. */
export async function improvePacking(
  problem: Problem,
  best: BestPacking,
  budget: Budget,
  { start, seed }: BoundOptions,
  isDone: () => boolean,
): Promise<void> {
  if (isDone() || budget.spent) return;
  const { arcCount, weights } = problem.core;
  const random = new Random(seed);
  const pool = new CyclePool();
  await new GreedyPacking(problem, pool, budget, start.order).run(random, () => {
    best.offer(pool);
    isDone();
  });
  if (isDone() || budget.spent) return;

  let penalty = FIRST_PENALTY;
  const ascent = new Ascent(pool, weights, penalty);
  const pricing = new Pricing(problem, pool, ascent, budget, random);
  const sweepWork = () => 2 * pool.size + arcCount;
  let lastGain = { round: 0, value: best.value };
  for (let round = 1; round <= 2 * lastGain.round + PATIENCE; round++) {
    await pricing.addCycles(SEARCH_SHARE * SWEEPS_PER_ROUND * sweepWork());
    const growth = penalty < LAST_PENALTY ? PENALTY_GROWTH : 1;
    penalty *= growth;
    for (let sweep = 0; sweep < SWEEPS_PER_ROUND && (await budget.proceed()); sweep++) {
      ascent.updateMultipliers(MULTIPLIER_RATE, sweep === 0 ? growth : 1);
      ascent.sweep();
      budget.work += sweepWork();
    }
    best.offer(pool);
    if (isDone() || budget.spent) return;
    pool.retain((cycle) => pool.amounts[cycle] > 0 || ascent.priceOf(cycle) < KEEP_PRICE);
    budget.work += sweepWork();
    if (best.value > lastGain.value * (1 + NEGLIGIBLE_GAIN)) lastGain = { round, value: best.value };
  }
}
