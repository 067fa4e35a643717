import { type CheckOptions, check } from "@feedarc/analysis/node";
import type { Graph } from "@feedarc/graph-core";
import { cutPenalty, importFacts } from "@feedarc/imports";
import { adviseCuts } from "@feedarc/imports/internal";
import type { Verdict } from "./verdict.js";

/** Checks the graph. For a folder of sources, it also chooses and orders the cuts as a maintainer would. */
export async function judge(graph: Graph, options: CheckOptions): Promise<Pick<Verdict, "result" | "sources">> {
  const facts = importFacts(graph);
  if (!facts) return { result: await check(graph, options) };
  const result = await check(graph, { ...options, penalty: cutPenalty });
  const cuts = adviseCuts(graph, result.feedbackArcs, result.newlyCyclic ? [] : result.accepted);

  const keyOf = ({ source, target }: { source: string; target: string }): string => JSON.stringify([source, target]);
  const places = new Map(cuts.map((cut, place) => [keyOf(cut), place]));
  result.feedbackArcs.sort((one, other) => (places.get(keyOf(one)) ?? 0) - (places.get(keyOf(other)) ?? 0));
  if (options.strict && facts.problems.some(({ type }) => type === "unparsed")) result.passed = false;
  return { result, sources: { facts, cuts } };
}
