import type { ResultArc } from "@feedarc/graph-core";

// Each step outweighs several of the one below. Larger gaps would only make the proof of the best choice slower.
const MOST_NAMES = 31;
const RUNS_AT_LOAD = 128;
const NOT_A_BARREL = 1024;
const REEXPORT = 4096;

/**
 * How unwilling a maintainer is to cut an import, for the `penalty` option of `check`. The import of a barrel goes
 * first, then one that does not run at load, then the one with the fewest names. A re-export is somebody's API.
 */
export function cutPenalty({ attributes = {} }: ResultArc): number {
  const names = String(attributes.names ?? "*").split(" ");
  const role = attributes.reexport ? REEXPORT : attributes.barrel ? 0 : NOT_A_BARREL;
  const size = names.includes("*") ? MOST_NAMES : Math.min(names.length, MOST_NAMES);
  return role + (attributes.kind === "static" ? RUNS_AT_LOAD : 0) + size - 1;
}
