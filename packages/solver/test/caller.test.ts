import fc from "fast-check";
import Graphology from "graphology";
import { expect, test, vi } from "vitest";
import { findFeedback, solve, solveSync, verify } from "../src/index.js";

const RING = [
  [1, 2],
  [2, 3],
  [3, 1],
];

/** The least weight of the arcs that point backward, over every order that leaves the fixed arcs forward. */
function cheapest(arcs, placed = [], left = [0, 1, 2, 3, 4]) {
  if (left.length > 0) {
    return Math.min(
      ...left.map((node) =>
        cheapest(
          arcs,
          [...placed, node],
          left.filter((other) => other !== node),
        ),
      ),
    );
  }
  const backward = arcs.filter(({ from, to }) => placed.indexOf(from) >= placed.indexOf(to));
  return backward.reduce((sum, { fixed, weight }) => sum + (fixed ? Infinity : weight), 0);
}

test("with some of the parallel arcs protected, the answer is the cheapest that spares them", async () => {
  const node = fc.nat(4);
  const arc = fc.record({
    from: node,
    to: node,
    weight: fc.integer({ min: 1, max: 4 }),
    fixed: fc.nat(4).map((n) => n === 0),
  });
  const property = fc.asyncProperty(fc.array(arc, { minLength: 4, maxLength: 14 }), async (arcs) => {
    const solving = solve(arcs, { keepWhere: "fixed=true", certificate: arcs.length % 2 === 0, onNotice() {} });
    const best = cheapest(arcs);
    if (best === Infinity) return void (await expect(solving).rejects.toThrow(/protected arcs form a cycle/));
    const result = await solving;
    expect(result.cost).toBe(best);
    expect(result.feedbackArcs.filter(({ attributes }) => attributes.fixed)).toEqual([]);
    expect(verify(arcs, result, { onNotice() {} }).problems).toEqual([]);
  });
  await fc.assert(property, { numRuns: 60 });
});

test("verify chooses as the result records, and finds a cut that is protected", async () => {
  const arcs = ["ab", "ba", "cc"].map(([from, to]) => ({ from, to, kind: from }));
  const result = await solve(arcs, { ignoreSelfLoops: true, groupBy: /./ });
  expect(result.options).toMatchObject({ ignoreSelfLoops: true, groupBy: "/./" });
  expect(verify(arcs, JSON.parse(JSON.stringify(result))).valid).toBe(true);
  expect(verify(arcs, result, { keepWhere: "kind=b" }).problems).toEqual(["The result cuts the protected arc b -> a."]);
});

test.each([
  ["a set", new Set([[3, 1]])],
  ["objects", [{ source: 3, target: 1 }]],
  ["an iterator", [{ from: "3", to: "1" }].values()],
])("keep takes %s", async (_, keep) => {
  const { feedbackArcs, options } = await solve(RING, { keep });
  expect(feedbackArcs).not.toMatchObject([{ source: 3 }]);
  expect(options.keep).toEqual([["3", "1"]]);
});

test.each([["31"], [[3, 1]], [[{ a: 3 }]]])("keep refuses %j", (keep) =>
  expect(solve(RING, { keep })).rejects.toThrow(/keep must list arcs/),
);

test("a graphology edge comes back with its key, so that it can be dropped", async () => {
  const graph = new Graphology({ type: "directed", multi: true });
  graph.mergeEdgeWithKey("first", "a", "b");
  graph.mergeEdgeWithKey("second", "a", "b");
  graph.mergeEdgeWithKey("back", "b", "a");
  for (const input of [graph, graph.export()]) {
    expect((await solve(input)).feedbackArcs.map(({ key }) => key)).toEqual(["back"]);
  }
});

test("the record is of the options as they were at the call, and an unknown one is only warned of", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const options = { seed: 5, keep: [[1, 2]], timelimit: 1 };
  const solving = solve(RING, options);
  options.seed = 6;
  options.keep[0][0] = 9;
  expect(await solving).toMatchObject({ seed: 5, cost: 1, options: { keep: [["1", "2"]] } });
  expect(warn.mock.calls).toEqual([[expect.stringContaining("Did you mean timeLimit?")]]);
  warn.mockRestore();
});

test.each([
  [{ weights: Float64Array.of(1, Number.NaN) }, /Arc 1 has weight NaN/],
  [{ weights: Float64Array.of(-1, 1) }, /Arc 0 has weight -1/],
  [{ targets: Int32Array.of(1, 2) }, /nodes are 0 to 1/],
  [{ arcCount: 3 }, /an entry for each arc/],
])("findFeedback refuses %o", (change, message) => {
  const graph = { nodeCount: 2, arcCount: 2, sources: Int32Array.of(0, 1), targets: Int32Array.of(1, 0), ...change };
  return expect(findFeedback(graph)).rejects.toThrow(message);
});

test("solveSync answers at once, and refuses what needs a promise", () => {
  const result = solveSync(RING, { keep: [[3, 1]], seed: 2 });
  expect(result).toMatchObject({ cost: 1, optimal: true, seed: 2, options: { effort: "fast", sync: true } });
  expect(result.feedbackArcs[0].source).toBeLessThan(3);
  expect(verify(RING, result).problems).toEqual([]);
  expect(() => solveSync(RING, { timeLimit: 1 })).toThrow("solveSync cannot honour timeLimit");
});
