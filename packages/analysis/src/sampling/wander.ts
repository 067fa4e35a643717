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
  type Random,
  topologicalOrder,
  weightOf,
} from "@feedarc/graph-core";
import { cyclicCore } from "../cyclic-core.js";
import { atMost } from "../statistics.js";
import { neighboursOf, OrderWalk } from "./order-walk.js";

const MOST_SWEEPS = 20;
/** Sweeps times arcs. It keeps the walk short beside the solve, and between two looks at the budget. */
const MOST_WORK = 250_000;

/** From a minimal feedback arc set, another that costs no more. */
export function wander(graph: Digraph, feedback: ArcMask, random: Random): ArcMask {
  const { core, coreArcs } = cyclicCore(graph);
  const start = Uint8Array.from(coreArcs, (arc) => feedback[arc]);
  const order = topologicalOrder(core, start) as Int32Array;
  const walk = new OrderWalk(neighboursOf(core), order, random);
  for (let sweep = 0; sweep < Math.min(MOST_SWEEPS, MOST_WORK / core.arcCount); sweep++) walk.explore();
  const moved = makeMinimal(core, feedbackOfOrder(core, order), { order });
  // Rounding can pass a dearer place off as equal.
  const end = atMost(costOf(core, moved), costOf(core, start)) ? moved : start;
  slideAlongChains(core, end, random);
  const result = feedback.slice();
  for (let arc = 0; arc < core.arcCount; arc++) result[coreArcs[arc]] = end[arc];
  return result;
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
