// From the command line's options to those of one search.
import type { Graph, SolveResult } from "@feedarc/graph-core";
import type { Declarations } from "@feedarc/graph-core/internal-options";
import { type Method, SEARCH_OPTIONS, type SolveOptions, type ThreadOptions } from "@feedarc/solver/options";
import { checkpointSecondsFor } from "./matrix.js";
import type { SolveRequest } from "./protocol.js";

export type SearchOptions = SolveOptions & ThreadOptions;

/** The method that the command line names gets every option, so that it can refuse a stray one. Others get their own. */
function optionsOf(method: Method, options: SearchOptions): SearchOptions {
  if (method === (options.method ?? SEARCH_OPTIONS.method.default)) return options;
  const takes = (name: string) => (SEARCH_OPTIONS as Declarations)[name].methods?.includes(method) ?? true;
  return Object.fromEntries(Object.entries(options).filter(([name]) => takes(name)));
}

export function searchOptions(
  { graph, options, results }: { graph: Graph; options: SearchOptions; results: SolveResult[] },
  method: Method,
  { seed, timeLimit, from, protect }: SolveRequest,
): SearchOptions {
  const { ids, sources, targets } = graph;
  const keep = [...(options.keep ?? []), ...protect.map((arc) => [ids[sources[arc]], ids[targets[arc]]] as const)];
  return {
    ...optionsOf(method, options),
    method,
    seed,
    checkpointSeconds: checkpointSecondsFor(graph),
    ...(timeLimit !== undefined && { timeLimit }),
    ...(from !== undefined && { start: results[from] }),
    ...(keep.length > 0 && { keep }),
  };
}
