import type { GraphOptions, ResultNode, RunOptions } from "@feedarc/graph-core";
import { GRAPH_OPTIONS, RUN_OPTIONS } from "@feedarc/graph-core/internal-options";
import { type AnalysisInput, describeNode, openAnalysis } from "./input.js";
import { within } from "./stepwise.js";
import { trophicSteps } from "./trophic/levels.js";

export interface TrophicOptions extends GraphOptions, Pick<RunOptions, "signal"> {}

export interface TrophicResult {
  /** 0 if every arc goes down one level, and 1 if all nodes are level. */
  incoherence: number;
  /** In the input's order. The lowest of each connected part is at 0. */
  nodes: (Omit<ResultNode, "level"> & { trophicLevel: number })[];
}

/** The trophic levels of MacKay, Johnson and Sansom, with arcs pointing down. It needs no search. An abort rejects. */
export async function trophicLevels(input: AnalysisInput, given: TrophicOptions = {}): Promise<TrophicResult> {
  const { graph, context } = openAnalysis({ ...GRAPH_OPTIONS, signal: RUN_OPTIONS.signal }, input, given);
  const found = await within(context.budget, trophicSteps(graph));
  if (!found) throw given.signal?.reason ?? new Error("The run ended before the trophic levels were found.");
  const nodes = Array.from(found.levels, (trophicLevel, node) => ({ ...describeNode(graph, node), trophicLevel }));
  return { incoherence: found.incoherence, nodes };
}
