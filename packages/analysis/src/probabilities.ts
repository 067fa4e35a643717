// Each arc's probability of being feedback: Zhao & Zhou (2016), the rank plots of real networks.
import { type Graph, InputError } from "@feedarc/graph-core";
import { protectArcs } from "@feedarc/graph-core/internal";
import type { Context } from "@feedarc/runtime";
import type { Estimate } from "./estimate.js";
import { type BeliefFacts, type BeliefOptions, estimateByBeliefs } from "./importance-beliefs.js";
import { estimateByRuns, type RunsFacts, type RunsOptions } from "./importance-runs.js";
import type { Pool } from "./tasks.js";

export interface ImportanceOptions extends RunsOptions, BeliefOptions {
  /** Repeated runs (the default), or belief propagation. Each refuses the options of the other. */
  by?: "runs" | "bp";
}

const OPTIONS_OF = {
  runs: ["runs", "method", "effort", "timeLimit"],
  bp: ["model", "levels", "beta", "sweeps", "damping"],
} as const;

export function checkWay({ by = "runs", ...options }: ImportanceOptions): void {
  const other = by === "runs" ? "bp" : "runs";
  const misplaced = OPTIONS_OF[other].find((name) => options[name] !== undefined);
  if (!misplaced) return;
  throw new InputError(
    `The option ${misplaced} belongs to by: ${other} (--by ${other}). Choose that, or leave it out.`,
  );
}

/** A protected arc is never feedback. */
export function estimate(
  graph: Graph,
  options: ImportanceOptions,
  context: Context,
  pool: Pool,
): Promise<Estimate<RunsFacts | BeliefFacts>> {
  const problem = protectArcs(graph);
  return options.by === "bp"
    ? estimateByBeliefs(problem, options, context)
    : estimateByRuns(problem, options, context, pool);
}
