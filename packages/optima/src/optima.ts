import { DEFAULT_SEED, type Digraph, type GraphInput, type IdOf, openGraph } from "@feedarc/graph-core";
import { checkOptions, describeGraph, protectArcs, recordOptions } from "@feedarc/graph-core/internal";
import type { Feedback, FindOptions } from "@feedarc/solver";
import { Clock } from "@feedarc/solver/internal";
import type { ThreadOptions } from "@feedarc/solver/options";
import { OPTIMA_OPTIONS, type OptimaOptions } from "./options.js";
import { describeFindings, type OptimaResult } from "./result.js";
import { surveyOptima } from "./survey.js";

export type Finder = (graph: Digraph, options: FindOptions & ThreadOptions) => Promise<Feedback>;

export async function optimaWith<Input extends GraphInput>(
  find: Finder,
  input: Input,
  given: OptimaOptions & ThreadOptions,
): Promise<OptimaResult<IdOf<Input>>> {
  const options = checkOptions(OPTIMA_OPTIONS, given);
  const { effort, timeLimit, seed = DEFAULT_SEED, threads, signal, onProgress } = options;
  const { limit = OPTIMA_OPTIONS.limit.default } = options;
  const opened = openGraph(input, options);
  const problem = protectArcs(opened.graph, options.keep);
  const clock = new Clock(options);
  const found = await find(problem, { effort, timeLimit, seed, threads, signal, onProgress, pause: clock.pause });

  // A short list of sets should not shorten the account of the choices.
  const limits = { sets: limit, options: Math.max(limit, OPTIMA_OPTIONS.limit.default) };
  const onAbort = (): void => clock.stop("signal");
  signal?.addEventListener("abort", onAbort);
  const survey = await (found.optimal
    ? surveyOptima(problem, found.feedback, clock, { ...options, limit: limits.options })
    : Promise.resolve(undefined)
  ).finally(() => signal?.removeEventListener("abort", onAbort));

  const stoppedEarly = (clock.stopped && clock.stoppedBy) || (survey ? "effort" : found.stoppedBy);
  return {
    schema: "feedarc.optima/1",
    graph: describeGraph(opened.graph),
    seed,
    options: { ...recordOptions(OPTIMA_OPTIONS, options), limit, ...(effort && { effort }) },
    seconds: Math.round(1000 * clock.seconds) / 1000,
    stoppedBy: survey?.finished ? "proof" : stoppedEarly,
    cost: found.cost,
    lowerBound: found.lowerBound,
    optimal: found.optimal,
    ...describeFindings<IdOf<Input>>(opened, survey, limits),
  };
}
