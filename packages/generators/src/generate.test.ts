import { type Graph, InputError } from "@feedarc/graph-core";
import { describe, expect, it } from "vitest";
import { ENSEMBLES, type GenerateOptions, generate, sampleDegrees } from "./index.js";

function degrees({ nodeCount, sources, targets }: Graph) {
  const [ins, outs] = [targets, sources].map((ends) => {
    const counts = new Array<number>(nodeCount).fill(0);
    for (const node of ends) counts[node]++;
    return counts;
  });
  return { ins, outs };
}

function expectSimple({ sources, targets, arcCount }: Graph, oppositesAllowed: boolean) {
  const pairs = Array.from(sources, (source, arc) => [source, targets[arc]]).filter(([a, b]) => a !== b);
  expect(new Set(pairs.map((pair) => String(oppositesAllowed ? pair : pair.sort()))).size).toBe(arcCount);
}

/** Each listed degree is as frequent as the law says, within 4.5 standard deviations. */
function expectLaw(sample: number[], law: (degree: number) => number, checked: number[]) {
  for (const degree of checked) {
    const expected = sample.length * law(degree);
    const seen = sample.filter((each) => each === degree).length;
    expect(Math.abs(seen - expected), `degree ${degree}`).toBeLessThan(4.5 * Math.sqrt(expected));
  }
}

const range = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
const factorial = (n: number) => range(1, n).reduce((a, b) => a * b, 1);
const poisson = (mean: number, k: number) => Math.exp(k * Math.log(mean) - mean) / factorial(k);

describe.each(ENSEMBLES)("%s", (model) => {
  it("has the exact arc count and no loop or repeat", () => {
    for (const [nodes, density] of [
      [1, 0],
      [7, 0],
      [9, 1],
      [30, 4],
      [2000, 5],
    ]) {
      const graph = generate({ model, nodes, density, seed: nodes });
      expect([graph.nodeCount, graph.ids.length, graph.arcCount]).toEqual([nodes, nodes, nodes * density]);
      expectSimple(graph, model === "er");
    }
  });

  it("depends on the seed alone", () => {
    const options = { model, nodes: 100, density: 3 };
    expect(generate({ ...options, seed: 1 })).toEqual(generate(options));
    expect(generate({ ...options, seed: 2 }).targets).not.toEqual(generate(options).targets);
  });

  it("samples the degrees of its graphs", () => {
    const options = { model, nodes: 5000, density: 3 };
    const { inDegrees, outDegrees } = sampleDegrees(options);
    const { ins, outs } = degrees(generate(options));
    expect(Array.from(inDegrees, (degree, node) => degree + outDegrees[node])).toEqual(ins.map((d, i) => d + outs[i]));
    expect(sum([...inDegrees])).toBe(15_000);
  });
});

describe("degree laws", () => {
  const nodes = 40_000;

  it("er is Poisson", () => {
    for (const side of Object.values(degrees(generate({ model: "er", nodes, density: 4 })))) {
      expectLaw(side, (k) => poisson(4, k), range(0, 11));
    }
  });

  it("rr has one total degree, split binomially", () => {
    const { ins, outs } = degrees(generate({ model: "rr", nodes, density: 2.5 }));
    expect(new Set(ins.map((degree, node) => degree + outs[node]))).toEqual(new Set([5]));
    expectLaw(ins, (k) => factorial(5) / factorial(k) / factorial(5 - k) / 32, range(0, 5));
  });

  it("sfc is a power law from the minimum degree to the root of the node count", () => {
    const graph = generate({ model: "sfc", nodes, gammaIn: 3, gammaOut: 3 });
    const total = sum(range(2, 200).map((k) => k ** -3));
    expectSimple(graph, false);
    for (const side of Object.values(degrees(graph))) {
      expectLaw(side, (k) => k ** -3 / total, [2, 3, 4, 6, 10, 20]);
      expect(Math.max(...side)).toBeLessThanOrEqual(202);
    }
  });

  it("sfc meets halfway between two unequal laws", () => {
    const mean = (gamma: number) =>
      sum(range(2, 200).map((k) => k ** (1 - gamma))) / sum(range(2, 200).map((k) => k ** -gamma));
    expect(generate({ model: "sfc", nodes }).arcCount / nodes).toBeCloseTo((mean(2.5) + mean(3)) / 2, 1);
  });

  it("sfc keeps its exponents under a given density", () => {
    const { ins, outs } = degrees(generate({ model: "sfc", nodes, density: 5 }));
    for (const [side, gamma] of [
      [ins, 2.5],
      [outs, 3],
    ] as const) {
      const tail = side.filter((degree) => degree >= 4);
      const total = sum(range(4, 200).map((k) => k ** -gamma));
      expectLaw(tail, (k) => k ** -gamma / total, [4, 5, 8, 12, 20]);
    }
  });

  it("sfs is a mixture of Poisson laws with power-law means", () => {
    const { ins, outs } = degrees(generate({ model: "sfs", nodes, density: 3 }));
    for (const [side, gamma] of [
      [ins, 2.5],
      [outs, 3],
    ] as const) {
      const weights = range(1, nodes).map((rank) => rank ** (-1 / (gamma - 1)));
      const scale = (3 * nodes) / sum(weights);
      expectLaw(side, (k) => sum(weights.map((w) => poisson(w * scale, k))) / nodes, [0, 1, 2, 5, 10, 20]);
    }
  });
});

describe("crowded graphs", () => {
  it("builds every possible small regular and balanced graph", () => {
    for (const nodes of [...range(2, 16), 41]) {
      for (const degree of range(0, nodes - 1).filter((each) => (each * nodes) % 2 === 0)) {
        for (const model of degree % 2 ? (["rr"] as const) : (["rr", "brr"] as const)) {
          const graph = generate({ model, nodes, density: degree / 2, seed: degree });
          const { ins, outs } = degrees(graph);
          expectSimple(graph, false);
          expect(ins.map((each, node) => each + outs[node])).toEqual(ins.map(() => degree));
          if (model === "brr") expect(ins).toEqual(outs);
        }
      }
    }
  });

  it("fills er and sfs to the last pair", () => {
    expectSimple(generate({ model: "er", nodes: 30, density: 29 }), true);
    expectSimple(generate({ model: "sfs", nodes: 31, density: 15, gammaIn: 2.01 }), false);
  });
});

it.each<[Partial<GenerateOptions>, RegExp]>([
  [{ model: "ba" as "er" }, /Unknown model/],
  [{ nodes: 0 }, /number of nodes/],
  [{ nodes: 2.5 }, /number of nodes/],
  [{ density: undefined }, /needs a density/],
  [{ density: Number.NaN }, /density must be/],
  [{ density: 11 }, /at most 10/],
  [{ nodes: 1e7, density: 100 }, /limit/],
  [{ seed: 0.5 }, /seed/],
  [{ gammaIn: 3 }, /no in-degree exponent/],
  [{ model: "rr", density: 1.2 }, /multiple of 0.5/],
  [{ model: "rr", density: 1.5 }, /even number of nodes/],
  [{ model: "brr", density: 1.5 }, /whole number/],
  [{ model: "brr", density: 6 }, /at most 5/],
  [{ model: "sfs", gammaOut: 2 }, /above 2/],
  [{ model: "sfc", minDegree: 2 }, /only one/],
  [{ model: "sfc", maxDegree: 1 }, /maximum degree/],
  [{ model: "sfc", density: undefined, minDegree: 6 }, /needs over 12 nodes/],
  [{ model: "sfc", nodes: 41, density: 20 }, /do not fit/],
])("refuses %j", (change, message) => {
  const run = () => generate({ model: "er", nodes: 11, density: 2, ...change });
  expect(run).toThrow(InputError);
  expect(run).toThrow(message);
});
