import { checkOutputPaths, formatJson, hasExtension } from "@feedarc/cli-kit";
import type { Graph, SolveResult } from "@feedarc/graph-core";

const FORMATS = [".json", ".csv", ".tsv", ".dot", ".gv", ".graphml", ".gexf", ".gml"];

export const checkResultPaths = (paths: string[], inputs: (string | undefined)[]): void =>
  checkOutputPaths(paths, FORMATS, inputs, { gzip: true });

/** The result file for .json, and otherwise the graph with its levels and feedback arcs marked. */
export async function writeResult(path: string, graph: Graph, result: SolveResult): Promise<void> {
  const files = await import("@feedarc/io-formats/node");
  if (hasExtension(path, ".json", ".json.gz")) await files.writeFileAtomic(path, formatJson(result));
  else await files.writeGraph(path, graph, { result });
}
