import { costOf, DEFAULT_SEED, type GraphInput, type IdOf, openGraph } from "@feedarc/graph-core";
import { describeGraph, protectArcs } from "@feedarc/graph-core/internal";
import { checkOptions, recordOptions } from "@feedarc/graph-core/internal-options";
import { contextOf, inContext } from "@feedarc/runtime";
import { findFeedback } from "@feedarc/solver";
import { OPTIMA_OPTIONS, type OptimaOptions } from "./options.js";
import { describeFindings, type OptimaResult } from "./result.js";
import { surveyOptima } from "./survey.js";
import { inWholeUnits, withGapsClosed } from "./ties.js";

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
  const search = { effort, timeLimit, seed, onProgress, ...inContext(context) };
  const found = await findFeedback(problem, search);
  // A proof holds to a share of the cost, which can hide the light arcs. With the gaps closed it is made again.
  const closer = !found.optimal || inWholeUnits(problem) ? problem : withGapsClosed(problem);
  const again = closer === problem ? found : await findFeedback(closer, search);
  const { feedback } = again.optimal ? again : found;
  const graph = again.optimal ? (inWholeUnits(closer) ?? closer) : problem;
  const cost = feedback === found.feedback ? found.cost : costOf(problem, feedback);

  // A short list of sets should not shorten the account of the choices.
  const limits = { sets: limit, options: Math.max(limit, OPTIMA_OPTIONS.limit.default) };
  const survey = found.optimal
    ? await surveyOptima(graph, feedback, context, { ...options, limit: limits.options })
    : undefined;

  if (survey && !survey.finished && context.budget.spent) {
    context.notify({ code: "cut-short", text: "The run ended before all minimum sets were found." });
  }
  const stoppedEarly = context.budget.stoppedBy ?? (survey ? "effort" : found.stoppedBy);
  return {
    schema: "feedarc.optima/1",
    graph: describeGraph(opened.graph),
    seed,
    options: { ...recordOptions(OPTIMA_OPTIONS, options), limit, ...(effort && { effort }) },
    seconds: Math.round(1000 * context.budget.seconds) / 1000,
    stoppedBy: survey?.finished ? "proof" : stoppedEarly,
    cost,
    lowerBound: found.optimal ? cost : found.lowerBound,
    optimal: found.optimal,
    ...describeFindings<IdOf<Input>>(opened, survey, limits),
  };
}
