import { basename, join } from "node:path";
import { dataFolder, hasData } from "@feedarc/config/testing";
import { InputError } from "@feedarc/graph-core";
import { readGraph } from "@feedarc/io-formats/node";
import { rootContext } from "@feedarc/runtime/node";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { alternativesTo, type OptimaOptions, optima } from "../src/index.js";
import { optima as optimaOnThreads } from "../src/node.js";
import { type Arc, enumerate, isMinimalSet, randomArcs } from "./enumeration.js";

/** Graphs that can be enumerated are all tiny, unless a test says otherwise. */
const tiny = vi.hoisted(() => ({ nodes: 0 }));
vi.mock("@feedarc/exact/quick", async (original) => {
  const real = await original();
  return Object.defineProperty({ ...real }, "TINY_NODES", { get: () => tiny.nodes || real.TINY_NODES });
});

const texts = (sets: number[][]) => sets.map(String).sort();
const ring = (length: number, first = 0): Arc[] =>
  Array.from({ length }, (_, step) => [first + step, first + ((step + 1) % length), 1]);
const bothWays = (nodes: number, weight = 1): Arc[] =>
  Array.from({ length: nodes ** 2 }, (_, k): Arc => [Math.floor(k / nodes), k % nodes, weight]).filter(
    ([source, target]) => source !== target,
  );

function verdictsOf(arcs: Arc[], sets: number[][]) {
  const holding = arcs.map((_, arc) => sets.filter((set) => set.includes(arc)).length);
  const where = (holds: (count: number) => boolean) => [...arcs.keys()].filter((arc) => holds(holding[arc]));
  return {
    always: where((count) => count === sets.length),
    sometimes: where((count) => count > 0 && count < sets.length),
    never: where((count) => count === 0),
    undecided: [],
  };
}

async function expectEnumeration(arcs: Arc[], sets: number[][], options: OptimaOptions = {}) {
  const result = await optima(arcs, options);
  const context = JSON.stringify(arcs);
  expect(result, context).toMatchObject({
    ...verdictsOf(arcs, sets),
    stoppedBy: "proof",
    complete: sets.length <= 100,
  });
  expect(new Set(texts(result.sets)).size, context).toBe(Math.min(100, sets.length));
  expect(texts(sets), context).toEqual(expect.arrayContaining(texts(result.sets)));
  if (result.countIsExact) expect(result.count, context).toBe(String(sets.length));
  else expect(Number(result.count), context).toBeLessThanOrEqual(sets.length);
}

const SEEDS = Number(process.env.FEEDARC_SEEDS ?? 40);

describe("against enumeration", () => {
  it.each([
    ["no weights", [1]],
    ["whole weights", [1, 2, 3]],
    ["decimals", [0.1, 0.2, 0.3]],
    ["thirds", [1 / 3, 2 / 3, 1]],
    ["weight 0", [0, 0, 1, 2]],
    ["weights far apart", [1, 2, 1e8]],
    ["weights below the solver's precision", [1 / 3, 2 / 3, 1e-10, 3e-10]],
  ])("repeats, self-loops and opposite pairs with %s", async (_, weights) => {
    for (let seed = 0; seed < SEEDS; seed++) {
      const arcs = randomArcs(seed, 3 + (seed % 6), 5 + (seed % 19), weights);
      await expectEnumeration(arcs, enumerate(arcs), { seed });
    }
  });

  it.each([[[1e12, 1, 0.7]], [[3e17, 2e17, 1e9, 0.1, 0.2]]])("tells light arcs apart among %j", async (weights) => {
    // Sums of these are exact, and rank the sets alike.
    const modest = new Map([
      [1e12, 1e4],
      [3e17, 3e8],
      [2e17, 2e8],
      [1e9, 1e4],
      [1, 10],
      [0.7, 7],
      [0.1, 1],
      [0.2, 2],
    ]);
    for (let seed = 0; seed < SEEDS; seed++) {
      const arcs = randomArcs(seed, 3 + (seed % 4), 8 + (seed % 13), weights);
      await expectEnumeration(arcs, enumerate(arcs.map(([from, to, weight]) => [from, to, modest.get(weight)])));
    }
  });

  it("lists only minimal sets where light arcs are lost in the rounding", async () => {
    for (let seed = 0; seed < SEEDS; seed++) {
      const arcs = randomArcs(seed, 3 + (seed % 4), 8 + (seed % 13), [1e13 + 0.5, 1e13, 1e13 / 3, 1, 0.7]);
      const { sets, sometimes } = await optima(arcs);
      expect(
        sets.filter((set) => !isMinimalSet(arcs, set)),
        JSON.stringify(arcs),
      ).toEqual([]);
      expect(sets.length).toBeGreaterThan(0);
      if (sets.length < 100) expect(sometimes).toEqual(verdictsOf(arcs, sets).sometimes);
    }
  });

  it("protected arcs", async () => {
    for (let seed = 0; seed < SEEDS; seed++) {
      const arcs = randomArcs(seed, 6, 16, [0, 1, 1, 2]);
      const isKept = (arc: number) => arcs[arc][0] < arcs[arc][1] && (arcs[arc][0] + arcs[arc][1] + seed) % 3 === 0;
      const keep = arcs.filter((_, arc) => isKept(arc)).map(([source, target]) => [source, target] as const);
      await expectEnumeration(arcs, enumerate(arcs, isKept), { keep });
    }
  });

  it.each([[[1]], [[1 / 3, 2 / 3, 1e-10]], [[0, 1, 1, 1, 2]]])(
    "graphs that need the prover, weights %j",
    async (weights) => {
      tiny.nodes = 11;
      onTestFinished(() => void Object.assign(tiny, { nodes: 0 }));
      for (let seed = 0; seed < SEEDS / 20; seed++) {
        const arcs = randomArcs(seed, 13, 55, weights, false);
        await expectEnumeration(arcs, enumerate(arcs));
      }
    },
  );
});

describe("too many sets to list", () => {
  it("counts the choices of rings that are knotted into one component", async () => {
    // Each ring is a pair, and heavy arcs join the pairs in a circle that one light arc closes.
    const pairs = Array.from({ length: 70 }, (_, pair): Arc[] => [
      ...ring(2, 2 * pair),
      [2 * pair, 2 * pair + 2, 500],
      [2 * pair + 1, 2 * pair + 2, 500],
    ]);
    const arcs: Arc[] = [...pairs.flat(), [140, 0, 3]];
    const result = await optima(arcs, { limit: 5 });
    expect(result).toMatchObject({ cost: 73, complete: false, count: String(2n ** 70n), countIsExact: true });
    expect([result.always, result.sometimes.length, result.choices.length]).toEqual([[280], 140, 70]);
    expect(new Set(texts(result.sets)).size).toBe(5);
    expect(isMinimalSet(arcs, result.sets[4])).toBe(true);
  });

  it.each([1, 0])("decides every arc of one large group, with weight %d", async (weight) => {
    const arcs: Arc[] = [...bothWays(6, weight), [0, 6, 1], [1, 6, 1], [6, 2, 5], [6, 0, 5], [6, 1, 5]];
    await expectEnumeration(arcs, enumerate(arcs));
  });

  it("takes a long ring as one choice", async () => {
    const result = await optima(ring(5000), { limit: 2 });
    expect([result.count, result.sometimes.length, result.sets.length]).toEqual(["5000", 5000, 2]);
  });
});

it("has one empty set for a graph with no cycle", async () => {
  expect(await optima([["a", "b"]])).toMatchObject({ cost: 0, complete: true, sets: [[]], never: [0] });
});

it("gives the caller's ids, and places in the whole input", async () => {
  const result = await optima([[5, 5], ...ring(2).map(([a, b]) => [a, b] as const)], { ignoreSelfLoops: true });
  expect(result.sets).toEqual([[1], [2]]);
  expect(result.arcs[0]).toMatchObject({ index: 1, source: 0, target: 1 });
});

it("refuses a bad limit and a protected cycle", async () => {
  await expect(optima(ring(3), { limit: -1 })).rejects.toThrow(InputError);
  const keep = ring(2).map(([source, target]) => [source, target] as const);
  await expect(optima(ring(2), { keep })).rejects.toThrow(/protected arcs form a cycle/);
});

it("makes its proofs on a thread that can be ended, with the same answer", async () => {
  const arcs = randomArcs(2, 22, 95, [1], false);
  const context = rootContext({ threads: 1 });
  const { create } = context.threads;
  const used = new Set();
  const watched = (script) => {
    const thread = create(script);
    const run = (...task) => used.add(basename(script.pathname)) && thread.run(...task);
    return { run, close: () => thread.close() };
  };
  const result = await optimaOnThreads(arcs, {
    context: { ...context, threads: { ...context.threads, create: watched } },
  });
  expect({ ...result, seconds: 0 }).toEqual({ ...(await optima(arcs)), seconds: 0 });
  expect(used).toContain("optima-worker.js");
});

describe("a run that is stopped", () => {
  it("ends with its counted work, and says so", async () => {
    const codes = [];
    const context = rootContext({ maxWork: 2e5, notify: ({ code }) => codes.push(code) });
    const result = await optima(bothWays(6), { context });
    expect([result.optimal, result.complete, codes]).toEqual([true, false, ["cut-short"]]);
    expect(context.budget.work).toBeLessThan(4e5);
  });

  it("claims nothing without a proof of the optimum", async () => {
    const result = await optima(randomArcs(1, 200, 1500, [1]), { effort: "fast" });
    expect(result).toMatchObject({ optimal: false, complete: false, stoppedBy: "effort", count: "0" });
    expect(result).toMatchObject({ sets: [], always: [], sometimes: [], never: [], choices: [] });
    expect(result.undecided).toHaveLength(1500);
  });

  it.each([1, 2, 3, 4])("claims only what is true after step %d", async (steps) => {
    const arcs = randomArcs(3, 8, 30, [1]);
    const sets = enumerate(arcs);
    const controller = new AbortController();
    let seen = 0;
    const result = await optima(arcs, {
      signal: controller.signal,
      onProgress: ({ type }) => type === "step" && ++seen === steps && controller.abort(),
    });
    expect(result).toMatchObject({ optimal: true, complete: false, countIsExact: false, stoppedBy: "signal" });
    const truth = verdictsOf(arcs, sets);
    for (const verdict of ["always", "sometimes", "never"] as const) {
      expect(truth[verdict]).toEqual(expect.arrayContaining(result[verdict]));
    }
    expect(result.sets.length).toBeGreaterThan(0);
    expect(texts(sets)).toEqual(expect.arrayContaining(texts(result.sets)));
  });
});

describe("alternativesTo", () => {
  const answerOf = (arcs: Arc[], set: number[]) => ({
    feedbackArcs: set.map((index) => ({ index, source: arcs[index][0], target: arcs[index][1], weight: 1 })),
  });

  async function expectSwaps(arcs: Arc[]) {
    const sets = enumerate(arcs);
    const known = new Set(texts(sets));
    const set = sets[sets.length >> 1];
    const result = await optima(arcs);
    const alternatives = alternativesTo(arcs, answerOf(arcs, set), result) ?? [];
    expect(alternatives.map(({ index }) => index)).toEqual(set);
    for (const { index, verdict, swaps } of alternatives) {
      const sparing = sets.filter((other) => !other.includes(index));
      expect(verdict).toBe(sparing.length === 0 ? "always" : "sometimes");
      const changes = sparing.map((other) => set.filter((arc) => !other.includes(arc)).length);
      if (result.complete || changes.includes(1)) expect(swaps[0]?.keep.length ?? Infinity).toBe(Math.min(...changes));
      for (const { keep, cut } of swaps) {
        expect(keep).toContain(index);
        expect(known).toContain(String([...set.filter((arc) => !keep.includes(arc)), ...cut].sort((a, b) => a - b)));
      }
    }
    expect(alternativesTo(arcs, answerOf(arcs, [...arcs.keys()]), result)).toBeUndefined();
    expect(alternativesTo(arcs, answerOf(arcs, set.slice(1)), result)).toBeUndefined();
  }

  it("offers the smallest swaps that give other minimum sets", async () => {
    for (let seed = 0; seed < 20; seed++) await expectSwaps(randomArcs(seed, 6, 14, [1, 2]));
  });

  it("finds the near ones among more options than are listed", () => expectSwaps(bothWays(6)));
});

it.skipIf(!hasData())("finds the food web's 8 sets", async () => {
  const { graph } = await readGraph(join(dataFolder, "paper/baywet.paj"));
  const { sets, always, sometimes, complete } = await optima(graph, { simple: true });
  expect([sets.length, always.length, sometimes.length, complete]).toEqual([8, 2, 8, true]);
});
