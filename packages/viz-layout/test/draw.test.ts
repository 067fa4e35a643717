import { feedbackOfResult, graphFromArcs, InputError, levelsOf, Random, simplify } from "@feedarc/graph-core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { type Drawing, draw, LAYOUTS } from "../src/index.js";
import { arcGroup, graphOf, graphs, resultOf, ringOf } from "./graphs.js";

function expectSound({ svg, nodes }: Drawing): void {
  expect(svg).not.toMatch(/NaN|Infinity|undefined/);
  const [width, height] = (/viewBox="0 0 (\d+) (\d+)"/.exec(svg) ?? []).slice(1).map(Number);
  const faults = nodes.filter((a) => {
    const outside = a.x < a.width / 2 || a.x + a.width / 2 > width || a.y + a.height / 2 > height;
    const overlaps = (b: typeof a) =>
      Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < (a.height + b.height) / 2;
    return outside || nodes.some((b) => a !== b && (overlaps(b) || (a.level > b.level && a.y >= b.y)));
  });
  expect(faults).toEqual([]);
}

describe("layouts", () => {
  it.each([
    ["compact", "sparse", graphs(16, 24)],
    ["compact", "dense", graphs(50, 500, 400)],
    ["paper", "sparse", graphs(30, 60)],
  ] as const)("%s keeps the nodes of %s graphs apart, on the page and at their levels", (layout, _, arbitrary) => {
    fc.assert(
      fc.property(arbitrary, (graph) => {
        const result = resultOf(graph);
        const drawing = draw(graph, result, { layout });
        const levels = levelsOf(graph, feedbackOfResult(graph, result));
        expect(drawing.nodes.map(({ level }) => level)).toEqual([...levels]);
        expectSound(drawing);
      }),
      { numRuns: 8 },
    );
  });

  it("wraps a wide level into rows", () => {
    const graph = graphFromArcs(Array.from({ length: 120 }, (_, leaf) => ["root", `src/modules/leaf-${leaf}.ts`]));
    const drawing = draw(graph, resultOf(graph));
    expectSound(drawing);
    expect(Math.max(...drawing.nodes.map(({ x }) => x))).toBeLessThan(2500);
  });

  it("gives each component a block of columns in the paper's layout", () => {
    const graph = graphFromArcs([...ringOf(6, "a"), ...ringOf(5, "b"), ...ringOf(4, "c"), ["a0", "b0"], ["a3", "c2"]]);
    const { nodes } = draw(graph, resultOf(graph), { layout: "paper" });
    expect(new Set(nodes.map(({ x }) => x)).size).toBe(15);
    const row = nodes.toSorted((a, b) => a.x - b.x).map(({ id }) => id[0]);
    expect(row.join("")).toMatch(/^(b{5}a{6}c{4}|c{4}a{6}b{5})$/);
  });

  it.each(LAYOUTS)("%s draws the same for the same seed, and draws an empty graph", (layout) => {
    const graph = graphOf("a>b b>c c>a c>d d>b a>e e>e");
    expect(draw(graph, resultOf(graph), { layout }).svg).toBe(draw(graph, resultOf(graph), { layout }).svg);
    const empty = draw(graphFromArcs([]), { feedbackArcs: [] }, { layout });
    expect(empty.svg).toContain("0 nodes");
    expectSound(empty);
  });
});

describe("arcs", () => {
  const graph = graphOf("a>b a>b b>c c>a c>a c>d d>c d>d");

  it("tells the kinds apart by dashes as well as colour, and counts repeats", () => {
    const { svg, upwardArcs } = draw(graph, resultOf(graph));
    const [kept, feedback, pair] = ["kept", "feedback", "pair"].map((kind) => arcGroup(svg, kind));
    expect([kept.lines, feedback.lines, pair.lines]).toEqual([2, 3, 1]);
    expect(new Set([kept, feedback, pair].map(({ tag }) => /dasharray="(.*?)"/.exec(tag)?.[1])).size).toBe(3);
    expect(svg).toContain(">4 feedback arcs<");
    expect(upwardArcs).toBe(3);
  });

  it("shows the opposite pairs that a simple solve left out, without letting them set levels", () => {
    const result = { ...resultOf(simplify(graph)), input: { simple: true } };
    const { svg, nodes } = draw(graph, result);
    expect(["kept", "feedback", "both"].map((kind) => arcGroup(svg, kind).lines)).toEqual([2, 1, 1]);
    expect(nodes.map(({ level }) => level)).toEqual([2, 1, 0, 0]);
    expect(arcGroup(draw(simplify(graph), result).svg, "both").lines).toBe(0);
  });

  it("refuses a result that does not fit the graph", () => {
    expect(() => draw(graph, { feedbackArcs: [] })).toThrow(/leaves a cycle/);
    expect(() => draw(graph, resultOf(graphOf("x>y y>x")))).toThrow(InputError);
  });
});

describe("components", () => {
  const graph = graphFromArcs([...ringOf(3, "a"), ...ringOf(4, "b"), ["a2", "b0"], ["b3", "sink"]]);
  const shown = (options: object) =>
    draw(graph, resultOf(graph), options).nodes.map(({ id, level }) => `${id}:${level}`);

  it("draws one, with levels of its own", () => {
    expect(shown({ component: "largest" })).toEqual(["b0:3", "b1:2", "b2:1", "b3:0"]);
    expect(shown({ component: 2 })).toEqual(["a0:2", "a1:1", "a2:0"]);
    expect(shown({ componentOf: "a1" })).toEqual(shown({ component: 2 }));
    expect(shown({ component: "all" })).toHaveLength(8);
  });

  it.each([
    { component: 4 },
    { component: 0 },
    { componentOf: "z" },
    { component: 1, componentOf: "a1" },
    { layout: "x" },
    { maxNodes: 0 },
  ])("refuses %o", (options) => expect(() => shown(options)).toThrow(InputError));
});

describe("large graphs", () => {
  it("falls back to the largest component if that holds most of the feedback", () => {
    const graph = graphFromArcs([
      ...ringOf(5),
      ...Array.from({ length: 2000 }, (_, leaf) => ["0", `leaf${leaf}`] as const),
    ]);
    const drawing = draw(graph, resultOf(graph));
    expect(drawing.nodes).toHaveLength(5);
    expect(drawing.notices).toEqual([expect.stringMatching(/2,005 nodes.*largest strongly connected component/)]);
    expect(draw(graph, resultOf(graph), { component: "all" }).layout).toBe("matrix");
  });

  it("sums up the levels, and loses no node or arc", () => {
    const random = new Random();
    const graph = graphFromArcs(Array.from({ length: 40_000 }, () => [random.below(8000), random.below(8000)]));
    const result = resultOf(graph);
    const { svg, layout, notices } = draw(graph, result, { layout: "levels" });
    expect([layout, notices.length]).toEqual(["levels", 0]);
    const bars = [...svg.matchAll(/>([\d,]+) nodes?</g)].map(([, count]) => Number(count.replaceAll(",", "")));
    expect(bars.reduce((sum, count) => sum + count)).toBe(graph.nodeCount);
    expect(svg).toContain(`>${result.feedbackArcs.length.toLocaleString("en-US")} feedback arcs<`);
    expect(svg.length).toBeLessThan(200_000);
  });

  it("copes with a very deep hierarchy", () => {
    const graph = graphFromArcs(ringOf(150_000));
    const drawing = draw(graph, resultOf(graph), { layout: "levels" });
    expect([drawing.layout, drawing.levels, drawing.upwardArcs]).toEqual(["levels", 150_000, 1]);
    expect(drawing.html()).toContain('"149999"');
  });
});
