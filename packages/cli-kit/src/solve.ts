// `feedarc solve`, which the dashboard also runs when it has no screen.

import type { Graph, SolveResult } from "@feedarc/graph-core";
import { solveNumbered } from "@feedarc/solver/internal-numbered";
import type { SolveOptions } from "@feedarc/solver/options";
import { type InputFlags, inputRecord } from "./input.js";
import { interruptSignal } from "./interrupt.js";
import { type ListedResult, listedResult, wholeResult } from "./listed-result.js";
import { loadGraph } from "./load.js";
import { printJson } from "./print.js";
import { createReporter, type ProgressFlags } from "./reporter.js";
import { checkSolveFiles, type SolveFileFlags, writeSolveFiles } from "./solve-files.js";
import type { SolverFlags } from "./solver-flags.js";
import { solverOptions } from "./solver-options.js";
import { formatSummary } from "./summary.js";

export type SolveFlags = InputFlags & SolverFlags & ProgressFlags & SolveFileFlags & { json?: boolean };

/** What the caller of a command's work gives it. Its options of the solver override the flags. */
export type Live = SolveOptions & { notice: (message: string) => void };

/** The input flags go before the long lists. */
async function listedAnswer(graph: Graph, flags: SolveFlags, { notice, ...live }: Live): Promise<ListedResult> {
  if (flags.effort && flags.timeLimit) notice("--effort has no effect under --time-limit.");
  const overrides = Object.fromEntries(Object.entries(live).filter(([, value]) => value !== undefined));
  const options = { ...(await solverOptions(flags, graph)), ...overrides };
  const { feedbackArcs, nodes, certificate, ...head } = listedResult(graph, await solveNumbered(graph, options));
  return { ...head, input: inputRecord(flags), feedbackArcs, nodes, certificate };
}

/** The result that `--json` prints. It prints and writes nothing. */
export const answerSolve = async (graph: Graph, flags: SolveFlags, live: Live): Promise<SolveResult> =>
  wholeResult(await listedAnswer(graph, flags, live));

export async function runSolve(path: string, flags: SolveFlags): Promise<void> {
  checkSolveFiles(flags, [path, flags.keep, flags.nodes]);
  const { notice, onProgress, done } = createReporter(flags);
  const graph = await loadGraph(path, flags, notice);
  const result = await listedAnswer(graph, flags, { signal: interruptSignal(), onProgress, notice }).finally(done);
  try {
    await writeSolveFiles(graph, result, flags, notice);
  } finally {
    // A file that cannot be written must not cost the user the answer.
    if (flags.json) await printJson(result);
    else process.stdout.write(formatSummary(graph, result));
  }
}
