// The order of a matrix's rows. Every order in which the kept arcs point forward has the same cost, and this picks one
// that keeps connected nodes close: group by module, repair the arcs that the grouping broke, then tighten.
import {
  type Adjacency,
  type ArcMask,
  type Digraph,
  identityOrder,
  incoming,
  levelsOf,
  outgoing,
  selectArcs,
} from "@feedarc/graph-core";
import { sortByKey } from "@feedarc/graph-core/internal";
import { groupByModule } from "./module-order.js";
import { type Neighbours, neighboursOf } from "./neighbours.js";
import { tighten, VISITS_PER_SWEEP } from "./tighten.js";

/** Visits to neighbours for each stage. More gives cleaner blocks on graphs of millions of arcs, and takes longer. */
const WORK = 2e7;
const MAX_SWEEPS = 24;
/** A graph that would get fewer visits than this for each arc is grouped by a sample, and not tightened. */
const LEAST_WORK_PER_ARC = 25;
/** With fewer arcs for each node than this, a sample falls apart and shows no modules. */
const MIN_SAMPLE_PER_NODE = 2;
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

/** Follows the wanted order, but first places the neighbours of each node, and theirs. */
function neighboursFirst({ starts, neighbours }: Adjacency, wanted: Int32Array): Int32Array {
  const order = new Int32Array(wanted.length);
  const path = new Int32Array(wanted.length);
  const slots = new Int32Array(wanted.length);
  const seen = new Uint8Array(wanted.length);
  let length = 0;
  for (const root of wanted) {
    if (seen[root]) continue;
    seen[root] = 1;
    path[0] = root;
    slots[0] = starts[root];
    for (let depth = 0; depth >= 0; ) {
      const end = starts[path[depth] + 1];
      let slot = slots[depth];
      while (slot < end && seen[neighbours[slot]]) slot++;
      slots[depth] = slot;
      if (slot === end) {
        order[length++] = path[depth--];
      } else {
        const next = neighbours[slot];
        seen[next] = 1;
        path[++depth] = next;
        slots[depth] = starts[next];
      }
    }
  }
  return order;
}

/** Puts the parts that no arc joins one after another, the largest first. */
function groupByPart({ nodeCount, arcCount, sources, targets }: Digraph, order: Int32Array): Int32Array {
  const parents = identityOrder(nodeCount);
  const rootOf = (start: number): number => {
    let node = start;
    for (; parents[node] !== node; node = parents[node]) parents[node] = parents[parents[node]];
    return node;
  };
  for (let arc = 0; arc < arcCount; arc++) {
    const a = rootOf(sources[arc]);
    const b = rootOf(targets[arc]);
    if (a !== b) parents[Math.max(a, b)] = Math.min(a, b);
  }
  const roots = identityOrder(nodeCount).map(rootOf);
  const sizes = new Int32Array(nodeCount);
  for (const root of roots) sizes[root]++;
  if (sizes[0] === nodeCount) return order;
  const outside = roots.map((root) => nodeCount - sizes[root]);
  return sortByKey(sortByKey(order, roots, nodeCount), outside, nodeCount);
}

/** Finds the modules of a graph that has too many arcs in an even sample of them, if that is dense enough. */
function groupBySample(graph: Digraph, order: Int32Array, maxArcs: number, work: number): Int32Array {
  if (maxArcs < MIN_SAMPLE_PER_NODE * graph.nodeCount) return order;
  const arcs = identityOrder(maxArcs).map((i) => Math.floor((i * graph.arcCount) / maxArcs));
  const sample = withPulls(selectArcs(graph, arcs));
  const neighbours = neighboursOf(sample);
  return groupByModule(sample, neighbours, volumesOf(neighbours), order, work);
}

/** The nodes in an order in which every arc outside `notKept` points forward, and modules show as blocks. */
export function matrixOrder(graph: Digraph, notKept: ArcMask, options: MatrixOrderOptions = {}): Int32Array {
  const { levels = levelsOf(graph, notKept), work = WORK } = options;
  const { nodeCount, arcCount } = graph;
  const downward = sortByKey(identityOrder(nodeCount), levels, nodeCount).reverse();
  const fromTop = (wanted: Int32Array) => neighboursFirst(incoming(graph, notKept), wanted);
  const fromBottom = (wanted: Int32Array) => neighboursFirst(outgoing(graph, notKept), wanted.toReversed()).reverse();
  const maxArcs = Math.floor(work / LEAST_WORK_PER_ARC);
  if (arcCount > maxArcs) return groupByPart(graph, fromTop(groupBySample(graph, downward, maxArcs, work)));

  const pulling = withPulls(graph);
  const neighbours = neighboursOf(pulling, notKept);
  const grouped = groupByModule(pulling, neighbours, volumesOf(neighbours), downward, work);
  const sweeps = Math.min(MAX_SWEEPS, Math.floor(work / (VISITS_PER_SWEEP * (2 * arcCount + nodeCount + 1))));
  const tightened = [fromTop(grouped), fromBottom(grouped), downward].map((start) =>
    tighten(neighbours, start, sweeps),
  );
  return groupByPart(graph, tightened.reduce((best, each) => (each.strain < best.strain ? each : best)).order);
}
