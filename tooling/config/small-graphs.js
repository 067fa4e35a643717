// Small random graphs and slow, obvious answers about them. Nothing here uses the product's code.
import fc from "fast-check";

/** @typedef {{ nodeCount: number, arcCount: number, sources: Int32Array, targets: Int32Array, weights?: Float64Array }} Digraph */

/** @type {(nodeCount: number, arcs: number[][]) => Digraph} arcs are [source, target, weight?] */
export const digraph = (nodeCount, arcs) => ({
  nodeCount,
  arcCount: arcs.length,
  sources: Int32Array.from(arcs, (arc) => arc[0]),
  targets: Int32Array.from(arcs, (arc) => arc[1]),
  ...(arcs[0]?.length > 2 && { weights: Float64Array.from(arcs, (arc) => arc[2]) }),
});

/** @type {(maxNodes: number, maxArcs: number, weight?: fc.Arbitrary<number>) => fc.Arbitrary<Digraph>} */
export const multigraphs = (maxNodes, maxArcs, weight) =>
  fc.integer({ min: 1, max: maxNodes }).chain((nodeCount) => {
    const node = fc.noBias(fc.nat(nodeCount - 1));
    const arc = weight ? fc.tuple(node, node, weight) : fc.tuple(node, node);
    return fc.array(arc, { maxLength: maxArcs, size: "max" }).map((arcs) => digraph(nodeCount, arcs));
  });

/** @type {(graph: Digraph) => number} the optimum, over every subset of nodes as the front of an order */
export function enumeratedOptimum({ nodeCount, arcCount, sources, targets, weights }) {
  const best = new Float64Array(1 << nodeCount).fill(Number.POSITIVE_INFINITY);
  best[0] = 0;
  for (let front = 1; front < best.length; front++) {
    for (let last = 0; last < nodeCount; last++) {
      if (!((front >> last) & 1)) continue;
      let cost = best[front ^ (1 << last)];
      for (let arc = 0; arc < arcCount; arc++) {
        if (sources[arc] === last && (front >> targets[arc]) & 1) cost += weights?.[arc] ?? 1;
      }
      best[front] = Math.min(best[front], cost);
    }
  }
  return best[best.length - 1];
}

/** @type {(graph: Digraph, cut: ArrayLike<number>, from: number, to: number) => boolean} over the arcs not cut */
export function reaches({ arcCount, sources, targets }, cut, from, to) {
  const seen = new Set([from]);
  for (const node of seen) {
    for (let arc = 0; arc < arcCount; arc++) if (sources[arc] === node && !cut[arc]) seen.add(targets[arc]);
  }
  return seen.has(to);
}

/** @type {(graph: Digraph, cut: ArrayLike<number>) => boolean} an arc closes a cycle exactly if it is cut */
export const isMinimalFeedback = (graph, cut) =>
  graph.sources.every((source, arc) => reaches(graph, cut, graph.targets[arc], source) === Boolean(cut[arc]));
