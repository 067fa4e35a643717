import { inputRecord, solverOptions, type Table, writeReport } from "@feedarc/cli-kit";
import type { Graph, RunOptions } from "@feedarc/graph-core";
import { arcAtInputIndex, describeArc, pickOptions } from "@feedarc/graph-core/internal";
import { type OptimaResult, optima } from "@feedarc/optima/node";
import { OPTIMA_SEARCH_OPTIONS } from "@feedarc/optima/options";
import type { AnalysisFlags } from "../analysis/flags.js";
import { prepare } from "../analysis/run.js";
import { arcTable } from "../analysis/text.js";
import { formatOptima } from "./optima-text.js";

type Flags = AnalysisFlags & { limit?: number; table?: "arcs" | "sets" };
type Live = RunOptions & { notice: (message: string) => void };

/** The result that `--json` prints. It prints and writes nothing. */
export async function answerOptima(graph: Graph, flags: Flags, live: Live): Promise<OptimaResult> {
  const { signal, onProgress, notice } = live;
  if (flags.effort && flags.timeLimit) notice("--effort has no effect under --time-limit.");
  const { keep } = await solverOptions(flags, graph);
  const options = { ...pickOptions<object>(OPTIMA_SEARCH_OPTIONS, flags), keep, signal, onProgress };
  return { ...(await optima(graph, options)), input: inputRecord(flags) };
}

export async function runOptima(path: string, flags: Flags): Promise<void> {
  const { graph, notice, run } = await prepare(path, flags);
  const result = await run((live) => answerOptima(graph, flags, { ...live, notice }));
  const report = {
    json: result,
    text: formatOptima(graph, result, flags.top ?? 20),
    // A row for every arc is costly, and seldom asked for.
    get table(): Table {
      return flags.table === "sets" ? setTable(graph, result) : verdictTable(graph, result);
    },
  };
  if (flags.json || flags.csv) {
    if (!result.optimal) notice("The minimum was not proved, so no sets are listed and every arc is undecided.");
    else if (!result.complete && flags.table === "sets") notice("The list of sets is not complete.");
  }
  await writeReport(report, flags);
}

const arcAt = (graph: Graph, index: number) => describeArc(graph, arcAtInputIndex(graph, index));

function verdictTable(graph: Graph, result: OptimaResult): Table {
  const choiceOf = new Map(result.choices.flatMap(({ arcs }, choice) => arcs.map((index) => [index, choice + 1])));
  const arcs = (["always", "sometimes", "undecided", "never"] as const).flatMap((verdict) =>
    result[verdict].map((index) => ({ ...arcAt(graph, index), verdict })),
  );
  return arcTable(arcs, ["verdict", "choice"], ({ index, verdict }) => [verdict, choiceOf.get(index) ?? ""]);
}

function setTable(graph: Graph, { sets }: OptimaResult): Table {
  const arcs = sets.flatMap((indices, set) => indices.map((index) => ({ ...arcAt(graph, index), set: set + 1 })));
  return arcTable(arcs, ["set"], ({ set }) => [set]);
}
