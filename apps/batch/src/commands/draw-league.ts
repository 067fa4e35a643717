// A file of games or ballots is drawn as who beat whom, in the order that `rank` gives.
import { hasInputBeyond } from "@feedarc/cli-kit";
import { arcsOf, feedbackOfOrder, type Graph, identityOrder, type SolveResult } from "@feedarc/graph-core";
import { describeArc, pickOptions } from "@feedarc/graph-core/internal";
import { readArcList } from "@feedarc/io-formats/node";
import type { RankOptions, RankResult } from "@feedarc/ranking";
import { LEAGUE_OPTIONS, RANK_OPTIONS } from "@feedarc/ranking/options";
import type { DrawFlags, DrawLive } from "./draw-types.js";

export type DrawnAnswer = Pick<SolveResult, "feedbackArcs" | "cost" | "lowerBound" | "optimal" | "seconds">;

interface League {
  graph: Graph;
  ranking: RankResult;
  /** The upsets, as the graph's feedback arcs. */
  result: DrawnAnswer;
}

/** Undefined if the file is a graph, or if a flag that only a graph can take says to read it as one. */
export async function leagueIn(
  path: string,
  flags: DrawFlags,
  live: DrawLive,
  { exceptWins = false } = {},
): Promise<League | undefined> {
  if (hasInputBeyond(flags, LEAGUE_OPTIONS) || flags.result || flags.start) return undefined;
  const { fileHoldsResults, rankFileAsGraph } = await import("@feedarc/ranking/internal-node");
  if (!(await fileHoldsResults(path, { exceptWins }))) return undefined;
  const { graph, result } = await rankFileAsGraph(path, {
    ...pickOptions<RankOptions>(RANK_OPTIONS, flags),
    keep: flags.keep === undefined ? undefined : await readArcList(flags.keep),
    threads: flags.threads,
    signal: live.signal,
    onProgress: live.onProgress,
    onNotice: live.notice,
  });
  live.notice(`read as ${result.read.description}. Each arc runs from a winner to a loser, in the order of rank.`);
  const upsets = arcsOf(feedbackOfOrder(graph, identityOrder(graph.nodeCount)));
  const { cost, lowerBound, optimal, seconds } = result;
  const feedbackArcs = Array.from(upsets, (arc) => describeArc(graph, arc));
  return { graph, ranking: result, result: { feedbackArcs, cost, lowerBound, optimal, seconds } };
}
