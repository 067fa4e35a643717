// Shows in bulk that feedback arcs close cycles. A pass takes one long path of kept arcs, a spine, and finds for every
// node the first spine node that it reaches and the last that reaches it. An arc is needed if its target gets onto
// the spine no later than its source can get off. Nodes are numbered in topological order of the kept arcs.
import { type Adjacency, outgoing } from "../adjacency.js";
import type { ArcMask, Digraph } from "../graph.js";

/** A pass costs about as much as one path search for every so many arcs of the graph. */
const ARCS_PER_SEARCH = 2000;
/** What a node adds to the length of a path, before and after a spine has passed through it. */
const FRESH = 8;
const USED = 1;

/** Returns the candidates that the spines could not show to be needed, in their given order. */
export function dropNeededArcs(graph: Digraph, feedback: ArcMask, candidates: Int32Array): Int32Array {
  const { nodeCount, arcCount, sources, targets } = graph;
  const worthwhile = Math.max(16, arcCount / ARCS_PER_SEARCH);
  if (candidates.length < worthwhile) return candidates;
  const successors = outgoing(graph, feedback);
  const worth = new Uint8Array(nodeCount).fill(FRESH);
  const firstReached = new Int32Array(nodeCount);
  const lastReaching = new Int32Array(nodeCount);
  let open = candidates;
  for (let settled = open.length; settled >= worthwhile && open.length >= worthwhile; ) {
    const spine = longestPath(successors, worth);
    firstReached.fill(nodeCount);
    lastReaching.fill(-1);
    for (const node of spine) {
      firstReached[node] = lastReaching[node] = node;
      worth[node] = USED;
    }
    spreadBackward(successors, firstReached);
    spreadForward(successors, lastReaching);
    const left = open.filter((arc) => firstReached[targets[arc]] > lastReaching[sources[arc]]);
    settled = open.length - left.length;
    open = left;
  }
  return open;
}

function longestPath({ starts, neighbours }: Adjacency, worth: Uint8Array): number[] {
  const lengths = new Int32Array(worth.length);
  let first = worth.length - 1;
  for (let node = first; node >= 0; node--) {
    let longest = 0;
    for (let slot = starts[node]; slot < starts[node + 1]; slot++)
      longest = Math.max(longest, lengths[neighbours[slot]]);
    lengths[node] = longest + worth[node];
    if (lengths[node] > lengths[first]) first = node;
  }
  const path = [first];
  for (let node = first; lengths[node] > worth[node]; path.push(node)) {
    let slot = starts[node];
    while (lengths[neighbours[slot]] !== lengths[node] - worth[node]) slot++;
    node = neighbours[slot];
  }
  return path;
}

function spreadBackward({ starts, neighbours }: Adjacency, first: Int32Array): void {
  for (let node = first.length - 1; node >= 0; node--) {
    let least = first[node];
    for (let slot = starts[node]; slot < starts[node + 1]; slot++) least = Math.min(least, first[neighbours[slot]]);
    first[node] = least;
  }
}

function spreadForward({ starts, neighbours }: Adjacency, last: Int32Array): void {
  for (let node = 0; node < last.length; node++) {
    const reaching = last[node];
    for (let slot = starts[node]; slot < starts[node + 1]; slot++) {
      last[neighbours[slot]] = Math.max(last[neighbours[slot]], reaching);
    }
  }
}
