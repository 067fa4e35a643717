import { decimate } from "@feedarc/decimation";
import { generate } from "@feedarc/generators";
import { checkFeedback, graphFromArcs, Random } from "@feedarc/graph-core";
import { expect, it } from "vitest";
import { modelE } from "./index.js";

it("cuts the lightest arc of a ring, on any scale", async () => {
  for (const scale of [1e-9, 1, 1e9]) {
    const ring = graphFromArcs([3, 2, 5, 1, 4].map((weight, node) => [node, (node + 1) % 5, scale * weight] as const));
    expect([...(await decimate(ring, modelE)).feedback]).toEqual([0, 0, 0, 1, 0]);
  }
});

it("does better on a weighted graph with the weights than without them", async () => {
  const plain = generate({ model: "er", nodes: 300, density: 4 });
  const random = new Random(5);
  const weighted = { ...plain, weights: Float64Array.from(plain.sources, () => 1 + random.below(20)) };
  const blind = checkFeedback(weighted, (await decimate(plain, modelE)).feedback).cost;
  expect((await decimate(weighted, modelE)).cost).toBeLessThan(0.85 * blind);
});

it("finishes from its beliefs after an abort, better than with none", async () => {
  const graph = generate({ model: "er", nodes: 500, density: 5 });
  const controller = new AbortController();
  const early = await decimate(graph, modelE, { signal: controller.signal, onProgress: () => controller.abort() });
  const atOnce = await decimate(graph, modelE, { timeLimit: 0 });
  expect([early.stoppedBy, atOnce.stoppedBy]).toEqual(["signal", "time-limit"]);
  expect(checkFeedback(graph, early.feedback)).toMatchObject({ acyclic: true, minimal: true });
  expect(early.cost).toBeLessThan(atOnce.cost);
});
