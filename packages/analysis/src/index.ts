import { modelE } from "@feedarc/bp-model-e";
import type { GraphOptions } from "@feedarc/graph-core";
import { solve } from "@feedarc/solver";
import { type BackboneOptions, type BackboneResult, buildBackbone } from "./backbone.js";
import { type CheckOptions, type CheckResult, checkWith } from "./check.js";
import { type ExplainOptions, type ExplainResult, explainWith } from "./explain.js";
import type { ImportanceOptions, ImportanceResult } from "./importance.js";
import type { AnalysisInput } from "./input.js";
import { importanceWith } from "./probabilities.js";
import { sampleInTurn } from "./sampling/in-turn.js";
import { measureScarcity, type ScarcityOptions, type ScarcityResult } from "./scarcity.js";

export * from "./common.js";
export { theory } from "./theory.js";

/** How much less feedback the graph has than replicas of it whose arcs point at random. */
export async function scarcity(graph: AnalysisInput, options: ScarcityOptions = {}): Promise<ScarcityResult> {
  return measureScarcity(sampleInTurn, graph, options);
}

/** Each arc's probability of being feedback, and each node's mean level and spread. */
export async function importance(
  graph: AnalysisInput,
  options: ImportanceOptions & GraphOptions = {},
): Promise<ImportanceResult> {
  return importanceWith({ sampler: sampleInTurn, modelE }, graph, options);
}

/** The acyclic graph that is built by adding arcs in increasing order of their probability of being feedback. */
export async function backbone(graph: AnalysisInput, options: BackboneOptions = {}): Promise<BackboneResult> {
  return buildBackbone({ sampler: sampleInTurn, modelE }, graph, options);
}

/** Each feedback arc with a shortest cycle that it closes. */
export async function explain(graph: AnalysisInput, options: ExplainOptions = {}): Promise<ExplainResult> {
  return explainWith(solve, graph, options);
}

/** Whether the graph is free of cycles, apart from those that a baseline accepts, and what to remove if it is not. */
export async function check(graph: AnalysisInput, options: CheckOptions = {}): Promise<CheckResult> {
  return checkWith(solve, graph, options);
}
