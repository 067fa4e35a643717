// An acyclic set of arcs that can grow: a two-way search bounded by a topological order, after Haeupler, Kavitha,
// Mathew, Sen and Tarjan (2012). Invariant: every kept arc runs from a lower position to a higher one.
import { type Adjacency, incoming, outgoing } from "./adjacency.js";
import type { ArcMask, Digraph } from "./graph.js";
import { positionsOf, topologicalOrder } from "./order.js";

/** One direction of the search. Each row holds its kept arcs first, up to `keptEnds`. */
class Frontier {
  readonly keptEnds: Int32Array;
  readonly queue: Int32Array;
  head = 0;
  length = 0;
  scanned = 0;
  mark = 0;
  /** The nearest position past the limit that the search ran into, times `sign`. */
  nearestOutside = 0;

  constructor(
    readonly rows: Adjacency,
    readonly sign: 1 | -1,
    absent: ArcMask,
  ) {
    const { starts, neighbours, arcs } = rows;
    this.keptEnds = starts.slice(0, -1);
    this.queue = new Int32Array(this.keptEnds.length);
    for (let node = 0; node < this.keptEnds.length; node++) {
      for (let slot = starts[node]; slot < starts[node + 1]; slot++) {
        if (!absent[arcs[slot]]) this.keep(node, neighbours[slot]);
      }
    }
  }

  keep(node: number, neighbour: number): void {
    this.rows.neighbours[this.keptEnds[node]++] = neighbour;
  }

  start(node: number, mark: number, marks: Int32Array): void {
    this.queue[0] = node;
    this.mark = marks[node] = mark;
    this.head = this.scanned = 0;
    this.length = 1;
    this.nearestOutside = Number.POSITIVE_INFINITY;
  }

  /** Expands one node, and returns whether that met the other direction. */
  step(positions: Float64Array, marks: Int32Array, limit: number): boolean {
    const { mark, sign, queue } = this;
    const { starts, neighbours } = this.rows;
    const node = queue[this.head++];
    const end = this.keptEnds[node];
    this.scanned += 1 + end - starts[node];
    for (let slot = starts[node]; slot < end; slot++) {
      const next = neighbours[slot];
      const position = sign * positions[next];
      if (position > limit) {
        if (position < this.nearestOutside) this.nearestOutside = position;
      } else if (marks[next] !== mark) {
        if (marks[next] === -mark) return true;
        marks[next] = mark;
        queue[this.length++] = next;
      }
    }
    return false;
  }
}

export class GrowingDag {
  private readonly positions: Float64Array;
  private readonly marks: Int32Array;
  private readonly forward: Frontier;
  private readonly backward: Frontier;
  private searches = 0;

  /** `absent` holds the arcs not yet kept and is updated in place. The others must point forward in `order`. */
  constructor(
    private readonly graph: Digraph,
    private readonly absent: ArcMask,
    order: Int32Array,
  ) {
    this.positions = new Float64Array(positionsOf(order));
    this.marks = new Int32Array(graph.nodeCount);
    this.forward = new Frontier(outgoing(graph), 1, absent);
    this.backward = new Frontier(incoming(graph), -1, absent);
  }

  /** Keeps an absent arc unless it would close a cycle, and returns whether it did. */
  tryKeep(arc: number): boolean {
    const { positions, marks, forward, backward } = this;
    const source = this.graph.sources[arc];
    const target = this.graph.targets[arc];
    if (source === target) return false;
    let ordered = positions[source] < positions[target];
    if (!ordered) {
      forward.start(target, ++this.searches, marks);
      backward.start(source, -this.searches, marks);
      for (;;) {
        const side = forward.scanned <= backward.scanned ? forward : backward;
        const limit = side === forward ? positions[source] : -positions[target];
        if (side.step(positions, marks, limit)) return false;
        if (side.head < side.length) continue;
        ordered = this.movePast(side, limit);
        break;
      }
    }
    this.absent[arc] = 0;
    forward.keep(source, target);
    backward.keep(target, source);
    if (!ordered) positions.set(positionsOf(topologicalOrder(this.graph, this.absent) as Int32Array));
    return true;
  }

  /** Moves all that one side reached just past the limit. Returns false if doubles leave no room there. */
  private movePast({ queue, length, sign, nearestOutside }: Frontier, limit: number): boolean {
    const { positions } = this;
    const gap = Math.min(nearestOutside - limit, length + 1) / (length + 1);
    if (gap < (Math.abs(limit) + length) * 2 ** -48) return false;
    const reached = queue.subarray(0, length);
    if (length > 1) reached.sort((a, b) => sign * (positions[a] - positions[b]));
    for (let i = 0; i < length; i++) positions[reached[i]] = sign * (limit + gap * (i + 1));
    return true;
  }
}
