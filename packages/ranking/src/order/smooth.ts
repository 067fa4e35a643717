// Smoothing gives every pair some imagined games, split by the Bradley-Terry chances. That makes the field dense, so
// a large one is never written out: moves work the imagined lead out as they go, and the solver sees only stretches.
import { costOfOrder, identityOrder } from "@feedarc/graph-core";
import { type Arrangement, arrange, leastCost, orderOf, type Search } from "./arrange.js";
import {
  descending,
  type Field,
  fieldAmong,
  fieldOf,
  improveStretches,
  leadMatrix,
  MERITS_PER_STRENGTH,
} from "./field.js";
import { type ExtraLead, Ladder } from "./ladder.js";
import { settledOrder } from "./nearest.js";
import { rangesOfMoves } from "./ranges.js";

/** Up to this many entrants the solver gets all pairs at once, and can prove its answer. */
const MOST_AT_ONCE = 500;
/** Longer stretches find a little more, at a cost that grows with their length. */
const STRETCH = 200;
/** Past this many, the stretches would take longer than all the rest. */
const MOST_IN_STRETCHES = 20_000;
/** Positions and arcs looked at, in each of the two descents. */
const SETTLING_WORK = 4e8;
const QUICK_WORK = 1e8;
/** As a share of the imagined games of one pair. */
const NOISE = 1e-9;
/** Keeps the odds of the strongest finite. */
const MOST_STRENGTH = 300;

function imaginedLead({ merits }: Field, games: number): ExtraLead {
  const bounded = merits.map((merit) => Math.max(-MOST_STRENGTH, Math.min(MOST_STRENGTH, merit / MERITS_PER_STRENGTH)));
  const odds = bounded.map(Math.exp);
  return (one, other) => (games * (odds[one] - odds[other])) / (odds[one] + odds[other]);
}

function writtenOut(field: Field, games: number): Field {
  const size = field.leads.nodeCount;
  const real = leadMatrix(field.leads);
  const imagined = imaginedLead(field, games);
  return fieldOf(field.merits, (size * (size - 1)) / 2, (add) => {
    for (let one = 0; one < size; one++) {
      for (let other = one + 1; other < size; other++) add(one, other, real[one * size + other] + imagined(one, other));
    }
  });
}

/** Starts from the strengths or from an order with few upsets, whichever costs less with the imagined games. */
function ladderOf(field: Field, games: number, fewUpsets: Int32Array): Ladder {
  const imagined = imaginedLead(field, games);
  const byStrength = descending(field.merits);
  let saving = costOfOrder(field.leads, byStrength) - costOfOrder(field.leads, fewUpsets);
  for (let high = 0; high < fewUpsets.length && saving > 0; high++) {
    for (let low = high + 1; low < fewUpsets.length; low++) {
      saving -= Math.max(0, imagined(fewUpsets[low], fewUpsets[high]));
    }
  }
  const tolerant = { ...field, tolerance: field.tolerance + NOISE * games };
  return new Ladder(tolerant, saving > 0 ? fewUpsets : byStrength, imagined);
}

/** `optimal` says that the order has the least cost when the imagined games are counted. */
export async function arrangeSmoothly(
  field: Field,
  games: number,
  fewUpsets: Int32Array,
  search: Search,
): Promise<Arrangement & { optimal: boolean }> {
  const { find, pacer, signal, options } = search;
  if (field.leads.nodeCount <= MOST_AT_ONCE) {
    const dense = writtenOut(field, games);
    const found = await leastCost(dense, search);
    return { ...(await arrange(dense, found, search)), optimal: found.optimal };
  }
  const ladder = ladderOf(field, games, await settledOrder(field, fewUpsets, pacer));
  await ladder.settle(SETTLING_WORK, pacer);
  if (field.leads.nodeCount <= MOST_IN_STRETCHES) {
    const improved = await improveStretches(ladder.order, STRETCH, async (members) => {
      const asItIs = identityOrder(members.length);
      if (pacer.stopped) return asItIs;
      const stretch = writtenOut(fieldAmong(field, members), games);
      const found = await find(stretch.leads, { method: "anneal", effort: "fast", seed: options.seed, signal });
      return found.cost < costOfOrder(stretch.leads, asItIs) ? orderOf(stretch, found) : asItIs;
    });
    ladder.reset(improved);
    await ladder.settle(ladder.work + SETTLING_WORK, pacer);
  }
  return { order: ladder.order, ranges: rangesOfMoves(ladder), exactRanges: false, nearest: false, optimal: false };
}

/** A good order for little work, with or without smoothing. */
export async function quickOrder(field: Field, games: number, search: Search): Promise<Int32Array> {
  const { find, pacer, signal, options } = search;
  const isDense = games > 0 && field.leads.nodeCount <= MOST_AT_ONCE;
  const solved = isDense ? writtenOut(field, games) : field;
  const found = await find(solved.leads, { method: "anneal", effort: "fast", seed: options.seed, signal });
  const order = await settledOrder(solved, orderOf(solved, found), pacer);
  if (games === 0 || isDense) return order;
  const ladder = ladderOf(field, games, order);
  await ladder.settle(QUICK_WORK, pacer);
  return ladder.order;
}
