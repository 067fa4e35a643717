import { costOfOrder, type Digraph, type Ordering, Pacer } from "@feedarc/graph-core";
import { packBriefly } from "./bounding.js";
import { degreeOrder } from "./degree.js";
import { greedyOrder } from "./greedy.js";
import type { Search } from "./method.js";

export const orderingOf = (graph: Digraph, order: Int32Array): Ordering => ({ order, cost: costOfOrder(graph, order) });

export const greedy: Search = async (lane, parts, options) => {
  for (const part of parts) lane.report(part, { best: orderingOf(part.graph, greedyOrder(part.graph)) });
  await packBriefly(lane, parts, options);
};

export const degree: Search = async (lane, parts, options) => {
  const pacer = new Pacer(lane.clock);
  for (const part of parts) lane.report(part, { best: orderingOf(part.graph, await degreeOrder(part.graph, pacer)) });
  await packBriefly(lane, parts, options);
};
