// Other minimum sets next to a given one, for the choices that have too many options to list.
import {
  type ArcMask,
  arcsOf,
  type Digraph,
  incoming,
  outgoing,
  positionsOf,
  topologicalOrder,
  weightOf,
} from "@feedarc/graph-core";

export class Nearby {
  private readonly rows;
  private readonly positions: Int32Array;
  private readonly cutArcs: number[];

  /** `set` is a minimum set, and no arc weighs 0. */
  constructor(
    private readonly graph: Digraph,
    set: ArcMask,
  ) {
    this.rows = { forward: outgoing(graph, set), backward: incoming(graph, set) };
    this.positions = positionsOf(topologicalOrder(graph, set) as Int32Array);
    this.cutArcs = [...arcsOf(set)];
  }

  private reach(from: number, direction: "forward" | "backward"): Set<number> {
    const { starts, neighbours } = this.rows[direction];
    const reached = new Set([from]);
    for (const node of reached) {
      for (let slot = starts[node]; slot < starts[node + 1]; slot++) reached.add(neighbours[slot]);
    }
    return reached;
  }

  /**
   * Swaps that put back the arc and its repeats. The cycles that they close all pass each gap of the order between
   * their ends, so the arcs across one gap can be cut instead, if they weigh no more.
   */
  swapsOf(arc: number, tolerance: number): { keep: number[]; cut: number[] }[] {
    const { graph, positions } = this;
    const { sources, targets } = graph;
    const total = (arcs: readonly number[]): number => arcs.reduce((sum, each) => sum + weightOf(graph, each), 0);
    const keep = this.cutArcs.filter((other) => sources[other] === sources[arc] && targets[other] === targets[arc]);
    const leadsBack = this.reach(sources[arc], "backward");
    const between = [...this.reach(targets[arc], "forward")].filter((node) => leadsBack.has(node));
    const { starts, arcs } = this.rows.forward;
    const swaps = [];
    let across: number[] = [];
    for (const node of between.sort((a, b) => positions[a] - positions[b]).slice(0, -1)) {
      const leaving = arcs.subarray(starts[node], starts[node + 1]).filter((each) => leadsBack.has(targets[each]));
      across = [...across.filter((each) => targets[each] !== node), ...leaving];
      if (total(across) <= total(keep) * (1 + tolerance)) swaps.push({ keep, cut: across });
    }
    return swaps;
  }
}
