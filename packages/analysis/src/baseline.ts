// A baseline lists the arcs that a project has accepted for now. It names them by their ends, not by their places.
import { type ArcMask, arcsOf, type Graph, InputError, makeMinimal, strongComponents } from "@feedarc/graph-core";

export type ArcList = readonly (readonly [source: string | number, target: string | number])[];

/** An entry that accepts nothing today, but could hide a cycle tomorrow. */
export interface StaleEntry {
  source: string;
  target: string;
  /** `absent`: the graph has no such arc. `no-cycle`: the arc lies on no cycle. */
  reason: "absent" | "no-cycle";
}

export const pairKey = (source: string | number, target: string | number): string =>
  JSON.stringify([String(source), String(target)]);

export const arcKey = ({ ids, sources, targets }: Graph, arc: number): string =>
  pairKey(ids[sources[arc]], ids[targets[arc]]);

/** An entry accepts every arc from its source to its target. */
export function matchBaseline(graph: Graph, baseline: ArcList): { accepted: ArcMask; stale: StaleEntry[] } {
  if (!Array.isArray(baseline) || !baseline.every((entry) => Array.isArray(entry) && entry.length >= 2)) {
    throw new InputError("baseline must be a list of [source, target] pairs.");
  }
  const accepted = new Uint8Array(graph.arcCount);
  if (baseline.length === 0) return { accepted, stale: [] };
  const entries = new Map<string, { source: string; target: string; reason?: StaleEntry["reason"] }>();
  for (const [source, target] of baseline) {
    entries.set(pairKey(source, target), { source: String(source), target: String(target), reason: "absent" });
  }
  const { componentOf } = strongComponents(graph);
  for (let arc = 0; arc < graph.arcCount; arc++) {
    const entry = entries.get(arcKey(graph, arc));
    if (!entry) continue;
    const onCycle = componentOf[graph.sources[arc]] === componentOf[graph.targets[arc]];
    entry.reason = onCycle ? undefined : "no-cycle";
    accepted[arc] = +onCycle;
  }
  return { accepted, stale: [...entries.values()].filter((entry): entry is StaleEntry => entry.reason !== undefined) };
}

/** The arcs of a feedback arc set that it needs, sorted and each pair once, so that the file changes little. */
export function baselineOf(graph: Graph, feedback: ArcMask): [string, string][] {
  const pairs = new Map<string, [string, string]>();
  for (const arc of arcsOf(makeMinimal(graph, feedback))) {
    pairs.set(arcKey(graph, arc), [graph.ids[graph.sources[arc]], graph.ids[graph.targets[arc]]]);
  }
  const compare = (a: string, b: string) => +(a > b) - +(a < b);
  return [...pairs.values()].sort((a, b) => compare(a[0], b[0]) || compare(a[1], b[1]));
}
