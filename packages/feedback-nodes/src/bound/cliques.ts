// Cliques of partners. An answer keeps at most one node of each, which says far more than their cycles do.
import type { Budget } from "@feedarc/runtime";
import { listOf, type Neighbourhoods, PARTNERS } from "../neighbourhoods.js";

export class CliqueGrower {
  private readonly stamps: Int32Array;
  private stamp = 0;

  constructor(
    private readonly lists: Neighbourhoods,
    private readonly budget: Budget,
  ) {
    this.stamps = new Int32Array((lists.rows.length - 1) / 3);
  }

  partnersOf(node: number): Int32Array {
    return listOf(this.lists, node, PARTNERS);
  }

  /** Grows a clique from a node and some of its partners, taking each in turn that fits. */
  grow(root: number, candidates: Iterable<number>): number[] {
    const clique = [root];
    let open = [...candidates];
    while (open.length > 0) {
      const partners = this.partnersOf(open[0]);
      clique.push(open[0]);
      if (open.length === 1) break;
      this.stamp++;
      for (const partner of partners) this.stamps[partner] = this.stamp;
      this.budget.spend(partners.length + open.length);
      open = open.filter((node) => this.stamps[node] === this.stamp);
    }
    return clique;
  }
}
