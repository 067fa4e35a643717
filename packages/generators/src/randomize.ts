import { type Digraph, pairArcs, Random } from "@feedarc/graph-core";
import { checkSeed } from "./options.js";
import { reverseArc } from "./wiring.js";

/**
 * A copy in which a fair coin directs each simple arc: one with no opposite. Repeats of an arc turn together, so no
 * opposite pair is made or lost. Arcs keep their places and weights.
 */
export function randomizeDirections<G extends Digraph>(graph: G, { seed }: { seed?: number } = {}): G {
  checkSeed(seed);
  const random = new Random(seed);
  const { first, opposite } = pairArcs(graph);
  const copy = { ...graph, sources: graph.sources.slice(), targets: graph.targets.slice() };
  const turned = new Uint8Array(graph.arcCount);
  for (let arc = 0; arc < graph.arcCount; arc++) {
    if (opposite[arc] >= 0) continue;
    turned[arc] = first[arc] === arc ? random.below(2) : turned[first[arc]];
    if (turned[arc]) reverseArc(copy, arc);
  }
  return copy;
}

/** A copy whose weights are dealt out to the arcs at random. Self-loops keep theirs, since every answer cuts them. */
export function shuffleWeights<G extends Digraph>(graph: G, { seed }: { seed?: number } = {}): G {
  checkSeed(seed);
  const { sources, targets, weights } = graph;
  if (!weights) return { ...graph };
  const dealt = new Random(seed).shuffle(weights.filter((_, arc) => sources[arc] !== targets[arc]));
  let next = 0;
  return { ...graph, weights: weights.map((weight, arc) => (sources[arc] === targets[arc] ? weight : dealt[next++])) };
}
