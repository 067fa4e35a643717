// A node's position: its mean place over random orders of the least cost found, from 0 at the bottom to 1 at the top.
import { type ArcMask, type Digraph, identityOrder, levelsOf, Random } from "@feedarc/graph-core";
import { type Budget, deriveSeed } from "@feedarc/runtime";
import type { Effort } from "@feedarc/solver";
import { neighboursOf, OrderWalk } from "./sampling/order-walk.js";
import { type Steps, within } from "./stepwise.js";

/** Orders times nodes and arcs, for all walks together. */
const WORK: Record<Effort, number> = { fast: 2e6, default: 1.6e7, thorough: 1e8 };
const ORDERS = { fewestPerWalk: 4, enoughPerWalk: 100, most: { fast: 500, default: 3200, thorough: 16_000 } };
const WALKS = { fewest: 2, most: 32 };
const SWEEPS_PER_ORDER = 4;
const WARM_UP_SHARE = 0.2;
/** The orders that are stored for the intervals, and the places in them. */
const STORED = { orders: 1000, places: 8e6 };
const TAIL = 0.025;

export interface WalkPlan {
  graph: Digraph;
  /** Feedback arc sets, from which the walks start in turn. */
  answers: ArcMask[];
  seed: number;
  walks: number;
  ordersPerWalk: number;
}

export interface Walk {
  orders: number;
  /** By node: the sum of its places, counted from the bottom. */
  sums: Float64Array;
  /** The places in some of the orders, by node. */
  stored: Int32Array[];
}

export interface Positions {
  /** How many orders they rest on. */
  orders: number;
  means: Float64Array;
  lows: Float64Array;
  highs: Float64Array;
}

export function planWalks(graph: Digraph, answers: ArcMask[], seed: number, effort: Effort): WalkPlan {
  const orders = Math.min(ORDERS.most[effort], WORK[effort] / (graph.nodeCount + graph.arcCount));
  const walks = Math.max(WALKS.fewest, Math.min(WALKS.most, Math.floor(orders / ORDERS.enoughPerWalk)));
  return { graph, answers, seed, walks, ordersPerWalk: Math.max(ORDERS.fewestPerWalk, Math.ceil(orders / walks)) };
}

/** Each node goes where it lies along its longest path, which favours neither end. */
function centredOrder(graph: Digraph, feedback: ArcMask, random: Random): Int32Array {
  const below = levelsOf(graph, feedback);
  const above = levelsOf({ ...graph, sources: graph.targets, targets: graph.sources }, feedback);
  const depths = Float64Array.from(above, (count, node) => (count + 0.5) / (count + below[node] + 1));
  return random.shuffle(identityOrder(graph.nodeCount)).sort((one, other) => depths[one] - depths[other]);
}

function* fillWalk(walk: Walk, { graph, answers, seed, walks, ordersPerWalk }: WalkPlan, index: number): Steps<void> {
  const { nodeCount, arcCount } = graph;
  const random = new Random(deriveSeed(seed, -2, index));
  const order = centredOrder(graph, answers[index % answers.length], random);
  const walker = new OrderWalk(neighboursOf(graph), order, random);
  const storeEvery = Math.ceil((ordersPerWalk * walks) / Math.min(STORED.orders, STORED.places / nodeCount));
  const record = (): void => {
    const places = new Int32Array(nodeCount);
    for (let rank = 0; rank < nodeCount; rank++) places[order[rank]] = nodeCount - 1 - rank;
    for (let node = 0; node < nodeCount; node++) walk.sums[node] += places[node];
    if (walk.orders++ % storeEvery === 0) walk.stored.push(places);
  };
  try {
    for (let step = -Math.ceil(WARM_UP_SHARE * ordersPerWalk); step < ordersPerWalk; step++) {
      yield 3 * SWEEPS_PER_ORDER * (nodeCount + arcCount);
      walker.mix(SWEEPS_PER_ORDER);
      if (step >= 0) record();
    }
  } finally {
    if (walk.orders === 0) record();
  }
}

/** One walk. It depends only on the plan and its index, and holds at least one order even if the budget is spent. */
export async function takeWalk(plan: WalkPlan, index: number, budget: Budget): Promise<Walk> {
  const walk: Walk = { orders: 0, sums: new Float64Array(plan.graph.nodeCount), stored: [] };
  await within(budget, fillWalk(walk, plan, index));
  return walk;
}

export function positionsOf(walks: readonly Walk[]): Positions {
  const nodeCount = walks[0].sums.length;
  const orders = walks.reduce((sum, walk) => sum + walk.orders, 0);
  const stored = walks.flatMap((walk) => walk.stored);
  const scaled = (place: number): number => (nodeCount > 1 ? place / (nodeCount - 1) : 0.5);
  const [means, lows, highs] = Array.from({ length: 3 }, () => new Float64Array(nodeCount));
  const places = new Int32Array(stored.length);
  const outside = Math.floor(TAIL * stored.length);
  for (let node = 0; node < nodeCount; node++) {
    for (let sample = 0; sample < stored.length; sample++) places[sample] = stored[sample][node];
    places.sort();
    means[node] = scaled(walks.reduce((sum, { sums }) => sum + sums[node], 0) / orders);
    lows[node] = Math.min(means[node], scaled(places[outside]));
    highs[node] = Math.max(means[node], scaled(places[stored.length - 1 - outside]));
  }
  return { orders, means, lows, highs };
}
