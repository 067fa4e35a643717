import { type DismantleOptions, type DismantleResult, dismantlingBaselines } from "@feedarc/dismantling";
import { dismantle } from "@feedarc/dismantling/node";
import type { GraphAnswer, GraphSource, Work } from "../definition.js";
import { nodeColumns, noticeArcWeights } from "../text/nodes.js";
import type { Table } from "../text/table.js";
import { type Baselines, curvesOf, summaryOf } from "./summary.js";

export const work: Work<GraphSource, DismantleOptions, GraphAnswer<DismantleResult> & { baselines(): Baselines }> = {
  async run({ graph }, options) {
    if (options.remove === "nodes") noticeArcWeights(graph, options.context.notify);
    const result = await dismantle(graph, options);
    let known: Baselines | undefined;
    const baselines = (): Baselines =>
      (known ??= dismantlingBaselines(graph, { ...result.options, seed: result.seed }));
    return { graph, result, baselines };
  },
  outputs: {
    summary: ({ graph, result, baselines }) => summaryOf(graph, result, baselines()),
    csv: ({ result }) => tableOf(result),
    chart: async ({ result, baselines }) => ({
      svg: (await import("@feedarc/viz-layout")).lineChart(curvesOf(result, baselines())),
    }),
  },
};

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
