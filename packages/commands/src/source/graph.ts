// From a file, a folder or a caller's value to the problem: read, then choose.
import { basename, dirname } from "node:path";
import { type Graph, type GraphInput, type GraphOptions, InputError } from "@feedarc/graph-core";
import { openInput, ReadingLog } from "@feedarc/graph-core/internal";
import { flagOf, GRAPH_OPTIONS, omitOptions, pickOptions, recordOptions } from "@feedarc/graph-core/internal-options";
import type { Context } from "@feedarc/runtime";
import type { GraphSource, Input, InputKind, Values } from "../definition.js";
import { isFolder } from "../output/paths.js";
import { ENTRY_OPTION, FOLDER_OPTIONS, INPUT_OPTIONS, inputRecord } from "./options.js";

type Read = Pick<GraphSource, "graph" | "asRead" | "format"> & Partial<Pick<GraphSource, "ids" | "choices">>;

const SOURCE_FILE = /\.([cm]?[jt]s|[jt]sx|vue|svelte|astro|pyi?)$/;

/** Whether the path is a folder of sources or a workspace's manifest, and not a graph file. */
export const isProject = (path: string): boolean => isFolder(path) || basename(path) === "package.json";

/** The graph of a project, before any choosing. `withMoves` is for the command that advises them. */
export async function readFolder(
  paths: readonly string[],
  options: Values,
  context: Context,
  withMoves = false,
): Promise<Graph> {
  const { readImports } = await import("@feedarc/imports/node");
  const own = {
    ...pickOptions<object>(FOLDER_OPTIONS, options),
    moves: withMoves,
    threads: context.threads.count,
    context,
  };
  return (await readImports(paths, own)).graph;
}

async function readFile(path: string, options: Values, { notify }: Context): Promise<Read> {
  if (SOURCE_FILE.test(path) && options.format === undefined) {
    throw new InputError(
      `${path} is one source file. Name its folder, as in: feedarc check ${dirname(path)} --entry ${path}. ` +
        "If it is a graph file, add --format.",
    );
  }
  const [stray] = Object.keys(pickOptions<object>(FOLDER_OPTIONS, options));
  if (stray) {
    throw new InputError(
      `${flagOf(stray)} is for a folder of sources, and ${path} is not a folder. ` +
        "Choose among a file's arcs with --where, as in --where kind=static.",
    );
  }
  const { readFully } = await import("@feedarc/io-formats/internal-node");
  const own = { ...pickOptions<object>(INPUT_OPTIONS, options), keepWeights: options.keepWeights === true };
  const { graph, asRead, format, notices } = await readFully(path, own);
  for (const notice of notices) notify(notice);
  return { graph, asRead, format };
}

async function chooseFrom(
  value: unknown,
  options: Values,
  { notify }: Context,
): Promise<Pick<GraphSource, "graph" | "ids">> {
  const choices = pickOptions<GraphOptions>(GRAPH_OPTIONS, options);
  if (typeof options.nodes !== "string") return openInput(value as GraphInput, choices, notify);
  const { readNodeTable } = await import("@feedarc/io-formats/internal-node");
  const { nodes, reading, notices } = await readNodeTable(options.nodes);
  for (const notice of notices) notify(notice);
  const { graph, ids } = openInput(value as GraphInput, { ...choices, nodes }, notify);
  return { graph: { ...graph, reading: new ReadingLog(graph.reading, reading).reading }, ids };
}

async function readValue(value: unknown, options: Values, context: Context): Promise<Read> {
  for (const name of Object.keys(omitOptions(GRAPH_OPTIONS, inputRecord(options)))) {
    context.notify({ code: "no-effect", text: `The option "${name}" is for reading a file, and has no effect here.` });
  }
  const { graph, ids } = await chooseFrom(value, options, context);
  return { graph, ids, asRead: graph, format: "graph", choices: recordOptions(GRAPH_OPTIONS, options) };
}

async function read(input: Input, options: Values, context: Context, withMoves: boolean): Promise<Read> {
  const { paths, readGraph } = input;
  if ("data" in input) return readValue(input.data, options, context);
  if (!readGraph && paths.length === 1 && !isFolder(paths[0]) && (options.format || !isProject(paths[0])))
    return readFile(paths[0], options, context);
  const asRead = await (readGraph?.() ?? readFolder(paths, options, context, withMoves));
  for (const notice of new ReadingLog(asRead.reading).codedNotices) context.notify(notice);
  return { ...(await chooseFrom(asRead, options, context)), asRead, format: asRead.origin?.format ?? "graph" };
}

async function readSource(input: Input, options: Values, context: Context, withMoves = false): Promise<GraphSource> {
  const found = await read(input, options, context, withMoves);
  const { graph, ids = graph.ids, choices } = found;
  const record = choices ?? { ...inputRecord(options), ...pickOptions<Values>(ENTRY_OPTION, options) };
  return { ...found, ids, path: input.paths[0], input: record, reading: graph.reading };
}

export const GRAPH_INPUT: InputKind<GraphSource> = {
  kind: "graph",
  help: "a graph file, a folder of sources, or - for standard input",
  options: INPUT_OPTIONS,
  read: readSource,
};

/** The same, with all that is known of a project. */
export const PROJECT_INPUT: InputKind<GraphSource> = {
  ...GRAPH_INPUT,
  help: "a graph file, one or more folders of sources, a workspace's package.json, or - for standard input",
  several: true,
  needsImports: true,
  options: { ...INPUT_OPTIONS, ...ENTRY_OPTION },
  read: (input, options, context) => readSource(input, options, context, true),
};
