import { positionsOf } from "@feedarc/graph-core";

/** An order in which a node can be put right beside another, and two nodes compared, in constant time. */
export class LinkedOrder {
  /** Increasing along the order. */
  readonly positions: Float64Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  /** The list is a ring through this extra node. */
  private readonly end: number;

  constructor(order: Int32Array) {
    this.end = order.length;
    this.positions = new Float64Array(positionsOf(order));
    this.next = new Int32Array(this.end + 1);
    this.previous = new Int32Array(this.end + 1);
    let last = this.end;
    for (const node of [...order, this.end]) {
      this.link(last, node);
      last = node;
    }
  }

  /** Moves `node` right after (`side` 1) or before (`side` -1) `anchor`, and returns its old position. */
  moveBeside(node: number, anchor: number, side: 1 | -1): number {
    const { positions, next, previous } = this;
    const beyond = side === 1 ? next[anchor] : previous[anchor];
    const midpoint = (): number =>
      beyond === this.end ? positions[anchor] + side : (positions[anchor] + positions[beyond]) / 2;
    if (midpoint() === positions[anchor] || midpoint() === positions[beyond])
      positions.set(positionsOf(this.toOrder()));
    const old = positions[node];
    positions[node] = midpoint();
    this.link(previous[node], next[node]);
    this.link(side === 1 ? anchor : beyond, node);
    this.link(node, side === 1 ? beyond : anchor);
    return old;
  }

  toOrder(): Int32Array {
    const order = new Int32Array(this.end);
    for (let i = 0, node = this.next[this.end]; i < order.length; i++, node = this.next[node]) order[i] = node;
    return order;
  }

  private link(first: number, second: number): void {
    this.next[first] = second;
    this.previous[second] = first;
  }
}
