import { equilibrium } from "@feedarc/decimation";
import { type Digraph, graphFromArcs, weightOf } from "@feedarc/graph-core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { modelE, referenceModelE } from "./index.js";

function enumerate(graph: Digraph, levels: number, beta: number) {
  const { nodeCount, arcCount, sources, targets } = graph;
  const sums = new Float64Array(arcCount);
  let partition = 0;
  let energySum = 0;
  for (let code = 0; code < levels ** nodeCount; code++) {
    const level = (node: number) => Math.floor(code / levels ** node) % levels;
    const feedback = [...sources.keys()].filter((arc) => level(sources[arc]) <= level(targets[arc]));
    const energy = feedback.reduce((sum, arc) => sum + weightOf(graph, arc), 0);
    const factor = Math.exp(-beta * energy);
    partition += factor;
    energySum += factor * energy;
    for (const arc of feedback) sums[arc] += factor;
  }
  const probabilities = sums.map((sum) => sum / partition);
  return {
    probabilities,
    rho: probabilities.reduce((sum, each) => sum + each) / arcCount,
    freeEnergy: -Math.log(partition) / beta / nodeCount,
    entropy: (Math.log(partition) + (beta * energySum) / partition) / nodeCount,
  };
}

const branch = fc.record({ parent: fc.nat(), down: fc.boolean(), weight: fc.constantFrom(1, 1, 0, 0.25, 2.5) });
const trees = fc.array(branch, { minLength: 1, maxLength: 5 }).map((branches) =>
  branches.map(({ parent, down, weight }, index): [number, number, number] => {
    const older = parent % (index + 1);
    return down ? [older, index + 1, weight] : [index + 1, older, weight];
  }),
);

describe.each([
  ["the reference", referenceModelE],
  ["the kernel", modelE],
])("%s", (_, model) => {
  async function expectExact(graph: Digraph, levels: number, beta: number) {
    const exact = enumerate(graph, levels, beta);
    const { point, probabilities } = await equilibrium(graph, model, { levels, beta });
    expect(point.converged).toBe(true);
    for (const figure of ["rho", "freeEnergy", "entropy"] as const) expect(point[figure]).toBeCloseTo(exact[figure], 6);
    for (const arc of probabilities.keys()) expect(probabilities[arc]).toBeCloseTo(exact.probabilities[arc], 6);
  }

  it("equals enumeration on weighted trees", () =>
    fc.assert(
      fc.asyncProperty(trees, fc.integer({ min: 2, max: 5 }), fc.constantFrom(0.3, 2, 50), (arcs, levels, beta) =>
        expectExact(graphFromArcs(arcs), levels, beta),
      ),
      { numRuns: 60 },
    ));

  it("counts self-loops and isolated nodes", () =>
    expectExact(
      graphFromArcs(
        [..."aab"].map((source, arc) => [source, "abc"[arc]] as const),
        ["alone"],
      ),
      3,
      1.5,
    ));

  it("is exact at beta 50 on a node of degree 1,000", async () => {
    const [levels, beta, half] = [6, 50, 500];
    const arcs = Array.from({ length: 2 * half }, (_, leaf) => (leaf < half ? [leaf, "hub"] : ["hub", leaf]));
    const { point } = await equilibrium(graphFromArcs(arcs as [string, string][]), model, { levels, beta });
    // With the hub at level 2 or 3, each pair of a parent and a child has 2 × 3 placements. The rest is negligible.
    expect(point.entropy).toBeCloseTo((Math.log(2) + half * Math.log(6)) / (2 * half + 1), 9);
    expect(point.rho).toBeLessThan(1e-12);
  });

  it("is exact on a hub that must violate 500 arcs", async () => {
    const arcs = Array.from({ length: 1000 }, (_, leaf) => (leaf < 500 ? [leaf, "hub"] : ["hub", leaf]));
    const { point } = await equilibrium(graphFromArcs(arcs as [string, string][]), model, { levels: 2, beta: 50 });
    expect(point.rho).toBeCloseTo(0.5, 9);
    expect(point.entropy).toBeCloseTo((501 * Math.log(2)) / 1001, 7);
  });

  it("takes a huge weight on an arc that is kept, and refuses one on an arc that may be cut", async () => {
    const path = (first: number, second: number) =>
      graphFromArcs([first, second].map((weight, node) => [node, node + 1, weight] as const));
    await expectExact(path(1e6, 1), 2, 1);
    await expect(expectExact(path(1e6, 1e6), 2, 1)).rejects.toThrow(/--weight-unit/);
  });
});
