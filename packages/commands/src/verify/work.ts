import type { FeedbackNodesResult } from "@feedarc/feedback-nodes";
import type { SolveResult } from "@feedarc/graph-core";
import { withoutGraphOptions } from "@feedarc/graph-core/internal";
import { printable } from "@feedarc/graph-core/internal-text";
import { type Verdict, verify } from "@feedarc/solver";
import { checkResultShape } from "@feedarc/solver/internal-result";
import type { GraphSource, Work } from "../definition.js";
import { readStored } from "../source/stored.js";
import { describeGap, ofWhatWasRead } from "../text/answers.js";
import { counted, formatNumber } from "../text/numbers.js";

type Result = SolveResult | FeedbackNodesResult;

const removesNodes = (result: unknown): result is FeedbackNodesResult =>
  String((result as Result | null)?.schema).startsWith("feedarc.feedback-nodes/");

const checkShape = async (json: unknown): Promise<Result> =>
  removesNodes(json) ? (await import("@feedarc/feedback-nodes/internal")).checkShape(json) : checkResultShape(json);

export const readAnyResult = (path: string): Promise<Result> => readStored(path, checkShape);

function describeVerdict(verdict: Verdict, result: Result): string {
  const { valid, problems, notes, cost, certifiedBound } = verdict;
  const removed = removesNodes(result)
    ? counted(result.feedbackNodes.length, "node")
    : counted(result.feedbackArcs.length, "arc");
  const lines = valid
    ? [`Valid: removing ${removed} breaks every cycle${ofWhatWasRead(verdict)}, at cost ${formatNumber(cost)}.`]
    : ["Not valid:", ...problems.map((problem) => `  - ${problem}`)];
  if (valid && certifiedBound !== undefined) {
    const optimal = certifiedBound >= cost || (result.optimal && notes.length === 0);
    const gap = describeGap({ ...verdict, lowerBound: certifiedBound, optimal });
    const conclusion = gap.startsWith("the optimum") ? gap : `this one is ${gap}`;
    lines.push(`The certificate proves that no answer costs less than ${formatNumber(certifiedBound)}: ${conclusion}.`);
  }
  return [...lines, ...notes].map((line) => `${printable(line)}\n`).join("");
}

export const work: Work<GraphSource, { result: Result }, { result: Verdict; stored: Result }> = {
  async run({ graph }, options) {
    // The graph is chosen already, and must not be chosen again by what the result records.
    const stored = { ...options.result, options: withoutGraphOptions(options.result.options ?? {}) } as Result;
    const result = removesNodes(stored)
      ? (await import("@feedarc/feedback-nodes")).verifyFeedbackNodes(graph, stored)
      : verify(graph, stored);
    return { result, stored };
  },
  outputs: { summary: ({ result, stored }) => describeVerdict(result, stored) },
  failed: ({ result }) => !result.valid,
};
