import { existsSync, statSync } from "node:fs";
import { checkOutputs, createReporter, EXIT, interruptSignal, loadInput, solverOptions } from "@feedarc/cli-kit";
import { type Graph, InputError } from "@feedarc/graph-core";
import { importFacts } from "@feedarc/imports";
import { describeLeftOut } from "@feedarc/imports/internal";
import { offerAlternatives } from "../analysis/offer.js";
import { deliver } from "../analysis/run.js";
import { formatPath } from "../analysis/text.js";
import { formatAnnotations } from "../check/annotations.js";
import { readBaseline } from "../check/baseline-file.js";
import { refuseDoubt } from "../check/doubt.js";
import { findingsOf } from "../check/findings.js";
import { judge } from "../check/judge.js";
import { reportOf } from "../check/report.js";
import { summary, updateSummary } from "../check/summary.js";
import { type CheckFlags, STALE_REASONS, type Verdict } from "../check/verdict.js";

const printsSummary = ({ json, csv }: CheckFlags): boolean => !json && !csv;

/** Reads the graph, and throws if a verdict on it would mean nothing. */
async function readChecked(path: string, flags: CheckFlags, notice: (message: string) => void): Promise<Graph> {
  const notices: string[] = [];
  const load = () => loadInput(path, flags, (message) => notices.push(message));
  const isFolder = existsSync(path) && statSync(path).isDirectory();
  const { graph, guesses, asRead } = await (isFolder
    ? (await import("../check/optimizer.js")).withoutOptimizer(load)
    : load());
  const facts = importFacts(graph);
  const inSummary = facts && printsSummary(flags) ? describeLeftOut(facts) : undefined;
  for (const message of notices) if (message !== inSummary) notice(message);
  refuseDoubt(asRead, guesses);
  if (path === "-" && asRead.nodeCount === 0) {
    throw new InputError(
      "Standard input holds no nodes, so there is nothing to check. Did the command before it fail?",
    );
  }
  if (flags.simple) notice("--simple drops self-loops and opposite pairs, so the check does not see those cycles.");
  if (asRead.arcCount === 0 && !facts) {
    notice("The graph has no arcs, so nothing was checked. If it should have some, look at the tool that made it.");
  }
  return graph;
}

function annotate(verdict: Verdict): void {
  const { flags, sources } = verdict;
  const byDefault = process.env.GITHUB_ACTIONS === "true" && sources !== undefined && printsSummary(flags);
  if (!(flags.annotations ?? byDefault)) return;
  (printsSummary(flags) ? process.stdout : process.stderr).write(formatAnnotations(findingsOf(verdict)));
}

export async function runCheck(path: string, flags: CheckFlags): Promise<void> {
  const { strict } = flags;
  const baseline = await readBaseline(path, flags);
  checkOutputs(flags, [".sarif"], [path, flags.keep, flags.baseline, flags.nodes]);
  const { notice, onProgress, done } = createReporter(flags);
  const graph = await readChecked(path, flags, notice);
  const options = { ...(await solverOptions(flags, graph)), baseline, strict, onProgress, onNotice: notice };
  const judged = await judge(graph, { ...options, signal: interruptSignal() }).finally(done);
  const verdict: Verdict = { path, flags, graph, ...judged };
  const { result } = verdict;

  // Ctrl-C has set the exit code. It also leaves a committed file alone: a search cut short would accept too much.
  const interrupted = process.exitCode !== undefined;
  const updates = flags.updateBaseline && !interrupted && !(strict && graph.arcCount === 0);
  if (updates && flags.baseline !== undefined) {
    await (await import("@feedarc/io-formats/node")).writeArcList(flags.baseline, result.updatedBaseline);
    return deliver(reportOf(verdict, updateSummary(verdict)), flags);
  }
  if (flags.updateBaseline) {
    notice(`${interrupted ? "Interrupted" : "The graph has no arcs"}, so ${flags.baseline} was not written.`);
  } else if (strict && baseline?.length && !result.baselineIsStrict && !result.passed) {
    notice(`${flags.baseline} was written without --strict. Rewrite it once with --strict --update-baseline.`);
  }
  for (const { source, target, reason } of strict && printsSummary(flags) ? [] : result.stale) {
    notice(`The baseline's ${formatPath([source, target])} ${STALE_REASONS[reason]}; --update-baseline drops it.`);
  }
  if (!interrupted && !result.passed) process.exitCode = EXIT.failed;
  await deliver(await offerAlternatives(reportOf(verdict, summary(verdict)), graph, result, flags), flags);
  annotate(verdict);
}
