import { equilibrium } from "@feedarc/decimation";
import { generate } from "@feedarc/generators";
import { InputError } from "@feedarc/graph-core";
import { expect, it } from "vitest";
import { modelR } from "./index.js";

it.each([
  [5, 5, 1.5],
  [5, 25, 1],
  [2, 9, 1.5],
])("equals belief propagation on a graph: K = %d, D = %d, β = %d", async (degree, levels, beta) => {
  const graph = generate({ model: "brr", nodes: 60, density: degree });
  const { point } = await equilibrium(graph, modelR, { levels, beta, damping: 0.7, warmup: 5000 });
  const solution = await modelR.homogeneous({ degree, levels, beta });
  expect(point.converged).toBe(true);
  for (const figure of ["rho", "freeEnergy", "entropy"] as const)
    expect(solution[figure]).toBeCloseTo(point[figure], 6);
});

it("equals the transfer matrix of a long cycle at degree 1", async () => {
  // A cycle splits into runs of 1 to D nodes, each with one cut arc: the eigenvalue x has exp(-β) Σ x^-length = 1.
  const [levels, beta] = [12, 2];
  const { freeEnergy, rho } = await modelR.homogeneous({ degree: 1, levels, beta });
  const runs = Array.from({ length: levels }, (_, i) => Math.exp(beta * (freeEnergy * (i + 1) - 1)));
  expect(runs.reduce((sum, chance) => sum + chance)).toBeCloseTo(1, 8);
  expect(runs.reduce((sum, chance, i) => sum + chance * (i + 1), 0)).toBeCloseTo(1 / rho, 7);
});

it.each([3.6, 50])("has an energy that is the slope of β times the free energy, at β = %d", async (beta) => {
  const [warmer, middle, colder] = await Promise.all(
    [-0.01, 0, 0.01].map((offset) => modelR.homogeneous({ degree: 5, levels: 50, beta: beta + offset })),
  );
  expect((colder.beta * colder.freeEnergy - warmer.beta * warmer.freeEnergy) / 0.02).toBeCloseTo(middle.energy, 5);
});

it("finds where the entropy vanishes", async () => {
  const zero = await modelR.zeroEntropy({ degree: 5, levels: 25 });
  const again = await modelR.homogeneous({ degree: 5, levels: 25, beta: zero?.beta ?? Number.NaN });
  expect(again.entropy).toBeCloseTo(0, 7);
  expect(zero?.rho).toBeCloseTo(again.rho, 8);
  expect(await modelR.zeroEntropy({ degree: 1, levels: 5 })).toBeUndefined();
});

it("refuses bad settings, and stops on a signal", async () => {
  for (const change of [{ degree: 2.5 }, { degree: 0 }, { levels: 1 }, { levels: 1e6 }, { beta: 0 }, { beta: 1e9 }]) {
    await expect(modelR.homogeneous({ degree: 3, levels: 4, beta: 1, ...change })).rejects.toThrow(InputError);
  }
  await expect(modelR.zeroEntropy({ degree: 3, signal: AbortSignal.abort() })).rejects.toThrow(/abort/);
});
