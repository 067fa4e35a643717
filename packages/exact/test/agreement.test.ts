import { costOfOrder, identityOrder } from "@feedarc/graph-core";
import { hasWholeWeights } from "@feedarc/graph-core/internal";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { buildCertificate, checkCertificate, meetsBound, packCycles, proveOptimal, solveTiny } from "../src/index.js";
import { permutations, smallGraphs, startOf, weightKinds } from "./graphs.js";

const numRuns = Number(process.env.FEEDARC_EXACT_RUNS ?? 40);
/** The subset program compares rounded sums, so its optimum may be this much too high. */
const LAST_DIGITS = 1 + 4 * Number.EPSILON;

describe.each(Object.entries(weightKinds))("with %s weights, some of them protected", (kind, weight) => {
  it("solveTiny matches the best of all orders", () => {
    fc.assert(
      fc.property(smallGraphs(weight, 6), (graph) => {
        const orders = permutations([...identityOrder(graph.nodeCount)]);
        const optimum = Math.min(...orders.map((order) => costOfOrder(graph, Int32Array.from(order))));
        const { order, cost } = solveTiny(graph);
        expect(order.toSorted()).toEqual(identityOrder(graph.nodeCount));
        expect(cost).toBe(costOfOrder(graph, order));
        expect(cost).toBeLessThanOrEqual(optimum * LAST_DIGITS);
      }),
      { numRuns: 20 },
    );
  });

  it("proveOptimal agrees with solveTiny, and never reports a bound above the optimum", async () => {
    await fc.assert(
      fc.asyncProperty(smallGraphs(weight, 14), async (graph) => {
        const optimum = solveTiny(graph).cost;
        const bounds = [0];
        const { best, bound, optimal, cycles } = await proveOptimal(graph, {
          start: startOf(graph),
          keepCycles: true,
          onUpdate: (update) => bounds.push(update.bound),
        });
        expect(bounds).toEqual(bounds.toSorted((a, b) => a - b));
        expect(bounds.at(-1)).toBe(bound);
        expect(bound).toBeLessThanOrEqual(optimum);
        expect(bound).toBeGreaterThanOrEqual(optimum * (1 - 1e-9));
        expect(best.cost).toBe(costOfOrder(graph, best.order));
        expect(best.cost).toBeLessThanOrEqual(optimum * (1 + 1e-9));
        expect(optimal).toBe(meetsBound(best.cost, bound, graph));
        // Whole costs beyond HiGHS's precision may stay unproved.
        if (!hasWholeWeights(graph) || optimum < 1e9) expect(optimal, kind).toBe(true);
        const check = checkCertificate(graph, buildCertificate(graph, cycles ?? []));
        expect(check.valid).toBe(true);
        expect(check.bound).toBeLessThanOrEqual(optimum);
      }),
      { numRuns },
    );
  });

  it("packCycles stays below the optimum, and its certificate proves as much", async () => {
    await fc.assert(
      fc.asyncProperty(smallGraphs(weight, 10), async (graph) => {
        const { bound, cycles } = await packCycles(graph, { start: startOf(graph), keepCycles: true, maxWork: 2e5 });
        const check = checkCertificate(graph, JSON.parse(JSON.stringify(buildCertificate(graph, cycles ?? []))));
        expect(check.valid).toBe(true);
        expect(Math.max(bound, check.bound)).toBeLessThanOrEqual(solveTiny(graph).cost);
        expect(meetsBound(bound, check.bound, graph)).toBe(true);
      }),
      { numRuns },
    );
  });
});
