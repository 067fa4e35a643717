import { costOfOrder, type Digraph } from "@feedarc/graph-core";
import { contextOf } from "@feedarc/runtime";
import { type BoundOptions, checkOptions, type PackedCycle } from "./options.js";
import { type PackingOutcome, packPaced } from "./packer/packing.js";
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
  const problem = new Problem(graph);
  const cost = costOfOrder(graph, options.start.order);
  let bound = 0;
  const onValue = (value: number, count: number): boolean => {
    const reached = problem.boundOf(value, count);
    if (reached > bound) options.onBound?.(reached);
    bound = Math.max(bound, reached);
    return problem.meets(cost, bound);
  };
  const isIdle = onValue(0, 0) || contextOf(options).budget.spent || problem.core.arcCount === 0;
  const { work = 0, cycles }: Partial<PackingOutcome> = isIdle
    ? {}
    : await packPaced(problem.core, { ...options, onValue });
  return { bound, work, ...(options.keepCycles && { cycles: problem.cyclesOf(cycles) }) };
}
