// Feedback scarcity: Zhao & Zhou (2016), Table 1.
import { type GraphOptions, InputError, type SolveResult } from "@feedarc/graph-core";
import { type AnalysisInput, describeGraph, openAnalysis } from "./input.js";
import { SCARCITY_OPTIONS } from "./options.js";
import { type Sampler, type SamplingOptions, type SearchSettings, searchSettings } from "./sampling/sample.js";
import { atMost, type HistogramBin, histogram, spreadOf } from "./statistics.js";
import { Steps } from "./steps.js";

export interface ScarcityOptions extends SamplingOptions, GraphOptions {
  /** 96 by default, and at least 2. */
  replicas?: number;
}

export interface ScarcityResult {
  schema: "feedarc.scarcity/1";
  graph: SolveResult["graph"];
  /** The options that repeat the run. */
  options: SearchSettings & { replicas: number };
  seconds: number;
  stoppedBy: "effort" | "signal";
  /** The cost found for the graph itself. */
  cost: number;
  /** Null if a signal came before any replica was solved. */
  randomMean: number | null;
  /** The sample standard deviation. Null if a signal came before two replicas were solved. */
  randomStd: number | null;
  /** R = (randomMean - cost) / randomStd. Null where that is undefined; `note` then says why. */
  scarcity: number | null;
  note?: string;
  /** How many replicas were solved. */
  replicas: number;
  /** How many of them cost no more than the graph itself. */
  replicasAtOrBelow: number;
  replicaCosts: number[];
  histogram: HistogramBin[];
}

export async function measureScarcity(
  sampler: Sampler,
  input: AnalysisInput,
  given: ScarcityOptions,
): Promise<ScarcityResult> {
  const { graph, options } = openAnalysis(SCARCITY_OPTIONS, input, given);
  if (graph.protectedArcs) {
    throw new InputError(
      "Scarcity cannot protect arcs, since replicas turn every arc at random. Leave out --keep-where.",
    );
  }
  const { replicas = SCARCITY_OPTIONS.replicas.default, signal, onProgress } = options;
  const search = searchSettings(options);
  const steps = new Steps("replicas", replicas, onProgress);
  const costByReplica: number[] = [];
  let original = { cost: 0, interrupted: false };
  await sampler(
    { graph, count: replicas + 1, randomize: true, search },
    (sample) => {
      if (sample.index === 0) original = sample;
      else if (!sample.interrupted) {
        costByReplica[sample.index - 1] = sample.cost;
        steps.finishOne(sample.cost);
      }
    },
    signal,
  );
  const { cost, interrupted } = original;
  const replicaCosts = Object.values(costByReplica);
  return {
    schema: "feedarc.scarcity/1",
    graph: describeGraph(graph),
    options: { ...search, replicas },
    seconds: steps.seconds,
    stoppedBy: interrupted || steps.done < replicas ? "signal" : "effort",
    cost,
    ...compare(cost, replicaCosts, interrupted),
    replicas: replicaCosts.length,
    replicasAtOrBelow: replicaCosts.filter((each) => atMost(each, cost)).length,
    replicaCosts,
    histogram: histogram(replicaCosts),
  };
}

type Comparison = Pick<ScarcityResult, "randomMean" | "randomStd" | "scarcity" | "note">;

function compare(cost: number, replicaCosts: number[], interrupted: boolean): Comparison {
  if (replicaCosts.length < 2) {
    const note = "The run was stopped before two replicas were solved, so their spread is unknown.";
    return { randomMean: replicaCosts[0] ?? null, randomStd: null, scarcity: null, note };
  }
  const { mean, std } = spreadOf(replicaCosts);
  const undefinedBecause = (note: string) => ({ randomMean: mean, randomStd: std, scarcity: null, note });
  if (interrupted) return undefinedBecause("The run was stopped before the graph itself had its full search.");
  if (std > 0) return { randomMean: mean, randomStd: std, scarcity: (mean - cost) / std };
  const relation = !atMost(cost, mean) ? "more" : !atMost(mean, cost) ? "less" : "that too";
  return undefinedBecause(`The replicas have no spread: they all cost the same. The graph itself costs ${relation}.`);
}
