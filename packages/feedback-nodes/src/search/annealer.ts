import { neighbourhoodsOf } from "../neighbourhoods.js";
import { keptOrder, type NodeGraph, type NodeMask } from "../node-graph.js";
import { OrderKernel, REMOVED, TOP } from "./kernel.js";

/** The first temperature, in units of the moving node's weight. Hotter only wastes time on random sets. */
const HOTTEST = 0.25;
/** Most of a run cools until a sweep makes about one move uphill. This last share of it freezes what is left. */
const QUENCH_SHARE = 0.12;
/** By then, moves uphill are e to this power times rarer. */
const QUENCH_DEPTH = 4;
/** Uneven weights make for both large and small differences in cost, so each end of the range moves by this factor. */
const UNEVEN_SPREAD = 2;
/** Searches for swaps get all the work up to this many one-way arcs for each node. Beyond, they seldom succeed. */
const SEARCHING_DEGREE = 4;
/** The arc visits after which a search for a swap gives up. */
const SEARCH_REACH = 600;
/** The order is loosened every so many sweeps, in each of the two ways. More often leaves less time for moves. */
const SWEEPS_PER_DRIFT = 2;
const SWEEPS_PER_SORT = 3;
/** The finite weights are scaled to add up to this. A protected node then outweighs any move's allowance. */
const TOTAL_WEIGHT = 2 ** 40;
const PROTECTED_WEIGHT = 2 ** 45;

const removedAt = (positions: Int32Array): NodeMask =>
  new Uint8Array(positions.map((position) => +(position === REMOVED)));

/** The kernel with its weights, its schedule of temperatures and its mix of moves. */
export class Annealer {
  readonly kernel: OrderKernel;
  sweeps = 0;
  /** At the start, at the quench and at the end. */
  private readonly temperatures: readonly [number, number, number];
  private readonly searchingShare: number;
  /** The weight that one of the kernel's units stands for. */
  private readonly unit: number;
  private searchingWork = 0;

  constructor(graph: NodeGraph, start: NodeMask, seed: number) {
    const { nodeCount, nodeWeights } = graph;
    const finite = nodeWeights.filter(Number.isFinite);
    const heaviest = finite.reduce((most, weight) => Math.max(most, weight), 0);
    const scale = TOTAL_WEIGHT / finite.reduce((sum, weight) => sum + weight / heaviest, 0);
    const scaled = (weight: number): number => Math.max(1, Math.round((weight / heaviest) * scale));
    const weights = nodeWeights.map((weight) => (weight === Infinity ? PROTECTED_WEIGHT : scaled(weight)));
    const even = finite.every((weight) => weight === heaviest);
    this.unit = heaviest / scale;
    const spread = even ? 1 : UNEVEN_SPREAD;
    const calm = Math.max(1 / HOTTEST, Math.log(nodeCount));
    this.temperatures = [HOTTEST * spread, 1 / calm / spread, 1 / (calm + QUENCH_DEPTH) / spread];

    const lists = neighbourhoodsOf(graph);
    // A one-way arc is in two rows, and an arc between partners in one.
    this.searchingShare = (SEARCHING_DEGREE * nodeCount) / (lists.neighbours.length - graph.arcCount);
    this.kernel = new OrderKernel(lists, weights);
    const { positions } = this.kernel;
    const spacing = Math.floor(TOP / (nodeCount + 1));
    positions.fill(REMOVED);
    for (const [rank, node] of (keptOrder(graph, start) as Int32Array).entries())
      positions[node] = (rank + 1) * spacing;
    this.kernel.start(seed);
  }

  /** The cost at which the search stands, roughly. */
  get cost(): number {
    return this.kernel.read("cost") * this.unit;
  }

  get best(): NodeMask {
    return removedAt(this.kernel.bestPositions);
  }

  get current(): NodeMask {
    return removedAt(this.kernel.positions);
  }

  /** `fraction` is the share of the run that is done. */
  temperatureAt(fraction: number): number {
    const [hot, cool, cold] = this.temperatures;
    const quenching = (fraction - (1 - QUENCH_SHARE)) / QUENCH_SHARE;
    return quenching > 0 ? cool * (cold / cool) ** quenching : hot * (cool / hot) ** (fraction / (1 - QUENCH_SHARE));
  }

  sweep(temperature: number): void {
    const { kernel } = this;
    const before = kernel.read("work");
    const searching = this.searchingWork < this.searchingShare * before;
    kernel.sweep(temperature, !searching && this.sweeps % SWEEPS_PER_DRIFT === 0, searching ? SEARCH_REACH : 0);
    if (++this.sweeps % SWEEPS_PER_SORT === 0) kernel.resort();
    if (searching) this.searchingWork += kernel.read("work") - before;
  }
}
