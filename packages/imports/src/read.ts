import { realpathSync, statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { sep } from "node:path";
import { type Graph, InputError } from "@feedarc/graph-core";
import { printable } from "@feedarc/graph-core/internal";
import { describeLeftOut, pathOf } from "./describe.js";
import { graphOfModules } from "./graph.js";
import type { ImportOptions } from "./options.js";
import { loadModules } from "./project/load.js";

export interface ImportsResult {
  /** `importFacts` and `importsOfArc` give the imports behind it. */
  graph: Graph;
  /** What could not be read and what was left out, one line each. */
  notices: string[];
}

/** Reads the imports of the JavaScript and TypeScript in a folder. It runs none of the project's code. */
export async function readImports(folder: string, options: ImportOptions = {}): Promise<ImportsResult> {
  const { imports = "runtime", exclude = [], threads = availableParallelism() } = options;
  if (imports !== "runtime" && imports !== "all") {
    throw new InputError(`imports must be "runtime" or "all", but it is ${JSON.stringify(imports)}.`);
  }
  if (!Array.isArray(exclude) || exclude.some((pattern) => typeof pattern !== "string")) {
    throw new InputError('exclude must be a list of patterns, such as ["*.test.ts"].');
  }
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new InputError(`${folder} is not a folder. Name the folder that holds the sources.`);
  }
  const modules = await loadModules(realpathSync.native(folder), { imports, exclude, threads });
  if (modules.length === 0) {
    throw new InputError(
      `${folder} holds no JavaScript or TypeScript sources, outside node_modules and what .gitignore or --exclude ` +
        "leaves out. Name a folder of sources, or a graph file.",
    );
  }
  const [graph, facts] = graphOfModules(folder.replaceAll(sep, "/"), modules, imports);
  const notices = facts.problems.map(({ file, line, message }) =>
    printable(`${pathOf(facts, file)}:${line} ${message}.`),
  );
  const leftOut = describeLeftOut(facts);
  return { graph, notices: leftOut === undefined ? notices : [...notices, leftOut] };
}
