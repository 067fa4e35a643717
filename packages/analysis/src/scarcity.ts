// Feedback scarcity: Zhao & Zhou (2016), Table 1, against the paper's null model and stricter ones.
import { type GraphOptions, InputError, type SolveResult } from "@feedarc/graph-core";
import { formatNumber } from "@feedarc/graph-core/internal-text";
import { withPool } from "@feedarc/runtime";
import { type AnalysisInput, describeGraph, openAnalysis } from "./input.js";
import { compareWithReplicas, type NullComparison } from "./null-comparison.js";
import { NULL_MODELS, type NullModel, SCARCITY_OPTIONS } from "./options.js";
import {
  numbersOf,
  type Sample,
  type SamplePlan,
  type SamplingOptions,
  type SearchSettings,
  searchSettings,
  takeSample,
} from "./sampling/sample.js";
import { StepCounter } from "./step-counter.js";
import { TASKS } from "./tasks.js";

export interface ScarcityOptions extends SamplingOptions, GraphOptions {
  /** For each null model: 96 by default, and at least 2. */
  replicas?: number;
  /** What the replicas keep. `directions`, the paper's model, by default. */
  null?: NullModel | "all";
}

/** With `null: "all"`, the comparison at the top is that with `directions`. */
export interface ScarcityResult extends NullComparison {
  schema: "feedarc.scarcity/1";
  graph: SolveResult["graph"];
  /** The options that repeat the run. */
  options: SearchSettings & { replicas: number; null: NullModel | "all" };
  seconds: number;
  stoppedBy: "effort" | "signal";
  null: NullModel | "all";
  /** The cost found for the graph itself. */
  cost: number;
  lowerBound: number;
  /** Only with `null: "all"`. */
  nulls?: Record<NullModel, NullComparison>;
}

const NO_WEIGHTS = "The arcs all weigh the same, so there are no weights to shuffle.";

/** How much less feedback the graph has than random replicas of it. */
export async function scarcity(input: AnalysisInput, given: ScarcityOptions = {}): Promise<ScarcityResult> {
  const { graph, options, context } = openAnalysis(SCARCITY_OPTIONS, input, given, "each solve");
  if (graph.protectedArcs) {
    throw new InputError("Scarcity cannot protect arcs, since replicas move every arc. Leave out --keep-where.");
  }
  const { replicas = SCARCITY_OPTIONS.replicas.default, null: chosen = SCARCITY_OPTIONS.null.default } = options;
  if (chosen === "weights" && !graph.weights) throw new InputError(`${NO_WEIGHTS} Add --weighted or --weight.`);
  const models = chosen === "all" ? NULL_MODELS.filter((model) => model !== "weights" || graph.weights) : [chosen];
  const total = replicas * models.length;
  const search = searchSettings(options);
  const plan: SamplePlan = { graph: numbersOf(graph), count: total + 1, nulls: models, search };

  const steps = new StepCounter("replicas", total, options.onProgress);
  const samples: Sample[] = [];
  await withPool(context, TASKS, (pool) =>
    pool.map("sample", plan, plan.count, (sample, index) => {
      if (index > 0 && sample.interrupted) return;
      samples[index] = sample;
      if (index > 0) steps.finishOne(sample.cost);
    }),
  );
  const own = samples[0] ?? (await takeSample(plan, 0, context));
  if (steps.done < total) {
    const text = `The run ended after ${formatNumber(steps.done)} of ${formatNumber(total)} replicas. The figures rest on no others.`;
    context.notify({ code: "cut-short", text });
  }

  const comparisonWith = (model: NullModel): NullComparison => {
    const place = models.indexOf(model);
    const solved = samples.filter((_, index) => index > 0 && (index - 1) % models.length === place);
    return { ...compareWithReplicas(own, solved), ...(place < 0 && { note: NO_WEIGHTS }) };
  };
  const everyModel = () => Object.fromEntries(NULL_MODELS.map((model) => [model, comparisonWith(model)]));
  return {
    schema: "feedarc.scarcity/1",
    graph: describeGraph(graph),
    options: { ...search, replicas, null: chosen },
    seconds: steps.seconds,
    stoppedBy: own.interrupted || steps.done < total ? "signal" : "effort",
    null: chosen,
    cost: own.cost,
    lowerBound: own.lowerBound,
    ...comparisonWith(models[0]),
    ...(chosen === "all" && { nulls: everyModel() as ScarcityResult["nulls"] }),
  };
}
