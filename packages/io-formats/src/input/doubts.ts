// Readings under which a graph without cycles proves nothing.
import { findCycle, type Graph, type Reading, type ReadingEntry } from "@feedarc/graph-core";
import { arcExamples } from "@feedarc/graph-core/internal";
import type { Report } from "./report.js";

/** The codes of the unread entries that say that the file as a whole may be misread. */
const DOUBTS = ["unlinked-ends", "maybe-cycles", "misread-names", "repeated-blocks", "ballots"];

/** The entry that makes a verdict of "no cycles" meaningless, if there is one. */
export const doubtOf = (reading: Reading | undefined): ReadingEntry | undefined =>
  reading?.unread.find(({ code }) => DOUBTS.includes(code));

function hasPath({ nodeCount, sources, targets }: Graph): boolean {
  const isSource = new Uint8Array(nodeCount);
  for (let arc = 0; arc < sources.length; arc++) isSource[sources[arc]] = 1;
  return targets.some((node) => isSource[node]);
}

/** Tests the reader's guesses against the graph that they gave. */
export function questionGuesses(graph: Graph, report: Report): void {
  if (report.guesses.length === 0 || graph.arcCount === 0) return;
  const doubt = (code: string, text: string) => report.unread(code, text, arcExamples(graph), graph.arcCount);
  // The mark of wrong columns.
  if (!hasPath(graph)) {
    const settle = "Settle it with --source-column and --target-column, or with --format, even if it is right";
    doubt("unlinked-ends", `arc(s) read by a guess, by which no node has both an arc in and an arc out. ${settle}`);
  } else if (report.guesses.some(({ code }) => code === "arcs-or-cycles") && !findCycle(graph)) {
    const settle = "Settle it with --format json-cycles or --format json-arcs";
    doubt("maybe-cycles", `arc(s) with no cycle, although the file may be a list of cycles. ${settle}`);
  }
}
