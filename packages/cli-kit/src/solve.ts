// `feedarc solve`, which the dashboard also runs when it has no screen.

import { solve } from "@feedarc/solver/node";
import { type InputFlags, inputRecord } from "./input.js";
import { interruptSignal } from "./interrupt.js";
import { formatJson } from "./json.js";
import { loadGraph } from "./load.js";
import { createReporter, type ProgressFlags } from "./reporter.js";
import { checkSolveFiles, type SolveFileFlags, writeSolveFiles } from "./solve-files.js";
import type { SolverFlags } from "./solver-flags.js";
import { solverOptions } from "./solver-options.js";
import { formatSummary } from "./summary.js";

export type SolveFlags = InputFlags & SolverFlags & ProgressFlags & SolveFileFlags & { json?: boolean };

export async function runSolve(path: string, flags: SolveFlags): Promise<void> {
  checkSolveFiles(flags, [path, flags.keep]);
  const reporter = createReporter(flags);
  if (flags.effort && flags.timeLimit) reporter.notice("--effort has no effect under --time-limit.");
  const graph = await loadGraph(path, flags, reporter.notice);
  const options = await solverOptions(flags, graph);

  const solved = await solve(graph, { ...options, signal: interruptSignal(), onProgress: reporter.onProgress });
  reporter.done();

  const { feedbackArcs, nodes, certificate, ...head } = solved;
  const result = { ...head, input: inputRecord(flags), feedbackArcs, nodes, certificate };
  try {
    await writeSolveFiles(graph, result, flags);
  } finally {
    // A file that cannot be written must not cost the user the answer.
    process.stdout.write(flags.json ? formatJson(result) : formatSummary(graph, result));
  }
}
