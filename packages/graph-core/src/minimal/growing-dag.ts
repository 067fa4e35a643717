// An acyclic set of arcs that can grow, by the ordered two-way search of Haeupler, Kavitha, Mathew, Sen and Tarjan
// (2012): one side walks up the order from the new arc's target, the other down from its source, until they meet or
// pass each other. Invariant: every kept arc runs from a lower position to a higher one.
import { type Adjacency, incoming, outgoing } from "../adjacency.js";
import type { ArcMask, Digraph } from "../graph.js";
import { MinHeap } from "../min-heap.js";
import { identityOrder, sortByKey } from "../order.js";
import { Random } from "../random.js";

/** Each node has a position and, beside it in memory, the mark of the last search that reached it. */
const MARK = 1;

/** One direction of the search. It sees positions times `sign`, so that both directions walk upward. */
class Side {
  readonly expanded: Int32Array;
  expandedCount = 0;
  scanned = 0;
  /** Each row holds its kept arcs first, up to here. */
  private readonly keptEnds: Int32Array;
  private readonly frontier: MinHeap;
  /** The nearest neighbour that lay too far to be worth a place in the frontier. */
  private nearestSkipped = 0;
  private mark = 0;

  constructor(
    private readonly rows: Adjacency,
    private readonly sign: 1 | -1,
    private readonly nodes: Float64Array,
    absent: ArcMask,
  ) {
    const { starts, neighbours, arcs } = rows;
    this.keptEnds = starts.slice(0, -1);
    this.expanded = new Int32Array(this.keptEnds.length);
    this.frontier = new MinHeap(this.keptEnds.length);
    for (let node = 0; node < this.keptEnds.length; node++) {
      for (let slot = starts[node]; slot < starts[node + 1]; slot++) {
        if (!absent[arcs[slot]]) this.keep(node, neighbours[slot]);
      }
    }
  }

  /** The nearest node that is reached but not expanded, times `sign`. */
  get next(): number {
    return Math.min(this.frontier.leastKey, this.nearestSkipped);
  }

  keep(node: number, neighbour: number): void {
    this.rows.neighbours[this.keptEnds[node]++] = neighbour;
  }

  start(node: number, search: number): void {
    this.mark = this.nodes[2 * node + MARK] = this.sign * search;
    this.frontier.size = this.expandedCount = this.scanned = 0;
    this.nearestSkipped = Number.POSITIVE_INFINITY;
    this.frontier.push(node, this.sign * this.nodes[2 * node]);
  }

  /** Expands the nearest node, and returns whether that met the other side, which has come as far as `limit`. */
  step(limit: number): boolean {
    const { mark, sign, nodes, frontier } = this;
    const { starts, neighbours } = this.rows;
    const node = frontier.pop();
    const end = this.keptEnds[node];
    this.expanded[this.expandedCount++] = node;
    this.scanned += 1 + end - starts[node];
    for (let slot = starts[node]; slot < end; slot++) {
      const next = neighbours[slot];
      if (nodes[2 * next + MARK] === -mark) return true;
      const position = sign * nodes[2 * next];
      if (position > limit) this.nearestSkipped = Math.min(this.nearestSkipped, position);
      else if (nodes[2 * next + MARK] !== mark) {
        nodes[2 * next + MARK] = mark;
        frontier.push(next, position);
      }
    }
    return false;
  }
}

export class GrowingDag {
  private readonly nodes: Float64Array;
  private readonly forward: Side;
  private readonly backward: Side;
  /** Keeps positions from coinciding. */
  private readonly random = new Random();
  private searches = 0;

  /** The nodes are numbered in topological order of the arcs outside `absent`, which is updated in place. */
  constructor(
    private readonly graph: Digraph,
    private readonly absent: ArcMask,
    candidates: Int32Array,
  ) {
    this.nodes = new Float64Array(2 * graph.nodeCount);
    for (let node = 0; node < graph.nodeCount; node++) this.nodes[2 * node] = node;
    const never = absent.slice();
    for (let i = 0; i < candidates.length; i++) never[candidates[i]] = 0;
    this.forward = new Side(outgoing(graph, never), 1, this.nodes, absent);
    this.backward = new Side(incoming(graph, never), -1, this.nodes, absent);
  }

  /** Keeps a candidate unless it would close a cycle. */
  tryKeep(arc: number): void {
    const { nodes, forward, backward } = this;
    const source = this.graph.sources[arc];
    const target = this.graph.targets[arc];
    if (source === target || !this.absent[arc]) return;
    while (nodes[2 * source] >= nodes[2 * target]) {
      forward.start(target, ++this.searches);
      backward.start(source, this.searches);
      while (forward.next <= -backward.next) {
        const met = forward.scanned <= backward.scanned ? forward.step(-backward.next) : backward.step(-forward.next);
        if (met) return;
      }
      if (!this.swapSides()) this.spreadOut();
    }
    this.absent[arc] = 0;
    forward.keep(source, target);
    backward.keep(target, source);
  }

  /** Moves what the two sides expanded to where they passed, the source's side first. False if there is no room. */
  private swapSides(): boolean {
    const { nodes, forward, backward } = this;
    const positionOf = (node: number): number => nodes[2 * node];
    let high = forward.next;
    let moving = 0;
    while (moving < backward.expandedCount && positionOf(backward.expanded[moving]) >= high) moving++;
    let low = Math.max(
      moving < backward.expandedCount ? positionOf(backward.expanded[moving]) : -backward.next,
      forward.expandedCount > 0 ? positionOf(forward.expanded[forward.expandedCount - 1]) : Number.NEGATIVE_INFINITY,
    );
    const count = moving + forward.expandedCount;
    if (high === Number.POSITIVE_INFINITY) high = low + count;
    if (low === Number.NEGATIVE_INFINITY) low = high - count;
    const gap = (high - low) / (count + 1);
    if (gap <= Math.max(1, Math.abs(low), Math.abs(high)) * 2 ** -49) return false;
    const first = low + gap * (0.5 + this.random.float());
    for (let i = 0; i < count; i++) {
      nodes[2 * (i < moving ? backward.expanded[moving - 1 - i] : forward.expanded[i - moving])] = first + gap * i;
    }
    return true;
  }

  /** Gives the nodes whole positions again, in the same order. */
  private spreadOut(): void {
    const { nodes } = this;
    const { nodeCount } = this.graph;
    const wholeParts = identityOrder(nodeCount).map((node) => Math.max(0, Math.min(nodeCount - 1, nodes[2 * node])));
    const order = sortByKey(identityOrder(nodeCount), wholeParts, nodeCount);
    for (let first = 0, end = 1; first < nodeCount; first = end++) {
      while (end < nodeCount && wholeParts[order[end]] === wholeParts[order[first]]) end++;
      if (end - first > 1) order.subarray(first, end).sort((a, b) => nodes[2 * a] - nodes[2 * b]);
    }
    for (let position = 0; position < order.length; position++) nodes[2 * order[position]] = position;
  }
}
