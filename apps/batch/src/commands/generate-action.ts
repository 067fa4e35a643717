import { checkOutputPaths, counted, createReporter } from "@feedarc/cli-kit";
import { type Ensemble, type GenerateOptions, generate } from "@feedarc/generators";
import { printable } from "@feedarc/graph-core/internal";
import { formatGraph, type WriteFormat, writeFormatOf } from "@feedarc/io-formats";
import { writeGraph } from "@feedarc/io-formats/node";
import { isolatedCount, listsOnlyArcs } from "./lost-nodes.js";

interface GenerateFlags extends Omit<GenerateOptions, "model"> {
  output?: string[];
  quiet?: boolean;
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
  const lost = formats.some((format) => listsOnlyArcs(format)) ? isolatedCount(graph) : 0;
  if (lost === 0) return;
  createReporter({ quiet }).notice(
    `A list of arcs leaves out ${counted(lost, "isolated node")}. ` +
      "To keep every node, write .net, .json, .graphml, .gexf, .gml or .dot.",
  );
}
