import { decimate, equilibrium } from "@feedarc/decimation";
import { generate } from "@feedarc/generators";
import { checkFeedback, type Digraph, graphFromArcs, Random, weightOf } from "@feedarc/graph-core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { modelR, referenceModelR } from "./index.js";
import { hasSimd } from "./simd-kernel.js";

/** Sums over every assignment of levels that the model allows. */
function enumerate(graph: Digraph, levelCount: number, beta: number) {
  const { nodeCount, sources, targets } = graph;
  const arcs = Array.from(sources, (_, arc) => arc);
  const states: { levels: number[]; cut: number[]; energy: number }[] = [];
  for (let code = 0; code < levelCount ** nodeCount; code++) {
    const levels = Array.from({ length: nodeCount }, (_, node) => Math.floor(code / levelCount ** node) % levelCount);
    const supported = (level: number, node: number) =>
      level === 0 || arcs.some((arc) => sources[arc] === node && levels[targets[arc]] === level - 1);
    if (!levels.every(supported)) continue;
    const cut = arcs.filter((arc) => levels[sources[arc]] <= levels[targets[arc]]);
    states.push({ levels, cut, energy: cut.reduce((sum, arc) => sum + weightOf(graph, arc), 0) });
  }
  type State = (typeof states)[number];
  const partition = states.reduce((sum, { energy }) => sum + Math.exp(-beta * energy), 0);
  const chance = ({ energy }: State) => Math.exp(-beta * energy) / partition;
  const mean = (value: (state: State) => number) => states.reduce((sum, each) => sum + chance(each) * value(each), 0);
  return {
    probabilities: arcs.map((arc) => mean(({ cut }) => +cut.includes(arc))),
    meanLevels: Array.from({ length: nodeCount }, (_, node) => mean(({ levels }) => levels[node])),
    rho: mean(({ cut }) => cut.length / arcs.length),
    freeEnergy: -Math.log(partition) / beta / nodeCount,
    entropy: mean((state) => -Math.log(chance(state) || 1)) / nodeCount,
  };
}

function expectClose(actual: ArrayLike<number>, expected: ArrayLike<number>, digits = 8) {
  expect(actual.length).toBe(expected.length);
  const errors = Array.from(actual, (value, i) => Math.abs(value - expected[i]));
  expect(Math.max(...errors)).toBeLessThan(10 ** -digits);
}

const branch = fc.tuple(fc.nat(), fc.boolean(), fc.constantFrom(1, 1, 1, 0, 0.3, 2));
const trees = fc.tuple(fc.array(branch, { minLength: 1, maxLength: 5 }), fc.boolean()).map(([branches, extras]) => {
  const arcs = branches.map(([pick, inward, weight], i): [number, number, number] =>
    inward ? [i + 1, pick % (i + 1), weight] : [pick % (i + 1), i + 1, weight],
  );
  return extras && arcs.length < 5 ? graphFromArcs([...arcs, [0, 0, 0.5]], ["alone"]) : graphFromArcs(arcs);
});

describe.each([
  ["SIMD", modelR],
  ["reference", referenceModelR],
])("the %s kernel", (_, model) => {
  it("equals enumeration on weighted trees, with self-loops and isolated nodes", async () => {
    const cases = [trees, fc.integer({ min: 2, max: 4 }), fc.constantFrom(0.1, 1, 3, 50)] as const;
    await fc.assert(
      fc.asyncProperty(...cases, async (graph, levels, beta) => {
        const exact = enumerate(graph, levels, beta);
        const { point, probabilities } = await equilibrium(graph, model, { levels, beta });
        expect(point.converged).toBe(true);
        expectClose(probabilities, exact.probabilities);
        expectClose([point.rho, point.freeEnergy, point.entropy], [exact.rho, exact.freeEnergy, exact.entropy]);
      }),
      { numRuns: 200 },
    );
  });

  it("gives the mean levels of the tree that is left after arcs are removed", async () => {
    const tree = [
      [0, 1],
      [1, 2],
      [3, 1],
      [3, 4],
      [4, 5],
    ] as const;
    const graph = graphFromArcs([...tree, [2, 0], [5, 3]]);
    const beliefs = await model.start(graph, { levels: 3, beta: 1, damping: 0, seed: 1 });
    beliefs.sweep();
    beliefs.removeArcs(Int32Array.of(5, 6));
    for (let sweep = 0; sweep < 12; sweep++) beliefs.sweep();
    const levels = new Float64Array(6);
    beliefs.meanLevels(levels);
    expectClose(levels, enumerate(graphFromArcs(tree), 3, 1).meanLevels);
  });

  it("is exact at β = 50 on a node of degree 1,000 whose products underflow", async () => {
    // With two levels, the hub cuts its 500 incoming arcs at level 1, or its 500 outgoing arcs at level 0.
    const graph = graphFromArcs(Array.from({ length: 1000 }, (_, i) => (i % 2 ? [i, "hub"] : ["hub", i])));
    const { point, probabilities } = await equilibrium(graph, model, { levels: 2, beta: 50 });
    expectClose(probabilities, new Array(1000).fill(0.5));
    expectClose([point.freeEnergy, point.entropy], [(500 - Math.LN2 / 50) / 1001, Math.LN2 / 1001]);
  });

  it("stays finite at β = 50 on a hub among cycles", async () => {
    const spokes = Array.from(
      { length: 500 },
      (_, i) =>
        [
          ["hub", i],
          [i, -i - 1],
          [-i - 1, "hub"],
          [i, (7 * i + 1) % 500],
        ] as const,
    );
    const options = { levels: 31, beta: 50, warmup: 10, sweeps: 10 };
    const { point, probabilities } = await equilibrium(graphFromArcs(spokes.flat()), model, options);
    expect([point.rho, point.freeEnergy, point.entropy].every(Number.isFinite)).toBe(true);
    expect(probabilities.every((probability) => probability >= 0 && probability <= 1 + 1e-12)).toBe(true);
  });

  it("refuses messages that would not fit, and names the levels that would", async () => {
    const graph = generate({ model: "er", nodes: 1000, density: 5 });
    await expect(equilibrium(graph, model, { beta: 1, levels: 1e7 })).rejects.toThrow(/At most \d+ levels would fit/);
  });
});

it.each([
  [20, 2, 0],
  [7, 4, 0.5],
  [13, 50, 0.3],
])("keeps the SIMD kernel in step with the reference: D = %d, β = %d, damping %d", async (levels, beta, damping) => {
  expect(hasSimd()).toBe(true);
  const random = new Random(levels);
  const plain = generate({ model: "sfs", nodes: 400, density: 4, gammaIn: 2.1, gammaOut: 2.1 });
  const weights = new Float64Array(plain.arcCount).map((_, arc) => (arc % 97 ? 2 * random.float() : 0));
  const [tuned, reference] = await Promise.all(
    [modelR, referenceModelR].map(async (model) => {
      const beliefs = await model.start({ ...plain, weights }, { levels, beta, damping, seed: 3 });
      const figures = [beliefs.sweep(), beliefs.sweep(), beliefs.logPartition() / plain.nodeCount];
      beliefs.removeArcs(Int32Array.of(1, 50, 700));
      figures.push(beliefs.sweep(), beliefs.sweep());
      const probabilities = new Float64Array(plain.arcCount);
      const meanLevels = new Float64Array(plain.nodeCount);
      beliefs.arcProbabilities(probabilities);
      beliefs.meanLevels(meanLevels);
      return [...figures, ...probabilities, ...meanLevels];
    }),
  );
  expectClose(tuned, reference);
});

describe("decimation", () => {
  it("finds a small minimal set on a balanced regular graph", async () => {
    const graph = generate({ model: "brr", nodes: 400, density: 5 });
    const { feedback, cost } = await decimate(graph, modelR);
    expect(checkFeedback(graph, feedback)).toMatchObject({ acyclic: true, minimal: true });
    expect(cost / graph.arcCount).toBeLessThan(0.255);
  });

  it("cuts the lightest arc of a cycle, and never a protected one", async () => {
    const cycle = graphFromArcs([
      [0, 1],
      [1, 2],
      [2, 3],
      [3, 0],
    ]);
    const { feedback } = await decimate({ ...cycle, weights: Float64Array.of(3, Infinity, 1, 2) }, modelR);
    expect([...feedback]).toEqual([0, 0, 1, 0]);
  });
});
