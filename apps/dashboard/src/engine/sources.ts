import { basename, resolve } from "node:path";
import { FOLDER_OPTIONS, type Input, inputRecord, isProject } from "@feedarc/commands";
import { generate } from "@feedarc/generators";
import { omitOptions } from "@feedarc/graph-core/internal-options";
import type { Flags, Source } from "./protocol.js";

/** The command line's flags, less those that do not reach this source. */
export function flagsFor(source: Source, flags: Flags): Flags {
  const unnamed = { ...flags, keep: undefined, start: undefined, output: undefined };
  if ("generate" in source) return omitOptions(inputRecord(flags), unnamed);
  const { path, given, example, weighted } = source;
  if (given) return flags;
  const left = example ? Object.keys(inputRecord(flags)) : isProject(path) ? [] : Object.keys(FOLDER_OPTIONS);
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

export const inputOf = (source: Source): Input =>
  "path" in source ? { paths: [source.path] } : { paths: [], readGraph: async () => generate(source.generate) };

export async function holdsResults(path: string): Promise<boolean> {
  return (await import("@feedarc/ranking/internal-node")).fileHoldsResults(path);
}
