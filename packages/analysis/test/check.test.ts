import { graphFromArcs } from "@feedarc/graph-core";
import { solve } from "@feedarc/solver";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { check, explain } from "../src/index.js";
import { type Arc, arcsFrom, distance, minimumSets, smallGraphs } from "./graphs.js";

const names = (arcs: { source: string; target: string }[] = []) => arcs.map(({ source, target }) => source + target);
const strictBaseline = async (arcs: Arc[], options = {}) =>
  (await check(arcs, { ...options, strict: true, baseline: [] })).updatedBaseline;

describe("a strict check", () => {
  it("fails on every added arc that lies on a cycle, and blames that arc alone", async () => {
    const property = fc.asyncProperty(smallGraphs, async ([added, ...rest]) => {
      fc.pre(added !== undefined);
      const [source, target] = added;
      const old = rest.filter((arc) => arc[0] !== source || arc[1] !== target);
      const result = await check([...old, added], { strict: true, baseline: await strictBaseline(old) });
      const closesCycle = Number.isFinite(distance(old, target, source));
      expect(result.passed).toBe(!closesCycle);
      expect(names(result.feedbackArcs)).toEqual(closesCycle ? [source + target] : []);
    });
    await fc.assert(property);
  });

  it("catches a cycle through an accepted arc, which the plain check lets in", async () => {
    const baseline = await strictBaseline(arcsFrom("ab ba bc"));
    const grown = arcsFrom("ab ba bc ca");
    expect((await check(grown, { baseline })).passed).toBe(true);
    expect(names((await check(grown, { baseline, strict: true })).newlyCyclic)).toEqual(["bc", "ca"]);
  });

  it("fails on a stale entry and on no arcs, but not on a removed arc that lay on no cycle", async () => {
    const baseline = await strictBaseline(arcsFrom("ab ba bc"));
    expect((await check(arcsFrom("ab ba"), { baseline, strict: true })).passed).toBe(true);
    expect(await check(arcsFrom("ab bc"), { baseline, strict: true })).toMatchObject({ passed: false, cost: 0 });
    expect((await check([], { strict: true })).passed).toBe(false);
    expect((await check([])).passed).toBe(true);
  });

  it("notices one more arc between two groups", async () => {
    const options = { groupBy: "folder", strict: true };
    const old: Arc[] = [
      ["a/1", "b/1"],
      ["b/2", "a/2"],
    ];
    const baseline = await strictBaseline(old, options);
    const { feedbackArcs } = await check([...old, ["a/2", "b/1"]], { ...options, baseline });
    expect(feedbackArcs).toMatchObject([{ source: "a", target: "b", original: { source: "a/2" } }]);
  });

  it("refuses a baseline that was reordered, or is of a later format", async () => {
    const baseline = await strictBaseline(arcsFrom("ab ba"));
    await expect(check([], { baseline: baseline.toSorted() })).rejects.toThrow(/order of its lines/);
    await expect(check([], { baseline: [["feedarc.baseline/2", "x"]] })).rejects.toThrow(/Upgrade/);
  });
});

describe("check", () => {
  it("takes the least penalty among the smallest answers", async () => {
    const property = fc.asyncProperty(smallGraphs, fc.array(fc.nat(5000), { minLength: 1 }), async (arcs, values) => {
      const total = (indices: number[]) => indices.reduce((sum, index) => sum + values[index % values.length], 0);
      const { feedbackArcs } = await check(arcs, { penalty: ({ index }) => total([index]) });
      const best = minimumSets(arcs);
      expect(feedbackArcs).toHaveLength(best[0].length);
      expect(total(feedbackArcs.map(({ index }) => index))).toBe(Math.min(...best.map(total)));
    });
    await fc.assert(property, { numRuns: 40 });
  });

  it("takes any graph that solve takes, chooses and protects, and gives ids as text", async () => {
    const links = [
      { source: 1, target: 2, kind: "dev" },
      { source: 2, target: 1, kind: "static" },
    ];
    const graph = { nodes: [{ id: 1 }, { id: 2 }], links };
    expect((await check(graph, { where: "kind!=dev" })).passed).toBe(true);
    expect(names((await check(graph, { keepWhere: "kind=static" })).feedbackArcs)).toEqual(["12"]);
    expect((await check(graph, { keep: new Set([links[0]]) })).feedbackArcs).toMatchObject([{ source: "2" }]);
  });
});

describe("a source's own rules", () => {
  const graph = { ...graphFromArcs(arcsFrom("ab bc ca")), preference: Float64Array.of(2, 1, 3) };

  it("make solve, check and explain cut the same arc, unless a penalty overrides them", async () => {
    for (const run of [solve, check, explain]) expect(names((await run(graph)).feedbackArcs)).toEqual(["bc"]);
    expect(names((await check(graph, { penalty: ({ index }) => index })).feedbackArcs)).toEqual(["ab"]);
  });

  it("fail a strict check if a file does not parse", async () => {
    const withUnread = (code: string) => {
      const unread = [{ code, text: "file", count: 1, examples: [] }];
      return { ...graphFromArcs(arcsFrom("ab")), reading: { complete: false, unread, assumed: [], leftOut: [] } };
    };
    expect((await check(withUnread("unparsed"), { strict: true })).passed).toBe(false);
    expect((await check(withUnread("unparsed"))).passed).toBe(true);
    expect((await check(withUnread("other-language"), { strict: true })).passed).toBe(true);
  });
});
