import type { ResultArc } from "@feedarc/graph-core";

// Each step outweighs several of the one below. Larger gaps would only make the proof of the best choice slower.
const MOST_NAMES = 31;
const RUNS_AT_LOAD = 128;
const NOT_A_BARREL = 1024;
const NEEDED_AT_LOAD = 8192;
const REEXPORT = 32_768;

/** For the `penalty` option of `check`. A graph's own `preference` is better: it knows what is needed at load. */
export function cutPenalty({ attributes = {} }: ResultArc): number {
  return penaltyOf(attributes);
}

/**
 * How unwilling a maintainer is to cut an import. A re-export is somebody's API, and goes last; before it comes an
 * import whose names are needed while the module loads. Of the others, a dev dependency goes first, then an import that
 * at most annotations use, then that of a barrel, then one that does not run at load, then the one with the fewest names.
 */
export function penaltyOf(attributes: Readonly<Record<string, unknown>>): number {
  const { kind, barrel, reexport, use } = attributes;
  const names = String(attributes.names ?? "*").split(" ");
  const isIdle = use === "annotation" || use === "none";
  if (kind === "dev") return isIdle ? 0 : 1;
  const role = reexport ? REEXPORT : (use === "load" ? NEEDED_AT_LOAD : 0) + (barrel || isIdle ? 0 : NOT_A_BARREL);
  const size = names.includes("*") ? MOST_NAMES : Math.min(names.length, MOST_NAMES);
  return role + (kind === "static" && !isIdle ? RUNS_AT_LOAD : 0) + size - 1;
}
