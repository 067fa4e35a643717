import type { ArcMask, Digraph } from "./graph.js";
import { withPasses } from "./kernels/passes.js";

export interface Components {
  readonly count: number;
  /** Numbered so that every arc between two components runs from the lower number to the higher. */
  readonly componentOf: Int32Array;
}

/** The strongly connected components of the graph, less the arcs in `without`. */
export function strongComponents(graph: Digraph, without?: ArcMask): Components {
  return withPasses(graph, (kernel, copy) => {
    const numbers = kernel.wasm.take(graph.nodeCount, 4);
    const count = kernel.wasm.findComponents(...copy, without ? kernel.copyMask(without, graph.arcCount) : 0, numbers);
    return { count, componentOf: kernel.view(Int32Array, numbers, graph.nodeCount).slice() };
  });
}
