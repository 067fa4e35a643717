// The long packing. Its prices also say which arcs to cut: where the relaxation is tight, as on long, thin graphs,
// rounding them finds answers that annealing does not.

import { annealFrom } from "@feedarc/annealer/internal";
import { mergeOrders } from "@feedarc/annealer/internal-merge";
import { boundsFor, packPaced, roundShares } from "@feedarc/exact/quick";
import { arcsOf, costOfOrder, feedbackOfOrder, type Ordering } from "@feedarc/graph-core";
import type { Limit, SearchContext } from "@feedarc/runtime/lanes";
import { paceOf } from "@feedarc/runtime/lanes";
import { type BoundInput, PACKING_RATE, type Packing, workOfPacking } from "./bound-input.js";

/** The rounds of the ascent before its prices mean anything, and before its pace does. */
const FIRST_ROUNDS = { prices: 12, pace: 40 };
/** A lower price than this counts as none. */
const LEAST_PRICE = 0.02;
/** The cold anneal after a rounding, and its merge with the best answer. Each may take this share of the packing's work so far, in visits for each arc and round. */
const POLISH = { heat: 0.15, share: 0.15, visitsPerRound: 5, fewestRounds: 20 };
/** Prices are rounded each time the work has doubled, once the gap is below this share. */
const NARROW_GAP = 0.1;
/** Rounding is given up when it has found no better answer this many times. */
const MOST_FAILURES = 3;
/**
 * The packing ends when the later half of its work closed less of the gap than this, times the share of its limit that
 * it has used. Since it converges slowly, all further work would hardly gain more than that half did.
 */
const WORTHWHILE_GAIN = 0.3;
/** Where a proof follows, as it does within this many arcs, the packing counts as having used this share at least. */
const BEFORE_PROOF = { gapArcs: 100, share: 0.5 };

export async function relax(
  { graph, limit, ...settings }: BoundInput & { limit: Limit },
  context: SearchContext<Ordering>,
): Promise<void> {
  const { budget, report, latest } = context;
  const boundOf = boundsFor(graph);
  const history: { spent: number; value: number }[] = [];
  let best = settings.start;
  const meanWeight = best.cost / arcsOf(feedbackOfOrder(graph, best.order)).length;
  let bound = 0;
  let roundedAt = 0;
  let failures = 0;

  const round = async (prices: Float32Array, work: number): Promise<void> => {
    const order = roundShares(graph, best.order, prices, LEAST_PRICE);
    const rounds = Math.max(POLISH.fewestRounds, (POLISH.share * work) / POLISH.visitsPerRound / graph.arcCount);
    const polish = { rounds: Math.ceil(rounds), heat: POLISH.heat, seed: settings.seed, goal: bound, context };
    const found = await annealFrom(graph, { order, cost: costOfOrder(graph, order) }, polish);
    const merging = budget.within({ maxWork: POLISH.share * work });
    const merged = await mergeOrders(graph, found, best, merging);
    if (merged.cost < best.cost) best = merged;
    else failures++;
    report({ best });
  };

  const { cycles, value, work } = await packPaced(graph, {
    ...{ ...settings, ...paceOf(limit, context), latest },
    maxWork: limit.work * PACKING_RATE,
    expectedWork: Math.min(limit.work, limit.timeLimit) * PACKING_RATE,
    onValue(value, count) {
      bound = Math.max(bound, boundOf(value, count));
      report({ bound: { value: bound, kind: "cycle-packing" } });
      return bound >= best.cost;
    },
    async afterRound({ value, work, spent, prices }) {
      const other = latest();
      if (other && other.cost < best.cost) best = other;
      const isNarrow = best.cost - value < NARROW_GAP * best.cost;
      if (isNarrow && failures < MOST_FAILURES && work >= 2 * roundedAt && history.length >= FIRST_ROUNDS.prices) {
        roundedAt = work;
        await round(prices(), work);
      }
      history.push({ spent, value });
      const halfway = history.findLast((earlier) => earlier.spent <= spent / 2) ?? history[0];
      const mayEnd = history.length >= FIRST_ROUNDS.pace || (history.length > 2 && spent > WORTHWHILE_GAIN);
      const gap = best.cost - value;
      const used =
        settings.provesNext || gap <= BEFORE_PROOF.gapArcs * meanWeight ? Math.max(spent, BEFORE_PROOF.share) : spent;
      return bound >= best.cost || (mayEnd && value - halfway.value < WORTHWHILE_GAIN * used * gap);
    },
  });
  const evidence: Packing | undefined = cycles && { value, cycles };
  report({ evidence, workUsed: workOfPacking(work) });
}
