// The passes of the greedy packing. Short cycles go first, since they spend the least room.
import type { PackerKernel } from "./kernel.js";

/** The most kept arcs in a cycle, pass by pass. */
const SHORT_LENGTHS = [2, 3, 4, 6];
const ANY_LENGTH = 2 ** 30;
/** The visits that a search gets at first. Those that run out get more while that pays. */
const FIRST_PATIENCE = 1024;
const PATIENCE_GROWTH = 8;
const MAX_PATIENCE = 2 ** 24;
/** More patience pays while a pass gains at least this share as much for its work as all before it. */
const FRUITFUL_SHARE = 0.02;
/**
 * Where few arcs are feedback, the cycles that are left wind through the whole graph, and the ascent would hardly find
 * them. There a pass of the last kind may take this share of all the work, even if the one before it gained nothing.
 */
const RARE_FEEDBACK = { share: 0.01, workShare: 0.2 };
/** If short cycles of one feedback arc fill fewer than this share of those arcs, long ones would only waste room. */
const STRUCTURED_SHARE = 0.1;
/** Triangles come from bit sets where at least this share of the pairs is joined, and the sets are not too large. */
const DENSE = { share: 1 / 32, mostNodes: 20_000 };

/** Yields after each batch of searches, with true where a better packing has been offered. */
export function* packGreedily(kernel: PackerKernel, expectedWork = 0): Generator<boolean> {
  const { wasm, graph } = kernel;
  let offeredAt = 0;
  function* passes(length: number, cheapWork = 0): Generator<boolean> {
    for (let patience = FIRST_PATIENCE; patience <= MAX_PATIENCE; patience *= PATIENCE_GROWTH) {
      const [amount, work] = [kernel.read("amount"), kernel.read("work")];
      wasm.beginPass(length, patience);
      while (kernel.searchPaths()) {
        const isDue = kernel.read("work") > 1.5 * offeredAt + 4 * graph.arcCount + 1e5;
        if (isDue) {
          wasm.offer(true);
          offeredAt = kernel.read("work");
        }
        yield isDue;
      }
      const rate = (kernel.read("amount") - amount) / (kernel.read("work") - work);
      const pays = rate > 0 && rate >= (FRUITFUL_SHARE * amount) / (work || 1);
      const nextWork = kernel.read("cutShortCount") * Math.min(patience * PATIENCE_GROWTH, 2 * graph.arcCount);
      const isCheap = nextWork < Math.max(cheapWork, 4 * graph.arcCount);
      if (kernel.read("cutShortCount") === 0 || !(pays || isCheap)) return;
    }
  }

  kernel.beginGreedy(true);
  const feedbackCount = kernel.read("openCount");
  const isDense = graph.nodeCount <= DENSE.mostNodes && graph.arcCount >= (DENSE.share * graph.nodeCount ** 2) / 2;
  if (isDense) wasm.packTriangles();
  for (const length of SHORT_LENGTHS.slice(+isDense)) yield* passes(length);
  wasm.offer(true);
  yield true;
  if (kernel.read("cycleCount") >= STRUCTURED_SHARE * feedbackCount) yield* passes(ANY_LENGTH);
  kernel.beginGreedy(false);
  const isRare = feedbackCount < RARE_FEEDBACK.share * graph.arcCount;
  yield* passes(ANY_LENGTH, isRare ? RARE_FEEDBACK.workShare * expectedWork : 0);
  wasm.offer(true);
  yield true;
}
