import type { Graph } from "@feedarc/graph-core";
import type { Estimate } from "./estimate.js";
import { LevelTally } from "./level-tally.js";
import { IMPORTANCE_OPTIONS } from "./options.js";
import {
  type Sample,
  type Sampler,
  type SamplingOptions,
  type SearchSettings,
  searchSettings,
} from "./sampling/sample.js";
import { atMost, type Spread, spreadOf } from "./statistics.js";
import { Steps } from "./steps.js";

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
  sampler: Sampler,
  graph: Graph,
  options: RunsOptions,
): Promise<Estimate<RunsFacts>> {
  const { runs = IMPORTANCE_OPTIONS.runs.default, signal, onProgress } = options;
  const search = searchSettings(options);
  const steps = new Steps("runs", runs, onProgress);
  const timesCut = new Float64Array(graph.arcCount);
  const levels = new LevelTally(graph);
  const costByRun: number[] = [];
  const count = ({ index, cost, feedback }: Sample) => {
    costByRun[index] = cost;
    for (let arc = 0; arc < graph.arcCount; arc++) timesCut[arc] += feedback[arc];
    levels.add(feedback);
  };

  let unfinished: Sample | undefined;
  const deliver = (sample: Sample) => {
    if (sample.interrupted) {
      unfinished = sample;
      return;
    }
    count(sample);
    steps.finishOne(sample.cost);
  };
  await sampler({ graph, count: runs, randomize: false, search }, deliver, signal);
  if (steps.done === 0 && unfinished) count(unfinished);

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
