// Each arc's probability of being feedback: Zhao & Zhou (2016), the rank plots of real networks.
import { type Graph, InputError, type ResultArc, type ResultNode, type SolveResult } from "@feedarc/graph-core";
import { type BeliefFacts, type BeliefOptions, estimateByBeliefs } from "./importance-beliefs.js";
import { estimateByRuns, type RunsFacts, type RunsOptions } from "./importance-runs.js";
import { describeArc, describeGraph, describeNode } from "./input.js";
import type { Machine } from "./machine.js";

export interface ImportanceOptions extends RunsOptions, BeliefOptions {
  /** Repeated runs (the default), or belief propagation. Each refuses the options of the other. */
  by?: "runs" | "bp";
}

const OPTIONS_OF = {
  runs: ["runs", "method", "effort", "timeLimit"],
  bp: ["model", "levels", "beta", "sweeps", "damping"],
} as const;

export interface ArcImportance extends ResultArc {
  probability: number;
}

export interface NodeLevel extends Omit<ResultNode, "level"> {
  meanLevel: number;
  levelStd: number;
}

export type ImportanceResult = (RunsFacts | BeliefFacts) & {
  schema: "feedarc.importance/1";
  graph: SolveResult["graph"];
  /** Every arc, the most probable first; ties go to the heavier, and then follow the input. */
  arcs: ArcImportance[];
  /** Every node, the highest first. */
  nodes: NodeLevel[];
};

export async function measureImportance(
  machine: Machine,
  graph: Graph,
  options: ImportanceOptions,
): Promise<ImportanceResult> {
  const { by = "runs" } = options;
  const other = by === "runs" ? "bp" : "runs";
  const misplaced = OPTIONS_OF[other].find((name) => options[name] !== undefined);
  if (misplaced)
    throw new InputError(
      `The option ${misplaced} belongs to by: ${other} (--by ${other}). Choose that, or leave it out.`,
    );
  const { facts, probabilities, meanLevels, levelStds } =
    by === "runs"
      ? await estimateByRuns(machine.sampler, graph, options)
      : await estimateByBeliefs(machine.modelE, graph, options);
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
    arcs: arcs.sort((a, b) => b.probability - a.probability || b.weight - a.weight || a.index - b.index),
    nodes: nodes.sort((a, b) => b.meanLevel - a.meanLevel),
  };
}
