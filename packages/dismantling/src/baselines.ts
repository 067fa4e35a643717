// Two simple orders to compare with. Both remove only what lies on a cycle at the start.

import { DEFAULT_SEED, type GraphInput, identityOrder, incoming, outgoing, Random } from "@feedarc/graph-core";
import { MinHeap } from "@feedarc/graph-core/engine";
import type { Budget } from "@feedarc/runtime";
import { scoreOf, type Trace, traceOf, traceWithin } from "./curve.js";
import { arcFormOf, type Network, networkOf } from "./network.js";
import type { DismantleOptions } from "./options.js";
import { openProblem } from "./problem.js";

export interface Baseline {
  /** As in a result of `dismantle`. It ends when no component has more than one node. */
  curve: number[];
  score: number;
}

/**
 * Again and again, removes the candidate with the most ways through it for its cost: arcs in times arcs out, where an
 * arc has those into its source and those out of its target.
 */
export function byDegree({ target, graph, costs }: Network, candidates: Int32Array): Int32Array {
  const { sources, targets } = graph;
  const ahead = outgoing(graph);
  const behind = incoming(graph);
  const outs = identityOrder(graph.nodeCount).map((node) => ahead.starts[node + 1] - ahead.starts[node]);
  const ins = identityOrder(graph.nodeCount).map((node) => behind.starts[node + 1] - behind.starts[node]);
  const waysThrough = (element: number): number =>
    target === "nodes" ? ins[element] * outs[element] : ins[sources[element]] * outs[targets[element]];
  const keyOf = (element: number): number => -waysThrough(element) / Math.max(costs[element], 1e-100);
  const heap = new MinHeap(candidates.length + 1);
  for (const element of candidates) heap.push(element, keyOf(element));
  const order = new Int32Array(candidates.length);
  for (let step = 0; heap.size > 0; ) {
    const element = heap.pop();
    // Only a key that has slipped by a hundredth goes back, or the arcs of one hub would take quadratic time.
    if (keyOf(element) > 0.99 * heap.leastKey) {
      heap.push(element, keyOf(element));
      continue;
    }
    order[step++] = element;
    if (target === "arcs") {
      outs[sources[element]]--;
      ins[targets[element]]--;
      continue;
    }
    for (let slot = ahead.starts[element]; slot < ahead.starts[element + 1]; slot++) ins[ahead.neighbours[slot]]--;
    for (let slot = behind.starts[element]; slot < behind.starts[element + 1]; slot++) outs[behind.neighbours[slot]]--;
  }
  return order;
}

function prepare(input: GraphInput, given: DismantleOptions) {
  const { problem, options } = openProblem(input, given);
  const network = networkOf(problem, 1);
  const { nodeCount } = problem.graph;
  const removable = identityOrder(network.costs.length).filter((element) => network.costs[element] < Infinity);
  return {
    form: arcFormOf(network),
    orders: [byDegree(network, removable), new Random(options.seed ?? DEFAULT_SEED).shuffle(removable.slice())],
    baselineOf({ curve: whole }: Trace): Baseline {
      const curve = nodeCount === 0 ? [0] : Array.from(whole.subarray(0, whole.indexOf(1) + 1));
      return { curve, score: scoreOf(curve, nodeCount, problem.costs.length) };
    },
  };
}

/** The curves of removal by degree and at random. It takes the options of `dismantle`, and does not search. */
export function dismantlingBaselines(
  input: GraphInput,
  given: DismantleOptions = {},
): { degree: Baseline; random: Baseline } {
  const { form, orders, baselineOf } = prepare(input, given);
  const [degree, random] = orders.map((order) => baselineOf(traceOf(form, order)));
  return { degree, random };
}

/** `dismantlingBaselines`, or undefined if the budget ends first. */
export async function baselinesWithin(input: GraphInput, given: DismantleOptions, budget: Budget) {
  if (budget.spent) return undefined;
  const { form, orders, baselineOf } = prepare(input, given);
  const degree = await traceWithin(form, orders[0], budget);
  const random = degree && (await traceWithin(form, orders[1], budget));
  return degree && random && { degree: baselineOf(degree), random: baselineOf(random) };
}
