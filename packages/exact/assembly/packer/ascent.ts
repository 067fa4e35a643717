// The method of multipliers for the packing program: maximise the total amount, with load(a) <= weight(a) on each arc.
// An arc's price is max(0, pressure), where pressure = multiplier + stiffness * (load - weight). A cycle gains while
// its prices add up to less than 1. The prices tend to the solution of the cycle-cover relaxation.
import { Floats, records, release, zeros } from "../../../graph-core/assembly/arena";
import { adjust, priceOf } from "./gauges";
import { beginPricing } from "./pricing";
import { Gauge, state } from "./state";

/** Follows the greedy packing, whose memory it takes over. */
export function beginAscent(penalty: f64): void {
  const packer = state();
  release(packer.greedyStart);
  packer.gauges = records<Gauge>(packer.arcCount);
  packer.multipliers = zeros<f64>(packer.arcCount);
  for (let arc = 0; arc < packer.arcCount; arc++) {
    const weight = packer.weights[arc];
    // Only relative overloads count.
    packer.gauges[arc].stiffness = penalty / weight;
    packer.gauges[arc].pressure = weight < f64.POSITIVE_INFINITY ? (-penalty * packer.room[arc]) / weight : -penalty;
  }
  beginPricing(packer);
}

/** Moves the multipliers the share `rate` of the way to the prices, stiffens by `growth`, and adjusts every cycle. */
export function sweep(rate: f64, growth: f64): void {
  const packer = state();
  const gauges = packer.gauges;
  const multipliers = packer.multipliers;
  for (let arc = 0, count = packer.arcCount; arc < count; arc++) {
    const gauge = gauges[arc];
    const old = multipliers[arc];
    const multiplier = old + rate * (0.5 * (gauge.pressure + abs(gauge.pressure)) - old);
    // A multiplier that dwindles for ever would reach the numbers that processors handle slowly.
    multipliers[arc] = select(multiplier, 0, multiplier > 1e-30);
    gauge.pressure = multiplier + growth * (gauge.pressure - old);
    gauge.stiffness *= growth;
  }
  for (let cycle = packer.pool.first, end = packer.pool.end; cycle !== end; cycle = cycle.next)
    inline.always(adjust(gauges, cycle));
  packer.work += 2 * packer.pool.size + packer.arcCount / 2;
}

/** Drops the unused cycles that cost `price` or more. */
export function forget(price: f64): void {
  const packer = state();
  const pool = packer.pool;
  let end = pool.first;
  packer.work += 2 * pool.size;
  for (let cycle = pool.first; cycle !== pool.end; ) {
    const next = cycle.next;
    if (cycle.amount > 0 || cycle.best > 0 || priceOf(packer.gauges, cycle) < price) {
      const from = changetype<usize>(cycle);
      for (let at: usize = 0; at < changetype<usize>(next) - from; at += 8)
        store<u64>(changetype<usize>(end) + at, load<u64>(from + at));
      end = end.next;
    } else pool.count--;
    cycle = next;
  }
  pool.end = end;
  pool.index();
}

/** By the arcs of the input. */
export function writePrices(prices: Floats): void {
  const packer = state();
  for (let arc = 0; arc < packer.arcCount; arc++) prices[packer.inputArcs[arc]] = <f32>min(1, packer.multipliers[arc]);
}
