import {
  counted,
  createReporter,
  describeGap,
  EXIT,
  formatJson,
  formatNumber,
  type InputFlags,
  inputRecord,
  loadGraph,
  type ProgressFlags,
  readResult,
  recordedInput,
} from "@feedarc/cli-kit";
import { InputError, type SolveResult } from "@feedarc/graph-core";
import { printable } from "@feedarc/io-formats";
import { type Verdict, verify } from "@feedarc/solver";

/** `{ sourceColumn: "from", header: false }` as `--source-column from --no-header`. */
function asFlags(input: InputFlags): string {
  const words = Object.entries(input).flatMap(([key, value]) => {
    const name = key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    return typeof value === "boolean" ? `--${value ? "" : "no-"}${name}` : [`--${name}`, value];
  });
  return words.join(" ");
}

function describeVerdict({ valid, problems, notes, cost, certifiedBound }: Verdict, result: SolveResult): string {
  const lines = valid
    ? [
        `Valid: removing ${counted(result.feedbackArcs.length, "arc")} breaks every cycle, at cost ${formatNumber(cost)}.`,
      ]
    : ["Not valid:", ...problems.map((problem) => `  - ${problem}`)];
  if (valid && certifiedBound !== undefined) {
    const optimal = certifiedBound >= cost || (result.optimal && notes.length === 0);
    const gap = describeGap({ cost, lowerBound: certifiedBound, optimal });
    lines.push(
      `The certificate proves that no answer costs less than ${formatNumber(certifiedBound)}: this one is ${gap}.`,
    );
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
  let input: InputFlags = inputRecord(flags);
  if (Object.keys(input).length === 0) {
    input = recordedInput(result, resultPath);
    if (Object.keys(input).length > 0) notice(`Reading the graph with ${asFlags(input)}, as the result records.`);
  }
  const verdict = verify(await loadGraph(graphPath, input, notice), result);
  process.stdout.write(flags.json ? formatJson(verdict) : describeVerdict(verdict, result));
  if (!verdict.valid) process.exitCode = EXIT.failed;
}
