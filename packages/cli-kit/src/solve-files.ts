import { resolve } from "node:path";
import { type Graph, InputError } from "@feedarc/graph-core";
import { jsonPieces } from "./json.js";
import { type ListedResult, wholeResult } from "./listed-result.js";
import { withOriginalColumns } from "./original-columns.js";
import { checkOutputPaths, hasExtension } from "./output-paths.js";

export interface SolveFileFlags {
  output?: string[];
  nodeTable?: string;
  acyclic?: "remove" | "reverse";
}

const TABLES = [".csv", ".tsv"];
const MARKED = [".json", ...TABLES, ".dot", ".gv", ".graphml", ".gexf", ".gml"];
/** These have no place to mark an arc as feedback, so they serve only for the acyclic graph. */
const BARE = [".txt", ".edges", ".edgelist", ".net"];

const isResultFile = (path: string): boolean => hasExtension(path, ".json", ".json.gz");

/** Throws unless `writeSolveFiles` can do what the flags ask, without replacing one of the `inputs`. */
export function checkSolveFiles(
  { output = [], nodeTable, acyclic }: SolveFileFlags,
  inputs: (string | undefined)[],
): void {
  const bare = output.find((path) => hasExtension(path, ...BARE));
  if (bare && !acyclic) {
    throw new InputError(
      `Cannot write ${bare}: that format cannot mark feedback arcs. Use .csv, or add --acyclic remove.`,
    );
  }
  const picture = output.find((path) => hasExtension(path, ".svg", ".png", ".html"));
  if (picture) throw new InputError(`Cannot write ${picture}: solve draws no pictures. Use \`feedarc draw\`.`);
  if (acyclic && output.every(isResultFile)) {
    throw new InputError("--acyclic changes the graph that -o writes. Add a file such as -o acyclic.csv.");
  }
  checkOutputPaths(output, acyclic ? [...MARKED, ...BARE] : MARKED, inputs, { gzip: true });
  checkOutputPaths(nodeTable, TABLES, inputs, { gzip: true });
  if (nodeTable && output.some((path) => resolve(path) === resolve(nodeTable))) {
    throw new InputError(`-o and --node-table both name ${nodeTable}. Give each its own file.`);
  }
}

export async function writeSolveFiles(
  graph: Graph,
  listed: ListedResult,
  flags: SolveFileFlags,
  onNotice?: (notice: string) => void,
): Promise<void> {
  const { output = [], nodeTable, acyclic } = flags;
  if (output.length === 0 && !nodeTable) return;
  const { writeFileAtomic, writeGraph } = await import("@feedarc/io-formats/node");
  // The result goes first: every other file can be made from it.
  for (const path of output.filter(isResultFile)) await writeFileAtomic(path, jsonPieces(listed));
  const graphFiles = output.filter((path) => !isResultFile(path));
  if (graphFiles.length === 0 && !nodeTable) return;
  const result = wholeResult(listed);
  for (const path of graphFiles) await writeGraph(path, withOriginalColumns(graph), { result, acyclic, onNotice });
  if (nodeTable) await writeGraph(nodeTable, graph, { result, table: "nodes", onNotice });
}
