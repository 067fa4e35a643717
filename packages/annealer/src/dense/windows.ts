// Solves windows of an order as problems of their own. No arc that leaves a window can change direction, and a descent
// in a fifth of the order is 25 times quicker, so a window gets a far deeper search than the whole can.
import {
  type Adjacency,
  type Digraph,
  identityOrder,
  type Ordering,
  outgoing,
  positionsOf,
  Random,
  weightOf,
} from "@feedarc/graph-core";
import { orderingOf } from "../search.js";
import { type Evolution, evolve, type Means } from "./evolve.js";

/** The windows grow from the first size toward the last, as the small ones have nothing more to give. */
const SIZES = { first: 50, last: 200, mostShare: 0.6 };
const DESCENTS_PER_NODE = 20;

export async function searchWindows(
  graph: Digraph,
  first: Ordering,
  { descents, timeLimit, seed, goal = 0, onUpdate }: Evolution,
  means: Means,
): Promise<Ordering> {
  const { nodeCount } = graph;
  const { budget } = means;
  const rows = outgoing(graph);
  const random = new Random(seed);
  const started = budget.seconds;
  const largest = Math.min(SIZES.last, SIZES.mostShare * nodeCount);
  let best = first;
  // In descents of the whole.
  let done = 0;
  const fraction = (): number =>
    Math.min(1, Math.max(done / descents, (budget.seconds - started) / (timeLimit - started)));
  while (fraction() < 1 && best.cost > goal && !budget.spent) {
    const size = Math.floor(SIZES.first + (largest - SIZES.first) * fraction() * random.float());
    // The ends of the order get their share of the windows.
    const low = Math.max(0, Math.min(nodeCount - size, random.below(nodeCount) - (size >> 1)));
    const window = windowOf(graph, rows, best.order, low, size);
    const start = orderingOf(window, identityOrder(size));
    const own: Evolution = {
      descents: Math.min(DESCENTS_PER_NODE * size, (descents - done) * (nodeCount / size) ** 2),
      timeLimit,
      seed: random.uint32(),
      onUpdate: onUpdate && (({ moves }) => onUpdate({ fraction: fraction(), cost: best.cost, best, moves })),
    };
    const found = await evolve(window, start, own, means);
    done += Math.ceil(own.descents) * (size / nodeCount) ** 2;
    if (found === start) continue;
    const order = best.order.slice();
    for (let place = 0; place < size; place++) order[low + place] = best.order[low + found.order[place]];
    best = { order, cost: best.cost - (start.cost - found.cost) };
  }
  return best === first ? first : orderingOf(graph, best.order);
}

/** The arcs among `size` nodes from the place `low` on, with the nodes numbered by their places in the window. */
function windowOf(graph: Digraph, rows: Adjacency, order: Int32Array, low: number, size: number): Digraph {
  const positions = positionsOf(order);
  const [sources, targets, weights]: number[][] = [[], [], []];
  for (let source = 0; source < size; source++) {
    const node = order[low + source];
    for (let slot = rows.starts[node]; slot < rows.starts[node + 1]; slot++) {
      const target = positions[rows.neighbours[slot]] - low;
      if (target < 0 || target >= size) continue;
      sources.push(source);
      targets.push(target);
      weights.push(weightOf(graph, rows.arcs[slot]));
    }
  }
  return {
    nodeCount: size,
    arcCount: sources.length,
    sources: Int32Array.from(sources),
    targets: Int32Array.from(targets),
    weights: Float64Array.from(weights),
  };
}
