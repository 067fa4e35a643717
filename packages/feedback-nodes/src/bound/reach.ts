import type { NodeAnswer } from "../node-graph.js";

/** A proof is in reach if the bound is within so many of the answer's nodes, or within this share of its cost. */
const REACH = { nodes: 12, share: 0.015 };

export function isInReach({ removed, cost }: NodeAnswer, bound: number): boolean {
  const share = 1 - bound / cost;
  return share <= REACH.share || share * removed.reduce((count, gone) => count + gone, 0) <= REACH.nodes;
}
