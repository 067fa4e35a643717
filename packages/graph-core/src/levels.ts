// The one-to-one map between hierarchies and neat feedback arc sets: Zhao & Zhou (2016), Appendix A.
import { InputError } from "./errors.js";
import type { ArcMask, Digraph } from "./graph.js";
import { withPasses } from "./kernels/passes.js";

/** A node with no kept outgoing arc has level 0; any other is one above the highest target of its kept arcs. */
export function levelsOf(graph: Digraph, feedback: ArcMask): Int32Array {
  const { nodeCount, arcCount } = graph;
  const levels = withPasses(graph, (kernel, copy) => {
    const address = kernel.wasm.take(nodeCount, 4);
    const count = kernel.wasm.findLevels(...copy, kernel.copyMask(feedback, arcCount), address);
    return count === nodeCount ? kernel.view(Int32Array, address, nodeCount).slice() : undefined;
  });
  if (!levels) throw new InputError("The kept arcs still hold a cycle, so the nodes have no levels.");
  return levels;
}

/** The neat set of a hierarchy: every arc that does not point down. */
export function feedbackOfLevels({ arcCount, sources, targets }: Digraph, levels: ArrayLike<number>): ArcMask {
  const feedback = new Uint8Array(arcCount);
  for (let arc = 0; arc < arcCount; arc++) feedback[arc] = +(levels[sources[arc]] <= levels[targets[arc]]);
  return feedback;
}
