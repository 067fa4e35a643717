import {
  type Adjacency,
  arcsOf,
  type Digraph,
  hasWholeWeights,
  incoming,
  outgoing,
  selectArcs,
  topologicalOrder,
} from "@feedarc/graph-core";
import type { CyclePool } from "./cycle-pool.js";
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
  private readonly shortCycles: PackedCycle[];
  /** The additions behind the core's weights that may have been rounded. */
  private readonly inexactTerms: number;

  constructor(readonly graph: Digraph) {
    const { arcCount, weights } = graph;
    if (weights?.includes(Infinity)) {
      const cuttable = new Uint8Array(arcCount).map((_, arc) => +(weights[arc] < Infinity));
      if (!topologicalOrder(graph, cuttable)) throw protectedCycleError();
    }
    const { remaining, shortCycles } = poolArcs(graph);
    const stays = new Uint8Array(arcCount);
    for (let arc = 0; arc < arcCount; arc++) stays[arc] = +(remaining[arc] > 0);
    const whole = { ...graph, weights: remaining };
    this.core = stays.includes(0) ? (selectArcs(whole, arcsOf(stays)) as Required<Digraph>) : whole;
    this.forward = outgoing(this.core);
    this.backward = incoming(this.core);
    this.shortCycles = shortCycles;
    this.fixedCost = shortCycles.reduce((sum, { amount }) => sum + amount, 0);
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
  cyclesOf(packing: CyclePool): PackedCycle[] {
    const cycles = this.shortCycles.slice();
    for (let cycle = 0; cycle < packing.count; cycle++) {
      const nodes: number[] = [];
      for (const arc of packing.arcsOf(cycle)) nodes.push(this.core.sources[arc]);
      cycles.push({ nodes, amount: packing.amounts[cycle] });
    }
    return cycles;
  }
}
