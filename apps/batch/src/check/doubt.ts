import { type Graph, InputError, labelOf } from "@feedarc/graph-core";
import { formatPath } from "../analysis/text.js";

const ARCS_SHOWN = 3;

/** Wrong columns give a graph whose sources are never targets. It has no cycle, but that proves nothing. */
export function refuseDoubt(graph: Graph, guesses: readonly string[] = []): void {
  const { sources, targets, arcCount } = graph;
  if (guesses.length === 0 || arcCount === 0) return;
  const isSource = new Uint8Array(graph.nodeCount);
  for (const node of sources) isSource[node] = 1;
  if (targets.some((node) => isSource[node])) return;
  const firstArcs = Array.from(sources.subarray(0, ARCS_SHOWN), (source, arc) => {
    return `  ${formatPath([labelOf(graph, source), labelOf(graph, targets[arc])])}`;
  });
  const namesFlags = guesses.some((guess) => guess.includes("--"));
  const flags = namesFlags ? "the flags above" : "--source-column and --target-column";
  throw new InputError(
    [
      "No verdict: the graph was read by a guess, and no node has both an arc in and an arc out.",
      ...guesses,
      "The first arcs are:",
      ...firstArcs,
      `Say which are the ends with ${flags}, even if this reading is right.`,
    ].join("\n"),
  );
}
