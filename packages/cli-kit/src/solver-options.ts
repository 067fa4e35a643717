import type { Graph } from "@feedarc/graph-core";
import type { SolveOptions } from "@feedarc/solver/options";
import { pickSolverFlags, type SolverFlags } from "./solver-flags.js";

export type SearchSettings = Omit<SolveOptions, "keep"> & {
  keep?: [source: string, target: string][];
  threads?: number;
};

/** Summaries show labels, so a user may write those. A label stands for a node if no other node has it as a name. */
export function idsForLabels({ ids, labels }: Graph): (name: string) => string {
  if (!labels) return (name) => name;
  const idOf = new Map<string, string | undefined>();
  for (const [node, label] of labels.entries()) idOf.set(label, idOf.has(label) ? undefined : ids[node]);
  for (const id of ids) idOf.set(id, id);
  return (name) => idOf.get(name) ?? name;
}

/**
 * Turns flags into the options of `solve` from `@feedarc/solver/node`, reading the files of --keep and --start.
 * The file of --keep may name nodes by their labels.
 */
export async function solverOptions(flags: SolverFlags, graph: Graph): Promise<SearchSettings> {
  const { keep, start, ...plain } = pickSolverFlags(flags);
  const options: SearchSettings = plain;
  if (keep !== undefined) {
    const arcs = await (await import("@feedarc/io-formats/node")).readArcList(keep);
    const idOf = idsForLabels(graph);
    options.keep = arcs.map(([source, target]) => [idOf(source), idOf(target)]);
  }
  if (start !== undefined) options.start = await (await import("./result-file.js")).readResult(start);
  return options;
}
