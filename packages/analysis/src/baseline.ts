// A baseline lists the arcs that a project has accepted for now. It names them by their ends, not by their places.
// A strict one lists every arc, in two sections that each begin with a heading pair. So it fits any file of arcs.
import { type ArcMask, arcsOf, type Graph, InputError, makeMinimal, strongComponents } from "@feedarc/graph-core";
import { originalOfArc } from "@feedarc/graph-core/internal";

export type ArcList = readonly (readonly [source: string | number, target: string | number])[];
export type Pair = [source: string, target: string];

/** An entry that accepts nothing today, but could hide a cycle tomorrow. */
export interface StaleEntry {
  source: string;
  target: string;
  /** `absent`: the graph has no such arc. `no-cycle`: the arc lies on no cycle. */
  reason: "absent" | "no-cycle";
}

export interface Baseline {
  entries: Pair[];
  /** Only in a strict baseline: the arcs that lay on no cycle. They accept nothing, but tell old arcs from new. */
  others?: Pair[];
}

const SCHEMA = "feedarc.baseline/1";
const SECTIONS = ["on-a-cycle", "on-no-cycle"];

/** Past this many, the arcs on no cycle are listed by their hashes, which take a tenth of the room. */
const MOST_LISTED = 200;
const HASHES = "feedarc.hashes";
const HASH_LENGTH = 5;
/** The arcs from one node share a line, so that an edit changes few lines. */
const HASH_LINES = 64;

/** FNV-1a. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 0;
}

const shortHashOf = (pair: Pair): string =>
  (hashOf(pairKey(pair)) % 36 ** HASH_LENGTH).toString(36).padStart(HASH_LENGTH, "0");

function hashed(pairs: readonly Pair[]): Pair[] {
  const lines = Array.from({ length: HASH_LINES }, (): string[] => []);
  for (const pair of pairs) lines[hashOf(pair[0]) % HASH_LINES].push(shortHashOf(pair));
  return lines.flatMap((hashes): Pair[] => (hashes.length > 0 ? [[HASHES, `h${hashes.sort().join("")}`]] : []));
}

/** Whether an arc was in the graph, on no cycle, when a strict baseline was written. It decides blame, never a verdict. */
export function seenArcsOf({ others = [] }: Baseline): (pair: Pair) => boolean {
  const inHashes = new RegExp(`.{${HASH_LENGTH}}`, "g");
  const seen = new Set(
    others.flatMap((pair) => (pair[0] === HASHES ? (pair[1].slice(1).match(inHashes) ?? []) : pairKey(pair))),
  );
  return (pair) => seen.has(pairKey(pair)) || seen.has(shortHashOf(pair));
}

export const pairKey = ([source, target]: Pair): string => JSON.stringify([source, target]);

export function parseBaseline(list: ArcList): Baseline {
  if (!Array.isArray(list) || !list.every((entry) => Array.isArray(entry) && entry.length >= 2)) {
    throw new InputError("baseline must be a list of [source, target] pairs.");
  }
  const pairs = list.map(([source, target]): Pair => [String(source), String(target)]);
  const headings = pairs.filter(([source]) => /^feedarc\.baseline\/\d+$/.test(source));
  if (headings.length === 0) return { entries: pairs };
  if (headings[0][0] !== SCHEMA) {
    throw new InputError(`The baseline is in the newer format ${headings[0][0]}. Upgrade feedarc to read it.`);
  }
  if (headings[0] !== pairs[0] || headings.map(([, section]) => section).join() !== SECTIONS.join()) {
    throw new InputError(
      `A strict baseline begins with "${SCHEMA} ${SECTIONS[0]}" and has one "${SCHEMA} ${SECTIONS[1]}" below. ` +
        "Restore the order of its lines, or delete it and write it again.",
    );
  }
  const second = pairs.indexOf(headings[1]);
  return { entries: pairs.slice(1, second), others: pairs.slice(second + 1) };
}

const endsOf = ({ ids, sources, targets }: Graph, arc: number): Pair => [ids[sources[arc]], ids[targets[arc]]];

/** A strict baseline names the arcs between groups one by one, so that one more of them is noticed. */
export function strictEndsOf(graph: Graph, arc: number): Pair {
  const original = originalOfArc(graph, arc);
  return original ? [original.source, original.target] : endsOf(graph, arc);
}

/** The arcs that lie on a cycle which avoids `without`. */
export function arcsOnCycles(graph: Graph, without?: ArcMask): ArcMask {
  const { componentOf } = strongComponents(graph, without);
  return Uint8Array.from(graph.sources, (source, arc) => {
    return +(!without?.[arc] && componentOf[source] === componentOf[graph.targets[arc]]);
  });
}

/** An entry accepts every arc from its source to its target. */
export function matchBaseline(graph: Graph, baseline: Baseline): { accepted: ArcMask; stale: StaleEntry[] } {
  const accepted = new Uint8Array(graph.arcCount);
  if (baseline.entries.length === 0) return { accepted, stale: [] };
  const entries = new Map<string, { source: string; target: string; reason?: StaleEntry["reason"] }>();
  for (const [source, target] of baseline.entries) {
    entries.set(pairKey([source, target]), { source, target, reason: "absent" });
  }
  const onCycles = arcsOnCycles(graph);
  const nameArc = baseline.others ? strictEndsOf : endsOf;
  for (let arc = 0; arc < graph.arcCount; arc++) {
    const entry = entries.get(pairKey(nameArc(graph, arc)));
    if (!entry) continue;
    entry.reason = onCycles[arc] ? undefined : "no-cycle";
    accepted[arc] = onCycles[arc];
  }
  return { accepted, stale: [...entries.values()].filter((entry): entry is StaleEntry => entry.reason !== undefined) };
}

/** Sorted and each pair once, so that the file changes little. */
function listed(arcs: ArcMask, nameArc: (arc: number) => Pair): Pair[] {
  const compareText = (a: string, b: string) => (a === b ? 0 : a < b ? -1 : 1);
  const compare = (a: Pair, b: Pair) => compareText(a[0], b[0]) || compareText(a[1], b[1]);
  const pairs = Array.from(arcsOf(arcs), nameArc).sort(compare);
  return pairs.filter((pair, place) => place === 0 || compare(pairs[place - 1], pair) !== 0);
}

/** The arcs of a feedback arc set that it needs. */
export const baselineOf = (graph: Graph, feedback: ArcMask): Pair[] =>
  listed(makeMinimal(graph, feedback), (arc) => endsOf(graph, arc));

export function strictBaselineOf(graph: Graph): Pair[] {
  const onCycles = arcsOnCycles(graph);
  const [entries, others] = [onCycles, onCycles.map((member) => 1 - member)].map((arcs) =>
    listed(arcs, (arc) => strictEndsOf(graph, arc)),
  );
  return [
    [SCHEMA, SECTIONS[0]],
    ...entries,
    [SCHEMA, SECTIONS[1]],
    ...(others.length > MOST_LISTED ? hashed(others) : others),
  ];
}

export function compareBaselines(old: Baseline, { entries }: Baseline) {
  const earlier = new Set(old.entries.map(pairKey));
  const kept = entries.filter((pair) => earlier.size > 0 && earlier.has(pairKey(pair))).length;
  return { entries: entries.length, added: entries.length - kept, dropped: earlier.size - kept };
}
