import { arcsOf, costOf } from "../../../src/graph.js";
import { identityOrder } from "../../../src/order.js";
import { pairArcs } from "../../../src/pairs.js";
import { restrict, type Stage } from "./stage.js";

/**
 * Drops self-loops and arcs of weight 0, adds up repeats, and takes the lighter weight off both arcs of an opposite
 * pair. Every order costs `fixedCost` less in the new graph than in the old.
 */
export function cancelArcs(stage: Stage): { stage: Stage; fixedCost: number } {
  const { arcCount, sources, targets } = stage;
  const { first, opposite } = pairArcs(stage);
  const weights = new Float64Array(arcCount);
  for (let arc = 0; arc < arcCount; arc++) weights[first[arc]] += stage.weights[arc];

  const paid = new Uint8Array(arcCount);
  const stays = new Uint8Array(arcCount);
  for (let arc = 0; arc < arcCount; arc++) {
    if (first[arc] !== arc) continue;
    const other = opposite[arc];
    if (sources[arc] === targets[arc]) paid[arc] = 1;
    else if (other < 0) stays[arc] = +(weights[arc] > 0);
    else if (other > arc) {
      const lighter = weights[arc] < weights[other] ? arc : other;
      const heavier = arc + other - lighter;
      weights[heavier] -= weights[lighter];
      paid[lighter] = 1;
      stays[heavier] = +(weights[heavier] > 0);
    }
  }
  const merged = { ...stage, weights };
  const arcs = arcsOf(stays);
  if (arcs.length === arcCount) return { stage, fixedCost: 0 };
  const nodes = identityOrder(stage.nodeCount);
  return { stage: restrict(merged, arcs, nodes, nodes), fixedCost: costOf(merged, paid) };
}
