// Each arc's probability of being feedback: Zhao & Zhou (2016), the rank plots of real networks.
import { InputError, type ResultArc, type ResultNode, type SolveResult } from "@feedarc/graph-core";
import { estimateByRuns, type RunsFacts, type RunsOptions } from "./importance-runs.js";
import { type AnalysisInput, describeArc, describeGraph, describeNode, graphOf } from "./input.js";
import type { Sampler } from "./sampling/sample.js";

export interface ImportanceOptions extends RunsOptions {
  by?: "runs";
}

export interface ArcImportance extends ResultArc {
  probability: number;
}

export interface NodeLevel extends Omit<ResultNode, "level"> {
  meanLevel: number;
  levelStd: number;
}

export type ImportanceResult = RunsFacts & {
  schema: "feedarc.importance/1";
  graph: SolveResult["graph"];
  /** Every arc, the most probable first; ties are in input order. */
  arcs: ArcImportance[];
  /** Every node, the highest first. */
  nodes: NodeLevel[];
};

export async function measureImportance(
  sampler: Sampler,
  input: AnalysisInput,
  options: ImportanceOptions,
): Promise<ImportanceResult> {
  const graph = graphOf(input);
  const { facts, probabilities, meanLevels, levelStds } = await estimateByRuns(sampler, graph, options);
  const arcs = Array.from(probabilities, (probability, arc) => ({ ...describeArc(graph, arc), probability }));
  const nodes = Array.from(meanLevels, (meanLevel, node) => ({
    ...describeNode(graph, node),
    meanLevel,
    levelStd: levelStds[node],
  }));
  return {
    schema: "feedarc.importance/1",
    graph: describeGraph(graph),
    ...facts,
    arcs: arcs.sort((a, b) => b.probability - a.probability),
    nodes: nodes.sort((a, b) => b.meanLevel - a.meanLevel),
  };
}
