import { graphFromArcs, InputError, openGraph, Random } from "@feedarc/graph-core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { draw, LAYOUTS } from "../src/index.js";
import { shelve } from "../src/layout/shelves.js";
import { arcGroup, graphOf, graphs, HOSTILE_NAMES, resultOf, ringOf } from "./graphs.js";

const idsOf = ({ nodes }) => nodes.map(({ id }) => id).sort();
const asSources = (graph) => ({ ...graph, origin: { format: "imports" } });

describe("the tangle", () => {
  const graph = graphOf("a>b b>c c>a c>x x>p p>q q>p q>s s>s s>end");

  it("is the nodes that can reach themselves", () => {
    fc.assert(
      fc.property(graphs(12, 18), (each) => {
        const returns = (start) => {
          const reached = new Set(each.targets.filter((_, arc) => each.sources[arc] === start));
          for (const node of reached)
            for (const [arc, to] of each.targets.entries()) each.sources[arc] === node && reached.add(to);
          return reached.has(start);
        };
        const drawing = draw(each, resultOf(each), { component: "cyclic", layout: "matrix" });
        expect(idsOf(drawing)).toEqual(each.ids.filter((_, node) => returns(node)).sort());
      }),
      { seed: 1, numRuns: 30 },
    );
  });

  it("gives each component a panel and levels of its own, and leaves out the arcs between them", () => {
    const { svg, nodes } = draw(graph, resultOf(graph), { component: "cyclic" });
    expect(nodes.map(({ id, level }) => id + level).join(" ")).toBe("a2 b1 c0 p1 q0 s0");
    expect(svg.match(/data-link="\d+"/g).sort()).toEqual([0, 1, 2, 3, 4, 5].map((link) => `data-link="${link}"`));
    expect(svg).toMatch(/3 components with cycles.*>3 nodes, 1 feedback arc<.*>2 nodes,.*>1 node,/s);
    expect(Math.min(nodes[3].x, nodes[4].x)).toBeGreaterThan(Math.max(...nodes.slice(0, 3).map(({ x }) => x)));
  });

  it("packs panels without overlap", () => {
    const side = fc.integer({ min: 20, max: 900 });
    fc.assert(
      fc.property(fc.array(fc.record({ width: side, height: side }), { maxLength: 20 }), (sizes) => {
        const boxes = shelve(sizes, 10).corners.map((corner, i) => ({ ...corner, ...sizes[i] }));
        const before = (a, b) => a.x + a.width < b.x || a.y + a.height < b.y;
        expect(boxes).toHaveLength(sizes.length);
        expect(boxes.every((a) => boxes.every((b) => a === b || before(a, b) || before(b, a)))).toBe(true);
      }),
      { seed: 1 },
    );
  });

  it("is the default for a folder of sources, unless that has no cycle", () => {
    expect(draw(asSources(graph), resultOf(graph)).nodes).toHaveLength(6);
    expect(draw(asSources(graph), resultOf(graph), { component: "all" }).nodes).toHaveLength(8);
    const chain = graphOf("a>b b>c");
    expect(draw(asSources(chain), resultOf(chain)).nodes).toHaveLength(3);
    expect(draw(chain, resultOf(chain), { component: "cyclic" })).toMatchObject({ nodes: [], notices: [/no cycle/] });
  });

  it("is suggested for a crowded drawing, and becomes a matrix if it is crowded itself", () => {
    const random = new Random();
    const dense = graphFromArcs([
      ...Array.from({ length: 400 }, () => [random.below(20), random.below(20)]),
      [0, "leaf"],
    ]);
    expect(draw(dense, resultOf(dense)).notices).toEqual([expect.stringContaining("--component cyclic")]);
    expect(draw(dense, resultOf(dense), { component: "cyclic" }).layout).toBe("matrix");
    expect(draw(graph, resultOf(graph)).notices).toEqual([]);
  });
});

describe("line widths", () => {
  const widthsOf = (svg) =>
    [...svg.matchAll(/data-link="\d+"><path [^>]*stroke-width="(.*?)"/g)].map(([, width]) => +width);

  it("follow weights, on one scale for kept and feedback arcs", () => {
    const graph = graphFromArcs([
      ["a", "b", 1],
      ["b", "c", 4],
      ["c", "d", 2],
      ["d", "a", 2],
    ]);
    const { svg } = draw(graph, resultOf(graph));
    expect(widthsOf(svg)).toEqual([1.2, 4.8, 2.4, 2.4]);
    expect(svg).toContain(">weight 4<");
  });

  it("follow weights rather than counts in the summary by level", () => {
    const graph = graphFromArcs([
      ["a", "b", 1],
      ["a", "b", 1],
      ["b", "c", 10],
    ]);
    expect(widthsOf(draw(graph, resultOf(graph), { layout: "levels" }).svg)).toEqual([2, 10]);
  });
});

describe("colours", () => {
  const graph = graphOf("ui/a.ts>ui/b.ts ui/b.ts>db/c.ts db/c.ts>ui/a.ts");
  const nodes = [{ id: "ui/a.ts", type: HOSTILE_NAMES[3] }, { id: "ui/b.ts", type: "motor" }, { id: "db/c.ts" }];

  it.each(LAYOUTS)("name each class in the %s layout", (layout) => {
    const { svg } = draw(graph, resultOf(graph), { layout, nodes, colorBy: "type" });
    expect(svg).toMatch(/>a &amp; b \]\]&gt; &lt;!--<.*>motor<.*>no value</s);
  });

  it("are the same within a folder", () => {
    const { svg } = draw(graph, resultOf(graph), { colorBy: "folder" });
    const [a, b, c] = [...svg.matchAll(/data-node=.*?stroke="(.*?)"/g)].map(([, colour]) => colour);
    expect([a === b, a === c]).toEqual([true, false]);
  });

  it("cut many numbers into ranges, and pool the rarest names", () => {
    const ring = graphFromArcs(ringOf(24));
    const rows = ring.ids.map((id) => ({ id, size: Number(id), kind: `k${id}` }));
    const svgBy = (colorBy) => draw(ring, resultOf(ring), { layout: "matrix", nodes: rows, colorBy }).svg;
    expect(svgBy("size")).toMatch(/>0 to 3<.*>20 to 23</s);
    expect(svgBy("kind")).toContain(">6 others<");
  });

  it("refuse an unknown attribute, and list the known", () => {
    const attempt = () => draw(graph, resultOf(graph), { nodes, colorBy: "typo" });
    expect(attempt).toThrow(InputError);
    expect(attempt).toThrow(/Cannot colour by "typo".*"type"/);
  });
});

describe("the input", () => {
  it("may be a caller's arcs with numeric ids, which come back as numbers", () => {
    const result = { feedbackArcs: [{ index: 2, source: 3, target: 1, weight: 1 }] };
    expect(
      idsOf(
        draw(
          [
            [1, 2],
            [2, 3],
            [3, 1],
            [3, 4],
          ],
          result,
          { componentOf: 2 },
        ),
      ),
    ).toEqual([1, 2, 3]);
  });

  it("is chosen as the result records, and the page names the arcs behind a group's", () => {
    const arcs = [
      { from: "a/1", to: "b/1", kind: "static" },
      { from: "b/2", to: "a/2", kind: "static" },
      { from: "b/1", to: "c/1", kind: "type" },
    ];
    const options = { where: "kind!=type", groupBy: "folder" };
    const drawing = draw(arcs, { ...resultOf(openGraph(arcs, options).graph), options });
    expect(idsOf(drawing)).toEqual(["a", "b"]);
    expect(arcGroup(drawing.svg, "feedback").lines).toBe(1);
    expect(drawing.html()).toContain("b/2 → a/2");
  });

  it("gives notice of an unknown option", () => {
    const notices = [];
    draw([], { feedbackArcs: [] }, { colourBy: "x", onNotice: (notice) => notices.push(notice) } as object);
    expect(notices).toEqual([expect.stringContaining("colourBy")]);
  });
});
