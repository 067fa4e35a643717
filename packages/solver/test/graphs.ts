import { Random } from "@feedarc/graph-core";

export function randomArcs(nodeCount, arcCount, maxWeight) {
  const random = new Random(nodeCount);
  const name = () => `n${random.below(nodeCount)}`;
  return Array.from({ length: arcCount }, () => [name(), name(), ...(maxWeight ? [1 + random.below(maxWeight)] : [])]);
}
