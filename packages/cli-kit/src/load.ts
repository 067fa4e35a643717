// From a path and its flags to the problem: read, then choose.
import { type Graph, type GraphOptions, InputError, type NodeRows, openGraph } from "@feedarc/graph-core";
import {
  CHOOSE_OPTIONS,
  findNamed,
  GRAPH_OPTIONS,
  type OnNotice,
  omitOptions,
  pickOptions,
} from "@feedarc/graph-core/internal";
import type { ReadFormat } from "@feedarc/io-formats";
import { type InputFlags, inputRecord } from "./input.js";
import { statusOf } from "./output-paths.js";

export interface Source {
  /** All the nodes and arcs of the file or folder. */
  graph: Graph;
  format: ReadFormat | "imports";
  /** The choices among columns or keys that the file left open, each with the flags that would settle it. */
  guesses?: string[];
}

export interface LoadedInput extends Source {
  /** The problem: what the flags chose. */
  graph: Graph;
  /** The graph before choosing. */
  asRead: Graph;
}

type Flags = InputFlags & { threads?: number };

const isFolder = (path: string): boolean => path !== "-" && statusOf(path)?.isDirectory() === true;
const canReadTwice = (path: string): boolean => path !== "-" && statusOf(path)?.isFile() === true;

async function readFolder(path: string, { imports, exclude, threads }: Flags) {
  const { readImports } = await import("@feedarc/imports/node");
  return { ...(await readImports(path, { imports, exclude, threads })), format: "imports" as const };
}

async function readFile(path: string, flags: Flags) {
  const { imports, exclude, ...options } = omitOptions(CHOOSE_OPTIONS, inputRecord(flags)) as InputFlags;
  if (imports !== undefined || exclude !== undefined) {
    throw new InputError(
      `${imports ? "--imports" : "--exclude"} is for a folder of sources, and ${path} is not a folder. ` +
        "Choose among a file's arcs with --where, as in --where kind=static.",
    );
  }
  const { readGraph } = await import("@feedarc/io-formats/node");
  const read = (chosen: object) => readGraph(path, { ...chosen, keepWeights: flags.keepWeights });
  return read(options).catch(async (error) => {
    // Only the arcs that --where chooses need a valid weight, so the weights can wait until it has chosen.
    const { weight, weighted, ...unweighted } = options;
    if (!flags.where || (weight === undefined && !weighted) || !canReadTwice(path)) throw error;
    const again = await read(unweighted).catch(() => Promise.reject(error));
    if (!findNamed(again.graph.arcAttributes ?? [], weight ?? "weight")) throw error;
    return { ...again, notices: again.notices.filter((notice) => !notice.includes("--weight")) };
  });
}

/** Reads a file, a folder of sources, or standard input for `-`, and chooses nothing. */
export async function readSource(path: string, flags: Flags, onNotice: OnNotice): Promise<Source> {
  const { notices, ...source } = await (isFolder(path) ? readFolder : readFile)(path, flags);
  for (const notice of notices) onNotice(notice);
  return source;
}

async function readNodeRows(path: string, onNotice: OnNotice): Promise<NodeRows> {
  const { readTable } = await import("@feedarc/io-formats/internal-node");
  const { header = [], rows, notices } = await readTable(path, { header: true });
  for (const notice of notices) onNotice(notice);
  return { header, rows };
}

/** Applies --nodes, --where, --keep-where, --group-by, --ignore-self-loops, --simple and --reverse. */
export async function chooseProblem(asRead: Graph, flags: InputFlags, onNotice: OnNotice): Promise<Graph> {
  const given = inputRecord(flags);
  const nodes = given.nodes === undefined ? undefined : await readNodeRows(given.nodes, onNotice);
  return openGraph(asRead, { ...pickOptions<GraphOptions>(GRAPH_OPTIONS, given), nodes, onNotice }).graph;
}

/** `readSource`, then `chooseProblem`. */
export async function loadInput(path: string, flags: Flags, onNotice: OnNotice): Promise<LoadedInput> {
  const source = await readSource(path, flags, onNotice);
  return { ...source, graph: await chooseProblem(source.graph, flags, onNotice), asRead: source.graph };
}

/** The graph of `loadInput`. */
export const loadGraph = async (path: string, flags: Flags, onNotice: OnNotice): Promise<Graph> =>
  (await loadInput(path, flags, onNotice)).graph;
