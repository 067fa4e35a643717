// Repeated arcs and opposite pairs.
import { arcsOf, type Digraph, type Graph, inputIndexOf, isProtected, selectArcs } from "./graph.js";
import { identityOrder, sortByKey } from "./order.js";

export interface ArcPairs {
  /** For each arc, the first arc with the same source and target. */
  readonly first: Int32Array;
  /** For each arc, the first arc that runs the other way, or -1. A self-loop has none. */
  readonly opposite: Int32Array;
}

export function pairArcs({ nodeCount, arcCount, sources, targets }: Digraph): ArcPairs {
  const lowerEnd = new Int32Array(arcCount);
  for (let arc = 0; arc < arcCount; arc++) lowerEnd[arc] = Math.min(sources[arc], targets[arc]);
  const sorted = sortByKey(identityOrder(arcCount), lowerEnd, nodeCount);
  const first = new Int32Array(arcCount);
  const opposite = new Int32Array(arcCount).fill(-1);
  // For each higher end: the lower end that saw it last, and the first arc between the two.
  const seen = new Int32Array(2 * nodeCount).fill(-1);
  for (let i = 0; i < arcCount; i++) {
    const arc = sorted[i];
    const lower = lowerEnd[arc];
    const entry = 2 * (sources[arc] + targets[arc] - lower);
    if (seen[entry] !== lower) {
      seen[entry] = lower;
      seen[entry + 1] = first[arc] = arc;
      continue;
    }
    const leader = seen[entry + 1];
    if (sources[leader] === sources[arc]) {
      first[arc] = leader;
    } else {
      if (opposite[leader] < 0) opposite[leader] = arc;
      first[arc] = opposite[leader];
      opposite[arc] = leader;
    }
  }
  for (let arc = 0; arc < arcCount; arc++) opposite[arc] = opposite[first[arc]];
  return { first, opposite };
}

/** How many arcs repeat an earlier one, and how many pairs are joined both ways, in a fifth of `pairArcs`'s memory. */
export function countPairs({ nodeCount, arcCount, sources, targets }: Digraph): { repeated: number; opposite: number } {
  const starts = new Int32Array(nodeCount + 1);
  for (let arc = 0; arc < arcCount; arc++) starts[Math.min(sources[arc], targets[arc])]++;
  for (let node = 0; node < nodeCount; node++) starts[node + 1] += starts[node];
  // By lower end: twice the higher end, plus one where that is the target.
  const keys = new Int32Array(arcCount);
  for (let arc = 0; arc < arcCount; arc++) {
    const source = sources[arc];
    const target = targets[arc];
    keys[--starts[Math.min(source, target)]] = source < target ? 2 * target + 1 : 2 * source;
  }
  const lastSeenBy = new Int32Array(2 * nodeCount).fill(-1);
  let repeated = 0;
  let opposite = 0;
  for (let lower = 0; lower < nodeCount; lower++) {
    for (let slot = starts[lower]; slot < starts[lower + 1]; slot++) {
      const key = keys[slot];
      if (lastSeenBy[key] === lower) repeated++;
      else if (lastSeenBy[key ^ 1] === lower) opposite++;
      lastSeenBy[key] = lower;
    }
  }
  return { repeated, opposite };
}

/** One arc for each set of repeats that `stays`. Their weights add up, and it is as protected and as preferred as any of them. */
function merged(graph: Graph, first: Int32Array, stays: (arc: number) => boolean): Graph {
  const mask = new Uint8Array(graph.arcCount);
  const weights = graph.weights?.slice();
  const protectedArcs = graph.protectedArcs?.slice();
  const preference = graph.preference?.slice();
  for (let arc = 0; arc < graph.arcCount; arc++) {
    if (first[arc] === arc) {
      mask[arc] = +stays(arc);
      continue;
    }
    const leader = inputIndexOf(graph, first[arc]);
    if (weights) weights[first[arc]] += weights[arc];
    if (protectedArcs && isProtected(graph, arc)) protectedArcs[leader] = 1;
    if (preference) preference[leader] = Math.max(preference[leader], preference[inputIndexOf(graph, arc)]);
  }
  const arcs = arcsOf(mask);
  return {
    ...graph,
    ...selectArcs({ ...graph, weights }, arcs),
    inputIndices: arcs.map((arc) => inputIndexOf(graph, arc)),
    ...(protectedArcs && { protectedArcs }),
    ...(preference && { preference }),
  };
}

/** One arc for each set of repeats, with the sum of their weights. Opposite pairs and self-loops stay. */
export const mergeRepeats = (graph: Graph): Graph => merged(graph, pairArcs(graph).first, () => true);

/**
 * The paper's convention: merge repeats, then drop self-loops and both arcs of each opposite pair.
 * The weights of repeats add up, and the merged arc is protected if any of them is.
 */
export function simplify(graph: Graph): Graph {
  const { first, opposite } = pairArcs(graph);
  return merged(graph, first, (arc) => opposite[arc] < 0 && graph.sources[arc] !== graph.targets[arc]);
}
