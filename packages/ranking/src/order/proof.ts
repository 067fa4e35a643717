// Given an order of least cost, finds the nearest of all such orders and proves it, within a fixed amount of work.
import type { PackedCycle, ProveOptions } from "@feedarc/exact";
import { prove } from "@feedarc/exact/internal";
import { costOfOrder, type Digraph } from "@feedarc/graph-core";
import { type Context, inContext } from "@feedarc/runtime";
import { searchAllOrders } from "./all-orders.js";
import { betterOrder, distanceOf, leadMatrix, type OrderProblem, problemOf } from "./problem.js";
import type { Ranges } from "./ranges.js";

export interface Nearest {
  order: Int32Array;
  /** No order of the same cost is nearer. */
  proved: boolean;
  /** Exact, where there are any. */
  ranges?: Ranges;
}

/** Up to this many entrants, all sets are listed sooner than a packing is made. */
const FEW_ENTRANTS = 12;
/** Up to this many, the packing that proves the cost is often tight enough, and it needs no linear program. */
const BRIEF_ENTRANTS = 120;
/** Larger fields and programs would use up the work without a proof. */
const MOST_ENTRANTS = 600;
const MOST_ARCS = 60_000;
const MOST_OPEN_PAIRS = 8000;
const PACKING_WORK = 1e8;
const PROVING_WORK = 3e8;
const MOST_DECIMALS = 4;
/** Weights are lowered by up to this share, so that the packing goes on past the point where rounding up would do. */
const OFF_GRID = 1e-7;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** Under a time limit it does without the integer solver, which cannot be stopped on time. */
export const proveWithin = (graph: Digraph, options: ProveOptions, context: Context) =>
  prove(graph, { ...options, mayBlock: context.budget.secondsLeft === Infinity, ...inContext(context) });

/** `share` scales the work. Below 1, the orders are not listed, so there are no ranges. */
export async function proveNearest(
  problem: OrderProblem,
  order: Int32Array,
  context: Context,
  share = 1,
): Promise<Nearest> {
  const { leads, merits } = problem;
  const { budget } = context;
  const distance = distanceOf(merits, order);
  const unproved = { order, proved: distance === 0 };
  if (!isWithinReach(problem) || budget.spent) return unproved;
  const cost = costOfOrder(leads, order);
  const isPacked = leads.nodeCount > FEW_ENTRANTS && cost > 0;
  const isBriefFirst = isPacked && share === 1 && leads.nodeCount <= BRIEF_ENTRANTS;
  let cycles: PackedCycle[] = [];
  for (const graph of isBriefFirst ? [leads, offGrid(leads)] : [offGrid(leads)]) {
    const start = { order, cost: costOfOrder(graph, order) };
    const options = { start, keepCycles: true, maxWork: share * PACKING_WORK };
    if (isPacked) cycles = (await proveWithin(graph, options, context)).cycles ?? [];
    const listed = share === 1 && (await searchAllOrders(problem, cost, cycles, budget));
    if (listed) return { ...listed, proved: true };
    if (budget.spent) return unproved;
  }

  const scale = wholeScale(leads.weights);
  if (distance === 0 || scale === undefined || budget.spent) return unproved;
  // One step of cost outweighs all the distance that there is to save.
  const program = weighBoth(problem, order, cycles, (lead) => Math.round(lead * scale) * (distance + 1));
  const start = { order, cost: costOfOrder(program, order) };
  if (program.arcCount > MOST_OPEN_PAIRS || start.cost > Number.MAX_SAFE_INTEGER) return unproved;
  const { best, optimal } = await proveWithin(program, { start, maxWork: share * PROVING_WORK }, context);
  return { order: betterOrder(problem, order, best.order), proved: optimal };
}

export const isWithinReach = ({ leads }: OrderProblem): boolean =>
  leads.nodeCount <= MOST_ENTRANTS && leads.arcCount <= MOST_ARCS;

const offGrid = (leads: OrderProblem["leads"]): Digraph => ({
  ...leads,
  weights: leads.weights.map((weight, arc) => weight * (1 - OFF_GRID * ((arc * GOLDEN_RATIO) % 1))),
});

/** The least power of ten that makes all weights whole. */
export function wholeScale(weights: Float64Array): number | undefined {
  const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < Math.min(1e-9 * value, 1e-5);
  for (let scale = 1; scale <= 10 ** MOST_DECIMALS; scale *= 10) {
    if (weights.every((weight) => isWhole(weight * scale))) return scale;
  }
  return undefined;
}

/**
 * A graph whose cost is the weighed leads plus the distance. An arc on which the packing leaves more room than its
 * gap is kept by every order of least cost. So it is protected, and the pairs that such arcs put in order drop out.
 */
function weighBoth(
  problem: OrderProblem,
  order: Int32Array,
  cycles: PackedCycle[],
  weigh: (lead: number) => number,
): Digraph {
  const { leads, merits } = problem;
  const size = leads.nodeCount;
  const leadOf = leadMatrix(leads);
  const room = leadOf.slice();
  let gap = costOfOrder(leads, order) * (1 + OFF_GRID);
  for (const { nodes, amount } of cycles) {
    gap -= amount;
    for (const [i, node] of nodes.entries()) room[node * size + nodes[(i + 1) % nodes.length]] -= amount;
  }
  const isAbove = new Uint8Array(size * size);
  return problemOf(problem, (size * (size - 1)) / 2, (add) => {
    for (let high = size - 1; high >= 0; high--) {
      const upper = order[high];
      for (const lower of order.subarray(high + 1)) {
        const pair = upper * size + lower;
        if (isAbove[pair]) continue;
        const isHeld = room[pair] > gap;
        add(upper, lower, isHeld ? Infinity : weigh(leadOf[pair]) + merits[upper] - merits[lower]);
        if (!isHeld) continue;
        isAbove[pair] = 1;
        for (let other = 0; other < size; other++) isAbove[upper * size + other] |= isAbove[lower * size + other];
      }
    }
  }).leads;
}
