// What the two searches work with: one growing graph, the budget, and randomly chosen settings for each try.

import { Random } from "@feedarc/graph-core";
import type { Budget } from "@feedarc/runtime";
import type { Limit } from "@feedarc/runtime/lanes";
import { arcFormOf, maskOf, type Network, networkOf } from "../network.js";
import { Blocks } from "./blocks.js";
import { GrowingGraph } from "./growing-graph.js";
import { Regrowth, type Style } from "./regrow.js";

/** Elements in their order of removal. */
export interface Removal {
  readonly order: Int32Array;
  readonly cost: number;
}

export interface SearchInput {
  network: Network;
  start: Removal;
  seed: number;
}

/** Arc visits in a nominal second. */
const VISIT_RATE = 1e8;
const STEPS_PER_LOOK = 200_000;
/** The range of the sweeps in one anneal. Short ones find the coarse shape, and long ones refine it. */
const FEWEST_SWEEPS = 15;
const MOST_SWEEPS = 1500;
/** Temperatures, in typical costs. By arcs the hottest grows with the degree, as the barriers do. */
const HOTTEST_BY_NODES = 0.5;
const COLDEST = 0.12;
/** The first temperature of the search among whole answers, as a share of what one element adds to the cost. */
const WANDERING = 0.3;
/** The work that a regrowth may always take. */
const LEAST_ALLOWANCE = 1e7;
/** The last share of an anneal, and so many sweeps beyond it, press the blocks into their capacity. */
const SQUEEZING_SHARE = 0.1;
const MOST_EXTRA_SWEEPS = 60;

export class RemovalSearch {
  readonly random: Random;
  readonly growing: GrowingGraph;
  readonly budget: Budget;
  readonly regrowth: Regrowth;
  readonly network: Network;
  /** Where the search stands. */
  current: Removal;
  best: Removal;

  constructor({ network, start, seed, limit }: SearchInput & { limit: Limit }, budget: Budget, fewestTries: number) {
    const { timeLimit, work } = limit;
    this.network = network;
    this.current = this.best = start;
    this.random = new Random(seed);
    this.budget = budget.within({ timeLimit, maxWork: work * VISIT_RATE, stepsPerLook: STEPS_PER_LOOK });
    this.growing = new GrowingGraph(arcFormOf(network), this.budget);
    const allowance = Math.max(LEAST_ALLOWANCE, (Math.min(work, timeLimit) * VISIT_RATE) / fewestTries);
    this.regrowth = new Regrowth(network, this.growing, allowance, this.random);
  }

  /** Takes a worse removal now and then, less often as the budget runs out. */
  offer(removal: Removal): void {
    const { cost, order } = this.best;
    const temperature = (WANDERING * (1 - this.budget.spentShare) * cost) / order.length;
    if (removal.cost <= this.current.cost - temperature * Math.log(1 - this.random.float())) this.current = removal;
    if (removal.cost < cost) this.best = removal;
  }

  /** As likely in any octave as in another. */
  between(low: number, high: number): number {
    return low * (high / low) ** this.random.float();
  }

  anyStyle(): Style {
    return { noise: this.between(0.01, 1), foresight: this.between(0.01, 1), thrift: this.random.float() };
  }

  /** A few elements that may be removed, and are not among the listed ones. */
  anyOthers(listed: Int32Array): Int32Array {
    const { costs } = this.network;
    const taken = maskOf(costs.length, listed);
    const others: number[] = [];
    for (let draws = this.between(1, 4 + listed.length / 4); draws > 0; draws--) {
      const element = this.random.below(costs.length);
      if (!taken[element] && costs[element] < Infinity) others.push(element);
      taken[element] = 1;
    }
    return Int32Array.from(others);
  }

  /** From the set `start`, a cheap one that leaves about `maxSize` nodes in a component, once `gone` is removed. */
  async anneal(gone: Int32Array, start: Int32Array, maxSize: number): Promise<Int32Array> {
    const { budget, network } = this;
    const count = network.costs.length;
    const rest = networkOf(network, maxSize, maskOf(count, gone));
    const { nodeCount, arcCount } = rest.graph;
    budget.spend(20 * network.graph.arcCount + 40 * arcCount + 5000);
    if (nodeCount === 0) return new Int32Array(0);
    const started = maskOf(count, start);
    const blocks = new Blocks(
      rest,
      maxSize,
      Uint8Array.from(rest.origins, (element) => started[element]),
      this.random,
    );

    const hottest = this.between(
      2 * COLDEST,
      network.target === "nodes" ? HOTTEST_BY_NODES : Math.sqrt(arcCount / nodeCount),
    );
    const sweeps = Math.ceil(
      Math.min(this.between(FEWEST_SWEEPS, MOST_SWEEPS), FEWEST_SWEEPS + 3 * nodeCount, this.sweepsAfforded(rest)),
    );
    for (let sweep = 0; sweep < sweeps || (blocks.overflows && sweep < sweeps + MOST_EXTRA_SWEEPS); sweep++) {
      if (budget.due && !(await budget.proceed())) break;
      const fraction = Math.min(1, sweep / sweeps);
      budget.spend(blocks.sweep(hottest * (COLDEST / hottest) ** fraction, fraction > 1 - SQUEEZING_SHARE));
    }
    return blocks.removed.map((element) => rest.origins[element]);
  }

  /** Runs get longer as the search goes on, so that any budget holds several. */
  private sweepsAfforded({ graph }: Network): number {
    return FEWEST_SWEEPS + this.budget.work / (3 * (12 * graph.nodeCount + 2 * graph.arcCount));
  }
}
