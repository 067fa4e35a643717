import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, relative, resolve, sep } from "node:path";
import { type Graph, InputError } from "@feedarc/graph-core";
import { printable } from "@feedarc/graph-core/internal-text";
import { contextOf } from "@feedarc/runtime";
import { withThreads } from "@feedarc/runtime/node";
import { describeLeftOut, pathOf } from "./describe.js";
import { graphOfSources } from "./graph.js";
import type { Sources, Tree } from "./language.js";
import { LANGUAGES, languageOf } from "./languages.js";
import type { ImportOptions } from "./options.js";
import { ProjectFiles } from "./project/files.js";
import { ancestorsOf, isWithin, pathFrom } from "./project/paths.js";

import { untilAbort } from "./until-abort.js";

export interface ImportsResult {
  /** `importFacts` and `importsOfArc` give the imports behind it, and its `reading` says what was missed. */
  graph: Graph;
  /** What could not be read and what was left out, one line each. */
  notices: string[];
}

/** Of the time that is left after reading. */
const SHARE_OF_MOVES = 0.5;

function listOf(value: unknown, name: string, example: string): readonly string[] {
  if (value === undefined) return [];
  if (Array.isArray(value) && value.every((item) => typeof item === "string")) return value;
  throw new InputError(`${name} must be a list of patterns, such as ["${example}"].`);
}

/** A path may start from the working folder, from the root, or from a folder above that, such as a job file's. */
const meaningsOf = (path: string, root: string): string[] =>
  [".", ...ancestorsOf(root)].map((folder) => resolve(folder, path)).filter(existsSync);

function aliasesOf(given: readonly string[], root: string): Map<string, string> {
  const aliases = given.map((alias): [string, string] => {
    const [, name, path] = /^([^=]+?)(?:\/\*?)?=(.+?)(?:\/\*)?$/s.exec(alias) ?? [];
    if (name === undefined) throw new InputError(`The alias "${alias}" must be name=path, such as @app=src/app.`);
    const found = meaningsOf(path, root)[0];
    if (found === undefined) throw new InputError(`The alias ${name} leads to ${path}, which does not exist.`);
    return [name, realpathSync.native(found)];
  });
  return new Map(aliases);
}

function matcherOf(patterns: readonly string[]): (name: string) => boolean {
  const sources = patterns.map((pattern) => pattern.replace(/[$()+.?[\\\]^{|}]/g, "\\$&").replace(/\*+/g, ".*"));
  const any = new RegExp(`^(?:${sources.join("|")})(?:$|/|(?<=/))`, "s");
  return (name) => patterns.length > 0 && any.test(name);
}

/** The real paths of the folders, the nearest one that holds them all, and that one's name for the user. */
function locate(folders: readonly string[]): { real: string[]; root: string; name: string } {
  if (folders.length === 0) throw new InputError("Name at least one folder of sources.");
  const real = folders.map((folder) => {
    if (statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return realpathSync.native(folder);
    throw new InputError(`${folder} is not a folder. Name the folder that holds the sources.`);
  });
  const root = ancestorsOf(real[0]).find((above) => real.every((folder) => isWithin(above, folder))) ?? real[0];
  const way = isAbsolute(folders[0]) ? root : relative(realpathSync.native("."), root) || ".";
  return { real, root, name: (folders[real.indexOf(root)] ?? way).replaceAll(sep, "/") };
}

function idOfEntry(path: string, root: string, sources: readonly Sources[]): string {
  const ids = meaningsOf(path, root).map((found) => pathFrom(root, realpathSync.native(found)));
  const id = ids.find((each) => sources.some(({ modules }) => modules.some((module) => module.id === each)));
  if (id !== undefined) return id;
  const cause = ids.length === 0 ? "does not exist" : "is not one of the modules that were read";
  throw new InputError(`The entry ${path} ${cause}. Name a source file in the folder.`);
}

function noSources(folders: readonly string[], paths: readonly string[]): InputError {
  const read = LANGUAGES.flatMap(({ name, read }) => (read ? name : [])).join(" or ");
  const others = [...new Set(paths.map((path) => languageOf(path)?.name))].join(", ");
  return new InputError(
    `${folders.join(", ")} holds no ${read} sources, outside node_modules and what .gitignore or --exclude leaves out. ` +
      (others && `Its sources in ${others} cannot be read. `) +
      "Name a folder of sources, or a graph file.",
  );
}

/**
 * Reads the imports of the sources in one folder or several, or, given a workspace's package.json, the dependencies among
 * its members. It runs none of the project's code.
 */
export async function readImports(
  folder: string | readonly string[],
  options: ImportOptions = {},
): Promise<ImportsResult> {
  const { imports: counts = "runtime" } = options;
  if (counts !== "runtime" && counts !== "all") {
    throw new InputError(`imports must be "runtime" or "all", but it is ${JSON.stringify(counts)}.`);
  }
  const folders = [folder].flat();
  const isManifest = folders.length === 1 && basename(folders[0]) === "package.json";
  if (isManifest && !existsSync(folders[0])) throw new InputError(`${folders[0]} does not exist.`);
  const { real, root, name } = locate(isManifest ? folders.map(dirname) : folders);
  const files = new ProjectFiles(root, real, listOf(options.exclude, "exclude", "*.test.ts"));
  const aliases = aliasesOf(listOf(options.alias, "alias", "@app=src/app"), root);
  const isExternal = matcherOf(listOf(options.external, "external", "~icons/*"));
  const paths = isManifest ? [] : files.list((path) => languageOf(path) !== undefined);

  const entryPaths = listOf(options.entry, "entry", "src/main.ts");
  const outer = contextOf(withThreads(options, {}));

  const [graph, facts] = await untilAbort(outer, async (context) => {
    const sources: Sources[] = [];
    if (isManifest) {
      const { readManifests } = await import("./manifests/read.js");
      sources.push(await readManifests({ root, files, isExternal, context }, folders[0]));
    }
    for (const language of LANGUAGES) {
      const own = language.read ? paths.filter((path) => languageOf(path) === language) : [];
      const tree: Tree = { root, paths: own, files, counts, aliases, isExternal, context };
      if (language.read && own.length > 0) sources.push(await language.read(tree));
    }
    if (sources.length === 0) throw noSources(folders, paths);
    const entries = entryPaths.map((path) => idOfEntry(path, root, sources));
    const unreadFiles = paths.filter((path) => !languageOf(path)?.read).map((path) => pathFrom(root, path));
    const moveContext = options.moves === false ? undefined : { ...outer, budget: outer.budget.share(SHARE_OF_MOVES) };
    return graphOfSources(name, counts, { sources, entries, moveContext }, unreadFiles.sort());
  });
  const notices = facts.problems.map(({ file, line, message }) =>
    printable(`${pathOf(facts, file)}:${line} ${message}.`),
  );
  const leftOut = describeLeftOut(facts);
  return { graph, notices: leftOut === undefined ? notices : [...notices, leftOut] };
}
