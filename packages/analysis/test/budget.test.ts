// Work is counted, so no test here reads a clock.
import { generate } from "@feedarc/generators";
import { graphFromArcs } from "@feedarc/graph-core";
import { rootContext } from "@feedarc/runtime/node";
import { solve } from "@feedarc/solver";
import { expect, it } from "vitest";
import { backbone, check, explain, importance, scarcity, theory } from "../src/index.js";
import { type Arc, arcsFrom, distance } from "./graphs.js";

function counting(maxWork?: number) {
  const codes: string[] = [];
  const context = rootContext({ maxWork, notify: ({ code }) => codes.push(code) });
  return { codes, context };
}

const star = (leaves: number): Arc[] =>
  Array.from({ length: leaves }, (_, leaf): Arc[] => [
    ["hub", `${leaf}`],
    [`${leaf}`, "hub"],
  ]).flat();
const triangles = (count: number): Arc[] =>
  Array.from({ length: count }, (_, i): Arc[] => [
    ["hub", `a${i}`],
    [`a${i}`, `b${i}`],
    [`b${i}`, "hub"],
  ]).flat();
const repeats = (count: number): Arc[] => Array.from({ length: count }, () => arcsFrom("ab bc ca")).flat();

it.each([star, triangles, repeats])("explains ten times the graph in about ten times the work: %o", async (make) => {
  const workFor = async (size: number) => {
    const { context } = counting();
    const { feedbackArcs } = await check(make(size), { context });
    expect(feedbackArcs.filter(({ cycle }) => cycle.length > 1)).toHaveLength(size);
    return context.budget.work;
  };
  expect(await workFor(4000)).toBeLessThan(15 * (await workFor(400)));
});

it("finds shortest cycles where it searches from both ends", async () => {
  const { sources, targets } = generate({ model: "er", nodes: 25, density: 2, seed: 3 });
  const arcs = Array.from(sources, (source, arc): Arc => [`${source}`, `${targets[arc]}`]);
  const leaves = Array.from({ length: 25 * 130 }, (_, leaf): Arc => [`${leaf % 25}`, `leaf ${leaf}`]);
  const { feedbackArcs } = await explain([...arcs, ...leaves]);
  const kept = arcs.filter((_, arc) => !feedbackArcs.some(({ index }) => index === arc));
  expect(feedbackArcs.length).toBeGreaterThan(2);
  for (const { source, target, cycle } of feedbackArcs) {
    expect(cycle).toHaveLength(1 + distance(kept, target, source));
    for (let i = 1; i < cycle.length; i++) expect(kept).toContainEqual([cycle[i], cycle[(i + 1) % cycle.length]]);
  }
});

it("stops explaining with the budget, says so, and still lists every arc", async () => {
  // A chain whose end points back at every node: the cycles are as long as the chain.
  const chain = Array.from({ length: 2000 }, (_, i): Arc => [`${i}`, `${i + 1}`]);
  const graph = graphFromArcs([...chain, ...chain.map(([node]): Arc => ["2000", node])]);
  const { codes, context } = counting(1);
  const { feedbackArcs, unexplained } = await explain(graph, { result: await solve(graph, { keep: chain }), context });
  expect(feedbackArcs).toHaveLength(2000);
  expect(unexplained).toBeGreaterThan(500);
  expect([codes, feedbackArcs.filter(({ cycle }) => cycle.length === 0).length]).toEqual([["cut-short"], unexplained]);
});

it.each([
  ["scarcity", scarcity, { null: "all", replicas: 1e4 }],
  ["importance", importance, { runs: 1e5, timeLimit: 1000 }],
  ["importance by beliefs", importance, { by: "bp", sweeps: 1e6 }],
  ["backbone", backbone, { runs: 1e5 }],
  ["theory", theory, { warmup: 1e6, tolerance: 1e-300 }],
])("%s ends with a spent budget, and says so", async (_, run, options) => {
  const { codes, context } = counting(2e5);
  await run(generate({ model: "er", nodes: 100, density: 3 }), { ...options, context });
  expect(codes).toContain("cut-short");
  expect(context.budget.work).toBeLessThan(1e7);
});
