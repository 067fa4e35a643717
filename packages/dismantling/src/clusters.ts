import { identityOrder } from "@feedarc/graph-core";
import type { ArcForm } from "./network.js";

/** Components that only merge, with their sizes. */
export class Clusters {
  /** A graph with no cycle counts as size 1. */
  largest = 1;
  private readonly parents: Int32Array;
  private readonly sizes: Int32Array;

  constructor({ nodeCount, counted }: ArcForm) {
    this.parents = identityOrder(nodeCount);
    this.sizes = new Int32Array(nodeCount).fill(1, 0, counted);
  }

  rootOf(node: number): number {
    const { parents } = this;
    let root = node;
    while (parents[root] !== root) root = parents[root] = parents[parents[root]];
    return root;
  }

  merge(one: number, other: number): void {
    const { parents, sizes } = this;
    const first = this.rootOf(one);
    const second = this.rootOf(other);
    if (first === second) return;
    const root = sizes[first] >= sizes[second] ? first : second;
    parents[first] = parents[second] = root;
    sizes[root] = sizes[first] + sizes[second];
    this.largest = Math.max(this.largest, sizes[root]);
  }
}
