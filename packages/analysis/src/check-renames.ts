// Tells a module that was renamed or moved from one that is new, by its place on the cycles of a strict baseline.
import { arcsOf, type Graph } from "@feedarc/graph-core";
import { arcsOnCycles, type Baseline, type Pair, seenArcsOf, strictEndsOf } from "./baseline.js";

interface Rename {
  from: string;
  to: string;
}

function neighboursIn(pairs: readonly Pair[]): Map<string, [side: string, name: string][]> {
  const neighbours = new Map<string, [string, string][]>();
  for (const [source, target] of pairs) {
    if (!neighbours.get(source)?.push([">", target])) neighbours.set(source, [[">", target]]);
    if (!neighbours.get(target)?.push(["<", source])) neighbours.set(target, [["<", source]]);
  }
  return neighbours;
}

/** The names that share a key with no other. */
function byUniqueKey(
  names: Iterable<string>,
  keyOf: (name: string) => string | undefined,
): Map<string, string | undefined> {
  const found = new Map<string, string | undefined>();
  for (const name of names) {
    const key = keyOf(name);
    if (key !== undefined) found.set(key, found.has(key) ? undefined : name);
  }
  return found;
}

/** A module that is gone is matched with a new one that has the same neighbours, or else the same file name. */
export function findRenames(graph: Graph, baseline: Baseline): Rename[] {
  const present = new Set((graph.ungrouped ?? graph).ids);
  const before = neighboursIn(baseline.entries);
  const gone = new Set([...before.keys()].filter((name) => !present.has(name)));
  if (gone.size === 0) return [];
  const after = neighboursIn(Array.from(arcsOf(arcsOnCycles(graph)), (arc) => strictEndsOf(graph, arc)));
  const fresh = new Set([...after.keys()].filter((name) => !before.has(name)));
  const wasSeen = seenArcsOf(baseline);
  for (let arc = 0; arc < graph.arcCount; arc++) {
    const ends = strictEndsOf(graph, arc);
    if (ends.some((end) => fresh.has(end)) && wasSeen(ends)) for (const end of ends) fresh.delete(end);
  }

  const renamed = new Map<string, string>();
  function placeOf(name: string): string | undefined {
    const isOld = gone.has(name);
    const around = (isOld ? before : after).get(name) ?? [];
    const labels = around.map(
      ([side, other]) => side + ((isOld ? gone : fresh).has(other) ? "" : (renamed.get(other) ?? other)),
    );
    return labels.some((label) => label.length > 1) ? JSON.stringify(labels.sort()) : undefined;
  }
  const lastParts = (count: number) => (name: string) =>
    name
      .replace(/\.\w+$/, "")
      .split("/")
      .slice(-count)
      .join("/");
  const keys = [placeOf, (name: string) => `${placeOf(name)} ${lastParts(1)(name)}`, lastParts(2), lastParts(1)];
  for (let count = -1; count < renamed.size; ) {
    count = renamed.size;
    for (const keyOf of keys) {
      const [olds, news] = [byUniqueKey(gone, keyOf), byUniqueKey(fresh, keyOf)];
      for (const [key, from] of olds) {
        const to = news.get(key);
        if (from === undefined || to === undefined) continue;
        renamed.set(from, to);
        gone.delete(from);
        fresh.delete(to);
      }
    }
  }
  return Array.from(renamed, ([from, to]) => ({ from, to }));
}

export function renamedPair(renames: readonly Rename[], side: "from" | "to"): (pair: Pair) => Pair {
  const names = new Map(renames.map(({ from, to }) => (side === "to" ? [from, to] : [to, from])));
  return ([source, target]) => [names.get(source) ?? source, names.get(target) ?? target];
}
