// Removing nodes is removing arcs of the split graph, so the curve and the regrowth are written once, for arcs.
import { splitNodes } from "@feedarc/feedback-nodes/internal";
import { arcsOf, type Digraph, strongComponents } from "@feedarc/graph-core";

export type Target = "arcs" | "nodes";

/** The part of a graph that lies on cycles. Its elements are what may be removed: its arcs or its nodes. */
export interface Network {
  readonly target: Target;
  readonly graph: Digraph;
  /** What it costs to remove each element. `Infinity` protects it. */
  readonly costs: Float64Array;
  /** Each element's number in the graph that the network was taken from. */
  readonly origins: Int32Array;
}

/** A network in which element `e` is the arc `e`. Only the first `counted` nodes add to a component's size. */
export interface ArcForm extends Digraph {
  readonly counted: number;
}

export function arcFormOf({ target, graph, costs }: Omit<Network, "origins">): ArcForm {
  const arcs = target === "arcs" ? graph : splitNodes({ ...graph, nodeWeights: costs });
  return { ...arcs, counted: graph.nodeCount };
}

/** The arcs that are gone once the elements in `removed` are. */
export function arcsLost(target: Target, { sources, targets }: Digraph, removed: Uint8Array): Uint8Array {
  if (target === "arcs") return removed;
  return new Uint8Array(sources.length).map((_, arc) => removed[sources[arc]] | removed[targets[arc]]);
}

export function maskOf(length: number, members: Iterable<number>): Uint8Array {
  const mask = new Uint8Array(length);
  for (const member of members) mask[member] = 1;
  return mask;
}

export function sizesOf({ count, componentOf }: ReturnType<typeof strongComponents>): Int32Array {
  const sizes = new Int32Array(count);
  for (const component of componentOf) sizes[component]++;
  return sizes;
}

/** The components of more than `above` nodes that are left without `removed`. With 0, self-loops are in it too. */
export function networkOf(
  { target, graph, costs }: Omit<Network, "origins">,
  above = 0,
  removed: Uint8Array = new Uint8Array(costs.length),
): Network {
  const { sources, targets } = graph;
  const lost = arcsLost(target, graph, removed);
  const components = strongComponents(graph, lost);
  const { componentOf } = components;
  const sizes = sizesOf(components);
  const chosen = new Uint8Array(graph.arcCount);
  const used = new Uint8Array(graph.nodeCount);
  for (let arc = 0; arc < graph.arcCount; arc++) {
    const component = componentOf[sources[arc]];
    if (lost[arc] || component !== componentOf[targets[arc]] || sizes[component] <= above) continue;
    chosen[arc] = used[sources[arc]] = 1;
  }
  const arcs = arcsOf(chosen);
  const nodes = arcsOf(used);
  const numbers = new Int32Array(graph.nodeCount);
  for (let node = 0; node < nodes.length; node++) numbers[nodes[node]] = node;
  const origins = target === "arcs" ? arcs : nodes;
  return {
    target,
    graph: {
      nodeCount: nodes.length,
      arcCount: arcs.length,
      sources: arcs.map((arc) => numbers[sources[arc]]),
      targets: arcs.map((arc) => numbers[targets[arc]]),
    },
    costs: new Float64Array(origins.length).map((_, element) => costs[origins[element]]),
    origins,
  };
}

/** The mean cost of the elements that may be removed, or 1 if they are free. */
export function typicalCost(costs: Float64Array): number {
  let count = 0;
  let mean = 0;
  for (const cost of costs) if (cost < Infinity) mean += (cost - mean) / ++count;
  return mean || 1;
}
