// The paper's DH, after Pardalos, Qian and Resende (1999): cut the arc with the highest in-degree of its source times
// out-degree of its target, drop the nodes that are left without an incoming or an outgoing arc, and repeat.
// With weights, that product is taken per unit of weight.

import { greedyOrder } from "@feedarc/annealer/internal";
import { type Digraph, incoming, outgoing, topologicalOrder, weightOf } from "@feedarc/graph-core";
import type { Budget } from "@feedarc/runtime";

const STEPS_PER_CUT = 100;

/** Scores only fall, so the top of the heap is scored again before it is believed. */
class LazyHeap {
  private readonly arcs: Int32Array;
  private readonly scores: Float64Array;

  constructor(
    count: number,
    private readonly scoreOf: (arc: number) => number,
  ) {
    this.arcs = Int32Array.from({ length: count }, (_, arc) => arc);
    this.scores = Float64Array.from(this.arcs, scoreOf);
    for (let at = count >> 1; at >= 0; at--) this.sink(at);
  }

  /** The arc of the highest score, or -1 if no score is above 0. */
  top(): number {
    for (;;) {
      const score = this.scoreOf(this.arcs[0]);
      if (score === this.scores[0]) return score > 0 ? this.arcs[0] : -1;
      this.scores[0] = score;
      this.sink(0);
    }
  }

  private sink(from: number): void {
    const { arcs, scores } = this;
    const arc = arcs[from];
    const score = scores[from];
    let at = from;
    for (let child = 2 * at + 1; child < arcs.length; child = 2 * at + 1) {
      if (scores[child + 1] > scores[child]) child++;
      if (scores[child] <= score) break;
      arcs[at] = arcs[child];
      scores[at] = scores[child];
      at = child;
    }
    arcs[at] = arc;
    scores[at] = score;
  }
}

/** The graph is a reduced component. If the budget stops first, the greedy order stands in. */
export async function degreeOrder(graph: Digraph, budget: Budget): Promise<Int32Array> {
  const { arcCount, sources, targets } = graph;
  const sides = [outgoing(graph), incoming(graph)];
  const [outDegree, inDegree] = sides.map(({ starts }) => starts.subarray(1).map((end, node) => end - starts[node]));
  const gone = new Uint8Array(arcCount);
  const cut = new Uint8Array(arcCount);
  const dropped = new Uint8Array(graph.nodeCount);
  const deadEnds: number[] = [];
  const remove = (arc: number): void => {
    if (gone[arc]) return;
    gone[arc] = 1;
    if (--outDegree[sources[arc]] === 0) deadEnds.push(sources[arc]);
    if (--inDegree[targets[arc]] === 0) deadEnds.push(targets[arc]);
  };
  const scoreOf = (arc: number): number =>
    gone[arc] ? 0 : (inDegree[sources[arc]] * outDegree[targets[arc]]) / weightOf(graph, arc);
  const heap = new LazyHeap(arcCount, scoreOf);

  for (let arc = heap.top(); arc >= 0; arc = heap.top()) {
    cut[arc] = 1;
    remove(arc);
    for (let node = deadEnds.pop(); node !== undefined; node = deadEnds.pop()) {
      if (dropped[node]) continue;
      dropped[node] = 1;
      for (const { starts, arcs } of sides)
        for (let slot = starts[node]; slot < starts[node + 1]; slot++) remove(arcs[slot]);
    }
    budget.spend(STEPS_PER_CUT);
    if (budget.due && !(await budget.proceed())) return greedyOrder(graph);
  }
  return topologicalOrder(graph, cut) as Int32Array;
}
