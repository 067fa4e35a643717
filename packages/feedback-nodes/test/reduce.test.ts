import { Budget } from "@feedarc/runtime";
import { describe, expect, it } from "vitest";
import { solveTinyNodes } from "../src/bound/tiny.js";
import { costOfNodes, type NodeGraph } from "../src/node-graph.js";
import { liftNodes, reduceNodes } from "../src/reduce/reduce.js";
import { breaksAllCycles, enumeratedCost, randomGraph, WEIGHTINGS } from "./graphs.js";

const graphOf = (nodeCount: number, arcs: number[][]): NodeGraph => ({
  nodeCount,
  arcCount: arcs.length,
  sources: Int32Array.from(arcs, ([source]) => source),
  targets: Int32Array.from(arcs, ([, target]) => target),
  nodeWeights: new Float64Array(nodeCount).fill(1),
});

describe("reductions", () => {
  it.each(Object.entries(WEIGHTINGS))("keep the optimum under %s weights", async (_, weigh) => {
    for (let seed = 0; seed < 300; seed++) {
      const graph = randomGraph(seed, 5 + (seed % 9), weigh);
      // Rules that are cut short must leave a sound problem too.
      const reduction = await reduceNodes(graph, new Budget(seed % 10 === 0 ? { maxWork: 0 } : {}));
      const answers = reduction.pieces.map((piece) => solveTinyNodes(piece.graph));
      const removed = liftNodes(
        reduction,
        answers.map((answer) => answer.removed),
      );
      const optimum = enumeratedCost(graph);
      expect(breaksAllCycles(graph, removed), `seed ${seed}`).toBe(true);
      expect(costOfNodes(graph, removed), `seed ${seed}`).toBeCloseTo(optimum, 9);
      expect(answers.reduce((sum, { cost }) => sum + cost, reduction.fixedCost)).toBeCloseTo(optimum, 9);
    }
  });

  it("fold a long ring of opposite pairs away", async () => {
    const ring = Array.from({ length: 2001 }, (_, node) => [node, (node + 1) % 2001]);
    const { pieces, fixedCost } = await reduceNodes(
      graphOf(2001, [...ring, ...ring.map((arc) => arc.toReversed())]),
      new Budget(),
    );
    expect([pieces.length, fixedCost]).toEqual([0, 1001]);
  });

  it("take a self-loop's node, and count repeated arcs once", async () => {
    // biome-ignore format: a list of arcs
    const { pieces, taken } = await reduceNodes(graphOf(3, [[0, 1], [0, 1], [1, 1], [1, 0], [1, 2], [2, 0]]), new Budget());
    expect([pieces.length, [...taken]]).toEqual([0, [0, 1, 0]]);
  });
});
