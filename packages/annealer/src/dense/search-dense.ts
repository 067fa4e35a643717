import {
  DEFAULT_SEED,
  type Digraph,
  InputError,
  identityOrder,
  type Ordering,
  Pacer,
  positionsOf,
  Random,
} from "@feedarc/graph-core";
import { firstOrdering, orderingOf, type SearchOptions } from "../search.js";
import { Matrix } from "./matrix.js";
import { breed, distance, type Member, survivors } from "./population.js";

export interface DenseOptions extends SearchOptions {
  /** How many orders to breed and improve. The search ends with these (2,000) or with `timeLimit`. */
  descents?: number;
}

/** Survivors start out this far apart, as a share of the distance between two independent local optima. */
const FIRST_SEPARATION = 0.5;
const SMALLEST_POPULATION = 4;
const LARGEST_POPULATION = 200;

/** For rankings and flow tables, where most pairs of nodes are joined. Memory grows with the square of the nodes. */
export async function searchDense(graph: Digraph, options: DenseOptions = {}): Promise<Ordering> {
  const { timeLimit = Number.POSITIVE_INFINITY, seed = DEFAULT_SEED, goal = 0, onUpdate } = options;
  const { descents = options.timeLimit === undefined ? 2000 : Number.POSITIVE_INFINITY } = options;
  if (!(descents > 0)) throw new InputError("descents must be above 0.");
  const pacer = new Pacer(options);
  let best = firstOrdering(graph, options);
  if (best.cost <= goal) return best;
  const matrix = new Matrix(graph);
  const random = new Random(seed);
  let done = 0;
  let reported = 0;
  let lowest = Number.POSITIVE_INFINITY;
  const fraction = (): number => Math.min(1, Math.max(done / descents, pacer.seconds / timeLimit));
  const finished = (): boolean => done >= descents || best.cost <= goal || pacer.stopped;

  const improve = async (order: Int32Array): Promise<Member> => {
    const cost = matrix.descend(order, random.uint32());
    done++;
    if (cost < lowest) {
      lowest = cost;
      const found = orderingOf(graph, order);
      if (found.cost < best.cost) best = found;
    }
    if (pacer.due) {
      onUpdate?.({ fraction: fraction(), cost: orderingOf(graph, order).cost, best, moves: matrix.tried - reported });
      reported = matrix.tried;
      await pacer.rest();
    }
    return { order, positions: positionsOf(order), cost };
  };

  // The population grows until its size suits the number of descents that the pace so far predicts.
  let members = [await improve(best.order.slice())];
  const suitableSize = (): number => Math.min(LARGEST_POPULATION, Math.sqrt(done / fraction() / 6));
  while (!finished() && members.length < Math.max(SMALLEST_POPULATION, suitableSize())) {
    members.push(await improve(random.shuffle(identityOrder(graph.nodeCount))));
  }
  const spread = members.reduce((sum, member) => sum + distance(member, members[0]), 0) / (members.length - 1);
  while (!finished()) {
    const candidates = members.slice();
    while (!finished() && candidates.length < 2 * members.length)
      candidates.push(await improve(breed(members, random)));
    members = survivors(candidates, members.length, Math.max(1, FIRST_SEPARATION * spread * (1 - fraction())));
  }
  matrix.release();
  return best;
}
