import {
  counted,
  createReporter,
  describeGap,
  EXIT,
  formatJson,
  formatNumber,
  type InputFlags,
  loadGraph,
  mergedInput,
  type ProgressFlags,
  readStored,
} from "@feedarc/cli-kit";
import type { FeedbackNodesResult } from "@feedarc/feedback-nodes";
import { InputError, type SolveResult } from "@feedarc/graph-core";
import { printable } from "@feedarc/graph-core/internal";
import { type Verdict, verify } from "@feedarc/solver";
import { checkResultShape } from "@feedarc/solver/internal-result";

type Result = SolveResult | FeedbackNodesResult;

const removesNodes = (result: unknown): result is FeedbackNodesResult =>
  String((result as Result | null)?.schema).startsWith("feedarc.feedback-nodes/");

const checkShape = async (json: unknown): Promise<Result> =>
  removesNodes(json) ? (await import("@feedarc/feedback-nodes/internal")).checkShape(json) : checkResultShape(json);

function describeVerdict({ valid, problems, notes, cost, certifiedBound }: Verdict, result: Result): string {
  const removed = removesNodes(result)
    ? counted(result.feedbackNodes.length, "node")
    : counted(result.feedbackArcs.length, "arc");
  const lines = valid
    ? [`Valid: removing ${removed} breaks every cycle, at cost ${formatNumber(cost)}.`]
    : ["Not valid:", ...problems.map((problem) => `  - ${problem}`)];
  if (valid && certifiedBound !== undefined) {
    const optimal = certifiedBound >= cost || (result.optimal && notes.length === 0);
    const gap = describeGap({ cost, lowerBound: certifiedBound, optimal });
    const conclusion = gap.startsWith("the optimum") ? gap : `this one is ${gap}`;
    lines.push(`The certificate proves that no answer costs less than ${formatNumber(certifiedBound)}: ${conclusion}.`);
  }
  return [...lines, ...notes].map((line) => `${printable(line)}\n`).join("");
}

export async function runVerify(
  graphPath: string,
  resultPath: string,
  flags: InputFlags & ProgressFlags & { json?: boolean },
): Promise<void> {
  if (graphPath === "-" && resultPath === "-")
    throw new InputError("Only one file can come from standard input. Name the other.");
  const { notice } = createReporter(flags);
  const result = await readStored(resultPath, checkShape);
  const graph = await loadGraph(graphPath, mergedInput(flags, result, resultPath, notice), notice);
  const verdict = removesNodes(result)
    ? (await import("@feedarc/feedback-nodes")).verifyFeedbackNodes(graph, result)
    : verify(graph, result);
  process.stdout.write(flags.json ? formatJson(verdict) : describeVerdict(verdict, result));
  if (!verdict.valid) process.exitCode = EXIT.failed;
}
