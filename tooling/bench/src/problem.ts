// The benchmark reads its graphs itself, so that a fault in feedarc's readers cannot hide behind its own check.
import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { gunzipSync } from "node:zlib";

/** The arcs of a file, in its order, between nodes numbered from 0. */
export interface Problem {
  nodeCount: number;
  sources: number[];
  targets: number[];
  weights: number[];
  /** Each arc's place in the file. */
  indices: number[];
}

type Arc = readonly [source: string, target: string, weight?: string];

function* records(text: string): Generator<string[]> {
  for (const [line] of text.matchAll(/^[^#%\r\n].*/gm)) if (line.trim()) yield line.trim().split(/[\s,]+/);
}

function* edgeList(text: string): Generator<Arc> {
  for (const [source, target, weight] of records(text)) yield [source, target, weight];
}

function* lolib(text: string): Generator<Arc> {
  const [size, ...entries] = text.trim().split(/\s+/);
  for (const [place, weight] of entries.entries()) {
    const [row, column] = [Math.floor(place / +size), place % +size];
    if (row !== column && +weight !== 0) yield [`${row}`, `${column}`, weight];
  }
}

const READERS: Record<string, (text: string) => Iterable<Arc>> = {
  ".al": (text) => [...records(text)].flatMap(([source, ...targets]) => targets.map((to): Arc => [source, to])),
  ".tsv": (text) => [...edgeList(text)].filter(([, , weight = "1"]) => !Number.isNaN(Number(weight))),
  ".d": (text) => [...records(text)].filter(([kind]) => kind === "a").map(([, from, to, weight]) => [from, to, weight]),
  ".gml": (text) => [...text.matchAll(/source (\d+)\s+target (\d+)/g)].map(([, from, to]) => [from, to]),
  ".paj": (text) => edgeList(/^\*arcs([^*]*)/im.exec(text)?.[1] ?? ""),
  ".json": (text) =>
    Object.entries<string[]>(JSON.parse(text)).flatMap(([source, targets]) => targets.map((to): Arc => [source, to])),
};

/** The paper's convention: merge repeats, then drop self-loops and both arcs of each opposite pair. */
function simplified({ nodeCount, sources, targets, weights, indices }: Problem): Problem {
  const firstOf = new Map<number, number>();
  for (const arc of indices) {
    const first = firstOf.get(sources[arc] * nodeCount + targets[arc]);
    if (first === undefined) firstOf.set(sources[arc] * nodeCount + targets[arc], arc);
  }
  const left = [...firstOf.values()].filter((arc) => !firstOf.has(targets[arc] * nodeCount + sources[arc]));
  const pick = (values: number[]) => left.map((arc) => values[arc]);
  return { nodeCount, sources: pick(sources), targets: pick(targets), weights: pick(weights), indices: left };
}

/** Reads one of the benchmark's own files under `--weighted` or `--simple`, if either is among the flags. */
export function readProblem(path: string, flags: readonly string[] = []): Problem {
  const name = path.replace(/\.gz$/, "");
  const read = /(lolib2?|exiobase)[\\/][^\\/]+$/.test(name) ? lolib : (READERS[extname(name)] ?? edgeList);
  const bytes = name === path ? readFileSync(path) : gunzipSync(readFileSync(path));
  const weighted = flags.includes("--weighted");
  const numbers = new Map<string, number>();
  const numberOf = (id: string) => numbers.get(id) ?? numbers.set(id, numbers.size).size - 1;
  const problem: Problem = { nodeCount: 0, sources: [], targets: [], weights: [], indices: [] };
  for (const [source, target, weight] of read(bytes.toString())) {
    problem.indices.push(problem.sources.length);
    problem.sources.push(numberOf(source));
    problem.targets.push(numberOf(target));
    problem.weights.push(weighted ? Number(weight ?? 1) : 1);
  }
  problem.nodeCount = numbers.size;
  return flags.includes("--simple") ? simplified(problem) : problem;
}
