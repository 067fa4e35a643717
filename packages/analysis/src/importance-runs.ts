import type { Digraph } from "@feedarc/graph-core";
import { formatNumber } from "@feedarc/graph-core/internal-text";
import type { Context } from "@feedarc/runtime";
import { AnswerTally } from "./answer-tally.js";
import type { Estimate } from "./estimate.js";
import { IMPORTANCE_OPTIONS } from "./options.js";
import {
  numbersOf,
  type Sample,
  type SamplingOptions,
  type SearchSettings,
  searchSettings,
  takeSample,
} from "./sampling/sample.js";
import { atMost, type Spread, spreadOf } from "./statistics.js";
import { StepCounter } from "./step-counter.js";
import type { Pool } from "./tasks.js";

export interface RunsOptions extends SamplingOptions {
  /** 200 by default. */
  runs?: number;
}

export interface RunsFacts {
  by: "runs";
  /** The options that repeat the run. */
  options: SearchSettings & { runs: number };
  seconds: number;
  stoppedBy: "effort" | "signal";
  /** How many runs were counted. */
  runs: number;
  /** How many of them reached `costs.min`. */
  runsAtMin: number;
  costs: Spread;
}

export async function estimateByRuns(
  graph: Digraph,
  options: RunsOptions,
  context: Context,
  pool: Pool,
): Promise<Estimate<RunsFacts>> {
  const { runs = IMPORTANCE_OPTIONS.runs.default, onProgress } = options;
  const search = searchSettings(options);
  const plan = { graph: numbersOf(graph), count: runs, search };
  const steps = new StepCounter("runs", runs, onProgress);
  const timesCut = new Float64Array(graph.arcCount);
  const levels = new AnswerTally(graph);
  const costByRun: number[] = [];
  const count = ({ cost, feedback }: Sample, index: number) => {
    costByRun[index] = cost;
    for (let arc = 0; arc < graph.arcCount; arc++) timesCut[arc] += feedback[arc];
    levels.add(feedback, index);
  };

  let unfinished: Sample | undefined;
  await pool.map("sample", plan, runs, (sample, index) => {
    if (sample.interrupted) {
      unfinished = sample;
      return;
    }
    count(sample, index);
    steps.finishOne(sample.cost);
  });
  if (steps.done === 0) count(unfinished ?? (await takeSample(plan, 0, context)), 0);
  if (steps.done < runs) {
    const basis = steps.done === 0 ? "one unfinished run" : "those";
    const text = `Only ${formatNumber(steps.done)} of ${formatNumber(runs)} runs ended in time, so the figures rest on ${basis}.`;
    context.notify({ code: "cut-short", text });
  }

  const runCosts = Object.values(costByRun);
  const counted = runCosts.length;
  const costs = spreadOf(runCosts);
  return {
    facts: {
      by: "runs",
      options: { ...search, runs },
      seconds: steps.seconds,
      stoppedBy: steps.done < runs ? "signal" : "effort",
      runs: counted,
      runsAtMin: runCosts.filter((cost) => atMost(cost, costs.min)).length,
      costs,
    },
    probabilities: timesCut.map((times) => times / counted),
    ...levels.result(),
  };
}
