// Slides nodes toward their neighbours, as far as the kept arcs allow.
// An arc's strain is its pull times the square root of its length, which favours tight blocks over even spacing.
import { positionsOf, Random } from "@feedarc/graph-core";
import { sortByKey } from "@feedarc/graph-core/internal";
import { AFTER, BEFORE, type Neighbours } from "./neighbours.js";

export interface Arrangement {
  order: Int32Array;
  strain: number;
}

/** Each sweep reads every node's neighbours about this many times. */
export const VISITS_PER_SWEEP = 6;

/** The strain of a node's own arcs if it stands at `place`. */
function strainAt({ starts, nodes, pulls }: Neighbours, places: Int32Array, node: number, place: number): number {
  let strain = 0;
  for (let slot = starts[node]; slot < starts[node + 1]; slot++) {
    strain += pulls[slot] * Math.sqrt(1 + Math.abs(places[nodes[slot]] - place));
  }
  return strain;
}

/** The total strain, and for each place the toll: what one more node there adds to the arcs that pass over it. */
function measure({ starts, nodes, pulls }: Neighbours, places: Int32Array): { strain: number; tolls: Float64Array } {
  const tolls = new Float64Array(places.length + 1);
  let strain = 0;
  for (let node = 0; node < places.length; node++) {
    for (let slot = starts[node]; slot < starts[node + 1]; slot++) {
      const length = places[nodes[slot]] - places[node];
      if (length < 0) continue;
      const root = Math.sqrt(1 + length);
      strain += pulls[slot] * root;
      tolls[places[node] + 1] += pulls[slot] / (2 * root);
      tolls[places[node] + length] -= pulls[slot] / (2 * root);
    }
  }
  for (let place = 1; place < tolls.length; place++) tolls[place] += tolls[place - 1];
  return { strain, tolls };
}

/** Tries each node at both ends of the range that its kept arcs leave it, and at one place between. */
function sweep(neighbours: Neighbours, turns: Int32Array, places: Int32Array, tolls: Float64Array, random: Random) {
  const { starts, nodes, sides } = neighbours;
  for (const node of turns) {
    let earliest = 0;
    let latest = places.length - 1;
    for (let slot = starts[node]; slot < starts[node + 1]; slot++) {
      if (sides[slot] === BEFORE) earliest = Math.max(earliest, places[nodes[slot]]);
      else if (sides[slot] === AFTER) latest = Math.min(latest, places[nodes[slot]]);
    }
    let least = Number.POSITIVE_INFINITY;
    for (const place of [places[node], earliest, latest, earliest + random.below(latest - earliest + 1)]) {
      const cost = tolls[place] + strainAt(neighbours, places, node, place);
      if (cost >= least) continue;
      least = cost;
      places[node] = place;
    }
  }
}

/** The best order met. Nodes that come to share a place keep their old order, so kept arcs still point forward. */
export function tighten(neighbours: Neighbours, start: Int32Array, sweeps: number): Arrangement {
  const random = new Random();
  let best = { order: start, strain: Number.POSITIVE_INFINITY };
  for (let order = start, done = 0; ; done++) {
    const places = positionsOf(order);
    const { strain, tolls } = measure(neighbours, places);
    if (strain < best.strain) best = { order, strain };
    if (done === sweeps) return best;
    sweep(neighbours, done % 2 === 0 ? order.toReversed() : order, places, tolls, random);
    order = sortByKey(order, places, order.length);
  }
}
