// The order of a matrix's rows. Every order in which the kept arcs point forward has the same cost, and this picks one
// that keeps connected nodes close: group by module, repair the arcs that the grouping broke, then tighten.
import { type ArcMask, type Digraph, identityOrder, levelsOf, sortByKey } from "@feedarc/graph-core";
import { groupByModule } from "./module-order.js";
import { AFTER, BEFORE, type Neighbours, neighboursOf, type Side } from "./neighbours.js";
import { tighten, VISITS_PER_SWEEP } from "./tighten.js";

/** Visits to neighbours for each stage. More gives cleaner blocks on graphs of millions of arcs, and takes longer. */
const WORK = 2e7;
const MAX_SWEEPS = 24;
/** An arc pulls with at least this share of the heaviest one's weight, so that arcs of weight 0 count too. */
const LEAST_PULL = 1e-6;

export interface MatrixOrderOptions {
  /** The levels under `notKept`, if they are at hand. */
  levels?: Int32Array;
  /** Visits to neighbours for each stage: less is quicker and rougher. */
  work?: number;
}

function withPulls(graph: Digraph): Digraph {
  const heaviest = graph.weights?.reduce((most, weight) => Math.max(most, weight), 0) || 1;
  return { ...graph, weights: graph.weights?.map((weight) => Math.max(LEAST_PULL, weight / heaviest)) };
}

function volumesOf({ starts, pulls }: Neighbours): Float64Array {
  const volumes = new Float64Array(starts.length - 1);
  for (let node = 0; node < volumes.length; node++) {
    for (let slot = starts[node]; slot < starts[node + 1]; slot++) volumes[node] += pulls[slot];
  }
  return volumes;
}

/** Follows the wanted order from one end, but first places whatever must stand on that side of each node. */
function repaired({ starts, nodes, sides }: Neighbours, wanted: Int32Array, side: Side): Int32Array {
  const order = new Int32Array(wanted.length);
  const path = new Int32Array(wanted.length);
  const seen = new Uint8Array(wanted.length);
  const nextSlot = starts.slice();
  let length = 0;
  for (const root of side === BEFORE ? wanted : wanted.toReversed()) {
    if (seen[root]) continue;
    seen[root] = 1;
    path[0] = root;
    for (let depth = 0; depth >= 0; ) {
      const node = path[depth];
      let slot = nextSlot[node];
      while (slot < starts[node + 1] && (sides[slot] !== side || seen[nodes[slot]])) slot++;
      nextSlot[node] = slot;
      if (slot === starts[node + 1]) {
        order[length++] = path[depth--];
      } else {
        seen[nodes[slot]] = 1;
        path[++depth] = nodes[slot];
      }
    }
  }
  return side === BEFORE ? order : order.reverse();
}

/** Puts the parts that no arc joins one after another, the largest first. */
function groupByPart({ nodeCount, arcCount, sources, targets }: Digraph, order: Int32Array): Int32Array {
  const parents = identityOrder(nodeCount);
  const rootOf = (start: number): number => {
    let node = start;
    while (parents[node] !== node) node = parents[node] = parents[parents[node]];
    return node;
  };
  for (let arc = 0; arc < arcCount; arc++) {
    const [a, b] = [rootOf(sources[arc]), rootOf(targets[arc])];
    parents[Math.max(a, b)] = Math.min(a, b);
  }
  const roots = identityOrder(nodeCount).map(rootOf);
  const sizes = new Int32Array(nodeCount);
  for (const root of roots) sizes[root]++;
  const outside = roots.map((root) => nodeCount - sizes[root]);
  return sortByKey(sortByKey(order, roots, nodeCount), outside, nodeCount);
}

/** The nodes in an order in which every arc outside `notKept` points forward, and modules show as blocks. */
export function matrixOrder(graph: Digraph, notKept: ArcMask, options: MatrixOrderOptions = {}): Int32Array {
  const { levels = levelsOf(graph, notKept), work = WORK } = options;
  const pulling = withPulls(graph);
  const neighbours = neighboursOf(pulling, notKept);
  const byLevel = sortByKey(identityOrder(graph.nodeCount), levels, graph.nodeCount);
  const downward = byLevel.reverse();
  const grouped = groupByModule(pulling, neighbours, volumesOf(neighbours), downward, work);
  const sweeps = Math.min(
    MAX_SWEEPS,
    Math.floor(work / (VISITS_PER_SWEEP * neighbours.nodes.length + graph.nodeCount + 1)),
  );
  const fromTop = repaired(neighbours, grouped, BEFORE);
  if (sweeps === 0) return groupByPart(graph, fromTop);
  const starts = [fromTop, repaired(neighbours, grouped, AFTER), downward];
  const tightened = starts.map((start) => tighten(neighbours, start, sweeps));
  return groupByPart(graph, tightened.reduce((best, each) => (each.strain < best.strain ? each : best)).order);
}
