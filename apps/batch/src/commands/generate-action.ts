import { checkOutputPaths, counted, createReporter } from "@feedarc/cli-kit";
import { type Ensemble, type GenerateOptions, generate } from "@feedarc/generators";
import type { Graph } from "@feedarc/graph-core";
import { formatGraph, printable, type WriteFormat, writeFormatOf } from "@feedarc/io-formats";
import { writeGraph } from "@feedarc/io-formats/node";

interface GenerateFlags extends Omit<GenerateOptions, "model"> {
  output?: string[];
  quiet?: boolean;
}

/** The formats that have no place for a node without arcs. */
const ARCS_ONLY: readonly WriteFormat[] = ["edgelist", "csv", "tsv"];

function isolatedCount({ nodeCount, arcCount, sources, targets }: Graph): number {
  const touched = new Uint8Array(nodeCount);
  for (let arc = 0; arc < arcCount; arc++) touched[sources[arc]] = touched[targets[arc]] = 1;
  return touched.reduce((left, flag) => left - flag, nodeCount);
}

export async function runGenerate(model: Ensemble, { output = [], quiet, ...options }: GenerateFlags): Promise<void> {
  checkOutputPaths(output);
  const formats: WriteFormat[] = output.length > 0 ? output.map(writeFormatOf) : ["edgelist"];
  const graph = generate({ model, ...options });
  if (output.length === 0) process.stdout.write(formatGraph(graph, "edgelist"));
  for (const path of output) {
    await writeGraph(path, graph);
    const size = `${counted(graph.nodeCount, "node")} and ${counted(graph.arcCount, "arc")}`;
    process.stdout.write(`Wrote ${size} to ${printable(path)}\n`);
  }
  const lost = formats.some((format) => ARCS_ONLY.includes(format)) ? isolatedCount(graph) : 0;
  if (lost === 0) return;
  createReporter({ quiet }).notice(
    `A list of arcs leaves out ${counted(lost, "isolated node")}. ` +
      "To keep every node, write .net, .json, .graphml, .gexf, .gml or .dot.",
  );
}
