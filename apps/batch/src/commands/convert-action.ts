import {
  checkOutputPaths,
  counted,
  createReporter,
  type InputFlags,
  inputRecord,
  readResult,
  recordedInput,
} from "@feedarc/cli-kit";
import { type Graph, InputError } from "@feedarc/graph-core";
import { formatGraph, printable, type WriteFormat, type WriteOptions, writeFormatOf } from "@feedarc/io-formats";
import { readGraph, writeGraph } from "@feedarc/io-formats/node";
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

function print(text: string): void {
  process.stdout.write(process.stdout.isTTY ? text.replace(/[^\n\t]+/g, printable) : text);
}

export async function runConvert(path: string, flags: ConvertFlags): Promise<void> {
  const { to, acyclic, table, output = ["-"] } = flags;
  if (output.includes("-") && !to) throw new InputError("Name a file with -o, or a format to print with --to.");
  if (acyclic && !flags.result) throw new InputError("--acyclic needs --result, a file from `feedarc solve -o`.");
  const targets = output.map((file) => ({ file, format: to ?? writeFormatOf(file) }));
  checkOutputPaths(
    output.filter((file) => file !== "-"),
    [],
    [path, flags.result],
  );
  const { notice } = createReporter(flags);
  const result = flags.result === undefined ? undefined : await readResult(flags.result);
  const input = { ...recordedInput(result, flags.result), ...inputRecord(flags) };
  const { graph, notices } = await readGraph(path, { ...input, keepWeights: true });
  for (const message of notices) notice(message);
  for (const { file, format } of targets) {
    if (file === "-") print(formatGraph(graph, format, { result, acyclic, table }));
    else await writeGraph(file, graph, { format, result, acyclic, table });
    const lost = losses(graph, format, flags);
    if (lost.length > 0) notice(`${format} has no place for ${lost.join(", or for ")}. GraphML keeps everything.`);
  }
}
