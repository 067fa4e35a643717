// What both entries export unchanged.
export type { BackboneOptions, BackboneResult } from "./backbone.js";
export type { StaleEntry } from "./baseline.js";
export type { CheckOptions, CheckResult } from "./check.js";
export type { ExplainedArc } from "./closed-cycles.js";
export type { ExplainOptions, ExplainResult } from "./explain.js";
export type {
  ArcImportance,
  ImportanceResult,
  ImportanceWithPositions,
  NodeLevel,
  NodePosition,
} from "./importance.js";
export type { AnalysisInput } from "./input.js";
export type { NullComparison } from "./null-comparison.js";
export type { NullModel } from "./options.js";
export type { ImportanceOptions } from "./probabilities.js";
export type { ScarcityOptions, ScarcityResult } from "./scarcity.js";
export type { HistogramBin } from "./statistics.js";
export type { TheoryEnsemble, TheoryOptions, TheoryResult } from "./theory.js";
export { type TrophicOptions, type TrophicResult, trophicLevels } from "./trophic.js";
