import { InputError } from "@feedarc/graph-core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { backbone, importance } from "../src/index.js";
import { type Arc, arcsFrom, hasCycle, minimumSets, ring, smallGraphs } from "./graphs.js";

const inInputOrder = (arcs: { index: number; probability: number }[]) =>
  [...arcs].sort((a, b) => a.index - b.index).map(({ probability }) => probability);

describe("importance by runs", () => {
  it.each(["anneal", "auto", "exact", "greedy", "degree"] as const)(
    "favours no arc of a ring under %s",
    async (method) => {
      const { arcs, nodes } = await importance(ring(8), { runs: 400, method });
      for (const { probability } of arcs) expect(Math.abs(probability - 1 / 8)).toBeLessThan(0.06);
      // Each node's level is uniform on 0 to 7.
      for (const { meanLevel, levelStd } of nodes) {
        expect(Math.abs(meanLevel - 3.5)).toBeLessThan(0.45);
        expect(Math.abs(levelStd - Math.sqrt(63 / 12))).toBeLessThan(0.25);
      }
    },
  );

  it("finds the arcs that are in every minimum set, in some and in none", async () => {
    const kind = (share: number) => (share === 0 ? "none" : share === 1 ? "every" : "some");
    const property = fc.asyncProperty(smallGraphs, async (arcs) => {
      const sets = minimumSets(arcs);
      const expected = arcs.map((_, arc) => kind(sets.filter((set) => set.includes(arc)).length / sets.length));
      expect(inInputOrder((await importance(arcs, { runs: 60 })).arcs).map(kind)).toEqual(expected);
    });
    await fc.assert(property, { numRuns: 30 });
  });

  it("reaches optima that a solver never meets first", async () => {
    // Either the three arcs into h or the three paths from h to i are cut.
    const arcs = arcsFrom("ic it cu tu tc iu ch th uh hi hx xi hy yi uv vi if fu fc ij ju");
    const sets = minimumSets(arcs);
    const probabilities = inInputOrder((await importance(arcs)).arcs);
    expect(probabilities.map((p) => p > 0)).toEqual(arcs.map((_, arc) => sets.some((set) => set.includes(arc))));
  });

  it("favours no arc of a chain inside a larger graph", async () => {
    const arcs = arcsFrom("ax xy yz zb ba ba bc ca bd da");
    for (const probability of inInputOrder((await importance(arcs, { runs: 400 })).arcs).slice(0, 4)) {
      expect(Math.abs(probability - 1 / 4)).toBeLessThan(0.08);
    }
  });

  it("shares a weighted ring among its lightest arcs", async () => {
    const arcs = ring(4).map(([source, target], arc): Arc => [source, target, arc % 2 ? 3 : 0.5]);
    const [first, second, third, fourth] = inInputOrder((await importance(arcs)).arcs);
    expect([first + third, second, fourth]).toEqual([1, 0, 0]);
    expect(Math.abs(first - 0.5)).toBeLessThan(0.15);
  });

  it("puts the heavier of two equally probable arcs first", async () => {
    const loops = [1, 3, 2, 3].map((weight, node): Arc => [`${node}`, `${node}`, weight]);
    expect((await importance(loops, { runs: 2 })).arcs.map(({ index }) => index)).toEqual([1, 3, 2, 0]);
  });

  it("favours no arc of a symmetric graph that is too large to enumerate", async () => {
    // Every rotation maps the graph onto itself, so arcs of one length have one probability.
    const arcs = [1, 2].flatMap((length) =>
      Array.from({ length: 16 }, (_, node): Arc => [`${node}`, `${(node + length) % 16}`, 1]),
    );
    const result = await importance(arcs, { runs: 400 });
    expect(result).toMatchObject({ costs: { min: 3, max: 3 } });
    const errors = inInputOrder(result.arcs).map((probability, arc) => probability - (arc < 16 ? 1 : 2) / 16);
    // Chance alone gives about 0.015, and a favourite set 0.29.
    expect(Math.hypot(...errors) / Math.sqrt(errors.length)).toBeLessThan(0.04);
  });

  it("chooses and protects arcs as the other analyses do", async () => {
    const links = [..."abc"].map((source, at) => ({ source, target: "bca"[at], kind: at === 0 ? "firm" : "loose" }));
    const graph = { nodes: [..."abc"].map((id) => ({ id })), links };
    const [firm, second, third] = inInputOrder((await importance(graph, { keepWhere: "kind=firm", runs: 40 })).arcs);
    expect([firm, second + third, second > 0 && third > 0]).toEqual([0, 1, true]);
    expect(inInputOrder((await importance(graph, { where: "kind=loose", runs: 2 })).arcs)).toEqual([0, 0]);
  });

  it("divides by the runs that were done when a signal comes", async () => {
    const controller = new AbortController();
    const result = await importance(ring(5), {
      signal: controller.signal,
      onProgress: (event) => event.type === "step" && event.done === 8 && controller.abort(),
    });
    expect(result).toMatchObject({ runs: 8, stoppedBy: "signal" });
    expect(inInputOrder(result.arcs).reduce((a, b) => a + b)).toBe(1);
  });

  it.each([{ runs: 0 }, { beta: 3 }, { by: "bp", runs: 5 }, { by: "bp", beta: -1 }] as const)(
    "refuses %o",
    async (options) => {
      await expect(importance(ring(3), options)).rejects.toThrow(InputError);
    },
  );
});

describe.each(["e", "r"] as const)("importance by belief propagation, model %s", (model) => {
  it("ranks first the arc that all cycles share, and is certain outside the cycles", async () => {
    const result = await importance(arcsFrom("ab bc ca bd da be ea ax xx"), { by: "bp", model });
    const [shared, ...others] = inInputOrder(result.arcs);
    expect(others.slice(-2)).toEqual([0, 1]);
    expect(shared).toBeGreaterThan(Math.max(...others.slice(0, -2)));
    expect(result.nodes.at(-1)).toMatchObject({ id: "x", meanLevel: 0, levelStd: 0 });
  });

  it("gives an acyclic graph its own levels", async () => {
    const { nodes } = await importance(arcsFrom("ab bc ac"), { by: "bp", model });
    expect(nodes).toMatchObject(
      [..."abc"].map((id, i) => ({ id, meanLevel: 2 - i, levelStd: 0, position: 1 - i / 2 })),
    );
  });
});

describe("backbone", () => {
  it("is what adding arcs one at a time gives", async () => {
    const property = fc.asyncProperty(smallGraphs, fc.infiniteStream(fc.nat(4)), async (arcs, draws) => {
      const given = arcs.map(([source, target], index) => {
        return { index, source, target, weight: 1, probability: draws.next().value / 4 };
      });
      const kept: number[] = [];
      for (const { index } of [...given].sort((a, b) => a.probability - b.probability)) {
        if (!hasCycle([...kept, index].map((arc) => arcs[arc]))) kept.push(index);
      }
      const result = await backbone(arcs, { importance: { arcs: given } });
      expect(result.arcs.map(({ index }) => index)).toEqual(kept.sort((a, b) => a - b));
      expect(result.cost).toBe(arcs.length - kept.length);
      const levels = new Map(result.nodes.map(({ id, level }) => [id, level]));
      for (const { source, target } of result.arcs)
        expect(levels.get(source)).toBeGreaterThan(Number(levels.get(target)));
    });
    await fc.assert(property);
  });

  it("measures the probabilities itself", async () => {
    const { feedbackArcs } = await backbone(arcsFrom("ab bc ca bd da"), { runs: 10 });
    expect(feedbackArcs).toEqual([{ index: 0, source: "a", target: "b", weight: 1, probability: 1 }]);
  });

  it("refuses the probabilities of another graph", async () => {
    const measured = await importance(ring(3), { runs: 2 });
    await expect(backbone([...ring(3), ["x", "y"]], { importance: measured })).rejects.toThrow(/every arc/);
    await expect(backbone(ring(3, "m"), { importance: measured })).rejects.toThrow(InputError);
  });
});
