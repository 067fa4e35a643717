// Readings under which a graph without cycles proves nothing.
import { findCycle, type Graph, type Reading, type ReadingEntry } from "@feedarc/graph-core";
import { arcExamples } from "@feedarc/graph-core/internal";
import type { Report } from "../input/report.js";

/** The codes of the unread entries that say that the file as a whole may be misread. */
const DOUBTS = ["unlinked-ends", "maybe-cycles", "misread-names", "ballots"];

/** The entry that makes a verdict of "no cycles" meaningless, if there is one. */
export const doubtOf = (reading: Reading | undefined): ReadingEntry | undefined =>
  reading?.unread.find(({ code }) => DOUBTS.includes(code));

/** In a graph that was read rightly, more than this part of the nodes usually has arcs both in and out. */
export const INNER_SHARE = 0.2;

/** How many nodes have both an arc in and an arc out, self-loops aside. */
export function countInnerNodes({ nodeCount, sources, targets }: Graph): number {
  const sides = new Uint8Array(nodeCount);
  for (let arc = 0; arc < sources.length; arc++) {
    if (sources[arc] === targets[arc]) continue;
    sides[sources[arc]] |= 1;
    sides[targets[arc]] |= 2;
  }
  return sides.reduce((count, side) => count + +(side === 3), 0);
}

/** Tests the reader's guesses against the graph that they gave. */
export function questionGuesses(graph: Graph, report: Report): void {
  if (report.guesses.length === 0 || graph.arcCount === 0) return;
  const doubt = (code: string, text: string) => report.unread(code, text, arcExamples(graph), graph.arcCount);
  // The mark of wrong columns.
  if (countInnerNodes(graph) === 0) {
    const settle = "Settle it with --source-column and --target-column, or with --format, even if it is right";
    doubt("unlinked-ends", `arc(s) read by a guess, by which no node has both an arc in and an arc out. ${settle}`);
  } else if (report.guesses.some(({ code }) => code === "arcs-or-cycles") && !findCycle(graph)) {
    const settle = "Settle it with --format json-cycles or --format json-arcs";
    doubt("maybe-cycles", `arc(s) with no cycle, although the file may be a list of cycles. ${settle}`);
  }
}
