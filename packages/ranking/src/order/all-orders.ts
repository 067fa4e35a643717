// Every order of least cost at once, by a dynamic program over the sets of entrants that can fill the top places.
// A set is dropped when its cost so far, plus the packed cycles that lie wholly below it, exceeds the least cost.
import type { PackedCycle } from "@feedarc/exact";
import type { Budget } from "@feedarc/runtime";
import { descending, type OrderProblem } from "./problem.js";
import type { Ranges } from "./ranges.js";

/** Arcs and cycles looked at, and sets kept. More would list fields that have more freedom, and delay the others. */
const WORK = 1e8;
const MOST_SETS = 100_000;
/** What rounding may have added to a packing, as a share of the cost. */
const PACKING_NOISE = 1e-7;

interface TopSet {
  /** A character for each 16 entrants, with a bit for each. */
  readonly members: string;
  /** The least weight of the arcs that point up at its members. */
  cost: number;
  /** The entrants that may come next, strongest first, each with the set that results and its cost by this way. */
  readonly steps: { entrant: number; to: TopSet; cost: number }[];
  /** The least sum of merit × position of the remaining entrants. Infinity if no best order starts with the set. */
  rest: number;
  next?: TopSet["steps"][number];
}

/** The nearest order of least cost and the exact ranges, or undefined if there is too much to list. */
export async function searchAllOrders(
  problem: OrderProblem,
  leastCost: number,
  cycles: readonly PackedCycle[],
  budget: Budget,
): Promise<{ order: Int32Array; ranges: Ranges } | undefined> {
  const layers = await topSets(problem, leastCost, cycles, budget);
  const { merits, tolerance } = problem;
  const { length } = merits;
  if (!layers?.[length][0]) return undefined;
  const ranges = { top: new Int32Array(length), bottom: new Int32Array(length) };
  layers[length][0].rest = 0;
  for (let position = length - 1; position >= 0; position--) {
    for (const set of layers[position]) {
      for (const step of set.steps) {
        if (step.to.rest === Infinity || step.cost > step.to.cost + tolerance) continue;
        ranges.top[step.entrant] = position;
        ranges.bottom[step.entrant] ||= position;
        const rest = step.to.rest + merits[step.entrant] * position;
        if (rest >= set.rest) continue;
        set.rest = rest;
        set.next = step;
      }
    }
  }
  const order: number[] = [];
  for (let step = layers[0][0].next; step; step = step.to.next) order.push(step.entrant);
  return { order: new Int32Array(order), ranges };
}

function withMember(members: string, entrant: number): string {
  const at = entrant >> 4;
  const word = String.fromCharCode(members.charCodeAt(at) | (1 << (entrant & 15)));
  return members.slice(0, at) + word + members.slice(at + 1);
}

async function topSets(problem: OrderProblem, leastCost: number, cycles: readonly PackedCycle[], budget: Budget) {
  const { nodeCount, arcCount, sources, targets, weights } = problem.leads;
  const ceiling = leastCost * (1 + PACKING_NOISE) + problem.tolerance;
  const strongestFirst = descending(problem.merits);
  const workPerSet = 4 * nodeCount + arcCount + 4 * cycles.length;
  const mostSets = Math.min(MOST_SETS, WORK / workPerSet);
  const isBelow = new Uint8Array(nodeCount);
  // For each entrant below the set: the weight that it loses to and wins from the others below, its lead over the
  // set's members, and the amount of the cycles below that pass through it.
  const [losing, winning, leadOverSet, packed] = [0, 1, 2, 3].map(() => new Float64Array(nodeCount));
  const layers: TopSet[][] = [[{ members: "\0".repeat((nodeCount + 15) >> 4), cost: 0, steps: [], rest: Infinity }]];
  let setCount = 0;
  while (layers.length <= nodeCount) {
    const found = new Map<string, TopSet>();
    for (const set of layers[layers.length - 1]) {
      for (let i = 0; i < nodeCount; i++) isBelow[i] = ~(set.members.charCodeAt(i >> 4) >> (i & 15)) & 1;
      for (const sums of [losing, winning, leadOverSet, packed]) sums.fill(0);
      for (let arc = 0; arc < arcCount; arc++) {
        const source = sources[arc];
        const target = targets[arc];
        if (isBelow[target]) winning[source] += weights[arc];
        else leadOverSet[source] += weights[arc];
        if (isBelow[source]) losing[target] += weights[arc];
        else leadOverSet[target] -= weights[arc];
      }
      let packedBelow = 0;
      for (const { nodes, amount } of cycles) {
        if (!nodes.every((node) => isBelow[node])) continue;
        packedBelow += amount;
        for (const node of nodes) packed[node] += amount;
      }
      for (const entrant of strongestFirst) {
        // In a best order, nobody gains by moving to the very top or the very bottom.
        const gain = Math.max(leadOverSet[entrant], losing[entrant] - winning[entrant]);
        const cost = set.cost + losing[entrant];
        if (!isBelow[entrant] || gain > problem.tolerance || cost + packedBelow - packed[entrant] > ceiling) continue;
        const members = withMember(set.members, entrant);
        const to = found.get(members) ?? { members, cost, steps: [], rest: Infinity };
        to.cost = Math.min(to.cost, cost);
        found.set(members, to);
        set.steps.push({ entrant, to, cost });
      }
      if (setCount + found.size > mostSets) return undefined;
      budget.spend(workPerSet);
      if (budget.due && !(await budget.proceed())) return undefined;
    }
    setCount += found.size;
    layers.push([...found.values()]);
  }
  return layers;
}
