import { existsSync } from "node:fs";
import { type CheckResult, check } from "@feedarc/analysis/node";
import { checkOutputPaths, counted, describeGap, EXIT, formatNumber, solverOptions } from "@feedarc/cli-kit";
import { type Graph, InputError } from "@feedarc/graph-core";
import { readArcList, writeArcList } from "@feedarc/io-formats/node";
import type { AnalysisFlags } from "../analysis/flags.js";
import { deliver, prepare } from "../analysis/run.js";
import { cycleTable, formatCycles, formatPath, graphFact } from "../analysis/text.js";

interface CheckFlags extends AnalysisFlags {
  baseline?: string;
  updateBaseline?: boolean;
}

const STALE_REASONS = { absent: "is not in the graph", "no-cycle": "is on no cycle" };

export async function runCheck(path: string, flags: CheckFlags): Promise<void> {
  const baseline = await readBaseline(path, flags);
  const { graph, notice, run } = await prepare(path, flags, { inputs: [flags.baseline] });
  const options = await solverOptions(flags, graph);
  if (path === "-" && graph.nodeCount === 0) {
    throw new InputError(
      "Standard input holds no nodes, so there is nothing to check. Did the command before it fail?",
    );
  }
  if (flags.simple) notice("--simple drops self-loops and opposite pairs, so the check does not see those cycles.");
  if (graph.arcCount === 0) notice("The graph has no arcs. If it should, look at the tool that made it.");
  const result = await run((live) => check(graph, { ...options, baseline, ...live }));

  // Ctrl-C has set the exit code. It also leaves a committed file alone: a search cut short would accept too much.
  const interrupted = process.exitCode !== undefined;
  let text = summary(graph, result, flags);
  if (flags.updateBaseline && interrupted) notice(`Interrupted, so ${flags.baseline} was not written.`);
  if (flags.updateBaseline && flags.baseline !== undefined && !interrupted) {
    await writeArcList(flags.baseline, result.updatedBaseline);
    text = updateSummary(graph, result, baseline, flags);
  } else {
    for (const { source, target, reason } of result.stale) {
      notice(`The baseline's ${formatPath([source, target])} ${STALE_REASONS[reason]}; --update-baseline drops it.`);
    }
    if (!interrupted && !result.passed) process.exitCode = EXIT.failed;
  }
  await deliver({ json: result, table: cycleTable(result.feedbackArcs), text }, flags);
}

async function readBaseline(graphPath: string, flags: CheckFlags): Promise<[string, string][]> {
  const { baseline, updateBaseline } = flags;
  if (baseline === undefined) {
    if (updateBaseline) throw new InputError("--update-baseline needs a file to write. Add --baseline <file>.");
    return [];
  }
  if (baseline === "-") throw new InputError("--baseline cannot be standard input. Name a file.");
  if (updateBaseline) checkOutputPaths(baseline, [], [graphPath, flags.keep]);
  if (existsSync(baseline)) return readArcList(baseline);
  if (updateBaseline) return [];
  throw new InputError(
    `The baseline ${baseline} does not exist. Correct the path, or add --update-baseline to create it.`,
  );
}

function summary(graph: Graph, result: CheckResult, { baseline, top = Infinity }: CheckFlags): string {
  const [, size] = graphFact(graph);
  const scope = baseline === undefined ? "" : " outside the baseline";
  const accepted = baseline === undefined ? "" : `; ${counted(result.accepted.length, "arc")} accepted`;
  if (result.passed) return `Passed: no cycles${scope} (${size}${accepted}).\n`;
  const cost = graph.weights ? ` of total weight ${formatNumber(result.cost)}` : "";
  return [
    `Failed: there are cycles${scope} (${size}${accepted}).\n`,
    `Removing ${counted(result.feedbackArcs.length, "arc")}${cost} breaks them all (${describeGap(result)}):\n\n`,
    formatCycles(graph, result.feedbackArcs, top),
  ].join("");
}

function updateSummary(graph: Graph, result: CheckResult, before: [string, string][], flags: CheckFlags): string {
  const earlier = new Set(before.map((pair) => JSON.stringify(pair)));
  const { updatedBaseline, feedbackArcs } = result;
  const kept = updatedBaseline.filter((pair) => earlier.has(JSON.stringify(pair))).length;
  const changes = `${formatNumber(updatedBaseline.length - kept)} added, ${formatNumber(earlier.size - kept)} dropped`;
  const added = feedbackArcs.length > 0 ? `\n${formatCycles(graph, feedbackArcs, flags.top ?? Infinity)}` : "";
  return `Wrote ${formatPath([`${flags.baseline}`])}: ${counted(updatedBaseline.length, "arc")} accepted (${changes}).\n${added}`;
}
