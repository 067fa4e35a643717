// The graphs of the suites on nodes and dismantling, read without feedarc's readers.
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { dataFolder } from "@feedarc/config/testing";

export interface Network {
  nodeCount: number;
  sources: number[];
  targets: number[];
}

export interface NamedNetwork extends Network {
  numberOf: Map<string, number>;
}

function named(ids: readonly string[], arcs: readonly string[][]): NamedNetwork {
  const numberOf = new Map([...new Set(ids)].map((id, node) => [id, node]));
  const ends = (end: number): number[] => arcs.map((arc) => numberOf.get(arc[end]) as number);
  return { nodeCount: numberOf.size, sources: ends(0), targets: ends(1), numberOf };
}

/** Reads GraphML, a bare edge list, or the PACE format. */
export function readNamed(path: string): NamedNetwork {
  const text = readFileSync(path, "utf8");
  if (path.endsWith(".graphml")) {
    const ids = [...text.matchAll(/<node id="([^"]*)"/g)].map(([, id]) => id);
    const arcs = [...text.matchAll(/<edge [^>]*?source="([^"]*)" target="([^"]*)"/g)].map((match) => match.slice(1));
    return named(ids, arcs);
  }
  const lines = text.split("\n").filter((line) => !line.startsWith("%"));
  const rows = lines.map((line) => line.match(/\S+/g) ?? []);
  if (path.endsWith(".txt"))
    return named(
      rows.flat(),
      rows.filter((row) => row.length > 0),
    );
  const ids = Array.from({ length: Number(rows[0][0]) }, (_, node) => String(node + 1));
  return named(
    ids,
    ids.flatMap((id) => (rows[Number(id)] ?? []).map((target) => [id, target])),
  );
}

/** The lines of records.tsv for one command. */
export function recordsOf(command: string): { file: string; name: string; value: number; isOptimum: boolean }[] {
  const rows = readFileSync(join(dataFolder, "records.tsv"), "utf8").trim().split("\n");
  return rows
    .map((row) => row.split("\t"))
    .filter(([own]) => own === command)
    .map(([, file, , value, kind]) => ({
      file,
      name: basename(file, ".graphml"),
      value: Number(value),
      isOptimum: kind === "optimum",
    }));
}

/** The arcs that have an end among the nodes. */
export function arcsAt({ sources, targets }: Network, nodes: ReadonlySet<number>): Set<number> {
  return new Set([...sources.keys()].filter((arc) => nodes.has(sources[arc]) || nodes.has(targets[arc])));
}

/** For each node, its arcs that are not cut: those out of it if `ends` are the sources. */
export function arcLists(nodeCount: number, ends: readonly number[], cut: ReadonlySet<number>): number[][] {
  const lists = Array.from({ length: nodeCount }, (): number[] => []);
  for (const [arc, end] of ends.entries()) if (!cut.has(arc)) lists[end].push(arc);
  return lists;
}

/** The nodes of a largest strongly connected component, by Kosaraju's method. */
export function largestComponent({ nodeCount, sources, targets }: Network, cut: ReadonlySet<number>): number[] {
  const unvisited = arcLists(nodeCount, sources, cut);
  const behind = arcLists(nodeCount, targets, cut);
  const seen = new Uint8Array(nodeCount);
  const finished: number[] = [];
  for (let root = 0; root < nodeCount; root++) {
    for (const path = seen[root] ? [] : [root]; path.length > 0; ) {
      const node = path[path.length - 1];
      seen[node] = 1;
      const arc = unvisited[node].pop();
      if (arc === undefined) finished.push(path.pop() as number);
      else if (!seen[targets[arc]]) path.push(targets[arc]);
    }
  }
  let largest: number[] = [];
  for (const root of finished.reverse()) {
    const members = seen[root] ? [root] : [];
    seen[root] = 0;
    for (const node of members) {
      for (const arc of behind[node]) {
        if (seen[sources[arc]]) members.push(sources[arc]);
        seen[sources[arc]] = 0;
      }
    }
    if (members.length > largest.length) largest = members;
  }
  return largest;
}
