import { type Beliefs, decimate, equilibrium, type Model, type ModelSettings } from "@feedarc/decimation";
import { generate, sampleDegrees } from "@feedarc/generators";
import { checkFeedback, type Digraph, graphFromArcs, identityOrder } from "@feedarc/graph-core";
import { describe, expect, it } from "vitest";
import { modelE, referenceModelE, threadedModelE } from "./node.js";

const random = (nodes: number, density: number) => generate({ model: "er", nodes, density, seed: 7 });

function read(beliefs: Beliefs, graph: Digraph) {
  const probabilities = new Float64Array(graph.arcCount);
  const levels = new Float64Array(graph.nodeCount);
  const residual = beliefs.sweep();
  beliefs.arcProbabilities(probabilities);
  beliefs.meanLevels(levels);
  return [residual, beliefs.logPartition() / graph.nodeCount, ...probabilities, ...levels];
}

/** Everything that the model reports during three sweeps, and during one more without a fifth of the arcs. */
async function trace(model: Model, graph: Digraph, settings: ModelSettings): Promise<number[]> {
  const beliefs = await model.start(graph, settings);
  const figures = [1, 2, 3].flatMap(() => read(beliefs, graph));
  beliefs.removeArcs(identityOrder(graph.arcCount).filter((arc) => arc % 5 === 0));
  figures.push(...read(beliefs, graph));
  beliefs.dispose();
  return figures;
}

const largestGap = (some: number[], others: number[]) =>
  some.reduce((most, value, place) => Math.max(most, Math.abs(value - others[place])), 0);

describe("the kernel", () => {
  const hub = Array.from({ length: 1000 }, (_, leaf) => (leaf % 3 ? [leaf, "hub"] : ["hub", leaf]) as [string, string]);
  const ring = Array.from({ length: 1000 }, (_, leaf) => [leaf, (leaf + 1) % 1000] as const);
  const graphs = { random: random(150, 4), wheel: graphFromArcs([...hub, ...ring]) };

  it.each([
    { name: "random", levels: 2, beta: 1, damping: 0 },
    { name: "random", levels: 13, beta: 3, damping: 0.5 },
    { name: "random", levels: 30, beta: 50, damping: 0 },
    { name: "wheel", levels: 3, beta: 50, damping: 0 },
    { name: "wheel", levels: 21, beta: 50, damping: 0.3 },
  ] as const)("follows the reference: $name, D = $levels, beta = $beta", async ({ name, ...rest }) => {
    const settings = { ...rest, seed: 1 };
    const expected = await trace(referenceModelE, graphs[name], settings);
    expect(largestGap(await trace(modelE, graphs[name], settings), expected)).toBeLessThan(1e-9);
    const single = await trace(modelE, graphs[name], { ...settings, approximate: true });
    expect(largestGap(single, expected)).toBeLessThan(1e-3);
    expect(largestGap(single, expected)).toBeGreaterThan(0);
  });

  it("refuses messages that cannot fit, and names the levels that would", async () => {
    const refusal = equilibrium(random(1000, 5), modelE, { beta: 1, levels: 1e7 });
    await expect(refusal).rejects.toThrow(/At most \d+ levels would fit/);
  });
});

describe("threads", () => {
  it("do not change a decimation", async () => {
    const graph = random(1000, 4);
    const options = { levels: 80, epsilon: 0.01 };
    const alone = await decimate(graph, modelE, options);
    expect(checkFeedback(graph, alone.feedback)).toMatchObject({ acyclic: true, minimal: true });
    expect(await decimate(graph, threadedModelE(3), options)).toEqual(alone);
  });

  it("do not change population dynamics", async () => {
    const degrees = sampleDegrees({ model: "er", nodes: 5000, density: 3 });
    const options = { beta: 2, levels: 20, warmup: 30, sweeps: 30 };
    const alone = await modelE.populationDynamics(degrees, options);
    expect(await threadedModelE(2).populationDynamics(degrees, options)).toEqual(alone);
  });
});

describe("population dynamics", () => {
  it.each(["er", "brr"] as const)("agrees with belief propagation on a large %s instance", async (model) => {
    const ensemble = { model, nodes: 10_000, density: 3 };
    const options = { beta: 2, levels: 8, warmup: 40, sweeps: 60, tolerance: 1e-6 };
    const { point } = await equilibrium(generate(ensemble), modelE, options);
    const predicted = await modelE.populationDynamics(sampleDegrees({ ...ensemble, nodes: 50_000 }), options);
    expect([point.converged, predicted.converged]).toEqual([true, true]);
    expect(predicted.rho).toBeCloseTo(point.rho, 2);
    expect(predicted.freeEnergy).toBeCloseTo(point.freeEnergy, 2);
    expect(predicted.entropy).toBeCloseTo(point.entropy, 1);
  });

  it("refuses degrees that no graph has", async () => {
    const refusal = modelE.populationDynamics({ inDegrees: [1, 2], outDegrees: [1, 1] }, { beta: 1 });
    await expect(refusal).rejects.toThrow(/same sum/);
  });
});
