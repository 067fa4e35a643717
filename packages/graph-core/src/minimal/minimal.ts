import { strongComponents } from "../components.js";
import { InputError } from "../errors.js";
import { type ArcMask, arcsOf, type Digraph } from "../graph.js";
import { positionsOf, sortByKey, topologicalOrder } from "../order.js";
import { GrowingDag } from "./growing-dag.js";
import { dropNeededArcs } from "./spines.js";

export interface MinimalOptions {
  /** The arcs of the set, in the order in which to try them. By default the heaviest go first, then input order. */
  tryOrder?: ArrayLike<number>;
  /** An order in which every kept arc points forward, if one is at hand. */
  order?: Int32Array;
}

/** Puts back every arc of a feedback arc set that closes no cycle, and returns the minimal set that remains. */
export function makeMinimal(graph: Digraph, feedback: ArcMask, options: MinimalOptions = {}): ArcMask {
  let { order } = options;
  if (!order) {
    const sorted = topologicalOrder(graph, feedback);
    if (!sorted) throw new InputError("The set leaves a cycle, so it is not a feedback arc set.");
    // With the components in sequence, the arcs between them go back without a search.
    const { componentOf, count } = strongComponents(graph);
    order = sortByKey(sorted, componentOf, count);
  }
  const ranked = renumbered(graph, positionsOf(order));
  const open = dropNeededArcs(
    ranked,
    feedback,
    options.tryOrder ? Int32Array.from(options.tryOrder) : arcsOf(feedback),
  );
  const { weights } = graph;
  if (weights && !options.tryOrder) open.sort((a, b) => weights[b] - weights[a] || a - b);
  const minimal = feedback.slice();
  if (open.length === 0) return minimal;
  const dag = new GrowingDag(ranked, minimal, open);
  for (let i = 0; i < open.length; i++) dag.tryKeep(open[i]);
  return minimal;
}

/** Numbering the nodes by position keeps each search within a short stretch of memory. */
function renumbered({ nodeCount, arcCount, sources, targets }: Digraph, positions: Int32Array): Digraph {
  const ranked = { nodeCount, arcCount, sources: new Int32Array(arcCount), targets: new Int32Array(arcCount) };
  for (let arc = 0; arc < arcCount; arc++) {
    ranked.sources[arc] = positions[sources[arc]];
    ranked.targets[arc] = positions[targets[arc]];
  }
  return ranked;
}
