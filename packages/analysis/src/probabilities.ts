// `importance` on a caller's graph, whose protected arcs are never feedback.
import { type Graph, type GraphOptions, weightOf } from "@feedarc/graph-core";
import { arcAtInputIndex, describeGraph, protectArcs } from "@feedarc/graph-core/internal";
import { type ImportanceOptions, type ImportanceResult, measureImportance } from "./importance.js";
import { type AnalysisInput, openAnalysis } from "./input.js";
import type { Machine } from "./machine.js";
import { IMPORTANCE_OPTIONS } from "./options.js";

export async function measureProbabilities(
  machine: Machine,
  graph: Graph,
  options: ImportanceOptions,
): Promise<ImportanceResult> {
  const problem = protectArcs(graph);
  const result = await measureImportance(machine, problem, options);
  if (problem === graph) return result;
  // The measurement saw protection as infinite weights.
  for (const arc of result.arcs) arc.weight = weightOf(graph, arcAtInputIndex(graph, arc.index));
  if (result.by === "bp") result.expectedCost = result.arcs.reduce((sum, arc) => sum + arc.probability * arc.weight, 0);
  return { ...result, graph: describeGraph(graph) };
}

export function importanceWith(
  machine: Machine,
  input: AnalysisInput,
  given: ImportanceOptions & GraphOptions,
): Promise<ImportanceResult> {
  const { graph, options } = openAnalysis(IMPORTANCE_OPTIONS, input, given);
  return measureProbabilities(machine, graph, options);
}
