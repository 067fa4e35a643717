import { InputError } from "@feedarc/graph-core";
import { expect, it } from "vitest";
import { zeroEntropyOf } from "./theory/zero-entropy.js";
import { theory } from "./theory.js";

it("gives the closed form for one arc on two levels", async () => {
  // Model E allows all four placements. Model R allows only (1, 0) and (0, 0), since the target has no arc out.
  for (const [model, violating] of [
    ["e", 3],
    ["r", 1],
  ] as const) {
    const { points } = await theory([["a", "b", 6]], { model, beta: [0.5, 2], levels: 2, weightUnit: 3 });
    for (const { beta, rho, freeEnergy } of points) {
      const partition = 1 + violating * Math.exp(-2 * beta);
      expect(rho).toBeCloseTo(1 - 1 / partition, 9);
      expect(freeEnergy).toBeCloseTo(-Math.log(partition) / beta / 2, 9);
    }
    expect(points).toHaveLength(2);
  }
});

it("places an ensemble's nodes at random when beta is near 0", async () => {
  const options = { beta: 1e-4, levels: 10, warmup: 3, sweeps: 4, population: 1000 };
  const { method, points } = await theory({ ensemble: "sfs", density: 3, nodes: 2000 }, options);
  expect(method).toBe("population-dynamics");
  expect(points[0].rho).toBeCloseTo(0.55, 3);
  expect(points[0].entropy).toBeCloseTo(Math.log(10), 3);
});

it("finds the zero entropy of the homogeneous solution whatever the list of beta", async () => {
  const ensemble = { ensemble: "brr", density: 5, nodes: 100 } as const;
  const { method, zeroEntropy } = await theory(ensemble, { model: "r", beta: 0.5, levels: 10 });
  expect(method).toBe("homogeneous");
  const { points } = await theory(ensemble, { model: "r", beta: zeroEntropy?.beta, levels: 10 });
  expect(points[0].entropy).toBeCloseTo(0, 5);
});

it("interpolates the zero of the entropy between converged points only", () => {
  const rest = { energy: 0, freeEnergy: 0, residual: 0, sweeps: 1, converged: true };
  const warm = { ...rest, beta: 1, rho: 0.5, entropy: 3 };
  const cold = { ...rest, beta: 5, rho: 0.25, entropy: -1 };
  expect(zeroEntropyOf([cold, warm])).toEqual({ beta: 4, rho: 0.3125 });
  expect(zeroEntropyOf([warm, { ...cold, converged: false }])).toBeNull();
});

it("keeps the finished points after an abort", async () => {
  const controller = new AbortController();
  const { points, stoppedBy } = await theory([["a", "b"]], {
    signal: controller.signal,
    onProgress: (event) => event.type === "step" && event.value !== undefined && controller.abort(),
  });
  expect([points.length, stoppedBy]).toEqual([1, "signal"]);
});

it.each([{ beta: [] }, { beta: [1, 0] }, { levels: 1 }, { population: 500 }])("refuses %o on a graph", (options) =>
  expect(theory([["a", "b"]], options)).rejects.toThrow(InputError),
);
