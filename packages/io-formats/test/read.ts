import type { Graph } from "@feedarc/graph-core";
import { type ParseOptions, parseGraph } from "../src/index.js";

export type Data = string | Uint8Array;

/** Each arc as `source>target`, or `source>target=weight`. */
export const arcsIn = ({ ids, sources, targets, weights }: Graph): string[] =>
  Array.from(sources, (source, arc) => `${ids[source]}>${ids[targets[arc]]}${weights ? `=${weights[arc]}` : ""}`);

export async function read(data: Data, options?: ParseOptions) {
  const { graph, format, notices } = await parseGraph(data, options);
  return { ...graph, format, arcs: arcsIn(graph).join(" "), notices: notices.join("\n") };
}
