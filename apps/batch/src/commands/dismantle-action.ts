import { inputRecord, type Report, solverOptions, type Table, writeReport } from "@feedarc/cli-kit";
import { type DismantleOptions, type DismantleResult, dismantlingBaselines } from "@feedarc/dismantling";
import { dismantle } from "@feedarc/dismantling/node";
import { DISMANTLE_SEARCH_OPTIONS } from "@feedarc/dismantling/options";
import type { Graph } from "@feedarc/graph-core";
import { pickOptions } from "@feedarc/graph-core/internal";
import type { AnalysisFlags } from "../analysis/flags.js";
import { prepare, writeChart } from "../analysis/run.js";
import { type Baselines, chartOf, summaryOf } from "./dismantle-text.js";
import { CHART_EXTENSIONS } from "./node-extensions.js";
import { nodeColumns, noticeArcWeights, readNodeList } from "./node-list.js";

type Flags = AnalysisFlags & Pick<DismantleOptions, "remove" | "maxSize" | "nodeWeight"> & { keepNodes?: string };
type Live = DismantleOptions & { notice: (message: string) => void };

/** The result that `--json` prints. It prints and writes nothing. */
export async function answerDismantle(graph: Graph, flags: Flags, live: Live): Promise<DismantleResult> {
  if (flags.effort && flags.timeLimit) live.notice("--effort has no effect under --time-limit.");
  if (flags.remove === "nodes") noticeArcWeights(graph, live.notice);
  const { removed, curve, ...head } = await dismantle(graph, {
    ...pickOptions<object>(DISMANTLE_SEARCH_OPTIONS, flags),
    keep: (await solverOptions({ keep: flags.keep }, graph)).keep,
    keepNodes: await readNodeList(flags.keepNodes, graph),
    ...pickOptions<object>(DISMANTLE_SEARCH_OPTIONS, live),
  });
  return { ...head, input: inputRecord(flags), removed, curve } as DismantleResult;
}

export async function runDismantle(path: string, flags: Flags): Promise<void> {
  const { graph, notice, run } = await prepare(path, flags, {
    extensions: CHART_EXTENSIONS,
    inputs: [flags.keepNodes],
  });
  const result = await run((live) => answerDismantle(graph, flags, { ...live, notice }));
  let known: Baselines | undefined;
  const baselines = (): Baselines => {
    known ??= dismantlingBaselines(graph, { ...result.options, seed: result.seed });
    return known;
  };
  const picture = (extension: string) => async (): Promise<Uint8Array> => {
    const [{ lineChart }, { pictureBytes }] = await Promise.all([
      import("@feedarc/viz-layout"),
      import("@feedarc/viz-layout/node"),
    ]);
    return pictureBytes(lineChart(chartOf(result, baselines())), `chart${extension}`);
  };
  const report: Report = {
    json: result,
    table: tableOf(result),
    text: flags.json || flags.csv ? undefined : summaryOf(graph, result, baselines()),
    files: Object.fromEntries(CHART_EXTENSIONS.map((extension) => [extension, picture(extension)])),
  };
  await writeReport(report, flags);
  await writeChart(flags.chart, ({ lineChart }) => lineChart(chartOf(result, baselines())));
}

/** A row for each removal, with the size of the largest component after it. */
function tableOf(result: DismantleResult): Table {
  const { header, rows }: Table =
    result.remove === "nodes"
      ? nodeColumns(result.removed)
      : {
          header: ["index", "source", "target", "weight"],
          rows: result.removed.map(({ index, source, target, weight }) => [index, source, target, weight]),
        };
  return {
    header: ["step", ...header, "largest"],
    rows: rows.map((row, step) => [step + 1, ...row, result.curve[step + 1]]),
  };
}
