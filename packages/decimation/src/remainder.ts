import { type ArcMask, type Digraph, identityOrder, selectArcs, strongComponents } from "@feedarc/graph-core";

/** The arcs that are not cut and still lie on a cycle. */
export class Remainder {
  arcs: Int32Array;

  constructor(
    private readonly graph: Digraph,
    private readonly cut: ArcMask,
  ) {
    this.arcs = identityOrder(graph.arcCount);
  }

  /** Drops and returns the arcs that have been cut or have lost their last cycle. */
  prune(): Int32Array {
    const { graph, cut, arcs } = this;
    const { sources, targets } = graph;
    const uncut = arcs.filter((arc) => !cut[arc]);
    const { componentOf } = strongComponents(selectArcs(graph, uncut));
    const stays = (arc: number) => !cut[arc] && componentOf[sources[arc]] === componentOf[targets[arc]];
    this.arcs = uncut.filter(stays);
    return arcs.filter((arc) => !stays(arc));
  }
}
