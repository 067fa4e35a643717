// Column generation: search for cycles that are cheap at the current prices, then rebalance the amounts of the pool.
import type { PackerKernel } from "./kernel.js";

/** How steeply an arc's price rises with its overload. A low penalty gains quickly, and a high one ends closer. */
const FIRST_PENALTY = 1.5;
const LAST_PENALTY = 10;
const PENALTY_GROWTH = 1.005;
const MULTIPLIER_RATE = 0.3;
const SWEEPS_PER_ROUND = 5;
/** The work of a round's searches, as a multiple of the work of its sweeps. */
const SEARCH_SHARE = 3;
/** An unused cycle stays in the pool below this price, because finding it again would cost more. */
const KEEP_PRICE = 1.15;
/** The ascent has converged when the later half of its rounds, and at least `PATIENCE`, gained less than this share. */
const NEGLIGIBLE_GAIN = 1e-5;
const PATIENCE = 40;
/** The visits of one search. Half of the work goes to searches that reach further, and the reach drifts to the better half. */
const FIRST_REACH = 400;
const MIN_REACH = 50;
const FAR_FACTOR = 3;
const REACH_DRIFT = 1.1;
/** What each arc adds to a cycle's price in a search. It falls when a round adds only a scarce share of new cycles. */
const FIRST_TOLL = 0.01;
const MIN_TOLL = 1e-9;
const SCARCE_SHARE = 0.05;
const TOLL_DECAY = 0.9;

/** Yields often, with true after each round. It ends when it has converged. */
export function* ascend(kernel: PackerKernel): Generator<boolean> {
  const { wasm, graph } = kernel;
  let penalty = FIRST_PENALTY;
  let reach = FIRST_REACH;
  let toll = FIRST_TOLL;
  let lastGain = { round: 0, value: kernel.read("bestValue") };
  kernel.beginAscent(penalty);
  for (let round = 1; round <= 2 * lastGain.round + PATIENCE; round++) {
    const known = kernel.read("cycleCount");
    const work = SEARCH_SHARE * SWEEPS_PER_ROUND * (2 * kernel.read("poolSize") + graph.arcCount);
    const near = { reach, work: 0, gain: 0, cutShort: 0 };
    const far = { ...near, reach: FAR_FACTOR * reach };
    for (let searched = 0; searched < kernel.read("rootCount") && near.work + far.work < work; ) {
      const half = far.work < near.work ? far : near;
      const before = [kernel.read("work"), kernel.read("gain"), kernel.read("cutShortCount")];
      searched += kernel.priceRoots(toll, half.reach);
      half.work += kernel.read("work") - before[0];
      half.gain += kernel.read("gain") - before[1];
      half.cutShort += kernel.read("cutShortCount") - before[2];
      yield false;
    }
    if (far.gain * near.work < near.gain * far.work) reach = Math.max(MIN_REACH, reach / REACH_DRIFT);
    else if (near.cutShort > 0) reach = Math.min(1e8, reach * REACH_DRIFT);
    if (kernel.read("cycleCount") - known <= SCARCE_SHARE * known) toll = Math.max(MIN_TOLL, toll * TOLL_DECAY);

    const growth = penalty < LAST_PENALTY ? PENALTY_GROWTH : 1;
    penalty *= growth;
    for (let sweep = 0; sweep < SWEEPS_PER_ROUND; sweep++) {
      wasm.sweep(MULTIPLIER_RATE, sweep === 0 ? growth : 1);
      yield false;
    }
    wasm.forget(KEEP_PRICE);
    wasm.offer(false);
    const value = kernel.read("bestValue");
    if (value > lastGain.value * (1 + NEGLIGIBLE_GAIN)) lastGain = { round, value };
    yield true;
  }
}
