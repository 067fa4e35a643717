// The rejection-free annealer of Zhao & Zhou (2016), Appendix E.

import {
  arcsOf,
  DEFAULT_SEED,
  type Digraph,
  InputError,
  type Ordering,
  Random,
  selectArcs,
  strongComponents,
} from "@feedarc/graph-core";
import { sortByKey } from "@feedarc/graph-core/internal";
import { contextOf } from "@feedarc/runtime";
import { firstOrdering, orderingOf, type SearchOptions } from "../search.js";
import { ClassicChain } from "./chain.js";

export interface ClassicOptions extends SearchOptions {
  /** Steps per node at each temperature, each with one move of either kind (5). */
  c0?: number;
  /** The factor by which the temperature falls (0.99). */
  c1?: number;
  /** Stop after this many temperatures without a better answer (50). */
  c2?: number;
}

/** The paper gives no starting β; this one reproduces its costs. */
const FIRST_BETA = 1;
/** Where gains usually end. It only serves the estimate of progress. */
const FROZEN_BETA = 8;
/** There is one list for each possible rise in cost. */
const MAX_WEIGHT = 100_000;
const STEPS_PER_MOVE = 50;

/** Weights must be whole numbers, which count as repeated arcs. */
export async function annealClassic(graph: Digraph, options: ClassicOptions = {}): Promise<Ordering> {
  const { c0 = 5, c1 = 0.99, c2 = 50, goal = 0, seed = DEFAULT_SEED } = options;
  if (!(c0 > 0 && c1 > 0 && c1 < 1 && c2 >= 1)) {
    throw new InputError("The paper's annealer needs c0 above 0, c1 between 0 and 1, and c2 of at least 1.");
  }
  if (graph.weights?.some((weight) => !Number.isInteger(weight) || weight > MAX_WEIGHT)) {
    throw new InputError(
      "The paper's annealer counts arcs, so it cannot honour these weights. Use the tuned annealer.",
    );
  }
  const { componentOf, count } = strongComponents(graph);
  let best = orderingOf(graph, sortByKey(firstOrdering(graph, options).order, componentOf, count));
  const proper = selectArcs(
    graph,
    arcsOf(Uint8Array.from(graph.sources, (node, arc) => +(node !== graph.targets[arc]))),
  );
  const chain = new ClassicChain(proper, best.order);
  const loopCost = best.cost - chain.cost;
  const random = new Random(seed);
  const { budget } = contextOf(options);
  const expectedLevels = Math.log(FIRST_BETA / FROZEN_BETA) / Math.log(c1) + c2;
  let moves = 0;

  for (let level = 0, stale = 0; stale < c2; level++) {
    const beta = FIRST_BETA / c1 ** level;
    for (const move of chain.moves) move.lists.setBeta(Math.min(beta, 700));
    stale++;
    // A copy takes time in the number of nodes, so only an uphill move or the end of a level makes one.
    const keepIfBest = (): void => {
      if (chain.cost + loopCost >= best.cost) return;
      best = { order: chain.order.toOrder(), cost: chain.cost + loopCost };
      stale = 0;
    };
    for (let step = 0; step < 2 * c0 * graph.nodeCount; step++) {
      const move = chain.moves[step & 1];
      const done = chain.feedbackCount === 0 || chain.cost + loopCost <= goal;
      if (done || (++moves % 64 === 0 && budget.due)) {
        const fraction = Math.min(0.99, level / expectedLevels);
        options.onUpdate?.({
          fraction,
          cost: chain.cost + loopCost,
          best,
          moves,
          temperature: 1 / beta,
          acceptanceRate: 1,
        });
        moves = 0;
        await budget.proceed();
        if (done || budget.spent) {
          keepIfBest();
          return best;
        }
      }
      const arc = move.lists.draw(random);
      if (move.lists.scores[arc] > 0) keepIfBest();
      chain.apply(move, arc);
      budget.spend(STEPS_PER_MOVE);
    }
    keepIfBest();
  }
  return best;
}
