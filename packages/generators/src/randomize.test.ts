import { graphFromArcs } from "@feedarc/graph-core";
import { expect, it } from "vitest";
import { randomizeDirections, shuffleWeights } from "./index.js";

it("turns simple arcs by fair, independent coins, repeats together, and leaves the rest", () => {
  const graph = graphFromArcs([
    ["a", "b", 2],
    ["b", "c"],
    ["a", "b", 3],
    ["c", "d"],
    ["d", "c"],
    ["d", "d"],
  ]);
  const before = structuredClone(graph);
  const counts = new Map<string, number>();
  for (let seed = 0; seed < 2000; seed++) {
    const { sources, targets, ids, weights } = randomizeDirections(graph, { seed });
    const arcs = Array.from(sources, (source, arc) => ids[source] + ids[targets[arc]]).join(" ");
    counts.set(arcs, (counts.get(arcs) ?? 0) + 1);
    expect(weights).toEqual(before.weights);
  }
  expect(graph).toEqual(before);
  expect([...counts.keys()].sort()).toEqual(
    ["ab bc ab", "ab cb ab", "ba bc ba", "ba cb ba"].map((a) => `${a} cd dc dd`),
  );
  for (const count of counts.values()) expect(Math.abs(count - 500)).toBeLessThan(80);
});

it("deals the weights out evenly, and leaves the arcs and a self-loop's weight", () => {
  const graph = graphFromArcs([
    ["a", "b", 1],
    ["b", "b", 9],
    ["b", "c", 2],
    ["c", "a", 3],
  ]);
  const counts = new Map<string, number>();
  for (let seed = 0; seed < 1200; seed++) {
    const deal = String(shuffleWeights(graph, { seed }).weights);
    counts.set(deal, (counts.get(deal) ?? 0) + 1);
  }
  expect([...counts.keys()].sort()).toEqual(["1,9,2,3", "1,9,3,2", "2,9,1,3", "2,9,3,1", "3,9,1,2", "3,9,2,1"]);
  for (const count of counts.values()) expect(Math.abs(count - 200)).toBeLessThan(50);
  expect({ ...shuffleWeights(graph), weights: graph.weights }).toEqual(graph);
});
