// A solver stops at the first best answer that it meets, and some answers are never met first, whatever the labels.
// A random walk through answers of the same cost reaches them too.
import {
  type ArcMask,
  arcsOf,
  costOf,
  type Digraph,
  feedbackOfOrder,
  incoming,
  makeMinimal,
  outgoing,
  positionsOf,
  type Random,
  topologicalOrder,
  weightOf,
} from "@feedarc/graph-core";
import { cyclicCore } from "../cyclic-core.js";
import { atMost } from "../statistics.js";

const MOST_SWEEPS = 20;
/** Sweeps times arcs. It keeps the walk short beside the solve, and between two looks at the signal. */
const MOST_WORK = 500_000;

/** From a minimal feedback arc set, another that costs no more. */
export function wander(graph: Digraph, feedback: ArcMask, random: Random): ArcMask {
  const { core, coreArcs } = cyclicCore(graph);
  const start = Uint8Array.from(coreArcs, (arc) => feedback[arc]);
  const order = moveNodes(core, topologicalOrder(core, start) as Int32Array, random);
  const moved = makeMinimal(core, feedbackOfOrder(core, order), { order });
  // Rounding can pass a dearer place off as equal.
  const end = atMost(costOf(core, moved), costOf(core, start)) ? moved : start;
  slideAlongChains(core, end, random);
  const result = feedback.slice();
  for (let arc = 0; arc < core.arcCount; arc++) result[coreArcs[arc]] = end[arc];
  return result;
}

/** Moves each node in turn to a random one of the gaps between its neighbours in which it costs what it does now. */
function moveNodes(graph: Digraph, order: Int32Array, random: Random): Int32Array {
  const sides = [
    { rows: outgoing(graph), sign: 1 },
    { rows: incoming(graph), sign: -1 },
  ];
  const sweeps = Math.min(MOST_SWEEPS, Math.ceil(MOST_WORK / graph.arcCount));
  for (let sweep = 0; sweep < sweeps; sweep++) {
    const positions = Float64Array.from(positionsOf(order));
    for (const node of random.shuffle(order)) {
      const crossings = [];
      for (const { rows, sign } of sides) {
        for (let slot = rows.starts[node]; slot < rows.starts[node + 1]; slot++) {
          crossings.push({
            position: positions[rows.neighbours[slot]],
            change: sign * weightOf(graph, rows.arcs[slot]),
          });
        }
      }
      positions[node] = placeOfEqualCost(crossings, positions[node], order.length, random);
    }
    order.sort((a, b) => positions[a] - positions[b]);
  }
  return order;
}

/** Each crossing is a neighbour's position, and the change in cost when the node passes it going forward. */
function placeOfEqualCost(
  crossings: { position: number; change: number }[],
  present: number,
  nodeCount: number,
  random: Random,
): number {
  crossings.sort((a, b) => a.position - b.position);
  const presentCost = crossings.reduce((sum, { position, change }) => (position < present ? sum + change : sum), 0);
  const rounding = 1e-14 * crossings.reduce((sum, { change }) => sum + Math.abs(change), 0);
  let place = present;
  let choices = 0;
  let cost = 0;
  let from = -1;
  for (const { position, change } of [...crossings, { position: nodeCount, change: 0 }]) {
    if (position > from && Math.abs(cost - presentCost) <= rounding && random.below(++choices) === 0) {
      place = from + (position - from) * random.float();
    }
    cost += change;
    from = position;
  }
  return place;
}

/** The arcs of a chain lie on the same cycles, so those of equal weight get exactly equal chances of being its cut. */
function slideAlongChains(graph: Digraph, feedback: ArcMask, random: Random): void {
  const [out, into] = [outgoing(graph), incoming(graph)];
  const isLink = (node: number) => [out, into].every(({ starts }) => starts[node + 1] - starts[node] === 1);
  for (const cut of arcsOf(feedback)) {
    const chain = new Set([cut]);
    for (const [rows, ends] of [
      [out, graph.targets],
      [into, graph.sources],
    ] as const) {
      for (let arc = cut; isLink(ends[arc]); chain.add(arc)) {
        arc = rows.arcs[rows.starts[ends[arc]]];
        if (arc === cut) break;
      }
    }
    const equals = [...chain].filter((arc) => weightOf(graph, arc) === weightOf(graph, cut));
    feedback[cut] = 0;
    feedback[equals[random.below(equals.length)]] = 1;
  }
}
