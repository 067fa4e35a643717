import { explain } from "@feedarc/analysis/node";
import {
  counted,
  createReporter,
  describeGap,
  formatFacts,
  formatNumber,
  mergedInput,
  readResult,
  solverOptions,
} from "@feedarc/cli-kit";
import type { AnalysisFlags } from "../analysis/flags.js";
import { offerAlternatives } from "../analysis/offer.js";
import { deliver, prepare } from "../analysis/run.js";
import { cycleTable, formatCycles, graphFact } from "../analysis/text.js";

export async function runExplain(path: string, given: AnalysisFlags & { result?: string }): Promise<void> {
  const result = given.result === undefined ? undefined : await readResult(given.result);
  const flags = { ...given, ...mergedInput(given, result, given.result, createReporter(given).notice) };
  const { graph, run } = await prepare(path, flags, { inputs: [flags.result] });
  const options = await solverOptions(flags, graph);
  const explained = await run((live) => explain(graph, { ...options, result, ...live }));
  const { cost, lowerBound, optimal = false, feedbackArcs } = explained;
  const gap = lowerBound === undefined ? "" : ` (${describeGap({ cost, lowerBound, optimal })})`;
  const feedback = `${counted(feedbackArcs.length, "arc")} of cost ${formatNumber(cost)}${gap}`;
  const text =
    formatFacts([graphFact(graph), ["Feedback", feedbackArcs.length > 0 ? feedback : "none: the graph has no cycle"]]) +
    (feedbackArcs.length > 0 ? `\n${formatCycles(graph, feedbackArcs, flags.top ?? Infinity)}` : "");
  const report = { json: explained, table: cycleTable(feedbackArcs), text };
  await deliver(await offerAlternatives(report, graph, explained, flags), flags);
}
