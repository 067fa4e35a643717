import { type Adjacency, incoming, outgoing } from "./adjacency.js";
import { strongComponents } from "./components.js";
import type { ArcMask, Digraph } from "./graph.js";

/** While its next level has no more arcs than this, a search goes forward, and needs no incoming arcs. */
const FEW_ARCS = 256;

/** A breadth-first search in one direction, a level at a time. The next search from the same root keeps its levels. */
class Frontier {
  /** By node: the arc that reached it, or -1. */
  readonly reachedBy: Int32Array;
  root = -1;
  /** The arcs that the next level will scan. */
  pendingArcs = 0;
  /** What the other direction has scanned since this one last advanced, and so what advancing might have saved. */
  credit = 0;
  /** In all searches so far. */
  scannedArcs = 0;
  /** The last whole level lies from `head` to `end`. An unfinished one follows it, up to `length`. */
  private readonly queue: Int32Array;
  private head = 0;
  private end = 0;
  private length = 0;

  constructor(private readonly rows: Adjacency) {
    this.reachedBy = new Int32Array(rows.starts.length - 1).fill(-1);
    this.queue = new Int32Array(this.reachedBy.length);
  }

  start(root: number, arc: number, mayKeep = true): void {
    const kept = mayKeep && root === this.root ? this.end : 0;
    while (this.length > kept) this.reachedBy[this.queue[--this.length]] = -1;
    if (kept > 0) return;
    this.root = this.queue[0] = root;
    this.reachedBy[root] = arc;
    this.head = this.credit = 0;
    this.end = this.length = 1;
    this.pendingArcs = this.rows.starts[root + 1] - this.rows.starts[root];
  }

  /** Returns the first node of the next level that is `goal` or that `other` has reached, or -1. */
  advance(goal: number, other?: Frontier): number {
    const { reachedBy, queue } = this;
    const { starts, neighbours, arcs } = this.rows;
    let pendingArcs = 0;
    for (let place = this.head; place < this.end; place++) {
      for (let slot = starts[queue[place]]; slot < starts[queue[place] + 1]; slot++) {
        const next = neighbours[slot];
        this.scannedArcs++;
        if (reachedBy[next] >= 0) continue;
        reachedBy[next] = arcs[slot];
        queue[this.length++] = next;
        if (next === goal || (other && other.reachedBy[next] >= 0)) return next;
        pendingArcs += starts[next + 1] - starts[next];
      }
    }
    this.head = this.end;
    this.end = this.length;
    this.pendingArcs = pendingArcs;
    this.credit = 0;
    return -1;
  }
}

/**
 * Searches over one graph, less the arcs in `without`, that share their buffers. Each goes on from whichever end has
 * fewer arcs ahead of it, so that a hub is not scanned once for every cycle through it.
 */
export class PathFinder {
  private readonly forward: Frontier;
  private backward: Frontier | undefined;

  constructor(
    private readonly graph: Digraph,
    private readonly without?: ArcMask,
  ) {
    this.without = without?.slice();
    this.forward = new Frontier(outgoing(graph, without));
  }

  /** The arcs that all searches so far have scanned. */
  get work(): number {
    return this.forward.scannedArcs + (this.backward?.scannedArcs ?? 0);
  }

  /** The arcs of a shortest cycle that starts with `arc`, or undefined. `arc` itself may be in `without`. */
  shortestCycleThrough(arc: number): number[] | undefined {
    const { graph, forward } = this;
    const first = graph.targets[arc];
    const last = graph.sources[arc];
    // At most one direction keeps its levels, so that the two can only have met at the other's root.
    const isForwardKept = forward.root === first;
    forward.start(first, arc);
    let backward: Frontier | undefined;
    let meeting = forward.reachedBy[last] >= 0 ? last : -1;
    if (meeting < 0 && !isForwardKept && this.backward?.root === last) {
      backward = this.backward;
      backward.start(last, arc);
      if (backward.reachedBy[first] >= 0) meeting = first;
    }
    while (meeting < 0) {
      if (!backward && forward.pendingArcs > FEW_ARCS) {
        backward = this.backward ??= new Frontier(incoming(graph, this.without));
        backward.start(last, arc, false);
      }
      if (forward.pendingArcs === 0 || backward?.pendingArcs === 0) return undefined;
      const before = this.work;
      if (backward && backward.pendingArcs - backward.credit < forward.pendingArcs - forward.credit) {
        meeting = backward.advance(first, forward);
        forward.credit += this.work - before;
      } else {
        meeting = forward.advance(last, backward);
        if (backward) backward.credit += this.work - before;
      }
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
