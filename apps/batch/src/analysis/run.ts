// The steps that the analysis commands share.
import type { ImportanceOptions, ThreadOptions } from "@feedarc/analysis/node";
import { IMPORTANCE_OPTIONS } from "@feedarc/analysis/options";
import {
  checkOutputPaths,
  checkOutputs,
  createReporter,
  inputRecord,
  interruptSignal,
  loadGraph,
  type Report,
  writeReport,
} from "@feedarc/cli-kit";
import { type Declarations, pickOptions, withoutGraphOptions } from "@feedarc/graph-core/internal";
import { writeFileAtomic } from "@feedarc/io-formats/node";
import { type AnalysisFlags, CHART_EXTENSIONS, type ProbabilityFlags } from "./flags.js";

interface Files {
  /** Formats of -o besides JSON and CSV. */
  extensions?: readonly string[];
  /** Files besides the graph that no output may replace. */
  inputs?: readonly (string | undefined)[];
}

/** Checks the output paths and reads the graph. `run` then does the work, with progress and Ctrl-C. */
export async function prepare(path: string, flags: AnalysisFlags, { extensions, inputs = [] }: Files = {}) {
  checkOutputs(flags, extensions, [path, flags.keep, flags.nodes, ...inputs]);
  checkOutputPaths(flags.chart, CHART_EXTENSIONS, [path]);
  const { notice, onProgress, done } = createReporter(flags);
  const graph = await loadGraph(path, flags, notice);
  const run = <Result>(work: (options: { signal: AbortSignal; onProgress: typeof onProgress }) => Promise<Result>) =>
    work({ signal: interruptSignal(), onProgress }).finally(done);
  return { graph, notice, run };
}

/** Writes the report, with the input flags that repeat it. */
export function deliver(report: Report & { json: object }, flags: AnalysisFlags): Promise<void> {
  return writeReport({ ...report, json: { ...report.json, input: inputRecord(flags) } }, flags);
}

export async function writeChart(
  path: string | undefined,
  draw: (charts: typeof import("@feedarc/viz-layout")) => string,
): Promise<void> {
  if (path === undefined) return;
  const [charts, { pictureBytes }] = await Promise.all([
    import("@feedarc/viz-layout"),
    import("@feedarc/viz-layout/node"),
  ]);
  await writeFileAtomic(path, await pictureBytes(draw(charts), path));
}

/** The flags that are options of an analysis. The input flags are left out, since the graph is already chosen. */
export const ownOptions = <Options>(declarations: Declarations, flags: object): Options =>
  withoutGraphOptions(pickOptions(declarations, flags)) as Options;

export const importanceOptions = (flags: ProbabilityFlags): ImportanceOptions & ThreadOptions =>
  ownOptions(IMPORTANCE_OPTIONS, flags);
