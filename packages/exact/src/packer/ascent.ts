// Column generation: search for cycles that are cheap at the current prices, then rebalance the amounts of the pool.
import type { PackerKernel } from "./kernel.js";

export const T = {
  FIRST_PENALTY: 1.5,
  LAST_PENALTY: 10,
  PENALTY_GROWTH: 1.005,
  MULTIPLIER_RATE: 0.25,
  SWEEPS_PER_ROUND: 5,
  SEARCH_SHARE: 3,
  KEEP_PRICE: 1.15,
  NEGLIGIBLE_GAIN: 1e-5,
  PATIENCE: 40,
  FIRST_REACH: 200,
  MIN_REACH: 50,
  FAR_FACTOR: 3,
  REACH_DRIFT: 1.1,
  FIRST_TOLL: 0.01,
  MIN_TOLL: 1e-9,
  SCARCE_SHARE: 0.05,
  TOLL_DECAY: 0.9,
};

/** Yields often, with true after each round. It ends when it has converged. */
export function* ascend(kernel: PackerKernel): Generator<boolean> {
  const { wasm, graph } = kernel;
  let penalty = T.FIRST_PENALTY;
  let reach = T.FIRST_REACH;
  let toll = T.FIRST_TOLL;
  let lastGain = { round: 0, value: kernel.read("bestValue") };
  kernel.beginAscent(penalty);
  for (let round = 1; round <= 2 * lastGain.round + T.PATIENCE; round++) {
    const known = kernel.read("cycleCount");
    const work = T.SEARCH_SHARE * T.SWEEPS_PER_ROUND * (2 * kernel.read("poolSize") + graph.arcCount);
    const near = { reach, work: 0, gain: 0, cutShort: 0 };
    const far = { ...near, reach: T.FAR_FACTOR * reach };
    for (let searched = 0; searched < graph.nodeCount && near.work + far.work < work; ) {
      const half = far.work < near.work ? far : near;
      const before = [kernel.read("work"), kernel.read("gain"), kernel.read("cutShortCount")];
      searched += kernel.priceRoots(toll, half.reach);
      half.work += kernel.read("work") - before[0];
      half.gain += kernel.read("gain") - before[1];
      half.cutShort += kernel.read("cutShortCount") - before[2];
      yield false;
    }
    if (far.gain * near.work < near.gain * far.work) reach = Math.max(T.MIN_REACH, reach / T.REACH_DRIFT);
    else if (near.cutShort > 0) reach = Math.min(1e8, reach * T.REACH_DRIFT);
    if (kernel.read("cycleCount") - known <= T.SCARCE_SHARE * known) toll = Math.max(T.MIN_TOLL, toll * T.TOLL_DECAY);

    const growth = penalty < T.LAST_PENALTY ? T.PENALTY_GROWTH : 1;
    penalty *= growth;
    for (let sweep = 0; sweep < T.SWEEPS_PER_ROUND; sweep++) {
      wasm.sweep(T.MULTIPLIER_RATE, sweep === 0 ? growth : 1);
      yield false;
    }
    wasm.forget(T.KEEP_PRICE);
    wasm.offer(0);
    const value = kernel.read("bestValue");
    if (value > lastGain.value * (1 + T.NEGLIGIBLE_GAIN)) lastGain = { round, value };
    yield true;
  }
}
