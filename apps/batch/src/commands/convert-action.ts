import {
  checkOutputPaths,
  counted,
  createReporter,
  type InputFlags,
  loadGraph,
  mergedInput,
  printData,
  readResult,
  withOriginalColumns,
} from "@feedarc/cli-kit";
import { type Graph, InputError } from "@feedarc/graph-core";
import { formatGraph, type WriteFormat, type WriteOptions, writeFormatOf } from "@feedarc/io-formats";
import { writeGraph } from "@feedarc/io-formats/node";
import { isolatedCount, listsOnlyArcs } from "./lost-nodes.js";

interface ConvertFlags extends InputFlags, Pick<WriteOptions, "acyclic" | "table"> {
  output?: string[];
  to?: WriteFormat;
  result?: string;
  quiet?: boolean;
}

/** What the format has no place for. */
function losses(graph: Graph, format: WriteFormat, { result, table }: ConvertFlags): string[] {
  const isolated = listsOnlyArcs(format, table) ? isolatedCount(graph) : 0;
  return [
    isolated > 0 && `${counted(isolated, "node")} without arcs`,
    format === "edgelist" && graph.labels && "the labels",
    (format === "edgelist" || format === "pajek") && result && "levels and feedback marks",
  ].filter((loss) => typeof loss === "string");
}

export async function runConvert(path: string, flags: ConvertFlags): Promise<void> {
  const { to, acyclic, table, output = ["-"] } = flags;
  if (output.includes("-") && !to) throw new InputError("Name a file with -o, or a format to print with --to.");
  if (acyclic && !flags.result) throw new InputError("--acyclic needs --result, a file from `feedarc solve -o`.");
  const targets = output.map((file) => ({ file, format: to ?? writeFormatOf(file) }));
  checkOutputPaths(
    output.filter((file) => file !== "-"),
    [],
    [path, flags.result, flags.nodes],
  );
  const { notice } = createReporter(flags);
  const result = flags.result === undefined ? undefined : await readResult(flags.result);
  const input = { ...mergedInput(flags, result, flags.result), keepWeights: true };
  const graph = withOriginalColumns(await loadGraph(path, input, notice));
  const options = { result, acyclic, table, onNotice: notice };
  for (const { file, format } of targets) {
    if (file === "-") printData(formatGraph(graph, format, options));
    else await writeGraph(file, graph, { ...options, format });
    const lost = losses(graph, format, flags);
    if (lost.length > 0) notice(`${format} has no place for ${lost.join(", or for ")}. GraphML keeps everything.`);
  }
}
