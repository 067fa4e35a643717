import type { DismantleOptions, DismantleResult } from "@feedarc/dismantling";
import { baselinesWithin } from "@feedarc/dismantling/internal";
import { dismantle } from "@feedarc/dismantling/node";
import type { GraphAnswer, GraphSource, Work } from "../definition.js";
import { nodeColumns, noticeArcWeights } from "../text/nodes.js";
import type { Table } from "../text/table.js";
import { type Baselines, curvesOf, summaryOf } from "./summary.js";

/** Under a time limit, the baselines may take this share of it on top, or so many seconds. */
const BASELINES_TIME = { share: 0.25, least: 0.5 };

type Answer = GraphAnswer<DismantleResult> & { baselines(): Promise<Baselines | undefined> };

export const work: Work<GraphSource, DismantleOptions, Answer> = {
  async run({ graph }, options) {
    const { context, timeLimit = Infinity } = options;
    if (options.remove === "nodes") noticeArcWeights(graph, context.notify);
    const result = await dismantle(graph, options);
    let known: ReturnType<Answer["baselines"]> | undefined;
    const limits = { timeLimit: Math.max(BASELINES_TIME.least, BASELINES_TIME.share * timeLimit) };
    const baselines = () =>
      (known ??= baselinesWithin(graph, { ...result.options, seed: result.seed }, context.budget.within(limits)));
    return { graph, result, baselines };
  },
  outputs: {
    summary: async ({ graph, result, baselines }) => summaryOf(graph, result, await baselines()),
    csv: ({ result }) => tableOf(result),
    chart: async ({ result, baselines }) => ({
      svg: (await import("@feedarc/viz-layout")).lineChart(curvesOf(result, await baselines())),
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
