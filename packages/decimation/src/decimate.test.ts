import { checkFeedback, feedbackOfOrder, graphFromArcs, InputError, Random } from "@feedarc/graph-core";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { averageSweeps, decimate, type Model, medianWeight, requireMemory } from "./index.js";

/** A model whose beliefs are noise. The loop's guarantees must not depend on them. */
function noisyModel(dispose = () => {}): Model {
  return {
    defaults: { levels: 4, beta: 1, epsilon: 0.1, sweeps: 2, damping: 0 },
    start(_, { seed }) {
      const random = new Random(seed);
      const fill = (into: Float64Array) => into.set(into.map(() => random.below(4) / 4));
      return {
        sweep: () => 0,
        arcProbabilities: fill,
        meanLevels: fill,
        logPartition: () => 0,
        removeArcs() {},
        dispose,
      };
    },
  };
}

const arcLists = fc.array(fc.tuple(fc.nat(7), fc.nat(7), fc.constantFrom(0, 1, 2.5, 100)), {
  maxLength: 40,
  size: "max",
});
const triangle = graphFromArcs([0, 1, 2].map((node) => [node, (node + 1) % 3] as const));

describe("decimate", () => {
  it("returns a minimal set that spares protected arcs, whenever it is stopped", () =>
    fc.assert(
      fc.asyncProperty(arcLists, fc.nat(6), async (arcs, stopAfter) => {
        const weights = Float64Array.from(arcs, ([from, to, weight]) => (from < to && weight > 2 ? Infinity : weight));
        const graph = { ...graphFromArcs(arcs), weights };
        const controller = new AbortController();
        let steps = 0;
        const onProgress = () => ++steps === stopAfter && controller.abort();
        const { feedback, order, cost } = await decimate(graph, noisyModel(), {
          signal: controller.signal,
          onProgress,
        });
        expect(checkFeedback(graph, feedback)).toEqual({ cost, acyclic: true, minimal: true });
        expect(cost).toBeLessThan(Infinity);
        expect(feedbackOfOrder(graph, order)).toEqual(feedback);
      }),
    ));

  it("refuses a cycle of protected arcs", async () => {
    const weights = new Float64Array(3).fill(Infinity);
    await expect(decimate({ ...triangle, weights }, noisyModel())).rejects.toThrow(/protected arcs form a cycle/);
  });

  it.each([{ levels: 1 }, { beta: 0 }, { epsilon: 2 }, { sweeps: 0.5 }, { damping: 1 }])("refuses %o", (options) =>
    expect(decimate(triangle, noisyModel(), options)).rejects.toThrow(InputError),
  );

  it("disposes of the model when a listener throws", async () => {
    const dispose = vi.fn();
    const onProgress = () => expect.unreachable("listener");
    await expect(decimate(triangle, noisyModel(dispose), { onProgress })).rejects.toThrow(/listener/);
    expect(dispose).toHaveBeenCalledOnce();
  });
});

describe("averageSweeps", () => {
  function iterating(residual: number, rhoAt: (sweep: number) => number) {
    let sweeps = 0;
    const sweep = () => {
      sweeps++;
      return residual;
    };
    return { sweep, measure: () => ({ rho: rhoAt(sweeps), energy: 0, logPartition: 0 }) };
  }

  it("averages only the sweeps after the warm-up", async () => {
    const average = await averageSweeps(
      iterating(1, (sweep) => sweep),
      { warmup: 10, sweeps: 4 },
    );
    expect(average).toMatchObject({ rho: 12.5, converged: false, sweeps: 14 });
  });

  it("waits for the figures to settle as well as the messages", async () => {
    const average = await averageSweeps(iterating(0, (sweep) => Math.min(sweep, 5)));
    expect(average).toMatchObject({ rho: 5, converged: true, sweeps: 6 });
  });
});

it("names the most levels that fit", () => {
  expect(() => requireMemory(37, (levels) => 100 * levels, 3750)).not.toThrow();
  expect(() => requireMemory(200, (levels) => 100 * levels, 3750)).toThrow(/At most 37 levels/);
  expect(() => requireMemory(200, (levels) => 100 * levels, 150)).toThrow(/Not even 2/);
});

it("takes the median of the weights that are neither 0 nor protected", () => {
  expect(medianWeight({ ...triangle, weights: Float64Array.of(0, 0, 10, 9, 1e9, Infinity) })).toBe(10);
});
