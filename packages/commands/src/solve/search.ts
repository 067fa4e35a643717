// The search behind `solve` and `draw`, which can go on from a checkpoint.

import type { Graph, SolveResult } from "@feedarc/graph-core";
import { solveNumbered } from "@feedarc/solver/internal-numbered";
import type { SolveOptions } from "@feedarc/solver/options";
import { type ListedResult, listedResult } from "./listed-result.js";

export type SearchOptions = SolveOptions & {
  /** The text of the last checkpoint of this very search. */
  resume?: string;
};

/** A resumed search gets at least this share of its time limit. */
const LEAST_SHARE = 0.05;

async function validCheckpoint(graph: Graph, text: string): Promise<SolveResult | undefined> {
  const { parseResult, verify } = await import("@feedarc/solver");
  try {
    const result = parseResult(text);
    return result.seconds >= 0 && verify(graph, result).valid ? result : undefined;
  } catch {
    return undefined;
  }
}

export async function search(graph: Graph, { resume, ...options }: SearchOptions): Promise<ListedResult> {
  const { timeLimit, onCheckpoint } = options;
  // Only a search with a time limit resumes: any other must start afresh to give the answer that its seed fixes.
  const earlier = resume && timeLimit && (await validCheckpoint(graph, resume));
  if (!earlier) return listedResult(graph, await solveNumbered(graph, options));
  const whole = <Result extends ListedResult>(result: Result): Result => ({
    ...result,
    options: { ...result.options, timeLimit },
    seconds: earlier.seconds + result.seconds,
    resumedAfter: earlier.seconds,
  });
  const found = await solveNumbered(graph, {
    ...options,
    start: [earlier, options.start ?? []].flat(),
    timeLimit: Math.max(timeLimit - earlier.seconds, LEAST_SHARE * timeLimit),
    onCheckpoint: onCheckpoint && ((soFar) => onCheckpoint(whole(soFar))),
  });
  return whole(listedResult(graph, found));
}
