import { basename, resolve } from "node:path";
import { inputRecord, loadGraph, statusOf } from "@feedarc/cli-kit";
import { generate } from "@feedarc/generators";
import type { Graph } from "@feedarc/graph-core";
import type { Flags, Source } from "./protocol.js";

export interface Loaded {
  graph: Graph;
  notices: string[];
  /** What a result records about where its graph came from. */
  input: Record<string, unknown>;
}

/** The command line's flags, less those that do not reach this source. */
export function flagsFor(source: Source, flags: Flags): Flags {
  const unnamed = { ...flags, keep: undefined, start: undefined, output: undefined };
  if ("generate" in source) return unnamed;
  const { path, given, example, weighted } = source;
  if (given) return flags;
  const left = example ? Object.keys(inputRecord(flags)) : statusOf(path)?.isDirectory() ? [] : ["imports", "exclude"];
  const kept = Object.entries(unnamed).filter(([name]) => !left.includes(name));
  return { ...Object.fromEntries(kept), ...(weighted !== undefined && { weighted }) };
}

export function namesOf(source: Source): { name: string; stem: string } {
  if ("generate" in source) {
    const { model, nodes, density, seed } = source.generate;
    const name = `${model}-${nodes}-${density}-seed${seed}`;
    return { name, stem: name };
  }
  if (source.path === "-") return { name: "standard input", stem: "graph" };
  const name = basename(resolve(source.path));
  return { name, stem: name.replace(/(?<=.)(\.[^.]*)?(\.gz)?$/, "") };
}

export async function load(source: Source, flags: Flags): Promise<Loaded> {
  if ("generate" in source)
    return { graph: generate(source.generate), notices: [], input: { generate: source.generate } };
  const notices: string[] = [];
  const graph = await loadGraph(source.path, flags, (notice) => notices.push(notice));
  return { graph, notices, input: inputRecord(flags) };
}

export async function holdsResults(path: string): Promise<boolean> {
  return (await import("@feedarc/ranking/internal-node")).fileHoldsResults(path);
}
