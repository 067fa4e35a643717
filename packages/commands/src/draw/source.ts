import type { Graph } from "@feedarc/graph-core";
import { openInput } from "@feedarc/graph-core/internal";
import { LEAGUE_OPTIONS } from "@feedarc/ranking/options";
import type { Context } from "@feedarc/runtime";
import type { GraphSource, Input, Values } from "../definition.js";
import { hasExtension, withoutGzip } from "../output/paths.js";
import { GRAPH_INPUT, PROJECT_INPUT } from "../source/graph.js";
import { inputRecord } from "../source/options.js";
import { type ResultsSource, readResultsSource } from "../source/results.js";

/** A graph with all that the picture shows, or a file of games or ballots. */
export type DrawnSource = (GraphSource & { shown: Graph }) | ResultsSource;

export const isPage = (file: string): boolean => hasExtension(withoutGzip(file), ".html");

/** Whether the file is to be ranked, and not solved as a graph. An option that only a graph can take decides. */
export async function readsAsResults(path: string | undefined, options: Values): Promise<boolean> {
  const { result, start, certificate, winsAsArcs } = options;
  const asksForGraph = Object.keys(inputRecord(options)).some((name) => !Object.hasOwn(LEAGUE_OPTIONS, name));
  const steers = options.first || options.last || options.positions || options.orderBy === "position";
  if (path === undefined || asksForGraph || result || start || certificate || steers) return false;
  const { fileHoldsResults } = await import("@feedarc/ranking/internal-node");
  return fileHoldsResults(path, { exceptWins: winsAsArcs === true });
}

export async function readDrawn(input: Input, options: Values, context: Context): Promise<DrawnSource> {
  if (await readsAsResults(input.paths[0], options)) {
    // Here --layout is the drawing's, and not the table's.
    return readResultsSource(input, { ...options, layout: undefined }, context);
  }
  // Only a page lists the declarations to move, which take time to find.
  const writesPage = [options.output ?? []].flat().some((file) => isPage(String(file)));
  // The drawing shows the opposite pairs that --simple hides from the solver.
  const source = await (writesPage ? PROJECT_INPUT : GRAPH_INPUT).read(
    input,
    { ...options, simple: undefined },
    context,
  );
  const graph = options.simple ? openInput(source.graph, { simple: true }, context.notify).graph : source.graph;
  return {
    ...source,
    input: { ...source.input, ...inputRecord(options) },
    graph,
    reading: graph.reading,
    shown: source.graph,
  };
}
