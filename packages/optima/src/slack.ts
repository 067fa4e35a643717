// Any set pays for a whole packing of cycles, and for the weight that the packing leaves unused on each of its arcs.
// So an arc whose unused weight exceeds the gap between the packing and the optimum is in no minimum set.

import { packPaced } from "@feedarc/exact/quick";
import { arcsOf, costOfOrder, type Digraph, identityOrder, pairArcs, selectArcs } from "@feedarc/graph-core";
import { inContext } from "@feedarc/runtime";
import { type ConstrainedSolver, spendOrStop } from "./constrained-solver.js";

/** Arc visits. A longer packing rules out more arcs, and those that it misses cost the re-solves more. */
const PACKING = { perArc: 20_000, most: 3e8 };
/** The packing is good enough when its gap is this share of the lightest weight. */
const SMALL_GAP = 0.02;
/** A share of the cost that covers the rounding of the sums, and the tolerance within which costs are equal. */
const MARGIN = 1e-8;

/** Arcs that are in no minimum set of a part, whose node numbers are an optimal order. */
export async function ruledOutBySlack(graph: Required<Digraph>, solver: ConstrainedSolver): Promise<Int32Array> {
  const { opposite } = pairArcs(graph);
  // The two arcs of an opposite pair are a cycle, which is packed in full.
  const unpaired = graph.weights.map((weight, arc) =>
    opposite[arc] < 0 ? weight : Math.max(0, weight - graph.weights[opposite[arc]]),
  );
  const coreArcs = arcsOf(Uint8Array.from(unpaired, (weight) => +(weight > 0)));
  const core = selectArcs({ ...graph, weights: unpaired }, coreArcs) as Required<Digraph>;
  const order = identityOrder(graph.nodeCount);
  const cost = costOfOrder(core, order);
  const slacks = core.weights.slice();
  let gap = cost;
  if (cost > 0) {
    const enough = cost - SMALL_GAP * core.weights.reduce((a, b) => Math.min(a, b));
    const { cycles } = await packPaced(core, {
      ...inContext(solver.context),
      seed: solver.seed,
      maxWork: Math.min(PACKING.perArc * core.arcCount, PACKING.most, solver.budget.workLeft / 4),
      start: { order, cost },
      keepCycles: true,
      onValue: (value) => value >= enough,
    });
    await spendOrStop(solver.budget, 0);
    for (let cycle = 0; cycles && cycle < cycles.count; cycle++) {
      const amount = cycles.amounts[cycle];
      gap -= amount;
      for (let at = cycles.starts[cycle]; at < cycles.starts[cycle + 1]; at++) slacks[cycles.arcs[at]] -= amount;
    }
  }
  const overload = slacks.reduce((sum, slack) => sum + Math.max(0, -slack), 0);
  const threshold = gap + overload + MARGIN * costOfOrder(graph, order);
  return coreArcs.filter((_, arc) => slacks[arc] > threshold);
}
