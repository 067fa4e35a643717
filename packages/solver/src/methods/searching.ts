// The runs of the annealer and of the dense search that follow the first answer.
import { arcsOf, feedbackOfOrder } from "@feedarc/graph-core";
import { arcsIn, eachInTurn, openParts } from "@feedarc/runtime/lanes";
import type { SolveOptions } from "../options.js";
import { workOfRounds } from "../tasks/searches.js";
import { attempt, isDense } from "./attempt.js";
import { longestSearch } from "./effort.js";
import { firstRounds, WARM_HEAT } from "./first-lengths.js";
import type { Component, Search, SolverLane } from "./method.js";

/** The second run: rounds times arcs over all parts, and the most rounds for each node. */
const SECOND = { total: 8e6, mostRoundsPerNode: 20 };
/** A part too large for that gets this share of the budget instead. */
const HUGE_SECOND_SHARE = 0.15;
/** Threads share each run on a part of this many arcs. On a smaller one they make runs of their own. */
const SHARED_ARCS = 10_000;
/** Merging pays if there are this many rounds, and this many for each feedback arc. Otherwise one run takes them all. */
const MERGING = { fewestRounds: 200, roundsPerCutArc: 0.1 };
/** One run also takes them all on a large part with this share of its arcs cut: answers conflict nearly everywhere. */
const CROWDED_SHARE = 0.23;
/** The longest dense search, in rounds of annealing for each pair of nodes. */
const DENSE_ROUNDS_PER_SQUARE = 3;
/** A run of fewer rounds than these would not win back what a higher heat loses. */
const SHORT_RUN = { rounds: 60, heat: 0.3 };
/** The search of a huge part waits, for at most this share, while the bound gains faster than the search has. */
const PRECEDENCE = { arcs: 400_000, share: 0.2 };

/** About how many rounds a share of the budget buys. */
const roundsIn = (lane: SolverLane, { graph }: Component, share = 1): number =>
  (share * lane.left) / workOfRounds(graph.arcCount, 1);

const heatFor = (rounds: number, heat: number): number => (rounds < SHORT_RUN.rounds ? SHORT_RUN.heat : heat);

/** One more short run for each part, on all threads. */
export const searchAgain: Search = async (lane, parts, options) => {
  const open = openParts(lane, parts);
  const totalArcs = arcsIn(open);
  for (const part of open) {
    const { graph } = part;
    const rounds = Math.min(SECOND.total / totalArcs, SECOND.mostRoundsPerNode * graph.nodeCount);
    const heat = options.start ? WARM_HEAT : 1;
    const kind = isDense(part, options) ? "dense" : "anneal";
    const share = (HUGE_SECOND_SHARE * graph.arcCount) / totalArcs;
    if (rounds >= 2 * firstRounds(graph, totalArcs)) await attempt(lane, part, { rounds, kind, heat });
    else if (roundsIn(lane, part, share) >= firstRounds(graph, totalArcs)) {
      await attempt(lane, part, { share, kind, heat: heatFor(roundsIn(lane, part, share), WARM_HEAT) });
    }
  }
};

/** Spends the whole budget, unless every part gets proved or the effort needs less. */
export const search: Search = async (lane, parts, options) => {
  // A pass leaves time over only if its last part was proved.
  for (let open = openParts(lane, parts); open.some((part) => lane.mayImprove(part)); open = openParts(lane, open)) {
    await eachInTurn(lane, open, (own, part) => {
      const capped = own.portion(Math.min(1, longestSearch(part.graph, options.effort) / own.left));
      if (isDense(part, options)) return breedTogether(capped, part);
      return (part.graph.arcCount >= SHARED_ARCS ? coolTogether : coolApart)(capped, part, options);
    });
  }
};

async function coolTogether(lane: SolverLane, part: Component, { start }: SolveOptions): Promise<void> {
  const { graph } = part;
  if (graph.arcCount >= PRECEDENCE.arcs) await lane.deferToBound(part, PRECEDENCE.share);
  const cutArcs = arcsOf(feedbackOfOrder(graph, lane.standingOf(part).best.order)).length;
  const isCrowded = graph.arcCount >= SHARED_ARCS && cutArcs >= CROWDED_SHARE * graph.arcCount;
  while (lane.mayImprove(part)) {
    const rounds = roundsIn(lane, part);
    const merges = !isCrowded && rounds >= Math.max(MERGING.fewestRounds, MERGING.roundsPerCutArc * cutArcs);
    await attempt(lane, part, { kind: merges ? "campaign" : "anneal", heat: heatFor(rounds, start ? WARM_HEAT : 1) });
  }
}

const coolApart = (lane: SolverLane, part: Component, options: SolveOptions): Promise<void> =>
  lane.fork(Array.from({ length: lane.width }, () => ({ turn: 1, work: (own) => coolTogether(own, part, options) })));

/** One population takes all the time, unless it is so small that it would long have settled. */
async function breedTogether(lane: SolverLane, part: Component): Promise<void> {
  if (part.graph.arcCount >= PRECEDENCE.arcs) await lane.deferToBound(part, PRECEDENCE.share);
  const rounds = DENSE_ROUNDS_PER_SQUARE * part.graph.nodeCount ** 2;
  while (lane.mayImprove(part)) await attempt(lane, part, { kind: "dense", rounds });
}
