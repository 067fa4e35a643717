import { multigraphs } from "@feedarc/config/small-graphs";
import { costOfOrder, identityOrder } from "@feedarc/graph-core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Matrix } from "../src/dense/matrix.js";

test("after a descent, no node has a better place", () => {
  fc.assert(
    fc.property(multigraphs(14, 150, fc.nat(1000)), fc.nat(), (graph, seed) => {
      const order = identityOrder(graph.nodeCount);
      const matrix = new Matrix(graph);
      matrix.descend(order, seed);
      matrix.release();
      const moved = (node, place) =>
        Int32Array.from([...order].filter((other) => other !== node).toSpliced(place, 0, node));
      const costs = [...order].flatMap((node) =>
        [...order.keys()].map((place) => costOfOrder(graph, moved(node, place))),
      );
      expect(Math.min(...costs)).toBe(costOfOrder(graph, order));
    }),
  );
});
