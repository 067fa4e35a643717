import {
  createReporter,
  formatJson,
  formatSummary,
  inputRecord,
  interruptSignal,
  loadGraph,
  type ProgressFlags,
  solverOptions,
} from "@feedarc/cli-kit";
import { solve } from "@feedarc/solver/node";
import type { Flags } from "./engine/protocol.js";
import { writeResult } from "./result-files.js";

export interface PlainFlags extends Flags, ProgressFlags {
  json?: boolean;
}

/** Without a screen: a line of progress each second on standard error, then the summary. */
export async function runPlain(path: string, flags: PlainFlags): Promise<void> {
  const { progress = "auto", quiet } = flags;
  const reporter = createReporter({ quiet, progress: progress === "auto" && !quiet ? "bar" : progress });
  const graph = await loadGraph(path, flags, reporter.notice);
  const options = await solverOptions(flags, graph);
  const solved = await solve(graph, { ...options, signal: interruptSignal(), onProgress: reporter.onProgress });
  const result = { ...solved, input: inputRecord(flags) };
  reporter.done();
  process.stdout.write(flags.json ? formatJson(result) : formatSummary(graph, result));
  for (const output of flags.output ?? []) await writeResult(output, graph, result);
}
