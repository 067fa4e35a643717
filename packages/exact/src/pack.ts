import { costOfOrder, type Digraph } from "@feedarc/graph-core";
import { BestPacking } from "./best-packing.js";
import { Budget } from "./budget.js";
import { type BoundOptions, checkOptions, type PackedCycle } from "./options.js";
import { improvePacking } from "./packer.js";
import { Problem } from "./problem.js";

export interface PackOptions extends BoundOptions {
  /** Called with each better bound. */
  onBound?: (bound: number) => void;
}

export interface PackResult {
  bound: number;
  work: number;
  cycles?: PackedCycle[];
}

/** A lower bound from a fractional packing of cycles. It is useful early, and tends to the linear program's value. */
export async function packCycles(graph: Digraph, options: PackOptions): Promise<PackResult> {
  checkOptions(graph.nodeCount, options);
  const budget = new Budget(options);
  const problem = new Problem(graph);
  const best = new BestPacking(problem, budget);
  const cost = costOfOrder(graph, options.start.order);
  let reported = 0;
  await improvePacking(problem, best, budget, options, () => {
    if (best.bound > reported) options.onBound?.(best.bound);
    reported = best.bound;
    return problem.meets(cost, best.bound);
  });
  return { bound: best.bound, work: budget.work, ...(options.keepCycles && { cycles: problem.cyclesOf(best.cycles) }) };
}
