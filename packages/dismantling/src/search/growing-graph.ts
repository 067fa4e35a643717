// A graph into which arcs are put back, which can tell beforehand what component an arc would form.
// Each node is marked if the largest component, the hub, reaches it, and if it reaches the hub. The marks end most
// searches at once, and no search ever enters the hub.

import { type Adjacency, incoming, outgoing, strongComponents } from "@feedarc/graph-core";
import { Budget } from "@feedarc/runtime";
import type { ArcForm } from "../network.js";

const FROM_HUB = 1;
const TO_HUB = 2;
const IN_HUB = FROM_HUB | TO_HUB;

/** What putting an arc back would do. */
export interface Trial {
  /** Of the component that would hold the arc; 0 if it would close no cycle. */
  size: number;
  joinsHub: boolean;
  /** The nodes that would newly reach the hub or be reached by it, which makes later arcs dearer. */
  exposed: number;
}

/** A breadth-first search in one direction. */
class Wave {
  readonly nodes: Int32Array;
  readonly stamps: Int32Array;
  count = 0;

  constructor(
    readonly rows: Adjacency,
    /** The mark that spreads in this direction. */
    readonly mark: number,
  ) {
    this.nodes = new Int32Array(rows.starts.length);
    this.stamps = new Int32Array(rows.starts.length);
  }
}

export class GrowingGraph {
  /** The size of the hub. A graph with no cycle counts as size 1. */
  largest = 1;
  /** 1 for each arc that is not in the graph. */
  readonly absent: Uint8Array;
  /** The nodes outside the hub that are in the last trial's component. */
  private readonly members: Int32Array;
  private memberCount = 0;
  private readonly memberStamps: Int32Array;
  private readonly marks: Uint8Array;
  private readonly ahead: Wave;
  private readonly behind: Wave;
  private stamp = 0;

  /** Its visits to arcs are spent from `budget`. */
  constructor(
    readonly graph: ArcForm,
    readonly budget = new Budget(),
  ) {
    this.absent = new Uint8Array(graph.arcCount);
    this.members = new Int32Array(graph.nodeCount);
    this.memberStamps = new Int32Array(graph.nodeCount);
    this.marks = new Uint8Array(graph.nodeCount);
    this.ahead = new Wave(outgoing(graph), FROM_HUB);
    this.behind = new Wave(incoming(graph), TO_HUB);
  }

  /** Starts afresh, without the listed arcs. */
  reset(...removed: Int32Array[]): void {
    const { graph, absent } = this;
    absent.fill(0);
    for (const arcs of removed) for (const arc of arcs) absent[arc] = 1;
    const { count, componentOf } = strongComponents(graph, absent);
    const sizes = new Int32Array(count);
    let hub = 0;
    for (let node = 0; node < graph.counted; node++) {
      if (++sizes[componentOf[node]] > sizes[componentOf[hub]]) hub = node;
    }
    this.budget.spend(6 * graph.arcCount + 10 * graph.nodeCount + 2000);
    this.moveHub(hub, sizes[componentOf[hub]]);
  }

  trial(arc: number): Trial {
    const { marks, ahead, behind } = this;
    const tail = this.graph.sources[arc];
    const head = this.graph.targets[arc];
    const fromHub = (marks[tail] & FROM_HUB) !== 0;
    const joinsHub = fromHub && (marks[head] & TO_HUB) !== 0;
    const stamp = ++this.stamp;
    let size = joinsHub ? this.largest : 0;
    this.memberCount = 0;
    if (joinsHub) {
      this.search(ahead, head);
      this.search(behind, tail);
      for (let i = 0; i < ahead.count; i++) {
        const node = ahead.nodes[i];
        if (marks[node] & TO_HUB || behind.stamps[node] === stamp) size += this.admit(node);
      }
      for (let i = 0; i < behind.count; i++) if (marks[behind.nodes[i]] & FROM_HUB) size += this.admit(behind.nodes[i]);
      return { size, joinsHub, exposed: ahead.count + behind.count };
    }
    // A cycle that misses the hub cannot pass a node with the mark that the far end lacks.
    const first = fromHub ? behind : ahead;
    const second = fromHub ? ahead : behind;
    this.search(first, fromHub ? tail : head);
    this.search(second, fromHub ? head : tail, first);
    for (let i = 0; i < second.count; i++) size += this.admit(second.nodes[i]);
    return { size, joinsHub, exposed: 0 };
  }

  /** Visits the absent arcs that would lie inside the last trial's component and have an end outside the hub. */
  forEachInside({ joinsHub }: Trial, visit: (arc: number) => void): void {
    const { absent, marks, memberStamps, stamp } = this;
    for (const wave of joinsHub ? [this.ahead, this.behind] : [this.ahead]) {
      const { starts, neighbours, arcs } = wave.rows;
      for (let i = 0; i < this.memberCount; i++) {
        const node = this.members[i];
        this.budget.spend(starts[node + 1] - starts[node]);
        for (let slot = starts[node]; slot < starts[node + 1]; slot++) {
          if (!absent[arcs[slot]]) continue;
          const other = neighbours[slot];
          const inside = memberStamps[other] === stamp ? wave === this.ahead : joinsHub && marks[other] === IN_HUB;
          if (inside) visit(arcs[slot]);
        }
      }
    }
  }

  /** Puts an arc back, given its latest trial. */
  putBack(arc: number, { size, joinsHub }: Trial): void {
    const { marks } = this;
    const tail = this.graph.sources[arc];
    const head = this.graph.targets[arc];
    this.absent[arc] = 0;
    if (size > this.largest && !joinsHub) {
      this.moveHub(tail, size);
      return;
    }
    this.largest = Math.max(this.largest, size);
    const reachesHub = marks[head] & TO_HUB;
    if (marks[tail] & FROM_HUB) this.spread(this.ahead, head);
    if (reachesHub) this.spread(this.behind, tail);
  }

  private admit(node: number): number {
    this.members[this.memberCount++] = node;
    this.memberStamps[node] = this.stamp;
    return +(node < this.graph.counted);
  }

  private moveHub(node: number, size: number): void {
    this.largest = size;
    this.marks.fill(0);
    this.spread(this.ahead, node);
    this.spread(this.behind, node);
  }

  private spread(wave: Wave, start: number): void {
    this.stamp++;
    this.search(wave, start);
    for (let i = 0; i < wave.count; i++) this.marks[wave.nodes[i]] |= wave.mark;
  }

  /** Reaches the nodes that another wave has reached, or without one, those that lack this wave's mark. */
  private search(wave: Wave, start: number, within?: Wave): void {
    const { absent, marks, stamp } = this;
    const { nodes, stamps, mark } = wave;
    const { starts, neighbours, arcs } = wave.rows;
    const allowed = within?.stamps;
    let count = 0;
    let work = 10;
    if (allowed ? allowed[start] === stamp : !(marks[start] & mark)) {
      nodes[count++] = start;
      stamps[start] = stamp;
    }
    for (let next = 0; next < count; next++) {
      const end = starts[nodes[next] + 1];
      let slot = starts[nodes[next]];
      work += 2 + end - slot;
      for (; slot < end; slot++) {
        const other = neighbours[slot];
        if (stamps[other] === stamp || (allowed ? allowed[other] !== stamp : marks[other] & mark)) continue;
        if (absent[arcs[slot]]) continue;
        stamps[other] = stamp;
        nodes[count++] = other;
      }
    }
    wave.count = count;
    this.budget.spend(work);
  }
}
