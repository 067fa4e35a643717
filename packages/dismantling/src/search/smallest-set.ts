// The cheapest set that leaves no component above a size.
import { maskOf, networkOf } from "../network.js";
import type { Style } from "./regrow.js";
import type { Removal, RemovalSearch } from "./removal-search.js";

/** The share of tries that shake the set and regrow it. The others anneal blocks. */
const SHAKING_SHARE = 0.3;

export const setOf = (costs: Float64Array, order: Int32Array): Removal => ({
  order,
  cost: order.reduce((sum, element) => sum + costs[element], 0),
});

/** Puts back what it can of the current set. */
export async function trimSet(search: RemovalSearch, maxSize: number): Promise<void> {
  await regrow(search, [search.current.order], maxSize, { noise: 0, foresight: 0, thrift: 1 });
}

export async function improveSet(search: RemovalSearch, maxSize: number): Promise<void> {
  const { network, current, random } = search;
  if (random.float() < SHAKING_SHARE) {
    const extra = search.anyOthers(current.order);
    return regrow(search, [extra, current.order], maxSize, search.anyStyle());
  }
  const found = await search.anneal(new Int32Array(0), current.order, maxSize);
  // Where a block still overflows, the old set's elements make up for it.
  const oversize = networkOf(network, maxSize, maskOf(network.costs.length, found));
  const isOld = maskOf(network.costs.length, current.order);
  const spare = oversize.origins.filter((element) => isOld[element]);
  await regrow(search, [found, spare], maxSize, search.anyStyle());
}

async function regrow(search: RemovalSearch, tiers: Int32Array[], maxSize: number, style: Style): Promise<void> {
  search.growing.reset(...tiers);
  const set = setOf(search.network.costs, await search.regrowth.putBackWithin(tiers, maxSize, style));
  // A try that was cut short may not be minimal, so it counts only if it is a gain.
  if (search.regrowth.finished || set.cost < search.current.cost) search.offer(set);
}
