// Shows in bulk that feedback arcs close cycles. One pass finds, for every node, which of 128 landmark nodes it
// reaches and is reached from; an arc is needed when its target reaches a landmark that reaches its source.
// Nodes are numbered in topological order of the kept arcs.
import type { Adjacency } from "./adjacency.js";
import type { Digraph } from "./graph.js";
import { Random } from "./random.js";

const WORDS = 4;
const LANDMARKS = 32 * WORDS;
/** A pass costs about as much as one path search for every so many arcs of the graph. */
const ARCS_PER_SEARCH = 300;

/** Returns the candidates that the landmarks could not show to be needed, in their given order. */
export function dropNeededArcs(graph: Digraph, successors: Adjacency, candidates: Int32Array): Int32Array {
  const { nodeCount, arcCount, sources, targets } = graph;
  const worthwhile = Math.max(16, arcCount / ARCS_PER_SEARCH);
  if (candidates.length < worthwhile) return candidates;
  const random = new Random();
  const reaches = new Int32Array(WORDS * nodeCount);
  const reachedFrom = new Int32Array(WORDS * nodeCount);
  let open = candidates;
  for (let settled = open.length; settled >= worthwhile && open.length >= worthwhile; ) {
    reaches.fill(0);
    for (let landmark = 0; landmark < LANDMARKS; landmark++) {
      const arc = open[random.below(open.length)];
      const node = wellConnectedNode(successors, targets[arc], sources[arc], random);
      reaches[WORDS * node + (landmark >> 5)] |= 1 << (landmark & 31);
    }
    reachedFrom.set(reaches);
    spreadForward(successors, reachedFrom);
    spreadBackward(successors, reaches);
    const left = open.filter((arc) => !shareLandmark(reaches, targets[arc], reachedFrom, sources[arc]));
    settled = open.length - left.length;
    open = left;
  }
  return open;
}

/** Walks from `first` about halfway to `last`, always to the nearest successor: such walks join the busy paths. */
function wellConnectedNode({ starts, neighbours }: Adjacency, first: number, last: number, random: Random): number {
  const goal = first + (last - first) * (0.3 + 0.4 * random.float());
  let node = Math.floor(first + (goal - first) * 0.8);
  for (let steps = 0; steps < 256 && node < goal; steps++) {
    let nearest = last;
    for (let slot = starts[node]; slot < starts[node + 1]; slot++) nearest = Math.min(nearest, neighbours[slot]);
    node = nearest < last ? nearest : node + 1;
  }
  return Math.min(node, last);
}

function spreadForward({ starts, neighbours }: Adjacency, bits: Int32Array): void {
  for (let node = 0; node < starts.length - 1; node++) {
    const from = WORDS * node;
    if ((bits[from] | bits[from + 1] | bits[from + 2] | bits[from + 3]) === 0) continue;
    for (let slot = starts[node]; slot < starts[node + 1]; slot++) merge(bits, WORDS * neighbours[slot], from);
  }
}

function spreadBackward({ starts, neighbours }: Adjacency, bits: Int32Array): void {
  for (let node = starts.length - 2; node >= 0; node--) {
    for (let slot = starts[node]; slot < starts[node + 1]; slot++) merge(bits, WORDS * node, WORDS * neighbours[slot]);
  }
}

function merge(bits: Int32Array, into: number, from: number): void {
  bits[into] |= bits[from];
  bits[into + 1] |= bits[from + 1];
  bits[into + 2] |= bits[from + 2];
  bits[into + 3] |= bits[from + 3];
}

function shareLandmark(reaches: Int32Array, first: number, reachedFrom: Int32Array, last: number): boolean {
  let common = 0;
  for (let word = 0; word < WORDS; word++) common |= reaches[WORDS * first + word] & reachedFrom[WORDS * last + word];
  return common !== 0;
}
