// Work is counted, so no test here reads a clock.
import { generate } from "@feedarc/generators";
import { graphFromArcs, PathFinder } from "@feedarc/graph-core";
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
const twoHubs = (count: number): Arc[] =>
  Array.from({ length: count }, (_, i): Arc[] => [
    ["A", `x${i}`],
    [`x${i}`, "B"],
    ["B", `y${i}`],
    [`y${i}`, "A"],
  ]).flat();
const repeats = (count: number): Arc[] => Array.from({ length: count }, () => arcsFrom("ab bc ca")).flat();

it.each([star, triangles, twoHubs, repeats])(
  "explains ten times the graph in about ten times the work: %o",
  async (make) => {
    const workFor = async (size: number) => {
      const { context } = counting();
      const { feedbackArcs } = await check(make(size), { context });
      expect(feedbackArcs.filter(({ cycle }) => cycle.length > 1)).toHaveLength(size);
      return context.budget.work;
    };
    expect(await workFor(3000)).toBeLessThan(15 * (await workFor(300)));
  },
);

it("finds shortest cycles from both ends, and with the levels of earlier searches", () => {
  const { sources, targets } = generate({ model: "er", nodes: 20, density: 1.8, seed: 3 });
  const arcs = Array.from(sources, (source, arc): Arc => [`${source}`, `${targets[arc]}`]);
  const leaves = Array.from({ length: 20 * 130 }, (_, leaf): Arc => [`${leaf % 20}`, `leaf ${leaf}`]);
  const graph = graphFromArcs([...arcs, ...leaves]);
  const paths = new PathFinder(graph);
  for (const end of [0, 1]) {
    for (const arc of [...arcs.keys()].sort((a, b) => Number(arcs[a][end]) - Number(arcs[b][end]))) {
      const cycle = paths.shortestCycleThrough(arc)?.map((step) => arcs[step]);
      expect(cycle?.length ?? Infinity).toBe(1 + distance(arcs, arcs[arc][1], arcs[arc][0]));
      expect(cycle?.map(([, target]) => target)).toEqual(cycle?.map((_, step) => cycle[(step + 1) % cycle.length][0]));
    }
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

it("gives the backbone of the best set found, if no budget is left for adding the arcs", async () => {
  const graph = generate({ model: "er", nodes: 100, density: 3 });
  const texts = [];
  const { context } = counting(1);
  const notify = ({ text }) => texts.push(text);
  const { arcs } = await backbone(graph, { context: { ...context, notify } });
  expect(texts.join()).toContain("before the arcs were added");
  expect((await solve(arcs.map(({ source, target }) => [source, target]))).cost).toBe(0);
});
