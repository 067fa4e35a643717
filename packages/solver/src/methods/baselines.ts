import { greedyOrder } from "@feedarc/annealer/internal";
import { degreeOrder } from "./degree.js";
import { orderingOf, packBriefly } from "./first-answer.js";
import type { Search } from "./method.js";

export const greedy: Search = async (lane, parts, options) => {
  for (const part of parts) lane.report(part, { best: orderingOf(part.graph, greedyOrder(part.graph)) });
  await packBriefly(lane, parts, options);
};

export const degree: Search = async (lane, parts, options) => {
  const { budget } = lane;
  for (const part of parts) lane.report(part, { best: orderingOf(part.graph, await degreeOrder(part.graph, budget)) });
  await packBriefly(lane, parts, options);
};
