import { multigraphs } from "@feedarc/config/small-graphs";
import { costOfOrder, identityOrder, positionsOf } from "@feedarc/graph-core";
import { Workspace } from "@feedarc/runtime/kernels";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Matrix } from "../src/dense/matrix.js";

const workspace = new Workspace();

/** Two random members, and a child of theirs. */
function familyOf(graph, seed) {
  const matrix = new Matrix(graph, 3, workspace);
  for (const [member, parents] of [[0], [0], [0, 1]].entries())
    matrix.raise([{ member, parents, seed: seed + member }]);
  return { matrix, orders: [0, 1, 2].map((member) => Int32Array.from(matrix.orderOf(member))) };
}

test("after a descent, no node has a better place", () => {
  fc.assert(
    fc.property(multigraphs(36, 200, fc.nat(50)), fc.nat(), (graph, seed) => {
      const [, , order] = familyOf(graph, seed).orders;
      expect(order.toSorted()).toEqual(identityOrder(graph.nodeCount));
      const elsewhere = [...order].flatMap((node, from) =>
        [...order.keys()].map((to) =>
          costOfOrder(graph, Int32Array.from([...order].toSpliced(from, 1).toSpliced(to, 0, node))),
        ),
      );
      expect(Math.min(...elsewhere)).toBe(costOfOrder(graph, order));
    }),
    { numRuns: 40 },
  );
});

test("scores differ as costs do, and distances are the plain sums", () => {
  fc.assert(
    fc.property(multigraphs(80, 600, fc.nat(50)), fc.nat(), (graph, seed) => {
      const { matrix, orders } = familyOf(graph, seed);
      const [one, other] = orders.map(positionsOf);
      const apart = costOfOrder(graph, orders[2]) - costOfOrder(graph, orders[0]);
      expect(matrix.costBetween(matrix.scoreOf(0), matrix.scoreOf(2))).toBe(apart);
      expect(matrix.distance(0, 1)).toBe(one.reduce((sum, place, node) => sum + Math.abs(place - other[node]), 0));
    }),
  );
});
