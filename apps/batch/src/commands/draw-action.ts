import {
  checkOutputPaths,
  counted,
  createReporter,
  describeGap,
  formatNumber,
  type InputFlags,
  inputRecord,
  interruptSignal,
  loadGraph,
  type ProgressFlags,
  type Reporter,
  readResult,
  recordedInput,
  type SolverFlags,
  solverOptions,
} from "@feedarc/cli-kit";
import { type Graph, InputError, type ProgressEvent, type SolveResult, simplify } from "@feedarc/graph-core";
import { printable } from "@feedarc/io-formats";
import { writeFileAtomic } from "@feedarc/io-formats/node";
import { verify } from "@feedarc/solver";
import { solve } from "@feedarc/solver/node";
import { annealingTrace, type DrawOptions, draw, type TracePoint } from "@feedarc/viz-layout";
import { pictureBytes } from "@feedarc/viz-layout/node";

interface DrawFlags extends InputFlags, SolverFlags, ProgressFlags, DrawOptions {
  output?: string[];
  result?: string;
  trace?: string;
  scale?: number;
}

async function search(graph: Graph, flags: DrawFlags, reporter: Reporter, trace: TracePoint[]): Promise<SolveResult> {
  const onProgress = (event: ProgressEvent) => {
    if (event.type === "search") trace.push(event);
    reporter.onProgress(event);
  };
  const options = await solverOptions(flags, graph);
  const result = await solve(graph, { ...options, onProgress, signal: interruptSignal() }).finally(reporter.done);
  const { seconds, cost, lowerBound } = result;
  trace.push({ seconds, cost, bestCost: cost, lowerBound });
  return result;
}

export async function runDraw(path: string, flags: DrawFlags): Promise<void> {
  const { output = [], title, scale } = flags;
  if (output.length === 0 && flags.trace === undefined) {
    throw new InputError("Name a file for the drawing, such as -o graph.svg, -o graph.png or -o graph.html.");
  }
  checkOutputPaths(output, [".svg", ".png", ".html"], [path, flags.result]);
  checkOutputPaths(flags.trace, [".svg", ".png"], [path]);
  if (output.some((file) => file === flags.trace)) throw new InputError("Give --trace and -o different files.");
  const reporter = createReporter(flags);
  const stored = flags.result === undefined ? undefined : await readResult(flags.result);
  const input: InputFlags = { ...recordedInput(stored, flags.result), ...inputRecord(flags) };
  // The drawing shows the opposite pairs that --simple hides from the solver.
  const graph = await loadGraph(path, { ...input, simple: false }, reporter.notice);
  const trace: TracePoint[] = [];
  const problem = input.simple ? simplify(graph) : graph;
  const [fault] = stored ? verify(problem, stored).problems : [];
  if (fault) throw new InputError(`${flags.result} does not fit ${path}. ${fault} Leave out --result to solve again.`);
  const result = stored ?? (await search(problem, flags, reporter, trace));

  const lines = [
    `${counted(result.feedbackArcs.length, "feedback arc")}, cost ${formatNumber(result.cost)} (${describeGap(result)})`,
  ];
  if (output.length > 0) {
    const drawing = draw(graph, result, { ...flags, simple: input.simple });
    drawing.notices.forEach(reporter.notice);
    if (drawing.notices.length > 0) reporter.notice("To see something else, use --component or --max-nodes.");
    const contents = await Promise.all(output.map((file) => pictureBytes(drawing, file, { scale })));
    for (const [i, file] of output.entries()) await writeFileAtomic(file, contents[i]);
    const shown = `${counted(drawing.levels, "level")} and ${counted(drawing.upwardArcs, "upward arc")}`;
    lines.push(`Drew ${shown} in the ${drawing.layout} layout: ${output.join(", ")}`);
  }
  if (flags.trace !== undefined) {
    await writeFileAtomic(flags.trace, await pictureBytes(annealingTrace(trace, { title }), flags.trace, { scale }));
    lines.push(`Charted the search: ${flags.trace}`);
  }
  process.stdout.write(lines.map((line) => `${printable(line)}\n`).join(""));
}
