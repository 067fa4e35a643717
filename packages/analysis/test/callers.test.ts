import { solve } from "@feedarc/solver";
import { expect, test } from "vitest";
import { backbone, check, explain, importance, scarcity, theory } from "../src/index.js";

const links = [
  { source: 1, target: 2, kind: "dev" },
  { source: 2, target: 3, kind: "static" },
  { source: 3, target: 1, kind: "static" },
  { source: 3, target: 2, kind: "type" },
];
const graph = { nodes: [1, 2, 3], links };
const chosen = { where: "kind!=type", keepWhere: "kind=static" };
const CUT = [{ index: 0, source: "1", target: "2", weight: 1, attributes: { kind: "dev" } }];

test("explain takes a result with numeric ids, and chooses as that records", async () => {
  const result = await solve(graph, chosen);
  expect(await explain(graph, { result })).toMatchObject({ graph: { arcs: 3 }, feedbackArcs: CUT });
  await expect(explain(graph, { result, keepWhere: "kind=dev" })).rejects.toThrow(/cuts the protected arc/);
});

test.each([
  ["explain", () => explain(graph, chosen)],
  ["check", () => check(graph, chosen)],
  ["check with a set to keep", () => check(graph, { where: chosen.where, keep: new Set(links.slice(1, 3)) })],
  ["backbone", () => backbone(graph, { ...chosen, runs: 3 })],
])("%s cuts only what it may, and gives ids as text", async (_, run) => {
  expect((await run()).feedbackArcs).toMatchObject(CUT);
});

test.each([{ runs: 6 }, { by: "bp", levels: 5, sweeps: 10 }])(
  "importance %o never counts a protected arc",
  async (how) => {
    const result = await importance(graph, { ...chosen, ...how });
    expect(result.graph.weighted).toBe(false);
    expect(result.arcs.map(({ weight, probability }) => [weight, Math.round(probability)])).toEqual([
      [1, 1],
      [1, 0],
      [1, 0],
    ]);
    expect(result.expectedCost ?? result.costs.mean).toBeLessThanOrEqual(1);
  },
);

test("theory honours protection, and scarcity says why it cannot", async () => {
  const { points } = await theory(graph, { ...chosen, beta: 1, levels: 4, warmup: 20, sweeps: 5 });
  expect(points[0].rho).toBeLessThanOrEqual(1 / 3);
  expect(points[0].energy).toBeCloseTo(points[0].rho);
  await expect(scarcity(graph, chosen)).rejects.toThrow(/cannot protect arcs/);
});
