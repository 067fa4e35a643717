// Slow, obvious answers about small graphs. Nothing here uses the product's code.
import { Random } from "@feedarc/graph-core";

export type Target = "arcs" | "nodes";

export interface Small {
  nodeCount: number;
  arcs: [number, number][];
}

/** It may have self-loops and repeated arcs. */
export function smallGraph(seed: number, nodeCount: number, arcCount: number): Small {
  const random = new Random(seed);
  return {
    nodeCount,
    arcs: Array.from({ length: arcCount }, () => [random.below(nodeCount), random.below(nodeCount)]),
  };
}

/** What is left without some arcs or nodes: the size of its largest component, and whether it has a cycle. */
export function survey({ nodeCount, arcs }: Small, target: Target, isGone: (element: number) => boolean) {
  const reach = new Array(nodeCount).fill(0);
  arcs.forEach(([from, to], arc) => {
    if (target === "arcs" ? !isGone(arc) : !isGone(from) && !isGone(to)) reach[from] |= 1 << to;
  });
  for (let via = 0; via < nodeCount; via++) {
    for (let from = 0; from < nodeCount; from++) if (reach[from] & (1 << via)) reach[from] |= reach[via];
  }
  const sizes = reach.map((own, node) => reach.filter((other, to) => own & (1 << to) && other & (1 << node)).length);
  return { largest: Math.max(1, ...sizes), cyclic: sizes.some((size) => size > 0) };
}

export const curveByHand = (graph: Small, target: Target, order: readonly number[]): number[] =>
  Array.from({ length: order.length + 1 }, (_, steps) => {
    const gone = new Set(order.slice(0, steps));
    return survey(graph, target, (element) => gone.has(element)).largest;
  });

/** The least cost for each size from 1, and the least area between a curve and size 1, over all sets and orders. */
export function enumerate(graph: Small, target: Target, costs: readonly number[]) {
  const cheapest = new Array(graph.nodeCount + 1).fill(Infinity);
  const areas = new Float64Array(1 << costs.length);
  for (let gone = areas.length - 1; gone >= 0; gone--) {
    const { largest, cyclic } = survey(graph, target, (element) => (gone & (1 << element)) !== 0);
    const cost = costs.reduce((sum, own, element) => (gone & (1 << element) ? sum + own : sum), 0);
    for (let size = cyclic ? Math.max(2, largest) : 1; size <= graph.nodeCount; size++) {
      cheapest[size] = Math.min(cheapest[size], cost);
    }
    const steps = costs.map((own, element) =>
      gone & (1 << element) ? Infinity : own * (largest - 1) + areas[gone | (1 << element)],
    );
    areas[gone] = largest === 1 ? 0 : Math.min(...steps);
  }
  return { cheapest, leastArea: areas[0] };
}
