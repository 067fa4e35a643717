// Slides nodes toward their neighbours, as far as the kept arcs allow.
import { positionsOf, sortByKey } from "@feedarc/graph-core";
import { AFTER, BEFORE, type Neighbours } from "./neighbours.js";

/** What a node's arcs cost if it stands at `place`. A square root favours tight blocks over even spacing. */
function strainAt({ starts, nodes, pulls }: Neighbours, places: Int32Array, node: number, place: number): number {
  let strain = 0;
  for (let slot = starts[node]; slot < starts[node + 1]; slot++) {
    strain += pulls[slot] * Math.sqrt(1 + Math.abs(places[nodes[slot]] - place));
  }
  return strain;
}

export function strainOf(neighbours: Neighbours, order: Int32Array): number {
  const places = positionsOf(order);
  return places.reduce((sum, place, node) => sum + strainAt(neighbours, places, node, place), 0);
}

/**
 * One sweep. Each node stays, or takes the place of the nearest node that it must follow or precede.
 * Nodes that share a place keep their old order, so every kept arc still points forward.
 */
export function tighten(neighbours: Neighbours, order: Int32Array, backward: boolean): Int32Array {
  const { starts, nodes, sides } = neighbours;
  const count = order.length;
  const places = positionsOf(order);
  for (let step = 0; step < count; step++) {
    const node = order[backward ? count - 1 - step : step];
    let earliest = -1;
    let latest = count;
    for (let slot = starts[node]; slot < starts[node + 1]; slot++) {
      if (sides[slot] === BEFORE) earliest = Math.max(earliest, places[nodes[slot]]);
      else if (sides[slot] === AFTER) latest = Math.min(latest, places[nodes[slot]]);
    }
    const here = strainAt(neighbours, places, node, places[node]);
    const early = earliest >= 0 ? strainAt(neighbours, places, node, earliest) : here;
    const late = latest < count ? strainAt(neighbours, places, node, latest) : here;
    if (Math.min(early, late) < here) places[node] = early < late ? earliest : latest;
  }
  return sortByKey(order, places, count);
}
