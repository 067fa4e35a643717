import {
  type Adjacency,
  arcsOf,
  type Digraph,
  incoming,
  outgoing,
  selectArcs,
  topologicalOrder,
} from "@feedarc/graph-core";
import { hasWholeWeights } from "@feedarc/graph-core/internal";
import { type FlatCycles, listCycles } from "./flat-cycles.js";
import { type PackedCycle, protectedCycleError } from "./options.js";
import { poolArcs } from "./pooled.js";
import { type Grid, gridOf, meets, roundBound } from "./rounding.js";

/** A graph as the bounds see it. Any order costs `fixedCost` more in `graph` than in `core`. */
export class Problem {
  /** The same nodes, with no self-loop, repeat, opposite pair or weight of 0. */
  readonly core: Required<Digraph>;
  readonly forward: Adjacency;
  readonly backward: Adjacency;
  readonly fixedCost: number;
  readonly grid: Grid;
  private readonly whole: boolean;
  private readonly shortCycles: PackedCycle[] = [];
  /** The additions behind the core's weights that may have been rounded. */
  private readonly inexactTerms: number;

  constructor(readonly graph: Digraph) {
    const { arcCount, weights } = graph;
    if (weights?.includes(Infinity)) {
      const cuttable = new Uint8Array(arcCount).map((_, arc) => +(weights[arc] < Infinity));
      if (!topologicalOrder(graph, cuttable)) throw protectedCycleError();
    }
    this.forward = outgoing(graph);
    this.backward = incoming(graph);
    if (weights?.includes(0) || hasPairs(this.forward, this.backward)) {
      const { remaining, shortCycles } = poolArcs(graph);
      const stays = arcsOf(new Uint8Array(arcCount).map((_, arc) => +(remaining[arc] > 0)));
      this.core = selectArcs({ ...graph, weights: remaining }, stays) as Required<Digraph>;
      this.forward = outgoing(this.core);
      this.backward = incoming(this.core);
      this.shortCycles = shortCycles;
    } else {
      this.core = { ...graph, weights: weights ?? new Float64Array(arcCount).fill(1) };
    }
    this.fixedCost = this.shortCycles.reduce((sum, { amount }) => sum + amount, 0);
    this.grid = gridOf(weights);
    this.whole = hasWholeWeights(graph);
    this.inexactTerms = this.whole ? 0 : arcCount - this.core.arcCount;
  }

  /** The graph's bound, from a bound on the core that was added up from `terms` numbers. */
  boundOf(coreBound: number, terms: number): number {
    return roundBound(this.fixedCost + coreBound, this.grid, terms + this.inexactTerms);
  }

  meets(cost: number, bound: number): boolean {
    return meets(cost, bound, this.whole);
  }

  /** A packing of the graph, from a packing of the core. */
  cyclesOf(packing: FlatCycles | undefined): PackedCycle[] {
    return packing ? this.shortCycles.concat(listCycles(this.core, packing)) : this.shortCycles.slice();
  }
}

/** Whether any node meets a neighbour twice: a repeat, an opposite pair or a self-loop. */
function hasPairs(forward: Adjacency, backward: Adjacency): boolean {
  const nodeCount = forward.starts.length - 1;
  const lastMetBy = new Int32Array(nodeCount).fill(-1);
  const meetsAgain = ({ starts, neighbours }: Adjacency, node: number): boolean => {
    for (let slot = starts[node]; slot < starts[node + 1]; slot++) {
      if (lastMetBy[neighbours[slot]] === node) return true;
      lastMetBy[neighbours[slot]] = node;
    }
    return false;
  };
  for (let node = 0; node < nodeCount; node++) if (meetsAgain(forward, node) || meetsAgain(backward, node)) return true;
  return false;
}
