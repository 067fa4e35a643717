import type { Adjacency } from "@feedarc/graph-core";

/** What a heap operation costs, in arc visits. */
const HEAP_WORK = 6;

/** Dijkstra's method from one root, along or against the arcs. Negative lengths count as 0. */
export class PathTree {
  /** Infinity for a node that was not reached. */
  readonly distances: Float64Array;
  readonly reachedBy: Int32Array;
  /** The root's neighbour through which each path runs. */
  readonly branches: Int32Array;
  readonly reached: Int32Array;
  reachedCount = 0;
  /** Whether the last search ended at its radius and not at its reach. */
  complete = true;
  private readonly heap: Int32Array;
  private readonly heapSlots: Int32Array;

  constructor(private readonly rows: Adjacency) {
    const nodeCount = rows.starts.length - 1;
    this.distances = new Float64Array(nodeCount).fill(Infinity);
    this.reachedBy = new Int32Array(nodeCount);
    this.branches = new Int32Array(nodeCount);
    this.reached = new Int32Array(nodeCount);
    this.heap = new Int32Array(nodeCount);
    this.heapSlots = new Int32Array(nodeCount);
  }

  /** Expands the nodes within `limit / 2` until the work passes `reach`, and returns the work. Each arc adds `toll`. */
  grow(root: number, lengths: Float64Array, toll: number, limit: number, reach: number): number {
    const { distances, reachedBy, branches, reached, heap, heapSlots } = this;
    const { starts, neighbours, arcs } = this.rows;
    for (let i = 0; i < this.reachedCount; i++) distances[reached[i]] = Infinity;
    distances[root] = 0;
    heap[0] = reached[0] = root;
    let reachedCount = 1;
    let heapSize = 1;
    let work = 0;
    while (heapSize > 0 && work <= reach) {
      const node = heap[0];
      this.sink(heap[--heapSize], heapSize);
      const base = distances[node] + toll;
      const end = starts[node + 1];
      work += HEAP_WORK + end - starts[node];
      for (let slot = starts[node]; slot < end; slot++) {
        const next = neighbours[slot];
        const known = distances[next];
        if (known <= base) continue;
        const length = lengths[arcs[slot]];
        const distance = base + 0.5 * (length + Math.abs(length));
        if (!(distance < known && distance < limit)) continue;
        if (known === Infinity) reached[reachedCount++] = next;
        distances[next] = distance;
        reachedBy[next] = arcs[slot];
        branches[next] = node === root ? next : branches[node];
        if (2 * distance >= limit) continue;
        this.lift(next, 2 * known < limit ? heapSlots[next] : heapSize++);
        work += HEAP_WORK;
      }
    }
    this.reachedCount = reachedCount;
    this.complete = heapSize === 0;
    return work + reachedCount;
  }

  private lift(node: number, from: number): void {
    const { heap, heapSlots, distances } = this;
    let slot = from;
    for (
      let parent = (slot - 1) >> 1;
      slot > 0 && distances[heap[parent]] > distances[node];
      parent = (slot - 1) >> 1
    ) {
      heap[slot] = heap[parent];
      heapSlots[heap[slot]] = slot;
      slot = parent;
    }
    heap[slot] = node;
    heapSlots[node] = slot;
  }

  private sink(node: number, size: number): void {
    const { heap, heapSlots, distances } = this;
    let slot = 0;
    for (let child = 1; child < size; child = 2 * slot + 1) {
      if (child + 1 < size && distances[heap[child + 1]] < distances[heap[child]]) child++;
      if (distances[heap[child]] >= distances[node]) break;
      heap[slot] = heap[child];
      heapSlots[heap[slot]] = slot;
      slot = child;
    }
    heap[slot] = node;
    heapSlots[node] = slot;
  }
}
