import { neighbourhoodsOf } from "../neighbourhoods.js";
import { keptOrder, type NodeGraph, type NodeMask } from "../node-graph.js";
import { OrderKernel, REMOVED, TOP } from "./kernel.js";

/** The first temperature, in units of the moving node's weight. Hotter only wastes time on random sets. */
const HOTTEST = 0.28;
/** The run ends when a sweep makes about e to the minus this many moves uphill. */
const FINAL_CALM = 2;
/** Uneven weights make for small differences in cost, so the run ends this many times colder. */
const UNEVEN_COOLING = 3;
/** The share of the work for sweeps that search for swaps. They pay on sparse graphs, and lose little on dense ones. */
const SEARCHING_SHARE = 0.5;
/** The arc visits after which a search for a swap gives up. */
const SEARCH_REACH = 200;
/** The order is loosened every so many sweeps, in each of the two ways. More often leaves less time for moves. */
const SWEEPS_PER_DRIFT = 2;
const SWEEPS_PER_SORT = 4;
/** The finite weights are scaled to add up to this. A protected node then outweighs any move's allowance. */
const TOTAL_WEIGHT = 2 ** 40;
const PROTECTED_WEIGHT = 2 ** 45;

/** The kernel with its weights, its schedule of temperatures and its mix of moves. */
export class Annealer {
  readonly kernel: OrderKernel;
  sweeps = 0;
  private readonly coldest: number;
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
    this.coldest = Math.min(HOTTEST, 1 / (Math.log(nodeCount) + FINAL_CALM)) / (even ? 1 : UNEVEN_COOLING);

    this.kernel = new OrderKernel(neighbourhoodsOf(graph), weights);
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
    return new Uint8Array(this.kernel.bestPositions.map((position) => +(position === REMOVED)));
  }

  /** `fraction` is the share of the run that is done. */
  temperatureAt(fraction: number): number {
    return HOTTEST * (this.coldest / HOTTEST) ** fraction;
  }

  sweep(temperature: number): void {
    const { kernel } = this;
    const before = kernel.read("work");
    const searching = this.searchingWork < SEARCHING_SHARE * before;
    kernel.sweep(temperature, this.sweeps % SWEEPS_PER_DRIFT === 0, searching ? SEARCH_REACH : 0);
    if (++this.sweeps % SWEEPS_PER_SORT === 0) kernel.resort();
    if (searching) this.searchingWork += kernel.read("work") - before;
  }
}
