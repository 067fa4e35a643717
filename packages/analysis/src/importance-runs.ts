import { type Graph, levelsOf } from "@feedarc/graph-core";
import type { Estimate } from "./estimate.js";
import { requireWholeNumber } from "./input.js";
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

export async function estimateByRuns(sampler: Sampler, graph: Graph, options: RunsOptions): Promise<Estimate<RunsFacts>> {
  const { runs = 200, signal, onProgress } = options;
  requireWholeNumber("runs", runs, 1);
  const search = searchSettings(options);
  const steps = new Steps("runs", runs, onProgress);
  // The sums are of whole numbers, so the order in which threads finish cannot change them.
  const timesCut = new Float64Array(graph.arcCount);
  const levelSums = new Float64Array(graph.nodeCount);
  const levelSquares = new Float64Array(graph.nodeCount);
  const costByRun: number[] = [];
  const count = ({ index, cost, feedback }: Sample) => {
    costByRun[index] = cost;
    for (let arc = 0; arc < graph.arcCount; arc++) timesCut[arc] += feedback[arc];
    const levels = levelsOf(graph, feedback);
    for (let node = 0; node < graph.nodeCount; node++) {
      levelSums[node] += levels[node];
      levelSquares[node] += levels[node] ** 2;
    }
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
  const meanLevels = levelSums.map((sum) => sum / counted);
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
    meanLevels,
    levelStds: meanLevels.map((mean, node) => Math.sqrt(Math.max(0, levelSquares[node] / counted - mean ** 2))),
  };
}
