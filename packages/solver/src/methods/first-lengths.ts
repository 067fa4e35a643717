// How long the first answer takes, which is all of the effort `fast`. The parts share it by their sizes.
import type { Sized } from "@feedarc/runtime/lanes";

/** Rounds times arcs. A large graph gets the fewest rounds, and a tiny one has no use for more than a few a node. */
const ANNEALING = { total: 4e5, fewestRounds: 22, mostRoundsPerNode: 2 };
/** A huge graph gets fewer still: it cuts about 1% more arcs for that, and ends seconds sooner. */
const HUGE = { arcs: 2e6, rounds: 16 };
/** Arc visits. Of a huge graph, only the shortest arcs are packed. */
const PACKING = { total: 3e5, most: 1e7, leastPerArc: 8, mostPerArc: 5000, mostArcs: 5e5 };

/** A full heating would forget a warm start. */
export const WARM_HEAT = 0.6;

export const firstRounds = ({ nodeCount }: Sized, totalArcs: number): number =>
  totalArcs >= HUGE.arcs
    ? HUGE.rounds
    : Math.ceil(
        Math.max(
          ANNEALING.fewestRounds,
          Math.min(ANNEALING.total / totalArcs, ANNEALING.mostRoundsPerNode * nodeCount),
        ),
      );

export function firstPacking({ arcCount }: Sized, totalArcs: number): { visits: number; maxArcs: number } {
  const { total, most, leastPerArc, mostPerArc, mostArcs } = PACKING;
  const perArc = Math.min(mostPerArc, most / totalArcs, Math.max(leastPerArc, total / totalArcs));
  return { visits: perArc * arcCount, maxArcs: mostArcs };
}
