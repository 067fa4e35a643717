// A lower bound for graphs of any size: cliques take their share of the weights, and cycles are packed into the rest.

import { packCycles } from "@feedarc/exact";
import { gridOf, roundBound } from "@feedarc/exact/internal";
import { costOfOrder, identityOrder, topologicalOrder } from "@feedarc/graph-core";
import { type Budget, type Context, inContext } from "@feedarc/runtime";
import { neighbourhoodsOf } from "../neighbourhoods.js";
import { type NodeAnswer, type NodeGraph, splitMask, splitNodes } from "../node-graph.js";
import { CliqueGrower } from "./cliques.js";

export interface BoundInput {
  graph: NodeGraph;
  /** The best answer known. The work ends when the bound meets its cost. */
  start: NodeAnswer;
  seed: number;
  /** The best bound so far. */
  known?: number;
}

/** Reports each better bound. */
export async function packBound(
  { graph, start, seed }: BoundInput,
  context: Context,
  onBound: (bound: number) => void,
): Promise<void> {
  const { budget } = context;
  const grid = gridOf(graph.nodeWeights);
  const room = graph.nodeWeights.slice();
  const ofCliques = await packCliques(graph, start, room, budget);
  const report = (ofCycles: number): void => onBound(roundBound(ofCliques + ofCycles, grid, 4 * graph.nodeCount));
  report(0);
  if (budget.spent) return;

  const split = splitNodes({ ...graph, nodeWeights: room });
  const order = topologicalOrder(split, splitMask(graph, start.removed)) as Int32Array;
  const { bound } = await packCycles(split, {
    ...inContext(context),
    maxWork: budget.maxWork - budget.work,
    seed,
    start: { order, cost: costOfOrder(split, order) },
    onBound: report,
  });
  report(bound);
}

/** Takes the cliques' weight out of `room`, and returns what they prove. A tight clique has one kept node. */
async function packCliques(graph: NodeGraph, start: NodeAnswer, room: Float64Array, budget: Budget): Promise<number> {
  const grower = new CliqueGrower(neighbourhoodsOf(graph), budget);
  const degrees = identityOrder(graph.nodeCount).map((node) => grower.partnersOf(node).length);
  const byPromise = (a: number, b: number): number => degrees[a] - degrees[b] || start.removed[a] - start.removed[b];
  let total = 0;
  for (const root of identityOrder(graph.nodeCount).sort(byPromise)) {
    if (budget.due && !(await budget.proceed())) break;
    while (degrees[root] >= 2 && room[root] > 0) {
      const partners = grower.partnersOf(root).filter((node) => room[node] > 0);
      const clique = grower.grow(root, partners.sort(byPromise));
      // A pair is a cycle, and the packing of cycles places those better.
      if (clique.length < 3) break;
      const amount = clique.reduce((least, node) => Math.min(least, room[node]), Infinity);
      for (const node of clique) room[node] -= amount;
      total += (clique.length - 1) * amount;
    }
  }
  return total;
}
