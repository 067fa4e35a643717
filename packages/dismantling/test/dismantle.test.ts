import { readFileSync } from "node:fs";
import { join } from "node:path";
import { repositoryRoot } from "@feedarc/config/testing";
import { feedbackNodes } from "@feedarc/feedback-nodes";
import { Random } from "@feedarc/graph-core";
import { Budget } from "@feedarc/runtime";
import { rootContext } from "@feedarc/runtime/node";
import { solve } from "@feedarc/solver";
import { describe, expect, it } from "vitest";
import { type DismantleResult, dismantle, dismantlingBaselines } from "../src/index.js";
import { baselinesWithin } from "../src/internal.js";
import { curveByHand, enumerate, type Small, smallGraph, survey, type Target } from "./oracle.js";

const elementsOf = (result: DismantleResult<unknown>): number[] =>
  result.remove === "arcs" ? result.removed.map(({ index }) => index) : result.removed.map(({ id }) => Number(id));

/** Every other graph has weights. */
function problemOf(seed: number, remove: Target) {
  const small: Small = remove === "arcs" ? smallGraph(seed, 5, 11) : smallGraph(seed, 10, 30);
  const random = new Random(seed);
  const count = remove === "arcs" ? small.arcs.length : small.nodeCount;
  const costs = Array.from({ length: count }, () => (seed % 2 ? 1 + random.below(4) : 1));
  const input = {
    nodes: Array.from({ length: small.nodeCount }, (_, id) => ({ id, cost: costs[id] })),
    links: small.arcs.map(([source, target], arc) => ({ source, target, cost: costs[arc] ?? 1 })),
  };
  const options = { remove, [remove === "arcs" ? "weight" : "nodeWeight"]: "cost" };
  return { small, costs, input, options, ...enumerate(small, remove, costs) };
}

describe.each(["arcs", "nodes"] as const)("dismantling by %s", (remove) => {
  const problems = Array.from({ length: 6 }, (_, seed) => problemOf(seed, remove));

  it("finds the cheapest set for a size", async () => {
    for (const { small, input, options, cheapest } of problems) {
      for (const maxSize of [1, 2, 4]) {
        const result = await dismantle(input, { ...options, maxSize, effort: "fast" });
        expect(result.cost).toBe(cheapest[maxSize]);
        expect(result.curve).toEqual(curveByHand(small, remove, elementsOf(result)));
        expect(result.curve.at(-1)).toBeLessThanOrEqual(maxSize);
      }
    }
  });

  it("finds the order of least area, which ends with no cycle", async () => {
    for (const { small, costs, input, options, leastArea } of problems) {
      const result = await dismantle(input, { ...options, effort: "fast" });
      const order = elementsOf(result);
      const curve = curveByHand(small, remove, order);
      expect(result.curve).toEqual(curve);
      expect(order.reduce((area, element, step) => area + costs[element] * (curve[step] - 1), 0)).toBe(leastArea);
      expect(survey(small, remove, (element) => order.includes(element)).cyclic).toBe(false);
      const mean = costs.reduce((sum, _, step) => sum + (curve[step] ?? 1), 0) / costs.length;
      expect(result.score).toBeCloseTo(mean / small.nodeCount, 12);
    }
  });

  const { arcs } = smallGraph(3, 40, 130);
  const options = { remove, effort: "fast" } as const;

  it("gives the solver's own set at size 1", async () => {
    const result = await dismantle(arcs, { ...options, maxSize: 1 });
    const solved = await (remove === "arcs" ? solve : feedbackNodes)(arcs, { effort: "fast" });
    const set = "feedbackArcs" in solved ? solved.feedbackArcs : solved.feedbackNodes;
    expect(new Set<unknown>(result.removed)).toEqual(new Set<unknown>(set));
    expect(result).toMatchObject({ cost: solved.cost, lowerBound: solved.lowerBound, optimal: solved.optimal });
  });

  it("beats removal by degree, which beats chance, and repeats itself", async () => {
    const result = await dismantle(arcs, options);
    const { degree, random } = dismantlingBaselines(arcs, options);
    expect(result.score).toBeLessThan(degree.score);
    expect(degree.score).toBeLessThan(random.score);
    expect([degree.curve[0], degree.curve.at(-1), random.curve.at(-1)]).toEqual([result.curve[0], 1, 1]);
    expect((await dismantle(arcs, options)).removed).toEqual(result.removed);
  });

  it("ends with its counted work, and so do its baselines", async () => {
    const codes = [];
    const context = rootContext({ maxWork: 1e6, notify: ({ code }) => codes.push(code) });
    const { curve } = await dismantle(arcs, { remove, maxSize: 10, effort: "thorough", context });
    expect([curve.at(-1) <= 10, context.budget.work < 2e6, codes]).toEqual([true, true, ["cut-short"]]);
    const large = smallGraph(3, 2000, 8000).arcs;
    expect(await baselinesWithin(large, options, new Budget({ maxWork: 1e5 }))).toBeUndefined();
    expect(await baselinesWithin(arcs, options, new Budget())).toEqual(dismantlingBaselines(arcs, options));
  });

  it("reaches the size even if it is stopped at once", async () => {
    const { stoppedBy, curve } = await dismantle(arcs, { remove, maxSize: 10, signal: AbortSignal.abort() });
    expect(stoppedBy).toBe("signal");
    expect(curve.at(-1)).toBeLessThanOrEqual(10);
  });

  it("spares what is protected", async () => {
    const keep = arcs.filter(([source, target]) => source < target);
    const keepNodes = [...new Set(arcs.flat())].filter((node) => node % 10 === 1);
    for (const maxSize of [undefined, 20]) {
      const protection = remove === "arcs" ? { keep } : { keepNodes };
      const result = await dismantle(arcs, { ...options, ...protection, maxSize, ignoreSelfLoops: true });
      const isFree = (element: number) =>
        remove === "arcs" ? arcs[element][0] > arcs[element][1] : element % 10 !== 1;
      expect(elementsOf(result).every(isFree)).toBe(true);
      expect(result.curve.at(-1)).toBeLessThanOrEqual(maxSize ?? 1);
    }
  });

  it("removes nothing from a graph with no cycle, or one that is small enough", async () => {
    expect(await dismantle([], { remove })).toMatchObject({ removed: [], curve: [0], score: 0 });
    expect(await dismantle([["a", "b"]], { remove })).toMatchObject({ removed: [], curve: [1], score: 0.5 });
    expect(await dismantle(arcs, { remove, maxSize: 100 })).toMatchObject({ removed: [], cost: 0 });
  });
});

it.each([0, 1e-20])("removes no arc of weight %d that it does not need", async (free) => {
  for (let seed = 0; seed < 12; seed++) {
    const small = smallGraph(seed, 6, 16);
    const weighted = small.arcs.map((ends, arc) => [...ends, [free, 1, free, 2][arc % 4]]);
    const removed = elementsOf(await dismantle(weighted, { maxSize: 2, effort: "fast" }));
    for (const spared of removed) {
      expect(survey(small, "arcs", (arc) => arc !== spared && removed.includes(arc)).largest).toBeGreaterThan(2);
    }
  }
});

it.each([
  [{ maxSize: 0 }, "maxSize"],
  [{ remove: "edges" }, "arcs"],
  [{ keepNodes: [1] }, "Add --remove nodes"],
  [{ remove: "nodes", keep: [[1, 1]] }, "use --keep-nodes"],
  [{ remove: "nodes", keepNodes: [1] }, "cycle: 1 -> 1"],
])("refuses %j", async (options, message) => {
  await expect(dismantle([[1, 1]], options as never)).rejects.toThrow(message);
});

it("still writes every field of the stored result", async () => {
  const read = (name: string) =>
    readFileSync(join(repositoryRoot, "tooling/ship/fixtures/stored/dismantle-1", name), "utf8");
  const arcs = read("circuit.csv")
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.split(",") as [string, string]);
  const { version, seconds, input, removed, ...stored } = JSON.parse(read("result.json"));
  const result = await dismantle(arcs, stored.options);
  expect(result).toMatchObject(stored);
  expect(Object.keys(result.removed[0])).toEqual(expect.arrayContaining(Object.keys(removed[0])));
});
