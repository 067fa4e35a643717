import { findCycle, type Graph, InputError, labelOf } from "@feedarc/graph-core";
import { formatPath } from "../analysis/text.js";

const ARCS_SHOWN = 3;

/** Why the lack of cycles would prove nothing, if it would not. */
function doubtAbout(graph: Graph, guesses: readonly string[]): string | undefined {
  const isSource = new Uint8Array(graph.nodeCount);
  for (const node of graph.sources) isSource[node] = 1;
  // The mark of wrong columns.
  if (!graph.targets.some((node) => isSource[node])) return "no node has both an arc in and an arc out";
  // A list of cycles of two files reads just as well as a list of arcs.
  const mayListCycles = guesses.some((guess) => guess.includes("--format json-cycles"));
  return mayListCycles && !findCycle(graph) ? "it has no cycle, although the file may be a list of cycles" : undefined;
}

export function refuseDoubt(graph: Graph, guesses: readonly string[] = []): void {
  const { sources, targets, arcCount } = graph;
  const doubt = guesses.length > 0 && arcCount > 0 ? doubtAbout(graph, guesses) : undefined;
  if (doubt === undefined) return;
  const firstArcs = Array.from(sources.subarray(0, ARCS_SHOWN), (source, arc) => {
    return `  ${formatPath([labelOf(graph, source), labelOf(graph, targets[arc])])}`;
  });
  const namesFlags = guesses.some((guess) => guess.includes("--"));
  const flags = namesFlags ? "the flags above" : "--source-column and --target-column";
  throw new InputError(
    [
      `No verdict: the graph was read by a guess, and ${doubt}.`,
      ...guesses,
      "The first arcs are:",
      ...firstArcs,
      `Settle it with ${flags}, even if this reading is right.`,
    ].join("\n"),
  );
}
