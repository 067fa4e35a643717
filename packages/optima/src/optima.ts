import { DEFAULT_SEED, type GraphInput, type IdOf, openGraph } from "@feedarc/graph-core";
import { checkOptions, describeGraph, protectArcs, recordOptions } from "@feedarc/graph-core/internal";
import { contextOf, inContext } from "@feedarc/runtime";
import { findFeedback } from "@feedarc/solver";
import { OPTIMA_OPTIONS, type OptimaOptions } from "./options.js";
import { describeFindings, type OptimaResult } from "./result.js";
import { surveyOptima } from "./survey.js";

/**
 * Lists the minimum feedback arc sets, and proves which arcs are in all, some or none of them.
 * A run that is stopped returns what it has proved so far.
 */
export async function optima<Input extends GraphInput>(
  input: Input,
  given: OptimaOptions = {},
): Promise<OptimaResult<IdOf<Input>>> {
  const options = checkOptions(OPTIMA_OPTIONS, given);
  const { effort, timeLimit, seed = DEFAULT_SEED, onProgress } = options;
  const { limit = OPTIMA_OPTIONS.limit.default } = options;
  const opened = openGraph(input, options);
  const problem = protectArcs(opened.graph, options.keep);
  const context = contextOf(options);
  const found = await findFeedback(problem, { effort, timeLimit, seed, onProgress, ...inContext(context) });

  // A short list of sets should not shorten the account of the choices.
  const limits = { sets: limit, options: Math.max(limit, OPTIMA_OPTIONS.limit.default) };
  const survey = found.optimal
    ? await surveyOptima(problem, found.feedback, context, { ...options, limit: limits.options })
    : undefined;

  const stoppedEarly = context.budget.stoppedBy ?? (survey ? "effort" : found.stoppedBy);
  return {
    schema: "feedarc.optima/1",
    graph: describeGraph(opened.graph),
    seed,
    options: { ...recordOptions(OPTIMA_OPTIONS, options), limit, ...(effort && { effort }) },
    seconds: Math.round(1000 * context.budget.seconds) / 1000,
    stoppedBy: survey?.finished ? "proof" : stoppedEarly,
    cost: found.cost,
    lowerBound: found.lowerBound,
    optimal: found.optimal,
    ...describeFindings<IdOf<Input>>(opened, survey, limits),
  };
}
