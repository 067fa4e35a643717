// What both entries export unchanged.
export type { BackboneOptions, BackboneResult } from "./backbone.js";
export type { StaleEntry } from "./baseline.js";
export type { CheckOptions, CheckResult } from "./check.js";
export type { ExplainedArc, ExplainOptions, ExplainResult } from "./explain.js";
export type { ArcImportance, ImportanceOptions, ImportanceResult, NodeLevel } from "./importance.js";
export type { AnalysisInput } from "./input.js";
export type { ScarcityOptions, ScarcityResult } from "./scarcity.js";
export type { HistogramBin } from "./statistics.js";
export type { TheoryEnsemble, TheoryOptions, TheoryResult } from "./theory.js";
