import { graphFromArcs, simplify } from "@feedarc/graph-core";
import { solveSync } from "@feedarc/solver";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { check, type ExplainedArc, explain } from "../src/index.js";
import { type Arc, arcsFrom, distance, hasCycle, minimumSets, smallGraphs, without } from "./graphs.js";

function expectShortestCycles(kept: Arc[], explained: ExplainedArc[]): void {
  for (const { source, target, cycle } of explained) {
    const closed = [...cycle, source];
    expect(closed.slice(0, 2)).toEqual([source, target]);
    expect(cycle).toHaveLength(1 + distance(kept, target, source));
    for (let i = 1; i < cycle.length; i++) expect(kept).toContainEqual([closed[i], closed[i + 1]]);
  }
}

const pairsFrom = (text: string) => arcsFrom(text) as [string, string][];

describe("explain", () => {
  it("gives each feedback arc a shortest cycle of kept arcs", async () => {
    const property = fc.asyncProperty(smallGraphs, async (arcs) => {
      const { feedbackArcs } = await explain(arcs);
      expect(feedbackArcs).toHaveLength(minimumSets(arcs)[0].length);
      expectShortestCycles(without(arcs, feedbackArcs), feedbackArcs);
    });
    await fc.assert(property);
  });

  it("explains a given result, and refuses one that does not fit", async () => {
    const arcs = arcsFrom("ab bc ca");
    const cutting = (...indices: number[]) => ({
      result: {
        feedbackArcs: indices.map((index) => ({ index, source: arcs[index][0], target: arcs[index][1], weight: 1 })),
      },
    });
    expect((await explain(arcs, cutting(1))).feedbackArcs[0].cycle).toEqual(["b", "c", "a"]);
    await expect(explain(arcs, cutting())).rejects.toThrow(/leaves a cycle/);
    await expect(explain(arcs, cutting(0, 1))).rejects.toThrow(/closes no cycle/);
  });
});

it("explain marks an arc that only a pin cuts", async () => {
  const arcs = arcsFrom("ab bc cd dc");
  const { feedbackArcs } = await explain(arcs, { result: solveSync(arcs, { first: "b" }) });
  expect((await explain(arcs, { first: "b" })).feedbackArcs).toEqual(feedbackArcs);
  expect(feedbackArcs).toMatchObject([{ index: 0, pinned: true, cycle: [] }, { cycle: ["d", "c"] }]);
});

describe("check", () => {
  const baselines = smallGraphs.map((arcs) => arcs.slice(0, 5) as [string, string][]);

  it("fails exactly on cycles that avoid the baseline, and lists the fewest arcs", async () => {
    const property = fc.asyncProperty(smallGraphs, baselines, async (arcs, baseline) => {
      const open = (list: Arc[]) => list.filter(([a, b]) => !baseline.some(([c, d]) => a === c && b === d));
      const { passed, feedbackArcs } = await check(arcs, { baseline });
      expect(passed).toBe(!hasCycle(open(arcs)));
      expect(feedbackArcs).toHaveLength(minimumSets(open(arcs))[0].length);
      expectShortestCycles(open(without(arcs, feedbackArcs)), feedbackArcs);
      expect((await check(arcs, { baseline, method: "degree", signal: AbortSignal.abort() })).passed).toBe(passed);
    });
    await fc.assert(property);
  });

  it("offers a baseline that passes, needs each entry and survives reordering", async () => {
    const property = fc.asyncProperty(smallGraphs, baselines, async (arcs, baseline) => {
      const { updatedBaseline } = await check(arcs, { baseline });
      const again = await check([...arcs].reverse(), { baseline: updatedBaseline, seed: 5 });
      expect(again).toMatchObject({ passed: true, stale: [], updatedBaseline });
      for (const entry of updatedBaseline) {
        expect((await check(arcs, { baseline: updatedBaseline.filter((other) => other !== entry) })).passed).toBe(
          false,
        );
      }
    });
    await fc.assert(property);
  });

  it("names stale entries without failing", async () => {
    expect(await check(arcsFrom("ab ba bc"), { baseline: pairsFrom("ab bc xy xy") })).toMatchObject({
      passed: true,
      stale: [
        { source: "b", target: "c", reason: "no-cycle" },
        { source: "x", target: "y", reason: "absent" },
      ],
      updatedBaseline: [["a", "b"]],
    });
  });

  it("does not confuse ids that hold spaces", async () => {
    const arcs: Arc[] = [
      ["a b", "c"],
      ["c", "a b"],
    ];
    expect((await check(arcs, { baseline: [["a", "b c"]] })).passed).toBe(false);
  });

  it("suggests no protected arc, and counts indices in the input", async () => {
    const graph = simplify(graphFromArcs(arcsFrom("zz xy yw wx ab bc ca")));
    const { feedbackArcs } = await check(graph, { baseline: pairsFrom("xy"), keep: pairsFrom("xy ab ca") });
    expect(feedbackArcs).toMatchObject([{ index: 5, source: "b", target: "c" }]);
  });
});
