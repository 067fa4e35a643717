// The same analyses on all cores. The number of threads never changes an answer.
import { threadedModelE } from "@feedarc/bp-model-e/node";
import type { GraphOptions } from "@feedarc/graph-core";
import { solve, type ThreadOptions } from "@feedarc/solver/node";
import { type BackboneOptions, type BackboneResult, buildBackbone } from "./backbone.js";
import { type CheckOptions, type CheckResult, checkWith } from "./check.js";
import { type ExplainOptions, type ExplainResult, explainWith } from "./explain.js";
import type { ImportanceOptions, ImportanceResult } from "./importance.js";
import type { AnalysisInput } from "./input.js";
import { importanceWith } from "./probabilities.js";
import { sampleOnThreads } from "./sampling/on-threads.js";
import type { Sampler } from "./sampling/sample.js";
import { measureScarcity, type ScarcityOptions, type ScarcityResult } from "./scarcity.js";

export * from "./common.js";
export { theory } from "./theory/on-threads.js";

export type { ThreadOptions };

/** Each worker gets a copy of the graph, so its attributes stay behind. */
const samplerWith =
  (threads?: number): Sampler =>
  (plan, deliver, signal) => {
    const { nodeCount, arcCount, sources, targets, weights, ids } = plan.graph;
    const graph = { nodeCount, arcCount, sources, targets, weights, ids };
    return sampleOnThreads(threads)({ ...plan, graph }, deliver, signal);
  };

const machineWith = ({ threads }: ThreadOptions) => ({
  sampler: samplerWith(threads),
  modelE: threadedModelE(threads),
});

/** How much less feedback the graph has than replicas of it whose arcs point at random. */
export async function scarcity(
  graph: AnalysisInput,
  options: ScarcityOptions & ThreadOptions = {},
): Promise<ScarcityResult> {
  return measureScarcity(samplerWith(options.threads), graph, options);
}

/** Each arc's probability of being feedback, and each node's mean level and spread. */
export async function importance(
  graph: AnalysisInput,
  options: ImportanceOptions & GraphOptions & ThreadOptions = {},
): Promise<ImportanceResult> {
  return importanceWith(machineWith(options), graph, options);
}

/** The acyclic graph that is built by adding arcs in increasing order of their probability of being feedback. */
export async function backbone(
  graph: AnalysisInput,
  options: BackboneOptions & ThreadOptions = {},
): Promise<BackboneResult> {
  return buildBackbone(machineWith(options), graph, options);
}

/** Each feedback arc with a shortest cycle that it closes. */
export async function explain(
  graph: AnalysisInput,
  options: ExplainOptions & ThreadOptions = {},
): Promise<ExplainResult> {
  return explainWith(solve, graph, options);
}

/** Whether the graph is free of cycles, apart from those that a baseline accepts, and what to remove if it is not. */
export async function check(graph: AnalysisInput, options: CheckOptions & ThreadOptions = {}): Promise<CheckResult> {
  return checkWith(solve, graph, options);
}
