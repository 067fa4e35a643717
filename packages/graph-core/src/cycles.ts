import { type Adjacency, outgoing } from "./adjacency.js";
import { strongComponents } from "./components.js";
import type { ArcMask, Digraph } from "./graph.js";

/** Breadth-first searches over one graph, less the arcs in `without`, that share their buffers. */
export class PathFinder {
  private readonly adjacency: Adjacency;
  private readonly reachedBy: Int32Array;
  private readonly queue: Int32Array;

  constructor(
    private readonly graph: Digraph,
    without?: ArcMask,
  ) {
    this.adjacency = outgoing(graph, without);
    this.reachedBy = new Int32Array(graph.nodeCount).fill(-1);
    this.queue = new Int32Array(graph.nodeCount);
  }

  /** The arcs of a shortest cycle that starts with `arc`, or undefined. `arc` itself may be in `without`. */
  shortestCycleThrough(arc: number): number[] | undefined {
    const { graph, reachedBy, queue } = this;
    const { starts, neighbours, arcs } = this.adjacency;
    const first = graph.targets[arc];
    const last = graph.sources[arc];
    queue[0] = first;
    reachedBy[first] = arc;
    let length = 1;
    for (let head = 0; head < length && reachedBy[last] < 0; head++) {
      for (let slot = starts[queue[head]]; slot < starts[queue[head] + 1]; slot++) {
        if (reachedBy[neighbours[slot]] >= 0) continue;
        reachedBy[neighbours[slot]] = arcs[slot];
        queue[length++] = neighbours[slot];
      }
    }
    let cycle: number[] | undefined;
    if (reachedBy[last] >= 0) {
      cycle = [];
      for (let node = last; node !== first; node = graph.sources[reachedBy[node]]) cycle.push(reachedBy[node]);
      cycle.push(arc);
      cycle.reverse();
    }
    for (let i = 0; i < length; i++) reachedBy[queue[i]] = -1;
    return cycle;
  }
}

/** The arcs of one cycle that avoids `without`, or undefined if there is none. */
export function findCycle(graph: Digraph, without?: ArcMask): number[] | undefined {
  const { componentOf } = strongComponents(graph, without);
  for (let arc = 0; arc < graph.arcCount; arc++) {
    if (without?.[arc] || componentOf[graph.sources[arc]] !== componentOf[graph.targets[arc]]) continue;
    return new PathFinder(graph, without).shortestCycleThrough(arc);
  }
  return undefined;
}
