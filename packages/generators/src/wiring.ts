// Glues half-arcs into a graph with no self-loop and at most one arc between two nodes. Clashes are mended by
// exchanging ends with other arcs, which keeps every degree, so the last half-arcs need no fresh start.
import type { Random } from "@feedarc/graph-core";
import { PairSet } from "./pair-set.js";

export interface Arcs {
  readonly sources: Int32Array;
  readonly targets: Int32Array;
}

/** One ensemble with its parameters checked. */
export interface Recipe {
  /** Half-arcs paired at random: the degrees are the ensemble's, but arcs may clash. */
  halfArcs(random: Random): Arcs;
  arcs(random: Random): Arcs;
}

const TRIES_PER_CLASH = 200;
const SPARE_TRIES = 20_000;

/** Lists each node once for each of its half-arcs. */
export function halfArcsOf(degrees: Int32Array): Int32Array {
  const ends = new Int32Array(degrees.reduce((sum, degree) => sum + degree, 0));
  for (let node = 0, next = 0; node < degrees.length; node++) {
    for (let left = degrees[node]; left > 0; left--) ends[next++] = node;
  }
  return ends;
}

export function degreesOf(nodeCount: number, ends: Int32Array): Int32Array {
  const degrees = new Int32Array(nodeCount);
  for (let i = 0; i < ends.length; i++) degrees[ends[i]]++;
  return degrees;
}

export function reverseArc({ sources, targets }: Arcs, arc: number): void {
  const source = sources[arc];
  sources[arc] = targets[arc];
  targets[arc] = source;
}

/**
 * Mends `arcs` in place. Returns the pairs in use and the arcs that still clash, as some must when no graph has
 * these degrees. If `undirected`, only each node's total degree is kept.
 */
export function mendClashes(nodeCount: number, arcs: Arcs, random: Random, undirected = false) {
  const { sources, targets } = arcs;
  const pairs = new PairSet(nodeCount, sources.length + 1);
  const clashing = new Uint8Array(sources.length);
  const clashes: number[] = [];
  for (let arc = 0; arc < sources.length; arc++) {
    if (pairs.add(sources[arc], targets[arc])) continue;
    clashing[arc] = 1;
    clashes.push(arc);
  }
  for (let tries = SPARE_TRIES + TRIES_PER_CLASH * clashes.length; tries > 0 && clashes.length > 0; tries--) {
    const place = random.below(clashes.length);
    const arc = clashes[place];
    const other = random.below(sources.length);
    if (undirected && random.below(2)) reverseArc(arcs, arc);
    const ends = random.below(2) ? sources : targets;
    if (!clashing[other]) {
      // The other arc must stay sound. This one may clash again, but then somewhere else.
      const source = ends === sources ? sources[arc] : sources[other];
      const target = ends === targets ? targets[arc] : targets[other];
      if (!pairs.add(source, target)) continue;
      pairs.delete(sources[other], targets[other]);
    }
    [ends[arc], ends[other]] = [ends[other], ends[arc]];
    if (!pairs.add(sources[arc], targets[arc])) continue;
    clashing[arc] = 0;
    clashes[place] = clashes[clashes.length - 1];
    clashes.pop();
  }
  return { pairs, clashes };
}
