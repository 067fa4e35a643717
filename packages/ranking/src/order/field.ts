// The problem that an order answers. Its cost comes first, and its distance from the strengths second.
import { costOfOrder, type Digraph, identityOrder } from "@feedarc/graph-core";
import type { Tally } from "../tally.js";

export interface Field {
  /** An arc for each pair that one side leads, weighing the lead. What both sides won costs the same either way. */
  readonly leads: Digraph & { readonly weights: Float64Array };
  /** Strengths in whole thousandths, so that equal strengths are equal and distances are exact. */
  readonly merits: Float64Array;
  /** Costs that differ by no more than this are equal. */
  readonly tolerance: number;
}

export interface Score {
  cost: number;
  distance: number;
}

const MERITS_PER_STRENGTH = 1000;
/** With fractional weights, as a share of the heaviest lead. */
const COST_NOISE = 1e-11;

export const meritsOf = (strengths: Float64Array): Float64Array =>
  strengths.map((strength) => Math.round(strength * MERITS_PER_STRENGTH));

/** `forEachPair` gives the lead of one entrant over another, negative if it trails, for at most `room` pairs. */
export function fieldOf(
  merits: Float64Array,
  room: number,
  forEachPair: (add: (one: number, other: number, lead: number) => void) => void,
): Field {
  const sources = new Int32Array(room);
  const targets = new Int32Array(room);
  const weights = new Float64Array(room);
  let arcCount = 0;
  let heaviest = 0;
  let whole = true;
  forEachPair((one, other, lead) => {
    if (lead === 0) return;
    sources[arcCount] = lead > 0 ? one : other;
    targets[arcCount] = lead > 0 ? other : one;
    weights[arcCount++] = Math.abs(lead);
    heaviest = Math.max(heaviest, Math.abs(lead));
    whole &&= Number.isInteger(lead);
  });
  const leads = {
    nodeCount: merits.length,
    arcCount,
    sources: sources.slice(0, arcCount),
    targets: targets.slice(0, arcCount),
    weights: weights.slice(0, arcCount),
  };
  return { leads, merits, tolerance: whole ? 0 : COST_NOISE * heaviest };
}

export function fieldOfTally({ pairCount, first, second, won, lost }: Tally, strengths: Float64Array): Field {
  return fieldOf(meritsOf(strengths), pairCount, (add) => {
    for (let pair = 0; pair < pairCount; pair++) {
      const lead = won[pair] - lost[pair];
      if (Number.isInteger(lead) || Math.abs(lead) > COST_NOISE * won[pair]) add(first[pair], second[pair], lead);
    }
  });
}

/** The highest value first, and equals by number. */
export const descending = (values: Float64Array): Int32Array =>
  identityOrder(values.length).sort((a, b) => values[b] - values[a] || a - b);

/** Over the pairs in which the weaker stands above the stronger, the sum of their differences in merit. */
export function distanceOf(merits: Float64Array, order: Int32Array): number {
  // Swapping two neighbours changes this sum and the sum of merit × position by the same amount.
  const sorted = merits.slice().sort().reverse();
  return order.reduce((sum, entrant, position) => sum + position * (merits[entrant] - sorted[position]), 0);
}

export const scoreOf = ({ leads, merits }: Field, order: Int32Array): Score => ({
  cost: costOfOrder(leads, order),
  distance: distanceOf(merits, order),
});

export const isBetter = (one: Score, other: Score, tolerance: number): boolean =>
  Math.abs(one.cost - other.cost) > tolerance ? one.cost < other.cost : one.distance < other.distance;

/** The first, unless the second is strictly better. */
export const betterOrder = (field: Field, first: Int32Array, second: Int32Array): Int32Array =>
  isBetter(scoreOf(field, second), scoreOf(field, first), field.tolerance) ? second : first;
