// Earlier results as an order of today's nodes. The graph may since have gained and lost some.
import {
  costOfOrder,
  type Graph,
  identityOrder,
  incoming,
  type Notice,
  type Ordering,
  outgoing,
  type SolveResult,
  weightOf,
} from "@feedarc/graph-core";
import { protectingOrder } from "@feedarc/graph-core/internal";
import type { Budget } from "@feedarc/runtime";
import { numbersOfNodes } from "./constraints.js";

export type EarlierResult = Pick<SolveResult<string | number>, "nodes"> & Partial<Pick<SolveResult, "cost" | "graph">>;

export interface Start {
  /** Each protected arc points forward in it. */
  order: Int32Array;
  cost: number;
  /** Whether the problem differs from the earlier one, as far as its result shows. */
  isOutdated: boolean;
  /** By arc: 2 if it was kept, 0 if it was cut, and 1 at a new node. The least total is the least change. */
  preference(): Float64Array;
}

/** Merging may take this share of a time limit, and for each further start these steps, in all and for each arc. */
const MERGING = { share: 0.5, steps: 2e8, stepsPerArc: 400 };

/** Stands for an infinite weight where such weights are added and taken away again. */
const HEAVY = 1e15;

/** Gives each node that has no place the latest one at which its arcs to the placed nodes cost least. */
function placeNewNodes(graph: Graph, places: Float64Array, end: number): void {
  const sides = [outgoing(graph), incoming(graph)];
  for (let node = 0; node < graph.nodeCount; node++) {
    if (places[node] >= 0) continue;
    const crossings: { place: number; change: number }[] = [];
    for (const [side, { starts, neighbours, arcs }] of sides.entries()) {
      for (let slot = starts[node]; slot < starts[node + 1]; slot++) {
        const [place, weight] = [places[neighbours[slot]], Math.min(HEAVY, weightOf(graph, arcs[slot]))];
        if (place >= 0) crossings.push({ place, change: side === 0 ? weight : -weight });
      }
    }
    crossings.sort((one, other) => one.place - other.place);
    let [cost, least, from] = [0, Infinity, 0];
    for (const { place, change } of [...crossings, { place: end, change: 0 }]) {
      if (place > from && cost <= least) [least, places[node]] = [cost, Math.max(place - 0.5, (from + place) / 2)];
      [cost, from] = [cost + change, place];
    }
  }
}

/** There is none if the earlier result shares no node with the graph. */
function startOf(problem: Graph, earlier: EarlierResult, name: string): Start | undefined {
  const { nodeCount, arcCount, sources, targets } = problem;
  const listed = numbersOfNodes(problem, earlier, name);
  const known = listed.filter((node) => node >= 0);
  if (known.length === 0) return undefined;
  const oldPlaces = new Float64Array(nodeCount).fill(-1);
  for (let place = 0; place < known.length; place++) oldPlaces[known[place]] = place + 1;
  let order: Int32Array = known;
  if (known.length < nodeCount) {
    const places = oldPlaces.slice();
    placeNewNodes(problem, places, known.length + 1);
    order = identityOrder(nodeCount).sort((one, other) => places[one] - places[other]);
  }
  order = protectingOrder(problem, order) as Int32Array;
  const cost = costOfOrder(problem, order);
  const { graph = { arcs: arcCount }, cost: earlierCost = cost } = earlier;
  return {
    order,
    cost,
    isOutdated: known.length < Math.max(nodeCount, listed.length) || graph.arcs !== arcCount || earlierCost !== cost,
    preference: () =>
      Float64Array.from(sources, (source, arc) => {
        const [from, to] = [oldPlaces[source], oldPlaces[targets[arc]]];
        return from < 0 || to < 0 ? 1 : from < to ? 2 : 0;
      }),
  };
}

/** Those of the earlier results that share a node with the graph. */
export function startsOf(problem: Graph, results: readonly EarlierResult[], notify: (notice: Notice) => void): Start[] {
  return results.flatMap((earlier, place) => {
    const name = results.length > 1 ? `Starting result ${place + 1}` : "The starting result";
    const start = startOf(problem, earlier ?? {}, name);
    if (start || earlier.nodes.length === 0 || problem.nodeCount === 0) return start ?? [];
    const outcome = results.length > 1 ? "it is left out" : "the search starts afresh";
    notify({ code: "unrelated-start", text: `${name} shares no node with this graph, so ${outcome}.` });
    return [];
  });
}

/** The part of a solve's budget in which its starts are merged. */
export const budgetForMerging = (
  { arcCount }: Pick<Graph, "arcCount">,
  starts: readonly Ordering[],
  budget: Budget,
): Budget =>
  budget.within({
    timeLimit: MERGING.share * budget.secondsLeft,
    maxWork: (starts.length - 1) * (MERGING.steps + MERGING.stepsPerArc * arcCount),
  });

/** The best start, with the order that all were merged into. A changed graph is compared with that start's. */
export const mergedStart = (starts: readonly Start[], merged: Ordering): Start => ({
  ...starts.reduce((best, start) => (start.cost < best.cost ? start : best)),
  order: merged.order,
  cost: merged.cost,
});
