// A random walk through orders of one cost.
import { type Digraph, incoming, outgoing, type Random, weightOf } from "@feedarc/graph-core";

const MOST_SWEEPS = 20;
/** Sweeps times arcs. It keeps the walk short beside the solve, and between two looks at the signal. */
const MOST_WORK = 250_000;
/** Changes of cost below this share of the weights that were passed are rounding. */
const ROUNDING = 1e-14;

/** Moves each node in turn to a random one of the gaps between its neighbours in which it costs what it does now. */
export function moveNodes(graph: Digraph, order: Int32Array, random: Random): Int32Array {
  const { nodeCount, arcCount } = graph;
  const [out, into] = [outgoing(graph), incoming(graph)];
  const degreeOf = (node: number): number =>
    out.starts[node + 1] - out.starts[node] + into.starts[node + 1] - into.starts[node];
  // A key is a neighbour's position times `stride`, plus the number of its entry in `changes`, so a plain sort orders both.
  const stride = order.reduce((most, node) => Math.max(most, degreeOf(node)), 1);
  const spacing = Math.min(2 ** 20, Math.floor(2 ** 52 / stride / (nodeCount + 1)));
  const keys = new Float64Array(stride);
  /** The change in cost when the node passes that neighbour going forward. */
  const changes = new Float64Array(stride);
  const positions = new Float64Array(nodeCount);

  function sortNeighbours(node: number): number {
    let count = 0;
    for (let sign = 1; sign >= -1; sign -= 2) {
      const { starts, neighbours, arcs } = sign > 0 ? out : into;
      for (let slot = starts[node]; slot < starts[node + 1]; slot++) {
        changes[count] = sign * weightOf(graph, arcs[slot]);
        keys[count] = positions[neighbours[slot]] * stride + count;
        count++;
      }
    }
    keys.subarray(0, count).sort();
    return count;
  }

  function move(node: number): void {
    const count = sortNeighbours(node);
    const positionAt = (rank: number): number =>
      rank < 0 ? 0 : rank < count ? Math.floor(keys[rank] / stride) : (nodeCount + 1) * spacing;
    // Gap `g` lies between the neighbours of ranks `g - 1` and `g`.
    let present = 0;
    while (present < count && keys[present] < positions[node] * stride) present++;
    let chosen = present;
    let choices = 1;
    for (let step = 1; step >= -1; step -= 2) {
      let change = 0;
      let passed = 0;
      for (let gap = present + step; gap >= 0 && gap <= count; gap += step) {
        const rank = step > 0 ? gap - 1 : gap;
        const crossing = changes[keys[rank] - positionAt(rank) * stride];
        change += step * crossing;
        passed += Math.abs(crossing);
        if (passed === Number.POSITIVE_INFINITY) break;
        const isEqual = Math.abs(change) <= ROUNDING * passed && positionAt(gap) - positionAt(gap - 1) > 1;
        if (isEqual && random.below(++choices) === 0) chosen = gap;
      }
    }
    const from = positionAt(chosen - 1) + 1;
    positions[node] = from + Math.floor((positionAt(chosen) - from) * random.float());
  }

  for (let sweep = 0; sweep < Math.min(MOST_SWEEPS, MOST_WORK / arcCount); sweep++) {
    for (let rank = 0; rank < nodeCount; rank++) positions[order[rank]] = (rank + 1) * spacing;
    for (const node of random.shuffle(order)) move(node);
    order.sort((a, b) => positions[a] - positions[b]);
  }
  return order;
}
