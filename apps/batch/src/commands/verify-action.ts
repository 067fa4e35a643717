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
  readResult,
} from "@feedarc/cli-kit";
import { InputError, type SolveResult } from "@feedarc/graph-core";
import { printable } from "@feedarc/io-formats";
import { type Verdict, verify } from "@feedarc/solver";

function describeVerdict({ valid, problems, notes, cost, certifiedBound }: Verdict, result: SolveResult): string {
  const lines = valid
    ? [
        `Valid: removing ${counted(result.feedbackArcs.length, "arc")} breaks every cycle, at cost ${formatNumber(cost)}.`,
      ]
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
  const result = await readResult(resultPath);
  const input = mergedInput(flags, result, resultPath, notice);
  const verdict = verify(await loadGraph(graphPath, input, notice), result);
  process.stdout.write(flags.json ? formatJson(verdict) : describeVerdict(verdict, result));
  if (!verdict.valid) process.exitCode = EXIT.failed;
}
