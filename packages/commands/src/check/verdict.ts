// From the cycles that were found to the verdict: a project's cuts, crashes and moves, and what of those fails it.
import type { CheckOptions, CheckResult } from "@feedarc/analysis/node";
import { type Graph, InputError } from "@feedarc/graph-core";
import { type Crash, findCrashes, importFacts } from "@feedarc/imports";
import { adviseCuts, untilAbort } from "@feedarc/imports/internal";
import { type Context, inContext } from "@feedarc/runtime";
import type { Cause, FailOn, ProjectCheckResult } from "./checked.js";
import { acceptedCrashes, crashEntries } from "./crash-baseline.js";

export interface VerdictOptions extends Pick<CheckOptions, "baseline" | "strict"> {
  failOn?: FailOn | readonly FailOn[];
  /** Fail if `updatedBaseline` would accept anything that `baseline` does not. */
  shrinkOnly?: boolean;
  context: Context;
}

/** In steps, where crashes decide nothing: some five seconds. */
const MOST_CRASH_WORK = 5e8;

const failOnOf = ({ failOn = "cycle" }: VerdictOptions): FailOn[] => [...new Set([failOn].flat())];

/** It comes before the search for cuts, which may use up the budget. Undefined for a graph that is not of sources. */
export async function crashesOf(graph: Graph, options: VerdictOptions): Promise<Crash[] | undefined> {
  const { context, strict, baseline } = options;
  const isGate = failOnOf(options).includes("crash");
  if (!importFacts(graph)) {
    if (isGate)
      throw new InputError("--fail-on crash is for a folder of sources: a graph file does not say what runs at load.");
    return undefined;
  }
  const find = (inner: Context): Promise<Crash[]> => findCrashes(graph, inContext(inner) as object);
  const decides = isGate || strict || acceptedCrashes(baseline) !== undefined;
  return decides
    ? untilAbort(context, find)
    : find({ ...context, budget: context.budget.share(0.5).within({ maxWork: MOST_CRASH_WORK }) });
}

/** For a folder of sources, the cuts get their imports, and the order in which a maintainer would make them. */
export async function withCuts(
  graph: Graph,
  result: CheckResult,
  { budget }: Context,
): Promise<CheckResult & Pick<ProjectCheckResult, "cuts">> {
  if (!importFacts(graph)) return result;
  const cuts = await adviseCuts(graph, result.feedbackArcs, result.newlyCyclic ? [] : result.accepted, budget);
  // A strict gate names the new imports, and advises no moves.
  for (const each of result.newlyCyclic ? cuts.flatMap(({ imports }) => imports) : []) delete each.freedBy;
  const keyOf = ({ source, target }: { source: string; target: string }): string => JSON.stringify([source, target]);
  const places = new Map(cuts.map((cut, place) => [keyOf(cut), place]));
  result.feedbackArcs.sort((one, other) => (places.get(keyOf(one)) ?? 0) - (places.get(keyOf(other)) ?? 0));
  return { ...result, cuts };
}

export function withVerdict<Result extends CheckResult>(
  graph: Graph,
  result: Result,
  found: Crash[] | undefined,
  options: VerdictOptions,
): Result & ProjectCheckResult {
  const { strict = false, shrinkOnly = false, baseline } = options;
  const failOn = failOnOf(options);
  const accepts = acceptedCrashes(baseline, result.renamed);
  const crashes = found?.map((crash) => (accepts?.(crash) ? { ...crash, accepted: true as const } : crash));
  const hasNewCrash = crashes?.some((crash) => !("accepted" in crash)) === true;
  const onCycles = failOn.includes("cycle");
  const causes: Record<Cause, boolean> = {
    crash: hasNewCrash && (failOn.includes("crash") || (accepts !== undefined && (shrinkOnly || (strict && onCycles)))),
    cycle: (onCycles || shrinkOnly) && (result.newlyCyclic ?? result.feedbackArcs).length > 0,
    growth: shrinkOnly && result.update.added > 0,
    stale: onCycles && strict && result.stale.length > 0,
    unparsed: strict && graph.reading?.unread.some(({ code }) => code === "unparsed") === true,
    unread: failOn.includes("unread") && graph.reading?.complete === false,
    "no-arcs": strict && graph.arcCount === 0,
  };
  const failedOn = (Object.keys(causes) as Cause[]).filter((cause) => causes[cause]);
  const verdict = { ...result, passed: failedOn.length === 0, failOn, failedOn };
  const facts = importFacts(graph);
  if (!facts) return verdict;
  const { folder, modules, leftOut, problems, moves = [] } = facts;
  const recordsCrashes = (strict || result.baselineIsStrict) && result.update.entries > 0;
  const updatedBaseline = recordsCrashes
    ? [...result.updatedBaseline, ...crashEntries(found ?? [])]
    : result.updatedBaseline;
  return { ...verdict, updatedBaseline, crashes, moves, sources: { folder, modules, leftOut, problems } };
}
