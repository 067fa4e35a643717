// The runs of the annealer and of the dense search that follow the first answer.
import type { SolveOptions } from "../options.js";
import { arcsIn, eachInTurn, openParts } from "../schedule/sharing.js";
import { workOfRounds } from "../tasks/searches.js";
import { attempt, isDense } from "./attempt.js";
import { longestSearch } from "./effort.js";
import { WARM_HEAT } from "./first-answer.js";
import { firstRounds } from "./first-lengths.js";
import type { Component, Search, SolverLane } from "./method.js";

/** The second run: rounds times arcs over all parts, and the most rounds for each node. */
const SECOND = { total: 8e6, mostRoundsPerNode: 20 };
/** A part too large for that gets this share of the budget instead. */
const HUGE_SECOND_SHARE = 0.15;
/** Threads share each run on a part of this many arcs. On a smaller one they make runs of their own. */
const SHARED_ARCS = 10_000;
/** Which valley a run ends in is settled early, so several short ones compete for the long one's start. */
const SCOUTS = { count: 6, share: 0.02, fewestRounds: 60 };
/** Beyond this length, reheating the best answer again does better than cooling more slowly. */
const LONG_ROUNDS_PER_NODE = 3;
const FRESH_STARTS = 3;
/** The longest dense search, in rounds of annealing for each pair of nodes. */
const DENSE_ROUNDS_PER_SQUARE = 3;
/** A run of fewer rounds than these would not win back what a higher heat loses. */
const SHORT_RUN = { rounds: 60, heat: 0.3 };
/** The search of a huge part waits, for at most this share, while the bound gains faster than the search has. */
const PRECEDENCE = { arcs: 400_000, share: 0.2 };

/** About how many rounds a share of the budget buys. */
const roundsIn = (lane: SolverLane, { graph }: Component, share = 1): number =>
  (share * lane.budget.left) / workOfRounds(graph.arcCount, 1);

const heatFor = (rounds: number, heat: number): number => (rounds < SHORT_RUN.rounds ? SHORT_RUN.heat : heat);

/** One more short run for each part, on all threads. */
export const searchAgain: Search = async (lane, parts, options) => {
  const open = openParts(lane, parts);
  const totalArcs = arcsIn(open);
  for (const part of open) {
    const { graph } = part;
    const rounds = Math.min(SECOND.total / totalArcs, SECOND.mostRoundsPerNode * graph.nodeCount);
    const heat = options.start ? WARM_HEAT : 1;
    const dense = isDense(part, options);
    const share = (HUGE_SECOND_SHARE * graph.arcCount) / totalArcs;
    if (rounds >= 2 * firstRounds(graph, totalArcs)) await attempt(lane, part, { rounds, dense, heat });
    else if (roundsIn(lane, part, share) >= firstRounds(graph, totalArcs)) {
      await attempt(lane, part, { share, dense, heat: heatFor(roundsIn(lane, part, share), WARM_HEAT) });
    }
  }
};

/** Spends the whole budget, unless every part gets proved or the effort needs less. */
export const search: Search = async (lane, parts, options) => {
  // A pass leaves time over only if its last part was proved.
  for (let open = openParts(lane, parts); open.some((part) => lane.mayImprove(part)); open = openParts(lane, open)) {
    await eachInTurn(lane, open, (own, part) => {
      const capped = own.portion(Math.min(1, longestSearch(part.graph, options.effort) / own.budget.left));
      if (isDense(part, options)) return breedTogether(capped, part);
      return (part.graph.arcCount >= SHARED_ARCS ? coolTogether : restartApart)(capped, part, options);
    });
  }
};

async function coolTogether(lane: SolverLane, part: Component, options: SolveOptions): Promise<void> {
  if (part.graph.arcCount >= PRECEDENCE.arcs) await lane.deferToBound(part, PRECEDENCE.share);
  const rounds = LONG_ROUNDS_PER_NODE * part.graph.nodeCount;
  const scouts = !options.start && roundsIn(lane, part, SCOUTS.share) >= SCOUTS.fewestRounds ? SCOUTS.count : 0;
  // Hot and cool starts favour different valleys.
  for (let scout = 0; scout < scouts && lane.mayImprove(part); scout++) {
    await attempt(lane, part, { share: SCOUTS.share, rounds, heat: scout % 2 ? WARM_HEAT : 1, afresh: true });
  }
  for (let heat = scouts > 0 || options.start ? WARM_HEAT : 1; lane.mayImprove(part); heat = WARM_HEAT) {
    const { left } = lane.budget;
    const gain = await attempt(lane, part, { rounds, heat: heatFor(roundsIn(lane, part), heat) });
    // Reheating stays in one valley. Once it gains nothing, and while there is time, others get their chance.
    const spent = left - lane.budget.left;
    for (let fresh = 0; gain === 0 && fresh < FRESH_STARTS && lane.budget.left > 2 * spent; fresh++) {
      if ((await attempt(lane, part, { rounds, heat: fresh % 2 ? 1 : WARM_HEAT, afresh: true })) > 0) break;
    }
  }
}

/** Every thread makes runs of its own, ever longer. */
function restartApart(lane: SolverLane, part: Component, options: SolveOptions): Promise<void> {
  const first = SECOND.mostRoundsPerNode * part.graph.nodeCount;
  const work = async (own: SolverLane): Promise<void> => {
    for (let rounds = first; own.mayImprove(part); rounds = Math.min(2 * rounds, 10 * first)) {
      await attempt(own, part, { rounds, heat: options.start && rounds === first ? WARM_HEAT : 1 });
    }
  };
  return lane.fork(Array.from({ length: lane.width }, () => ({ turn: 1, work })));
}

/** One population takes all the time, unless it is so small that it would long have settled. */
async function breedTogether(lane: SolverLane, part: Component): Promise<void> {
  if (part.graph.arcCount >= PRECEDENCE.arcs) await lane.deferToBound(part, PRECEDENCE.share);
  const rounds = DENSE_ROUNDS_PER_SQUARE * part.graph.nodeCount ** 2;
  while (lane.mayImprove(part)) await attempt(lane, part, { dense: true, rounds });
}
