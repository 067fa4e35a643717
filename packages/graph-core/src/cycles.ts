import { type Adjacency, incoming, outgoing } from "./adjacency.js";
import { strongComponents } from "./components.js";
import type { ArcMask, Digraph } from "./graph.js";

/** While its next level has no more arcs than this, a search goes forward, and needs no incoming arcs. */
const FEW_ARCS = 256;

/** A breadth-first search in one direction, a level at a time. */
class Frontier {
  /** By node: the arc that reached it, or -1. */
  readonly reachedBy: Int32Array;
  /** The arcs that the next level will scan. */
  pendingArcs = 0;
  private readonly queue: Int32Array;
  private head = 0;
  private length = 0;

  constructor(private readonly rows: Adjacency) {
    this.reachedBy = new Int32Array(rows.starts.length - 1).fill(-1);
    this.queue = new Int32Array(this.reachedBy.length);
  }

  restart(node: number, arc: number): void {
    for (let i = 0; i < this.length; i++) this.reachedBy[this.queue[i]] = -1;
    this.head = this.length = this.pendingArcs = 0;
    this.reach(node, arc);
  }

  /** Returns the first node of the next level that is `goal` or that `other` has reached, or -1. */
  advance(goal: number, other?: Frontier): number {
    const { starts, neighbours, arcs } = this.rows;
    this.pendingArcs = 0;
    for (const end = this.length; this.head < end; this.head++) {
      const node = this.queue[this.head];
      for (let slot = starts[node]; slot < starts[node + 1]; slot++) {
        const next = neighbours[slot];
        if (this.reachedBy[next] >= 0) continue;
        this.reach(next, arcs[slot]);
        if (next === goal || (other && other.reachedBy[next] >= 0)) return next;
      }
    }
    return -1;
  }

  private reach(node: number, arc: number): void {
    this.reachedBy[node] = arc;
    this.queue[this.length++] = node;
    this.pendingArcs += this.rows.starts[node + 1] - this.rows.starts[node];
  }
}

/**
 * Searches over one graph, less the arcs in `without`, that share their buffers. Each goes on from whichever end has
 * fewer arcs ahead of it, so that a hub is not scanned once for every cycle through it.
 */
export class PathFinder {
  /** At least as many as the arcs that all searches so far have scanned. */
  work = 0;
  private readonly forward: Frontier;
  private backward: Frontier | undefined;

  constructor(
    private readonly graph: Digraph,
    private readonly without?: ArcMask,
  ) {
    this.without = without?.slice();
    this.forward = new Frontier(outgoing(graph, without));
  }

  /** The arcs of a shortest cycle that starts with `arc`, or undefined. `arc` itself may be in `without`. */
  shortestCycleThrough(arc: number): number[] | undefined {
    const { graph, forward } = this;
    const first = graph.targets[arc];
    const last = graph.sources[arc];
    forward.restart(first, arc);
    let backward: Frontier | undefined;
    let meeting = first === last ? first : -1;
    while (meeting < 0) {
      if (!backward && forward.pendingArcs > FEW_ARCS) {
        backward = this.backward ??= new Frontier(incoming(graph, this.without));
        backward.restart(last, arc);
      }
      const side = backward && backward.pendingArcs < forward.pendingArcs ? backward : forward;
      if (side.pendingArcs === 0) return undefined;
      this.work += side.pendingArcs;
      meeting = side === forward ? side.advance(last, backward) : side.advance(first, forward);
    }
    const cycle: number[] = [];
    for (let node = meeting; node !== first; node = graph.sources[forward.reachedBy[node]]) {
      cycle.push(forward.reachedBy[node]);
    }
    cycle.push(arc);
    cycle.reverse();
    for (let node = meeting; backward && node !== last; node = graph.targets[backward.reachedBy[node]]) {
      cycle.push(backward.reachedBy[node]);
    }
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
