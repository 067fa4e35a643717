// The same analyses on all cores. The number of threads never changes an answer.
import type { GraphOptions } from "@feedarc/graph-core";
import { withThreads } from "@feedarc/runtime/node";
import { SOLVER_SCRIPTS } from "@feedarc/solver/internal-node";
import type { ThreadOptions } from "@feedarc/solver/node";
import { type BackboneOptions, type BackboneResult, backbone as plainBackbone } from "./backbone.js";
import { type CheckOptions, type CheckResult, check as plainCheck } from "./check.js";
import { type ExplainOptions, type ExplainResult, explain as plainExplain } from "./explain.js";
import { type ImportanceWithPositions, importance as plainImportance } from "./importance.js";
import type { AnalysisInput } from "./input.js";
import type { ImportanceOptions } from "./probabilities.js";
import { scarcity as plainScarcity, type ScarcityOptions, type ScarcityResult } from "./scarcity.js";
import { theory as plainTheory, type TheoryEnsemble, type TheoryOptions, type TheoryResult } from "./theory.js";

export * from "./common.js";
export type { ThreadOptions };

const threaded = <Options extends object>(options: Options): Options =>
  withThreads(options, { ...SOLVER_SCRIPTS, analysis: new URL("./analysis-worker.js", import.meta.url) });

/** How much less feedback the graph has than random replicas of it. */
export async function scarcity(
  graph: AnalysisInput,
  options: ScarcityOptions & ThreadOptions = {},
): Promise<ScarcityResult> {
  return plainScarcity(graph, threaded(options));
}

/** Each arc's probability of being feedback, and each node's position, trophic level and mean level. */
export async function importance(
  graph: AnalysisInput,
  options: ImportanceOptions & GraphOptions & ThreadOptions = {},
): Promise<ImportanceWithPositions> {
  return plainImportance(graph, threaded(options));
}

/** The acyclic graph that is built by adding arcs in increasing order of their probability of being feedback. */
export async function backbone(
  graph: AnalysisInput,
  options: BackboneOptions & ThreadOptions = {},
): Promise<BackboneResult> {
  return plainBackbone(graph, threaded(options));
}

/** Each feedback arc with a shortest cycle that it closes. */
export async function explain(
  graph: AnalysisInput,
  options: ExplainOptions & ThreadOptions = {},
): Promise<ExplainResult> {
  return plainExplain(graph, threaded(options));
}

/** Whether the graph is free of cycles, apart from those that a baseline accepts, and what to remove if it is not. */
export async function check(graph: AnalysisInput, options: CheckOptions & ThreadOptions = {}): Promise<CheckResult> {
  return plainCheck(graph, threaded(options));
}

/** The feedback fraction, free energy and entropy of a whole graph or of an ensemble. Model E uses `threads`. */
export async function theory(
  subject: AnalysisInput | TheoryEnsemble,
  options: TheoryOptions & ThreadOptions = {},
): Promise<TheoryResult> {
  return plainTheory(subject, threaded(options));
}
