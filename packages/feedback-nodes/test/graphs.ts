// Small seeded graphs, and slow, obvious answers about them.
import { Random } from "@feedarc/graph-core";
import type { NodeGraph } from "../src/node-graph.js";

export const WEIGHTINGS = {
  even: () => 1,
  whole: (random: Random) => random.below(5),
  fractional: (random: Random) => 0.1 + random.float(),
  protected: (random: Random) => [1, 1, 2, Infinity][random.below(4)],
};

/** It has no self-loop and no repeated arc. Its protected nodes hold no cycle. */
export function randomGraph(seed: number, nodeCount: number, weigh: (random: Random) => number = () => 1): NodeGraph {
  const random = new Random(seed);
  const degree = 2 + 5 * random.float();
  const pairedShare = [0, 0.3, 0.8, 1][random.below(4)];
  const nodeWeights = Float64Array.from({ length: nodeCount }, () => weigh(random));
  const arcs: number[][] = [];
  for (let one = 0; one < nodeCount; one++) {
    for (let other = 0; other < one; other++) {
      if (random.float() * nodeCount > degree + (pairedShare < 0.5 ? 2 : 0)) continue;
      if (nodeWeights[one] === Infinity && nodeWeights[other] === Infinity) arcs.push([one, other]);
      else if (random.float() < pairedShare) arcs.push([one, other], [other, one]);
      else arcs.push(random.below(2) ? [one, other] : [other, one]);
    }
  }
  const ends = (end: number) => Int32Array.from(arcs, (arc) => arc[end]);
  return { nodeCount, arcCount: arcs.length, sources: ends(0), targets: ends(1), nodeWeights };
}

/** The nodes that remain when sinks are stripped again and again, as a bit set. */
function cyclicPart(successors: number[], kept: number): number {
  for (let before = -1; before !== kept; ) {
    before = kept;
    for (let node = 0; node < successors.length; node++) if (!(successors[node] & kept)) kept &= ~(1 << node);
  }
  return kept;
}

function successorSets({ nodeCount, sources, targets }: NodeGraph): number[] {
  const successors = new Array(nodeCount).fill(0);
  for (const [arc, source] of sources.entries()) successors[source] |= 1 << targets[arc];
  return successors;
}

export const breaksAllCycles = (graph: NodeGraph, removed: ArrayLike<number>): boolean =>
  cyclicPart(
    successorSets(graph),
    Array.from(removed).reduce((kept, gone, node) => (gone ? kept : kept | (1 << node)), 0),
  ) === 0;

export const isMinimalSet = (graph: NodeGraph, removed: Uint8Array): boolean =>
  breaksAllCycles(graph, removed) &&
  removed.every((gone, node) => !gone || !breaksAllCycles(graph, removed.with(node, 0)));

/** The least cost over all sets of nodes. */
export function enumeratedCost(graph: NodeGraph): number {
  const successors = successorSets(graph);
  let least = Infinity;
  const decide = (node: number, kept: number, cost: number): void => {
    if (cost >= least) return;
    if (node === graph.nodeCount) least = cost;
    else {
      if (cyclicPart(successors, kept | (1 << node)) === 0) decide(node + 1, kept | (1 << node), cost);
      decide(node + 1, kept, cost + graph.nodeWeights[node]);
    }
  };
  decide(0, 0, 0);
  return least;
}

/** As a caller would give it. The protected nodes are listed apart. */
export function asInput({ sources, targets, nodeWeights }: NodeGraph) {
  const nodes = Array.from(nodeWeights, (cost, id) => ({ id, cost: cost < Infinity ? cost : 1 }));
  return {
    input: { nodes, links: Array.from(sources, (source, arc) => ({ source, target: targets[arc] })) },
    options: { nodeWeight: "cost", keepNodes: nodes.map(({ id }) => id).filter((id) => nodeWeights[id] === Infinity) },
  };
}
