import { enumeratedOptimum, isMinimalFeedback, multigraphs } from "@feedarc/config/small-graphs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { findFeedback, METHODS } from "../src/index.js";

const small = (method) =>
  method.startsWith("bpd") ? { levels: 8, sweeps: 2 } : method === "anneal-classic" ? { c2: 5 } : {};

/** Protects some of the arcs that point forward in a scrambled order, so the protected arcs hold no cycle. */
const withProtection = (graph) => {
  const place = (node) => (node * 7 + 3) % 41;
  const guarded = (arc) => arc % 3 === 0 && place(graph.sources[arc]) < place(graph.targets[arc]);
  return { ...graph, weights: graph.weights?.map((weight, arc) => (guarded(arc) ? Infinity : weight)) };
};
const wideWeights = fc.integer({ min: -9, max: 12 }).map((exponent) => 10 ** exponent);

describe.each(METHODS)("%s", (method) => {
  const holds = (graphs) =>
    fc.assert(
      fc.asyncProperty(graphs, fc.constantFrom("input", "random"), async (graph, ties) => {
        const { feedback, cost, lowerBound } = await findFeedback(graph, {
          method,
          ties,
          effort: "fast",
          ...small(method),
        });
        expect(isMinimalFeedback(graph, feedback)).toBe(true);
        expect(cost).toBeLessThan(Infinity);
        expect(lowerBound).toBeLessThanOrEqual(cost);
      }),
      { numRuns: 40 },
    );

  test("cuts a minimal set that breaks every cycle", () => holds(multigraphs(30, 110)));

  if (method === "anneal-classic") {
    test("says that it cannot honour weights or protected arcs", async () => {
      const arc = { nodeCount: 2, arcCount: 1, sources: Int32Array.of(0), targets: Int32Array.of(1) };
      await expect(findFeedback({ ...arc, weights: Float64Array.of(2) }, { method })).rejects.toThrow(/weights/);
      await expect(findFeedback({ ...arc, weights: Float64Array.of(Infinity) }, { method })).rejects.toThrow(
        /protected/,
      );
    });
  } else test("honours weights and protected arcs", () => holds(multigraphs(30, 110, fc.nat(9)).map(withProtection)));
});

describe.each([
  ["unweighted", multigraphs(10, 40)],
  ["weighted", multigraphs(10, 40, fc.nat(20))],
  ["protected", multigraphs(10, 40, fc.nat(20)).map(withProtection)],
  ["widely weighted", multigraphs(10, 40, wideWeights)],
])("on %s graphs", (_, graphs) => {
  test("auto proves the enumerated optimum, and no method beats it or bounds above it", () =>
    fc.assert(
      fc.asyncProperty(graphs, async (graph) => {
        const optimum = enumeratedOptimum(graph);
        const auto = await findFeedback(graph);
        expect(Math.abs(auto.cost - optimum)).toBeLessThanOrEqual(1e-12 * optimum);
        expect(auto).toMatchObject({ optimal: true, stoppedBy: "proof", lowerBound: auto.cost });
        for (const method of ["greedy", "degree", "anneal"]) {
          const { cost, lowerBound } = await findFeedback(graph, { method });
          expect(cost).toBeGreaterThanOrEqual(optimum * (1 - 1e-12));
          expect(lowerBound).toBeLessThanOrEqual(optimum * (1 + 1e-9));
        }
      }),
    ));
});
