// The order of removal with the least area under its curve. A try rebuilds one stretch of the order by regrowth,
// often around a set that the blocks have found for some size on the way.
import { traceOf } from "../curve.js";
import { type ArcForm, maskOf } from "../network.js";
import type { Style } from "./regrow.js";
import type { Removal, RemovalSearch } from "./removal-search.js";

export interface Ordered extends Removal {
  /** The size of the largest component after each number of removals. */
  readonly curve: Int32Array;
}

/** The cost is the area between the curve and size 1, with each step as wide as its element's cost. */
function orderedOf(costs: Float64Array, order: Int32Array, curve: Int32Array): Ordered {
  return { order, curve, cost: order.reduce((area, element, step) => area + costs[element] * (curve[step] - 1), 0) };
}

/** An order with its curve, less the elements that are on no cycle when their turn comes. */
export function traced(graph: ArcForm, costs: Float64Array, order: Int32Array): Ordered {
  const { curve, needless } = traceOf(graph, order);
  const needed = order.filter((element) => !needless[element]);
  return orderedOf(
    costs,
    needed,
    curve.filter((_, step) => step === order.length || !needless[order[step]]),
  );
}

/** The share of tries that anneal blocks, and of those, the share that go down a series of sizes. */
const BLOCKS_SHARE = 0.5;
const SERIES_SHARE = 0.5;
/** Of the other tries, the share that bring in elements from outside the stretch. */
const OUTSIDERS_SHARE = 0.4;
/** The work of a curve, for each arc and each halving. */
const CURVE_WORK = 15;

function joined(...lists: ArrayLike<number>[]): Int32Array {
  const all = new Int32Array(lists.reduce((length, list) => length + list.length, 0));
  let filled = 0;
  for (const list of lists) {
    all.set(list, filled);
    filled += list.length;
  }
  return all;
}

/** Orders the current set afresh, in a style that suits most graphs. */
export async function orderAfresh(search: RemovalSearch): Promise<void> {
  const { order } = search.current;
  await rebuild(search, 0, order.length, [order], { noise: 0, foresight: 0.1, thrift: 0.5 });
}

/** A huge graph has time for few tries, so the first is the one that gains most: to halve the largest component. */
export async function improveOrder(search: RemovalSearch, isFirst: boolean): Promise<void> {
  const { random } = search;
  const { order, curve } = search.current as Ordered;
  // Most of the area lies early, so stretches are chosen by the height of the curve.
  const stepAt = (size: number): number => curve.findIndex((largest) => largest <= size);
  const anySize = (top: number): number =>
    Math.floor(random.below(2) ? 1 + random.float() * top : search.between(1, top));
  const anyLength = (from: number): number =>
    Math.min(order.length - from, Math.ceil(search.between(2, 2 * order.length)));
  const from = isFirst || random.below(3) === 0 ? 0 : random.below(stepAt(anySize(curve[0])) + 1);
  if (curve[from] === 1) return search.budget.spend(order.length + 100);
  if (!isFirst && random.float() >= BLOCKS_SHARE) {
    const to = from + anyLength(from);
    const others = random.float() < OUTSIDERS_SHARE ? search.anyOthers(order.subarray(0, to)) : [];
    return rebuild(search, from, to, [joined(order.subarray(from, to), others)], search.anyStyle());
  }
  const last = isFirst ? Math.ceil(curve[0] / 2) : anySize(curve[from] - 1);
  const ratio = !isFirst && random.float() < SERIES_SHARE ? search.between(0.3, 0.8) : 0;
  const tiers: Int32Array[] = [];
  for (let size = curve[from]; size > last && !search.budget.spent; ) {
    size = Math.max(last, Math.floor(size * ratio));
    const gone = joined(order.subarray(0, from), ...tiers);
    tiers.push(await search.anneal(gone, order.subarray(from, stepAt(size)), size));
  }
  if (search.budget.spent) return;
  const to = isFirst ? from : stepAt(last) + anyLength(stepAt(last));
  const isFound = maskOf(search.network.costs.length, joined(...tiers));
  tiers.push(order.subarray(from, to).filter((element) => !isFound[element]));
  await rebuild(search, from, to, tiers, search.anyStyle());
}

/** Replaces the stretch between two steps by the tiers, which hold all its elements and perhaps more. */
async function rebuild(
  search: RemovalSearch,
  from: number,
  to: number,
  tiers: Int32Array[],
  style: Style,
): Promise<void> {
  const { growing, network } = search;
  const { order, curve } = search.current as Ordered;
  const before = order.subarray(0, from);
  const pool = joined(...tiers);
  const inPool = maskOf(network.costs.length, pool);
  growing.reset(before, pool);
  // What is on no cycle when its turn comes is on none later, and need not go at all.
  const steps = (await search.regrowth.putBackAll(tiers, style)).filter(({ closesCycle }) => closesCycle).reverse();
  const left = pool.filter((element) => growing.absent[element]);
  const after = order.subarray(to).filter((element) => !inPool[element]);
  const next = joined(
    before,
    left,
    steps.map(({ element }) => element),
    after,
  );
  search.budget.spend(20 * next.length);
  // The old curve holds after the stretch if nothing else went, or if nothing is left.
  if (left.length === 0 && (pool.length === to - from || to === order.length)) {
    const sizes = joined(
      curve.subarray(0, from),
      steps.map(({ largest }) => largest),
      curve.subarray(to),
    );
    return search.offer(orderedOf(network.costs, next, sizes));
  }
  search.budget.spend(CURVE_WORK * growing.graph.arcCount * Math.log2(2 + next.length));
  search.offer(traced(growing.graph, network.costs, next));
}
