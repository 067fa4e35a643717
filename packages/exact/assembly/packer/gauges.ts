// A cycle at the current prices.
import { Records } from "../../../graph-core/assembly/arena";
import { Cycle } from "./pool";
import { Gauge } from "./state";

export function priceOf(gauges: Records<Gauge>, cycle: Cycle): f64 {
  let twice: f64 = 0;
  for (let i = 0, length = cycle.length; i < length; i++) {
    const pressure = gauges[cycle.arcs[i]].pressure;
    twice += pressure + abs(pressure);
  }
  return 0.5 * twice;
}

/** Moves one cycle's amount towards its best value, never past it. */
export function adjust(gauges: Records<Gauge>, cycle: Cycle): void {
  const arcs = cycle.arcs;
  const length = cycle.length;
  let twicePrice: f64 = 0;
  let slope: f64 = 0;
  for (let i = 0; i < length; i++) {
    const gauge = gauges[arcs[i]];
    twicePrice += gauge.pressure + abs(gauge.pressure);
    slope += gauge.stiffness;
  }
  const wanted = (1 - 0.5 * twicePrice) / slope;
  const step = select(wanted, -cycle.amount, wanted > -cycle.amount);
  if (step === 0 || !(step < f64.POSITIVE_INFINITY)) return;
  cycle.amount += step;
  for (let i = 0; i < length; i++) {
    const gauge = gauges[arcs[i]];
    gauge.pressure += step * gauge.stiffness;
  }
}
