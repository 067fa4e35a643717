import { basename } from "node:path";
import { inputRecord, loadGraph } from "@feedarc/cli-kit";
import { generate } from "@feedarc/generators";
import type { Graph } from "@feedarc/graph-core";
import type { Flags, Source } from "./protocol.js";

export interface Loaded {
  graph: Graph;
  name: string;
  stem: string;
  notices: string[];
  /** What a result records about where its graph came from. */
  input: Record<string, unknown>;
}

export async function load(source: Source, flags: Flags): Promise<Loaded> {
  if ("generate" in source) {
    const { model, nodes, density, seed } = source.generate;
    const name = `${model}-${nodes}-${density}-seed${seed}`;
    return { graph: generate(source.generate), name, stem: name, notices: [], input: { generate: source.generate } };
  }
  const { path, example, weighted } = source;
  const inputFlags = { ...(example ? {} : flags), ...(weighted !== undefined && { weighted }) };
  const notices: string[] = [];
  const graph = await loadGraph(path, inputFlags, (notice) => notices.push(notice));
  const name = path === "-" ? "standard input" : basename(path);
  const stem = path === "-" ? "graph" : name.replace(/(?<=.)(\.[^.]*)?(\.gz)?$/, "");
  return { graph, name, stem, notices, input: inputRecord(inputFlags) };
}
